//! The server, started as a user would start it, on loopback.

use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

struct Server {
    process: Child,
    /// `127.0.0.1:port`
    address: String,
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

fn command(port: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_monk-explain"));
    command.args(["--serve", "--port", port]);
    command
}

impl Server {
    fn start(arguments: &[&str]) -> Self {
        let mut process = command("0")
            .args(arguments)
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let printed =
            BufReader::new(process.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let address = printed.strip_prefix("http://").unwrap().trim_end_matches('/').to_owned();
        assert!(address.starts_with("127.0.0.1:"));
        Self { process, address }
    }

    fn port(&self) -> &str {
        self.address.split_once(':').unwrap().1
    }

    /// The status and the body.
    fn send(&self, request: &str) -> (u16, String) {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        // Less than the server waits for a stalled client, so that waiting behind one fails.
        stream.set_read_timeout(Some(Duration::from_secs(8))).unwrap();
        stream.write_all(request.as_bytes()).unwrap();
        let mut response = String::new();
        stream.read_to_string(&mut response).unwrap();
        (response[9..12].parse().unwrap(), response.split_once("\r\n\r\n").unwrap().1.into())
    }

    fn get(&self, target: &str) -> (u16, String) {
        self.send(&format!("GET {target} HTTP/1.1\r\nHost: {}\r\n\r\n", self.address))
    }

    fn ask(&self, fields: &[(&str, &str)]) -> Value {
        let query = form_urlencoded::Serializer::new(String::new()).extend_pairs(fields).finish();
        serde_json::from_str(&self.get(&format!("/read?{query}")).1).unwrap()
    }

    /// The first problem of the first reading.
    fn problem(&self, fields: &[(&str, &str)]) -> String {
        self.ask(fields)["readings"][0]["problems"][0]["message"].as_str().unwrap().into()
    }

    fn page_data(&self) -> Value {
        let page = self.get("/").1;
        serde_json::from_str(
            page.split("id=\"data\">").nth(1).unwrap().split("</script>").next().unwrap(),
        )
        .unwrap()
    }
}

#[test]
fn it_reads_an_expression_under_built_in_and_edited_ladders() {
    let server = Server::start(&[]);
    let answer = server.ask(&[
        ("e", "a + b * 3"),
        ("let", "a=1, s=\"x, y\", b = 2,"),
        ("ladder2", "monk"),
        ("rungs2", r#"left "*"; left "+";"#),
    ]);
    let readings = &answer["readings"];
    assert_eq!(
        [&answer["problems"], &readings[0]["value"], &readings[1]["value"]],
        [&json!([]), &json!(7), &json!(9)]
    );

    let edited = [
        ("e", "2^3^2 / 128 + 0 * pi"),
        ("ladder", "calculator"),
        ("rungs", r#"left "+"; left "*", "/"; left "^";"#),
    ];
    assert_eq!(server.ask(&edited)["readings"][0]["value"], json!(0.5));
    assert!(server.problem(&[("e", "2 ^ 3")]).ends_with("or pick the calculator's ladder"));
}

#[test]
fn monks_ladder_keeps_its_refusals_and_advice_when_it_is_edited() {
    let server = Server::start(&[]);
    let rungs = ("rungs", r#"right "="; left "&"; left "=="; left "*";"#);
    assert!(server.problem(&[("e", "6 & 2 == 2"), rungs]).contains("ambiguous"));
    assert!(server.problem(&[("e", "2 ** 3"), rungs]).contains("pow(2, 3)"));
    assert!(server.problem(&[("e", "a = b = 1"), rungs]).contains("cannot be chained"));
    let chained = server.ask(&[("e", "a = b = 1"), ("ladder", "flat"), rungs]);
    assert_eq!(chained["readings"][0]["value"], json!(1));
}

#[test]
fn a_ladder_file_reaches_the_page_rung_by_rung_with_its_own_rules() {
    let path = format!("{}/placed.ladder", env!("CARGO_TARGET_TMPDIR"));
    for (text, base, rungs) in [
        (
            r#"from arithmetic; above "*": right "**" => .pow;"#,
            "flat",
            r#"right \"**\" => pow; prefix"#,
        ),
        ("from monk;", "monk", r#"left \"||\", \"or\";"#),
    ] {
        std::fs::write(&path, text).unwrap();
        let (_, page) = Server::start(&["--ladder", &path]).get("/");
        let page = page.replace("\\u003e", ">");
        assert!(
            page.contains(&format!(r#""ladder":"{base}","rungs""#)) && page.contains(rungs),
            "{text}"
        );
    }
}

#[test]
fn each_step_has_its_line_and_what_has_been_taken() {
    let server = Server::start(&[]);
    let steps = |text, algorithm| {
        let answer = server.ask(&[("e", text), ("ladder", "flat"), ("algorithm", algorithm)]);
        let steps = answer["readings"][0]["trace"].as_array().unwrap().iter();
        steps
            .map(|step| format!("{}{}", step["line"].as_str().unwrap(), step["taken"]))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(
        steps("1 + 2", "climbing"),
        "start0 left0 take2 right2 left2 while3 return3 build3 while3 return3"
    );
    assert_eq!(
        steps("1 + 2", "descent"),
        "start0 left0 left0 left0 take2 right2 left2 left2 build3 return3"
    );
}

#[test]
fn a_mistake_comes_with_its_source_and_its_place() {
    let server = Server::start(&[]);
    let place = |problem: &Value| (problem["source"].clone(), problem["span"].clone());
    assert_eq!(
        place(&server.ask(&[("e", "é + ")])["readings"][0]["problems"][0]),
        (json!("é + "), json!([3, 4]))
    );
    assert_eq!(
        place(&server.ask(&[("rungs", "up \"+\";")])["readings"][0]["problems"][0]),
        (json!("up \"+\";"), json!([0, 2]))
    );
    assert_eq!(
        place(&server.ask(&[("let", "a=1, b=c")])["problems"][0]),
        (json!("b=c"), json!([2, 3]))
    );
}

#[test]
fn the_page_starts_from_the_command_line_and_keeps_it_as_text() {
    let source = r#""</script><b>" + s"#;
    let start =
        &Server::start(&[source, "--let", "s=\"é\"", "--ladder", "rust", "--ladder", "calculator"])
            .page_data()["start"];
    assert_eq!(
        *start,
        json!({"e": source, "let": "s=\"é\"", "algorithm": "climbing", "ladder": "rust", "ladder2": "calculator"})
    );
}

#[test]
fn each_lesson_has_its_expression() {
    let lessons = Server::start(&[]).page_data()["lessons"].clone();
    let mut pages: Vec<_> =
        std::fs::read_dir("../docs/lessons").unwrap().map(|page| page.unwrap().path()).collect();
    pages.retain(|page| !page.ends_with("README.md"));
    pages.sort();
    assert_eq!(lessons.as_array().unwrap().len(), pages.len());
    for (index, page) in pages.iter().enumerate() {
        assert!(
            std::fs::read_to_string(page)
                .unwrap()
                .contains(lessons[index]["fields"]["e"].as_str().unwrap()),
            "{page:?}"
        );
    }
}

#[test]
fn only_its_own_host_is_served() {
    let server = Server::start(&[]);
    let status = |headers: &str| {
        server.send(&format!("GET / HTTP/1.1\r\n{}\r\n", headers.replace("PORT", server.port()))).0
    };
    assert_eq!(["Host: localhost:PORT\r\n", "host: LOCALHOST\r\n"].map(status), [200; 2]);
    let others = [
        "",
        "Host: example.test:PORT\r\n",
        "Host: localhost.example.test\r\n",
        "Host: localhost:1.example.test\r\n",
        "Host: localhost\r\nHost: b\r\n",
    ];
    assert_eq!(others.map(status), [403; 5]);
}

#[test]
fn no_request_reads_a_file() {
    let (server, ladder) =
        (Server::start(&[]), concat!(env!("CARGO_TARGET_TMPDIR"), "/served.ladder"));
    std::fs::write(ladder, r#"left "+";"#).unwrap();
    assert!(
        server.problem(&[("e", "1 + 2"), ("ladder", ladder)]).starts_with("there is no ladder")
    );
    assert_eq!(
        ["/Cargo.toml", "/../Cargo.toml", ladder].map(|target| server.get(target).0),
        [404; 3]
    );
}

#[test]
fn what_is_too_large_or_is_no_get_is_refused_with_the_reason() {
    let server = Server::start(&[]);
    let with =
        |rest: &str| server.send(&format!("POST /read HTTP/1.1\r\nHost: localhost\r\n{rest}"));
    for (status, reason) in [
        server.get(&format!("/read?e={}", "1".repeat(70_000))),
        with(&format!("X: {}", "x".repeat(1 << 20))),
        with(&format!("Content-Length: 70000\r\n\r\n{}", "x".repeat(70_000))),
        with("Content-Length: 99999999999999999999999\r\n\r\n"),
    ] {
        assert!(status == 413 && reason.contains("64 KiB"), "{status} {reason}");
    }
    assert_eq!([with("\r\n").0, server.send("\0\u{1}hello\r\n\r\n").0], [405, 400]);
    assert!(
        server
            .problem(&[("e", &vec!["1"; 5000].join("+"))])
            .contains("9999 tokens, and this output is for at most 300")
    );
    let doubling =
        [("e", &*vec!["(s = s + s)"; 37].join(" + ")), ("let", "s=\"ab\""), ("ladder", "poster")];
    assert!(server.problem(&doubling).contains("one assignment"));
}

#[test]
fn stalled_connections_hold_up_no_other() {
    let server = Server::start(&[]);
    let stalled: Vec<_> = (0..20).map(|_| TcpStream::connect(&server.address).unwrap()).collect();
    stalled.iter().step_by(2).for_each(|mut stream| stream.write_all(b"GET / HT").unwrap());
    assert_eq!(server.get("/").0, 200);
}

#[test]
fn a_port_that_is_taken_is_an_error() {
    let server = Server::start(&[]);
    let output = command(server.port()).output().unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    assert!(
        !output.status.success()
            && said.contains(&format!("port {}: it is already in use", server.port())),
        "{said}"
    );
}

#[test]
fn a_value_may_use_earlier_ones_and_the_calculators_names() {
    let server = Server::start(&[]);
    let answer = server.ask(&[
        ("e", "[b, floor(c), d, xs[1]]"),
        ("let", "a=1, b=a, c=pi, d=max(a, 2), xs=[a, 5]"),
    ]);
    assert_eq!(
        [&answer["problems"], &answer["readings"][0]["value"]],
        [&json!([]), &json!([1, 3.0, 2, 5])]
    );
    assert!(server.ask(&[("e", "pi"), ("let", "b=pi")])["readings"][0]["value"].is_null());

    let problem =
        |values: &str| server.ask(&[("let", values)])["problems"][0]["message"].to_string();
    assert_eq!(problem("b=len('a')"), r#""in the values: unknown function `len`""#);
    for doubling in [", s=s+s", ", s=[s,s]"] {
        let values = format!("s='ab'{}", doubling.repeat(100));
        assert!(server.problem(&[("e", "1"), ("let", &values)]).contains("up to 200 bytes"));
    }
    let nesting =
        [("e", &*vec!["(s = [s, s])"; 30].join(" == ")), ("let", "s=1"), ("ladder", "poster")];
    assert!(server.problem(&nesting).contains("one assignment"));
}

#[test]
fn head_gets_no_body_and_a_forwarded_port_is_served() {
    let server = Server::start(&[]);
    let send =
        |line: &str, host: &str| server.send(&format!("{line} HTTP/1.1\r\nHost: {host}\r\n\r\n"));
    assert_eq!(send("HEAD /", "localhost"), (200, String::new()));
    assert_eq!(send("HEAD /none", "localhost"), (404, String::new()));
    assert_eq!(
        ["localhost:1", "127.0.0.1:9000", "[::1]:9000", "[::1]"].map(|host| send("GET /", host).0),
        [200; 4]
    );
}

#[test]
fn a_malformed_length_is_a_bad_request() {
    let server = Server::start(&[]);
    let status = |length: &str| {
        server
            .send(&format!("GET / HTTP/1.1\r\nHost: localhost\r\nContent-Length: {length}\r\n\r\n"))
            .0
    };
    assert_eq!(["abc", "-1", "+0", "", "1, 2", "0\r\nContent-Length: 1"].map(status), [400; 6]);
    assert_eq!(status("0"), 200);
}

#[test]
fn each_ladder_reads_the_values_for_itself() {
    let server = Server::start(&[]);
    let ask =
        |text, values, ladder| server.ask(&[("e", text), ("let", values), ("ladder", ladder)]);
    for (text, values, ladder, shown) in [
        ("b - a^2", "a=3, b=a^2", "calculator", "0.0"),
        ("a", "a=1/2", "calculator", "0.5"),
        ("a == 9007199254740992", "a=9007199254740993", "calculator", "false"),
        ("a", "a=1+2*3", "flat", "9"),
        ("a", "a=-1+2*3", "flat", "5"),
        ("xs", "xs=[1, 2], xs[0]=6&3", "calculator", "[2, 2]"),
    ] {
        let answer = ask(text, values, ladder);
        assert_eq!(
            [&answer["readings"][0]["shown"], &answer["problems"]],
            [&json!(shown), &json!([])],
            "{values}"
        );
    }
    let both = server.ask(&[("e", "a"), ("let", "a=1/2"), ("ladder2", "calculator")]);
    assert_eq!(
        [&both["readings"][0]["value"], &both["readings"][1]["value"]],
        [&json!(0), &json!(0.5)]
    );
    let [warning] = &both["problems"].as_array().unwrap()[..] else { panic!("{both}") };
    assert!(
        warning["message"].as_str().unwrap().starts_with("monk: in the values: `/` on integers")
    );
    assert_eq!([&warning["level"], &warning["span"]], [&json!("warning"), &json!([2, 5])]);

    let edited =
        [("e", "a"), ("let", "a=2**3, b=1+1"), ("rungs", r#"left "+" => own; left "**" => pow;"#)];
    assert_eq!(
        [&server.ask(&edited)["readings"][0]["value"], &server.ask(&edited)["problems"]],
        [&json!(8), &json!([])]
    );
}

#[test]
fn a_bad_value_names_its_cause_and_drops_no_other() {
    let server = Server::start(&[]);
    for (bad, cause) in [
        ("b=a", "`a` has no value yet, so it must come first"),
        ("b=2 c=3", "a comma is missing before `c`"),
        ("b=2x", "to multiply"),
        ("b=(1", "to close `(`"),
        ("b=[1, $", "currency"),
        ("b='x", "never ends"),
        ("b=", "expected an expression"),
        ("b=é", "unknown variable"),
        ("1=2", "cannot assign"),
        ("b", "NAME=VALUE"),
        ("b==1", "NAME=VALUE"),
    ] {
        let answer = server.ask(&[
            ("e", "z + a"),
            ("let", &format!("z=1, {bad}, a=2")),
            ("ladder2", "flat"),
        ]);
        let [problem] = &answer["problems"].as_array().unwrap()[..] else { panic!("{answer}") };
        assert!(problem["message"].as_str().unwrap().contains(cause), "{problem}");
        assert_eq!(answer["readings"][0]["value"], json!(3), "{bad}");
    }
}

#[test]
fn a_call_says_at_which_level_it_reads_a_right_side() {
    let server = Server::start(&[]);
    for algorithm in ["climbing", "descent"] {
        let answer = server.ask(&[
            ("e", "f(a) ^ b - c ? d : -e"),
            ("ladder", "calculator"),
            ("algorithm", algorithm),
        ]);
        let steps = answer["readings"][0]["trace"].as_array().unwrap().iter();
        let sides: Vec<_> = steps.filter_map(|step| step["right_side"].as_str()).collect();
        assert_eq!(sides, ["any", "own", "above", "any", "own"], "{algorithm}");
    }
}

#[test]
fn each_lesson_has_words_and_values_that_work() {
    let server = Server::start(&[]);
    for lesson in server.page_data()["lessons"].as_array().unwrap() {
        let fields = lesson["fields"].as_object().unwrap().iter();
        let fields: Vec<_> =
            fields.map(|(name, value)| (&**name, value.as_str().unwrap())).collect();
        let answer = server.ask(&fields);
        assert_eq!(answer["problems"], json!([]));
        for reading in answer["readings"].as_array().unwrap() {
            assert!(reading["problems"] == json!([]) && !reading["value"].is_null(), "{lesson}");
        }
        assert!(
            [&lesson["look"], &lesson["attempt"]]
                .iter()
                .all(|words| words.as_str().unwrap().len() > 40)
        );
    }
}

#[test]
fn a_ladder_file_with_actions_reaches_the_page() {
    let path = format!("{}/actions.ladder", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(
        &path,
        r#"my -> T { from calculator; "+" => |a, b| f(a, b, ";"); calls => g; }"#,
    )
    .unwrap();
    let server = Server::start(&["1 / 2 * pi", "--ladder", &path]);
    let start = &server.page_data()["start"];
    assert!(start["rungs"].as_str().unwrap().contains(r#"left "+" => action, "-";"#));
    let fields = ["e", "ladder", "rungs"].map(|name| (name, start[name].as_str().unwrap()));
    assert_eq!(server.ask(&fields)["readings"][0]["value"], json!(std::f64::consts::FRAC_PI_2));
}

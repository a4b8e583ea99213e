//! The command, run as a user would run it.

use serde_json::{Value, json};
use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

struct Run {
    succeeded: bool,
    out: String,
    err: String,
}

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_monk-explain"));
    command.args(arguments).current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(".."));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn run_on(arguments: &[&str], input: &[u8]) -> Run {
    let mut child = command(arguments).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { succeeded: output.status.success(), out, err }
}

fn run(arguments: &[&str]) -> Run {
    run_on(arguments, b"")
}

fn file(name: &str, contents: &[u8]) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    fs::write(&path, contents).unwrap();
    path
}

/// Every `$ monk-explain …` in a console block of the docs prints what follows it.
#[test]
fn the_docs_show_todays_output() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let pages = ["", "docs", "docs/lessons"]
        .into_iter()
        .flat_map(|folder| fs::read_dir(root.join(folder)).unwrap());
    let mut checked = 0;
    for page in pages.filter_map(|page| fs::read_to_string(page.unwrap().path()).ok()) {
        for block in page.replace("\r\n", "\n").split("```console\n$ monk-explain ").skip(1) {
            let (line, shown) = block.split("```").next().unwrap().split_once('\n').unwrap();
            let is_quoted = [false, true].into_iter().cycle();
            let words = |(part, is_quoted): (_, bool)| {
                if is_quoted { vec![part] } else { str::split_whitespace(part).collect() }
            };
            let Run { out, err, .. } =
                run(&line.split('\'').zip(is_quoted).flat_map(words).collect::<Vec<_>>());
            assert_eq!(out + &err, shown, "{line}");
            checked += 1;
        }
    }
    assert!(checked >= 7);
}

#[test]
fn an_expression_may_start_with_a_minus() {
    for (expression, last_line) in [("-x + 1", "= -3\n"), ("--x", "= 4\n"), ("-h * 2", "= -2\n")] {
        assert!(run(&[expression, "--let", "x=4", "--let", "h=1"]).out.ends_with(last_line));
    }
}

#[test]
fn errors_fail_and_warnings_do_not() {
    for (arguments, succeeds, said) in [
        (&["1 +"][..], false, "after `+`"),
        (&["1 / 0"], false, "division by zero"),
        (&["1", "--let", "a"], false, "NAME=VALUE"),
        (&["1", "--let", "a=1,5"], false, "decimal point"),
        (&["1", "--ladder", "nope"], false, "no ladder `nope`"),
        (&["--file", "no/such/file"], false, "cannot read"),
        (&[], true, "no expression"),
        (&["a & b == c"], true, "Rust as `(a & b) == c`"),
        (&["2 ^ 3"], true, "`pow(2, 3)`, or use `--ladder calculator`"),
        (&["5 / 9"], true, "`5 / 9` is 0"),
        (&["--port", "1"], false, "--serve"),
        (&["a < b == c"], true, "Rust has all comparisons on one level"),
    ] {
        let Run { succeeded, err, .. } = run(arguments);
        assert!(
            succeeded == succeeds && err.contains(said) && !err.contains('\x1b'),
            "{arguments:?}: {err}"
        );
    }
}

#[test]
fn lines_share_variables_and_go_on_after_an_error() {
    let Run { succeeded, out, err } = run_on(&[], b"x = 2\n\n// a comment\n1 +\nx * 21\n");
    assert!(!succeeded && err.contains("<stdin>:4:3") && out.ends_with("= 42\n"), "{err}");
}

#[test]
fn the_rust_and_calculator_ladders_are_there() {
    assert!(run(&["a & b == c", "--ladder", "rust"]).out.contains("((a & b) == c)"));
    let Run { out, err, .. } =
        run(&["1/2 < 1 ? -2^2 * cos(pi) : 0", "--ladder", "calculator", "--all"]);
    assert!(
        out.ends_with("= 4.0\n")
            && out.contains("if (1.0 / 2.0) < 1.0 { (-(f64::powf(2.0, 2.0)))")
            && err.is_empty(),
        "{out}"
    );
}

#[test]
fn a_hash_starts_a_comment_unless_it_is_an_operator() {
    let lines = file("commented.txt", b"# Sizes\n  #2\n-3\n");
    let plain = run(&["--file", &lines]);
    assert!(plain.succeeded && plain.out.matches("Grouping").count() == 1, "{}", plain.err);
    let ladder = file("hash.ladder", b"# Lengths\nprefix \"#\" => abs, \"-\";");
    assert_eq!(run(&["--file", &lines, "--ladder", &ladder]).out.matches("Grouping").count(), 3);
}

#[test]
fn files_from_other_systems_read_the_same() {
    let (lines, ladder) = (
        "größe = 2 ** 3\ngröße × 2\n",
        "left \"=\";\nleft \"*\"; // twice\nright \"**\" => pow;\n",
    );
    let encodings: [fn(&str) -> Vec<u8>; 6] = [
        |text| text.into(),
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
        |text| text.replace('\n', "\r").into(),
        |text| {
            format!("\u{feff}{}", text.replace('\n', "\r\n"))
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect()
        },
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for encode in encodings {
        let ladder = file("saved.ladder", &encode(ladder));
        let from_file = run(&["--ladder", &ladder, "--file", &file("saved.txt", &encode(lines))]);
        assert!(from_file.succeeded && from_file.out.ends_with("= 16\n"), "{}", from_file.err);
        assert_eq!(run_on(&["--ladder", &ladder], &encode(lines)).out, from_file.out);
    }
    assert!(run_on(&[], b"1\n2 \xd7 3\n").err.contains("line 2 of <stdin> is not UTF-8"));
}

#[test]
fn the_users_text_stays_text_in_every_format() {
    let source = r#""</script><b>&lt;\\N /*DATA*/" + "\"""#;
    let data: Value =
        serde_json::from_str(&run(&[source, "--format", "json", "--all"]).out).unwrap();
    assert_eq!(
        (&data["source"], &data["readings"][0]["value"]),
        (&json!(source), &json!("</script><b>&lt;\\N /*DATA*/\""))
    );
    assert_eq!(data["readings"][0]["nodes"][2]["operands"], json!([0, 1]));

    let page = run(&[source, "--format", "html"]).out;
    assert!(
        page.matches("</script>").count() == 2 && !page.contains("<b>") && !page.contains("src=")
    );
    assert!(
        run(&[source, "--format", "dot"])
            .out
            .contains(r#"[label="\"</script><b>&amp;lt;\\\\N /*DATA*/\""]"#)
    );
}

#[test]
fn huge_expressions_are_bounded_or_refused() {
    let path = file("huge.txt", vec!["1"; 100_000].join("+").as_bytes());
    let plain = run(&["--file", &path]);
    assert!(plain.out.len() < 10_000 && plain.out.ends_with("= 100000\n"));
    assert!(run(&["--file", &path, "--format", "html"]).err.contains("at most 300"));
    assert!(run(&[&"a".repeat(50_000), "--format", "dot"]).out.len() < 1000);
    let deep = format!("{}1{}", "(".repeat(149), ")".repeat(149));
    assert!(run(&[&deep, "--algorithm", "descent"]).succeeded);
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child = command(&[]).spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(b"1 + 2\n").unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn a_ladder_file_may_be_named_rust_or_calculator() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("named");
    fs::create_dir_all(&folder).unwrap();
    let value = |name: &str| {
        let output = command(&["1 + 2 * 3", "--ladder", name]).current_dir(&folder).output();
        String::from_utf8(output.unwrap().stdout).unwrap().lines().last().map(String::from)
    };
    for (name, built_in) in [("rust", "  = 7"), ("calculator", "  = 7.0")] {
        fs::write(folder.join(name), r#"left "+", "*";"#).unwrap();
        assert_eq!(value(name).as_deref(), Some("  = 9"));
        // A program of that name is no ladder.
        fs::write(folder.join(name), b"\x7fELF\xff\xfe").unwrap();
        assert_eq!(value(name).as_deref(), Some(built_in));
    }
}

#[test]
fn each_ladder_reads_the_values() {
    let value = |text, bindings: &[&str], ladder| {
        let mut arguments = vec![text, "--ladder", ladder];
        arguments.extend(bindings.iter().flat_map(|binding| ["--let", binding]));
        let Run { out, err, succeeded } = run(&arguments);
        assert!(succeeded, "{err}");
        (out.trim_end().rsplit("= ").next().unwrap().to_owned(), err)
    };
    for (text, bindings, ladder, expected) in [
        ("b - a^2", &["a=3", "b=a^2"][..], "calculator", "0.0"),
        ("a", &["a=1/2"], "calculator", "0.5"),
        ("a", &["a=-(1 - 1)"], "calculator", "-0.0"),
        ("a", &["a=[1, 2]"], "arithmetic", "[1, 2]"),
        ("a", &["(a)=(1)"], "monk", "1"),
    ] {
        assert_eq!(value(text, bindings, ladder), (expected.into(), String::new()));
    }
    let (zero, warning) = value("a", &["a=1/2"], "monk");
    assert!(zero == "0" && warning.starts_with("warning: in --let: `/` on integers truncates"));
}

#[test]
fn each_bad_value_is_reported() {
    let Run { err, succeeded, .. } =
        run(&["a", "--let", "b=a", "--let", "c=2 d=3", "--let", "a=2"]);
    assert!(!succeeded && err.contains("`a` has no value yet, so it must come first"), "{err}");
    assert!(err.contains("`d` needs a --let of its own"), "{err}");
}

const LANGUAGE: &[u8] = br#"
    comments "--";
    ignore case;
    left "not in" => max, "at most" => min;
    left "" => pow;
    prefix "size of" => abs;
"#;

#[test]
fn a_ladder_with_its_own_text_works_in_every_format_with_each_parser() {
    let ladder = file("language.ladder", LANGUAGE);
    let source = "Size Of 2 3 NOT IN 5 at most 7 -- a comment";
    let grouping = "((((size of 2) 3) not in 5) at most 7)";
    for algorithm in ["climbing", "descent"] {
        let output = |format| {
            let options = ["--ladder", &ladder, "--algorithm", algorithm, "--format", format];
            let Run { succeeded, out, err } = run(&[&[source, "--all"], &options[..]].concat());
            assert!(succeeded && err.is_empty(), "{algorithm}, {format}: {err}");
            out
        };
        let text = output("text");
        let tree = text.split("\nTree\n").nth(1).unwrap();
        assert!(text.contains(&format!("return {grouping}")) && !text.contains("``"), "{text}");
        assert!(tree.contains(r#""""#) && tree.contains("\n  = 7"), "{text}");

        let dot = output("dot");
        assert!(dot.contains(r#"[label="NOT IN"]"#) && dot.contains(r#"[label="\"\""]"#), "{dot}");

        let page = output("html");
        let data = page.split("id=\"data\">[").nth(1).unwrap().split("]</script>").next().unwrap();
        for line in [data, &output("json")] {
            let reading = &serde_json::from_str::<Value>(line).unwrap()["readings"][0];
            let each = |list: &str, field: &str| {
                Vec::from_iter(
                    reading[list].as_array().unwrap().iter().map(|item| item[field].clone()),
                )
            };
            assert_eq!(
                each("nodes", "label"),
                ["2", "Size Of", "3", "\"\"", "5", "NOT IN", "7", "at most"]
            );
            assert_eq!(
                each("tokens", "text"),
                ["Size Of", "2", "\"\"", "3", "NOT IN", "5", "at most", "7", ""]
            );
            assert_eq!(each("trace", "text").last().unwrap(), &format!("return {grouping}"));
            assert_eq!([&reading["algorithm"], &reading["value"]], [&json!(algorithm), &json!(7)]);
        }
    }
}

#[test]
fn a_line_with_only_the_ladders_own_comment_is_skipped() {
    let ladder = file("commented.ladder", LANGUAGE);
    let Run { succeeded, out, err } = run_on(&["--ladder", &ladder], b"-- Powers\n# Cubes\n2 3\n");
    assert!(succeeded && out.matches("Grouping").count() == 1 && out.ends_with("= 8\n"), "{err}");

    let ladder = file("slashes.ladder", br#"comments "--"; prefix "//" => abs;"#);
    assert!(run_on(&["--ladder", &ladder], b"// 4\n").out.ends_with("= 4\n"));
}

#[test]
fn a_ladder_with_holes_is_refused_at_the_pattern() {
    let ladder = file("holes.ladder", b"left \"+\";\npostfix \"[ _ ]\" => f;");
    for options in [&["--format", "text"][..], &["--format", "json"], &["--serve", "--port", "0"]] {
        let Run { succeeded, out, err } = run(&[&["1 + 2", "--ladder", &ladder], options].concat());
        assert!(!succeeded && out.is_empty(), "{out}");
        assert!(
            err.contains("cannot show a pattern that has holes")
                && err.contains("holes.ladder:2:9"),
            "{err}"
        );
    }
}

#[test]
fn the_live_page_refuses_a_ladder_whose_text_it_would_lose() {
    for line in [r#"comments "--";"#, "ignore case;"] {
        let ladder = file("unserved.ladder", format!(r#"{line} left "+";"#).as_bytes());
        let Run { succeeded, out, err } = run(&["--serve", "--port", "0", "--ladder", &ladder]);
        assert!(!succeeded && out.is_empty(), "{out}");
        assert!(err.contains("would lose its `comments` and `ignore case` lines"), "{err}");
    }
}

/// The first line of each warning.
fn warnings(arguments: &[&str]) -> Vec<String> {
    run(arguments)
        .err
        .lines()
        .filter_map(|line| line.strip_prefix("warning: "))
        .map(String::from)
        .collect()
}

#[test]
fn an_exclusive_or_that_looks_like_a_power_gets_one_warning() {
    let warned_of = |text| warnings(&[text, "--let", "x=3", "--let", "p=true", "--let", "f=0.5"]);
    for (text, power) in [
        ("x^2", "x, 2"),
        ("3 ^ 2", "3, 2"),
        ("2 ^ 3", "2, 3"),
        ("2 ^ x", "2, x"),
        ("x^x", "x, x"),
        ("-x^2", "x, 2"),
        ("5 * x^2 + 1", "x, 2"),
        ("(x + 1)^(x - 1)", "x + 1, x - 1"),
        ("abs(x)^-1", "abs(x), -1"),
    ] {
        let expected = format!(
            "`^` is exclusive or; for a power write `pow({power})`, or use `--ladder calculator`"
        );
        assert_eq!(warned_of(text), [expected]);
    }
    for text in ["x ^ x", "x ^ 0xff", "x << 2 ^ 8", "p^p", "(x > 1)^(x < 9)", "f^2"] {
        assert_eq!(warned_of(text), [""; 0], "{text}");
    }
}

#[test]
fn a_whole_number_that_is_rounded_gets_a_warning() {
    let values = ["--let", "n=9007199254740993", "--let", "ns=[n]"];
    let warned_of = |text, ladder| warnings(&[&[text, "--ladder", ladder], &values[..]].concat());
    for (text, ladder) in [
        ("9007199254740993", "calculator"),
        ("-9_007_199_254_740_993", "calculator"),
        ("n", "calculator"),
        ("hypot(n, 0)", "calculator"),
        ("ns[0] * 1", "calculator"),
        ("9007199254740993.0", "monk"),
        ("n + 0.0", "monk"),
    ] {
        let [warning] = &warned_of(text, ladder)[..] else { panic!("{text}") };
        assert!(
            warning.starts_with("9007199254740993 is rounded to 9007199254740992.0"),
            "{warning}"
        );
    }
    for text in ["9007199254740992", "n == 9007199254740993", "[n]", "0.1", "0.0", "1e23"] {
        assert_eq!(warned_of(text, "calculator"), [""; 0], "{text}");
    }
    assert_eq!(warned_of("n + 1", "monk"), [""; 0]);
    assert!(
        warnings(&["1", "--let", "a=9007199254740993.0"])[0]
            .starts_with("in --let: 9007199254740993 is rounded")
    );
}

#[test]
fn an_operator_without_a_built_in_is_offered_those_that_work() {
    let ladder = file("unknown.ladder", br#"left "@" => hypot, "~"; prefix "@" => cube;"#);
    let output = |text| run(&[text, "--ladder", &ladder]).out;
    let advice = "`hypot` is not a built-in for two operands; give `@` one of `min`, `max`, `pow`";
    assert!(output("3 @ 4").contains(advice));
    assert!(
        output("@ 4").contains("`cube` is not a built-in for one operand; give `@` one of `abs`")
    );
    assert!(output("3 ~ 4").contains("those for two operands are `min`, `max`, `pow`"));
    assert!(run(&["a", "--let", "a=3 @ 4", "--ladder", &ladder]).err.contains(advice));
}

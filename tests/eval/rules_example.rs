//! examples/rules.rs on good and bad files.

use std::io::Write;
use std::process::{Command, Stdio};

/// What it prints, what it reports, and whether it succeeds.
fn run(name: &str, rules: &str, events: &[u8]) -> (String, String, bool) {
    let path = format!("{}/{name}.toml", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, rules).unwrap();
    let mut child = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--example", "rules", "--", &path])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(events).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap().replace(&path, "rules");
    (text(output.stdout), text(output.stderr), output.status.success())
}

#[test]
fn the_sample_events_fire_their_rules() {
    let (rules, events) =
        (include_str!("../../examples/rules.toml"), include_bytes!("../../examples/events.jsonl"));
    let fired = "2: outage\n2: anonymous\n3: error_rate\n3: anonymous\n";
    assert_eq!(run("sample", rules, events), (fired.into(), String::new(), true));
}

#[test]
fn a_bad_rule_or_line_is_reported_and_the_others_run() {
    let rules = "high = 'n > 1'\ntypo = 'n = 1'\n\ncount = 3\nrate = 'n / 4 > 0.3'\n";
    let events = b"\xef\xbb\xbf{\"n\": 2}\r\n{\"n\": \n\n[1]\n\"\xff\"\n{\"m\": 1}\n{\"n\": 4}";
    let (fired, reported, has_succeeded) = run("bad", rules, events);
    assert_eq!((fired.as_str(), has_succeeded), ("1: high\n7: high\n7: rate\n", false));
    for place in [
        "rules:2: rule `typo`: this is an assignment",
        "rules:4: rule `count`: expected a condition",
        "rules:5: warning: rule `rate`",
        "stdin:2: not JSON",
        "stdin:4: expected a JSON object",
        "stdin:5: not JSON",
        "stdin:6: rule `high`: unknown variable `n`",
    ] {
        assert!(reported.contains(place), "{place}: {reported}");
    }
}

#[test]
fn a_file_of_another_shape_is_read_or_has_its_cause_named_once() {
    let (rules, events) = ("high = 'n > 1'\r", "{\"n\": 2}\n{\"n\": 0}\n{\"n\":\r3}\n");
    assert_eq!(run("shapes", rules, events.as_bytes()).0, "1: high\n3: high\n");
    let returns = b"{\"n\": 2}\r\r{\"n\": 3}\r";
    assert_eq!(run("shapes", rules, returns), ("1: high\n3: high\n".into(), String::new(), true));

    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let shapes: [(Vec<u8>, _); 7] = [
        (utf16(&format!("\u{feff}{events}"), u16::to_le_bytes), "UTF-16"),
        (utf16(events, u16::to_le_bytes), "UTF-16"),
        (utf16(events, u16::to_be_bytes), "UTF-16"),
        ("\n[\n  {\n    \"n\": 2\n  }\n]\n".into(), "one array"),
        ("[{\"n\": 2},\n {\"n\": 3}]\n".into(), "one array"),
        ("[{\"n\": 2}, {\"n\": 3}]\n".into(), "found an array"),
        ("{\n  \"n\": 2\n}\n".into(), "several lines"),
    ];
    for (events, cause) in shapes {
        let (_, reported, has_succeeded) = run("shapes", rules, &events);
        assert!(reported.contains(cause) && reported.lines().count() == 1, "{reported}");
        assert!(!has_succeeded);
    }

    let latin1 = b"{\"s\": \"\xe9\"}\n{\"n\": 2}\n{\"s\": \"\xe9\"}\n{\"s\": \"\xe9\"}";
    let (fired, reported, _) = run("shapes", rules, latin1);
    assert_eq!((fired.as_str(), reported.matches("Latin-1").count()), ("2: high\n", 1));
    assert!(reported.starts_with("stdin:1: ") && reported.ends_with(": 3, 4\n"), "{reported}");
}

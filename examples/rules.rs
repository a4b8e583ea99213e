//! Alert rules from a TOML file, applied to a JSON event on each line.
//!
//! ```sh
//! cargo run --example rules -- examples/rules.toml examples/events.jsonl
//! tail -f app.log | cargo run --example rules -- examples/rules.toml
//! ```
//!
//! It prints `line: rule` for each rule that holds. A bad rule or a bad line is reported with its place,
//! the others still run, and the exit status is then 1. With no arguments it runs on those two files.
//! In your own crate this needs the `serde` feature.

use monk::{Env, Expr, Value};
use serde::de::IgnoredAny;
use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{self, BufRead, BufReader, Write};
use std::process::ExitCode;
use toml::Spanned;

const BYTE_ORDER_MARK: &str = "\u{feff}";
const NOT_UTF8: &str =
    "it is not UTF-8; if it is Latin-1, convert it with `iconv -f latin1 -t utf-8`";
const UTF16: &str = "it is UTF-16; convert it with `iconv -f utf-16 -t utf-8`";
const SPLIT_ARRAY: &str = "`jq -c '.[]'` puts each of its events on a line";

struct Alerts {
    env: Env,
    rules: Vec<(String, Expr)>,
    has_failed: bool,
}

impl Alerts {
    fn report(&mut self, file: &str, line: usize, problem: impl Display) {
        eprintln!("{file}:{line}: {problem}");
        self.has_failed = true;
    }

    fn load(&mut self, file: &str, text: &str) -> Result<(), String> {
        let table: BTreeMap<String, Spanned<toml::Value>> =
            toml::from_str(text).map_err(|error| format!("{file}: {error}"))?;
        let mut entries = Vec::from_iter(table);
        entries.sort_by_key(|(_, rule)| rule.span().start);
        for (name, rule) in entries {
            let line = 1 + text[..rule.span().start].matches('\n').count();
            match self.checked(rule.get_ref()) {
                Ok(rule) => {
                    for warning in rule.warnings() {
                        eprintln!("{file}:{line}: warning: rule `{name}`: {warning}");
                    }
                    self.rules.push((name, rule));
                }
                Err(error) => self.report(file, line, format!("rule `{name}`: {error:#}")),
            }
        }
        if self.rules.is_empty() { Err(format!("{file}: there is no rule to run")) } else { Ok(()) }
    }

    fn checked(&self, rule: &toml::Value) -> Result<Expr, Box<dyn std::error::Error>> {
        let rule: Expr = rule.as_str().ok_or("expected a condition in a string")?.parse()?;
        rule.check(&self.env)?;
        Ok(rule)
    }

    fn apply(&mut self, file: &str, events: impl BufRead) -> Result<(), String> {
        let (mut line, mut is_first, mut undecoded) = (0, true, Vec::new());
        // As bytes, so that a line that is not UTF-8 is one bad line.
        for bytes in events.split(b'\n') {
            let bytes = bytes.map_err(|error| format!("{file}:{}: {error}", line + 1))?;
            for json in lines(&bytes) {
                line += 1;
                if json.trim_ascii().is_empty() {
                    continue;
                } else if let Some(cause) =
                    std::mem::take(&mut is_first).then(|| unreadable(json)).flatten()
                {
                    return Err(format!("{file}: {cause}"));
                } else if str::from_utf8(json).is_ok() {
                    self.event(file, line, json)
                        .map_err(|error| format!("cannot write: {error}"))?;
                    continue;
                } else if undecoded.is_empty() {
                    self.report(file, line, format!("not JSON, as {NOT_UTF8}"));
                }
                undecoded.push(line.to_string());
            }
        }
        match &undecoded[..] {
            [_, later @ ..] if !later.is_empty() => Err(format!(
                "{file}: for the same reason, these lines were skipped too: {}",
                later.join(", ")
            )),
            _ => Ok(()),
        }
    }

    fn event(&mut self, file: &str, line: usize, json: &[u8]) -> io::Result<()> {
        match serde_json::from_slice::<serde_json::Value>(json) {
            Ok(event) if event.is_object() => return self.fire(file, line, &event),
            Ok(event) if event.is_array() => self.report(
                file,
                line,
                format!("expected a JSON object, found an array; {SPLIT_ARRAY}"),
            ),
            Ok(_) => self.report(file, line, "expected a JSON object"),
            Err(error) => {
                // Its own "at line 1" would mislead.
                let cause = error.to_string();
                let cause = cause.split(" at line ").next().unwrap_or_default();
                self.report(file, line, format!("not JSON from column {}: {cause}", error.column()))
            }
        }
        Ok(())
    }

    fn fire(&mut self, file: &str, line: usize, event: &serde_json::Value) -> io::Result<()> {
        let mut problems = Vec::new();
        for (name, rule) in &self.rules {
            match rule.eval_on(&self.env, event) {
                Ok(Value::Bool(true)) => writeln!(io::stdout(), "{line}: {name}")?,
                Ok(Value::Bool(false)) => {}
                Ok(other) => {
                    problems.push(format!("rule `{name}`: expected a bool, found {other}"))
                }
                Err(error) => problems.push(format!("rule `{name}`: {}", error.message())),
            }
        }
        problems.into_iter().for_each(|problem| self.report(file, line, problem));
        Ok(())
    }

    fn run(&mut self, arguments: &[String]) -> Result<(), String> {
        let (rules, events) = match arguments {
            [] => {
                self.load("rules.toml", include_str!("rules.toml"))?;
                return self.apply("events.jsonl", &include_bytes!("events.jsonl")[..]);
            }
            [rules] => (rules, "-"),
            [rules, events] => (rules, events.as_str()),
            _ => return Err("usage: rules RULES.toml [EVENTS.jsonl]".into()),
        };
        let bytes = std::fs::read(rules).map_err(|error| format!("{rules}: {error}"))?;
        self.load(rules, &decoded(bytes).map_err(|cause| format!("{rules}: {cause}"))?)?;
        if events == "-" {
            return self.apply("stdin", io::stdin().lock());
        }
        let file = std::fs::File::open(events).map_err(|error| format!("{events}: {error}"))?;
        self.apply(events, BufReader::new(file))
    }
}

/// A lone carriage return ends a line too, unless it is only a space in one event.
fn lines(bytes: &[u8]) -> Vec<&[u8]> {
    let bytes = bytes.strip_prefix(BYTE_ORDER_MARK.as_bytes()).unwrap_or(bytes);
    let bytes = bytes.strip_suffix(b"\r").unwrap_or(bytes);
    match bytes.contains(&b'\r') && serde_json::from_slice::<IgnoredAny>(bytes).is_err() {
        true => bytes.split(|&byte| byte == b'\r').collect(),
        false => vec![bytes],
    }
}

/// Why no line of a file will do, if its first shows that.
fn unreadable(first: &[u8]) -> Option<String> {
    let goes_on = serde_json::from_slice::<IgnoredAny>(first).is_err_and(|error| error.is_eof());
    match first.trim_ascii() {
        _ if is_utf16(first) => Some(UTF16.into()),
        [b'[', ..] if goes_on => Some(format!("it is one array over several lines; {SPLIT_ARRAY}")),
        b"{" => Some("its events span several lines; `jq -c .` puts each on one".into()),
        _ => None,
    }
}

fn is_utf16(start: &[u8]) -> bool {
    matches!(start, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [1..=0xff, 0, ..] | [0, 1..=0xff, ..])
}

/// TOML has no lone carriage returns, so each can only end a line.
fn decoded(toml: Vec<u8>) -> Result<String, &'static str> {
    if is_utf16(&toml) {
        return Err(UTF16);
    }
    let text = String::from_utf8(toml).map_err(|_| NOT_UTF8)?;
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

fn main() -> ExitCode {
    let arguments = std::env::args_os().skip(1).map(|argument| argument.to_string_lossy().into());
    let mut alerts = Alerts { env: Env::rules(), rules: Vec::new(), has_failed: false };
    let outcome = alerts.run(&Vec::from_iter(arguments)).inspect_err(|error| eprintln!("{error}"));
    if outcome.is_err() || alerts.has_failed { ExitCode::FAILURE } else { ExitCode::SUCCESS }
}

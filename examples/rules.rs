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
use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{self, BufRead, BufReader, Write};
use std::process::ExitCode;
use toml::Spanned;

const BYTE_ORDER_MARK: &str = "\u{feff}";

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
        // As bytes, so that a line that is not UTF-8 is one bad line.
        for (line, bytes) in (1..).zip(events.split(b'\n')) {
            let bytes = bytes.map_err(|error| format!("{file}:{line}: {error}"))?;
            let json = bytes.strip_prefix(BYTE_ORDER_MARK.as_bytes()).unwrap_or(&bytes);
            match serde_json::from_slice::<serde_json::Value>(json) {
                Ok(event) if event.is_object() => self
                    .fire(file, line, &event)
                    .map_err(|error| format!("cannot write: {error}"))?,
                Ok(_) => self.report(file, line, "expected a JSON object"),
                Err(_) if json.trim_ascii().is_empty() => {}
                Err(error) => {
                    self.report(file, line, format!("not JSON from column {}", error.column()))
                }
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
        let text = std::fs::read_to_string(rules).map_err(|error| format!("{rules}: {error}"))?;
        self.load(rules, &text)?;
        if events == "-" {
            return self.apply("stdin", io::stdin().lock());
        }
        let file = std::fs::File::open(events).map_err(|error| format!("{events}: {error}"))?;
        self.apply(events, BufReader::new(file))
    }
}

fn main() -> ExitCode {
    let arguments = std::env::args_os().skip(1).map(|argument| argument.to_string_lossy().into());
    let mut alerts = Alerts { env: Env::rules(), rules: Vec::new(), has_failed: false };
    let outcome = alerts.run(&Vec::from_iter(arguments)).inspect_err(|error| eprintln!("{error}"));
    if outcome.is_err() || alerts.has_failed { ExitCode::FAILURE } else { ExitCode::SUCCESS }
}

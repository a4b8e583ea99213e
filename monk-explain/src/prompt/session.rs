//! The answer to each line, and what the lines so far have set.

use crate::line::Line;
use crate::problem::Problem;
use crate::reading::Reading;
use crate::render::text;
use crate::setup::{self, Setup};
use crate::values;
use crate::view::{Algorithm, Audience, View};
use clap::ValueEnum;

const HELP: &str = "\
Type an expression, such as 1 + 2 * 3. After x = 4, the name x keeps its value.

:ladder             Show the ladder
:ladder NAME        Switch to monk, rust, calculator, flat, arithmetic, poster, or a file's
:ladder NAME NAME   Show two readings side by side
:let NAME=VALUE     Give a name a value, on any ladder
:trace              Turn the parser's decisions on or off
:trace descent      Trace that parser, or climbing
:help               Show this
:quit               Leave, as Ctrl-D does

help, quit and exit need no colon, unless you have given that name a value.
";

pub struct Session {
    pub setups: Vec<Setup>,
    pub view: View,
    pub has_ended: bool,
}

impl Session {
    pub fn new(setups: Vec<Setup>, view: View) -> Self {
        Self { setups, view: View { audience: Audience::Prompt, ..view }, has_ended: false }
    }

    pub fn answer(&mut self, typed: &str) -> (String, Vec<Problem>) {
        let line = Line::argument(typed);
        let is_command = |word: &&str| {
            matches!(*word, "help" | "quit" | "exit") && self.setups[0].env.get(word).is_none()
        };
        if let Some(command) =
            typed.trim().strip_prefix(':').or(Some(typed.trim()).filter(is_command))
        {
            let (name, rest) = command.split_once(char::is_whitespace).unwrap_or((command, ""));
            if name == "let" {
                let problems = values::bind(rest.trim(), &[], &mut self.setups, Audience::Prompt);
                return (String::new(), problems);
            }
            return self.command(name, rest.trim()).map_or_else(
                |problem| (String::new(), vec![problem]),
                |answer| (answer, Vec::new()),
            );
        } else if line.is_skipped(self.setups.iter().map(|setup| &setup.ladder)) {
            return Default::default();
        }
        let readings = Reading::under_each(&line, &mut self.setups, self.view);
        let is_read = readings.iter().any(|reading| reading.parsed.is_some());
        let answer = if is_read { text::readings(&readings, self.view) } else { String::new() };
        (answer, readings.into_iter().flat_map(|reading| reading.problems).collect())
    }

    fn command(&mut self, name: &str, rest: &str) -> Result<String, Problem> {
        match (name, rest) {
            ("help", _) => return Ok(HELP.into()),
            ("quit" | "exit", _) => {
                self.has_ended = true;
                return Ok(String::new());
            }
            ("ladder", "") => {}
            ("ladder", _) => {
                self.setups = setup::load_all(ladder_names(rest), &self.setups[0].variables())?
            }
            ("trace", _) => return self.set_trace(rest),
            _ => {
                return Err(Problem::error(format!(
                    "there is no command `:{name}`; type :help for the list"
                )));
            }
        }
        Ok(self.setups.iter().map(text::ladder).collect::<Vec<_>>().join("\n"))
    }

    fn set_trace(&mut self, choice: &str) -> Result<String, Problem> {
        let unknown = |_| {
            Problem::error(format!(
                "expected on, off, climbing or descent after :trace, found `{choice}`"
            ))
        };
        self.view.trace = match (choice, self.view.trace) {
            ("", Some(_)) | ("off", _) => None,
            ("" | "on", trace) => Some(trace.unwrap_or_default()),
            _ => Some(Algorithm::from_str(choice, true).map_err(unknown)?),
        };
        Ok(self.view.trace.map_or("Not tracing.\n".into(), |algorithm| {
            format!("Tracing {}.\n", algorithm.name())
        }))
    }
}

/// One ladder or two. A path may have spaces in it, with quotes around it or without.
fn ladder_names(typed: &str) -> Vec<&str> {
    fn unquoted(name: &str) -> &str {
        let (name, quotes) = (name.trim(), ['"', '\'']);
        quotes
            .into_iter()
            .find_map(|quote| name.strip_prefix(quote)?.strip_suffix(quote))
            .unwrap_or(name)
    }
    let pairs = typed
        .match_indices(char::is_whitespace)
        .map(|(at, _)| vec![unquoted(&typed[..at]), unquoted(&typed[at..])]);
    let readings: Vec<_> = pairs.chain([vec![unquoted(typed)]]).collect();
    // Where none is whole, the error is about the part that is left once the known name is taken off.
    let known = |names: &Vec<&str>| names.iter().filter(|name| setup::is_ladder(name)).count();
    let whole = readings.iter().find(|names| known(names) == names.len());
    whole
        .or_else(|| readings.iter().find(|names| known(names) == 1))
        .cloned()
        .unwrap_or_else(|| vec![unquoted(typed)])
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What the last line gives, with the messages of its problems.
    fn after(lines: &[&str]) -> String {
        let setups = setup::load_all(["monk"], &monk::Env::new()).ok().unwrap();
        let mut session = Session::new(setups, View::default());
        let (answer, problems) =
            lines.iter().map(|line| session.answer(line)).reduce(|_, last| last).unwrap();
        problems.iter().fold(answer, |answer, problem| answer + &problem.message)
    }

    #[test]
    fn variables_last_through_errors_and_ladders() {
        assert!(
            after(&["x = 4", "x +", ":ladder nope", ":ladder flat", ":let y=2", "x + y * 3"])
                .ends_with("= 18\n")
        );
        assert!(after(&[":ladder calculator", "r = 1/2", "cos(pi) * r"]).ends_with("= -0.5\n"));
        assert!(after(&[":ladder calculator", ":let r=1/2", "r"]).ends_with("= 0.5\n"));
        assert!(after(&[":ladder calculator", ":ladder monk", "pi"]).contains("as in :let pi=1"));
    }

    #[test]
    fn commands_answer() {
        assert!(
            after(&[":help"]).contains(":trace") && after(&[":ladder"]).contains("bitwise xor")
        );
        assert!(after(&[":trace", "1 + 2"]).contains("climb(minimum 0)"));
        assert!(!after(&[":trace", ":trace", "1 + 2"]).contains("climb"));
        assert!(
            after(&[":trace descent", ":ladder flat rust", "1"])
                .contains("│  Trace of recursive descent")
        );
        assert!(
            after(&[":lader"]).contains("no command `:lader`")
                && after(&[":trace up"]).contains("found `up`")
        );
        assert!(after(&["2 ^ 3"]).ends_with("or use `:ladder calculator`"));
    }
}

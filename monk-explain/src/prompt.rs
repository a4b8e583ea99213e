//! The prompt, for a terminal: an answer for each line.

use crate::line::Line;
use crate::problem::Problem;
use crate::reading::Reading;
use crate::render::text;
use crate::setup::{self, Setup};
use crate::view::{Algorithm, Audience, View};
use clap::ValueEnum;
use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;
use std::io::{self, Write};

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
";

struct Session {
    setups: Vec<Setup>,
    view: View,
}

pub fn run(setups: Vec<Setup>, view: View) -> io::Result<()> {
    let mut editor = DefaultEditor::new().map_err(io::Error::other)?;
    let mut session = Session { setups, view: View { audience: Audience::Prompt, ..view } };
    if view.has_grammar {
        writeln!(io::stdout(), "{}", text::ladders(&session.setups))?;
    }
    writeln!(io::stdout(), "Type an expression, or :help.")?;
    loop {
        let names: Vec<_> = session.setups.iter().map(|setup| setup.name.as_str()).collect();
        let typed = match editor.readline(&format!("{}> ", names.join(", "))) {
            Ok(typed) if typed.trim() == ":quit" => return Ok(()),
            Ok(typed) => typed,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(error) => return Err(io::Error::other(error)),
        };
        editor.add_history_entry(&typed).map_err(io::Error::other)?;
        // Text that is pasted arrives whole.
        for line in typed.lines() {
            let (answer, problems) = session.answer(line);
            write!(io::stdout(), "{answer}")?;
            problems.iter().for_each(Problem::print);
        }
    }
}

impl Session {
    fn answer(&mut self, typed: &str) -> (String, Vec<Problem>) {
        let line = Line::argument(typed);
        if let Some(command) = typed.trim().strip_prefix(':') {
            let (name, rest) = command.split_once(char::is_whitespace).unwrap_or((command, ""));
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
            ("ladder", "") => {}
            ("ladder", _) => {
                self.setups = setup::load_all(rest.split_whitespace(), &self.setups[0].variables())?
            }
            ("let", _) => {
                return self
                    .setups
                    .iter_mut()
                    .try_for_each(|setup| setup::bind(rest, &mut setup.env, Audience::Prompt))
                    .map(|()| String::new());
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

#[cfg(test)]
mod tests {
    use super::*;

    /// What the last line gives, with the messages of its problems.
    fn after(lines: &[&str]) -> String {
        let setups = setup::load_all(["monk"], &monk::Env::new()).ok().unwrap();
        let mut session =
            Session { setups, view: View { audience: Audience::Prompt, ..View::default() } };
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

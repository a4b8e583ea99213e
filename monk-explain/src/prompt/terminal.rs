//! Reads lines from the terminal, with editing and history.

use super::history;
use super::session::Session;
use crate::problem::Problem;
use crate::render::text;
use crate::setup::Setup;
use crate::view::View;
use rustyline::error::ReadlineError;
use rustyline::{Behavior, Config, DefaultEditor};
use std::fs::{self, File};
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

/// Whether someone is typing, at a terminal that can show them the prompt.
pub fn is_possible() -> bool {
    io::stdin().is_terminal()
        && (io::stdout().is_terminal() || cfg!(windows) || File::open("/dev/tty").is_ok())
}

struct Terminal {
    editor: DefaultEditor,
    history: Option<PathBuf>,
}

/// Fails if the output cannot be written. The inner error is the terminal's.
pub fn run(setups: Vec<Setup>, view: View) -> io::Result<Result<(), Problem>> {
    let unreadable =
        |error| Ok(Err(Problem::error(format!("cannot read from the terminal: {error}"))));
    let mut terminal = match Terminal::open() {
        Ok(terminal) => terminal,
        Err(error) => return unreadable(error),
    };
    let mut session = Session::new(setups, view);
    if view.has_grammar {
        writeln!(io::stdout(), "{}", text::ladders(&session.setups))?;
    }
    match io::stdout().is_terminal() {
        true => writeln!(io::stdout(), "Type an expression, or :help.")?,
        false => writeln!(
            io::stderr(),
            "Type an expression, or :quit. Answers go where you have sent the output."
        )?,
    }
    while !session.has_ended {
        let names: Vec<_> = session.setups.iter().map(|setup| setup.name.as_str()).collect();
        let typed = match terminal.editor.readline(&format!("{}> ", names.join(", "))) {
            Ok(typed) => typed,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => break,
            Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                Problem::error("that line is not UTF-8, so it was dropped, with anything pasted after it; set the terminal to UTF-8").print();
                continue;
            }
            Err(error) => return unreadable(error),
        };
        terminal.remember(&typed);
        // Text that is pasted arrives whole.
        for line in typed.lines() {
            let (answer, problems) = session.answer(line);
            write!(io::stdout(), "{answer}")?;
            problems.iter().for_each(Problem::print);
            if session.has_ended {
                break;
            }
        }
    }
    Ok(Ok(()))
}

impl Terminal {
    fn open() -> rustyline::Result<Self> {
        // With the output in a file, the prompt and the editing must still go to the terminal.
        let behavior =
            if io::stdout().is_terminal() { Behavior::Stdio } else { Behavior::PreferTerm };
        let config = Config::builder().behavior(behavior).max_history_size(1000)?.build();
        let mut terminal =
            Self { editor: DefaultEditor::with_config(config)?, history: history::file() };
        terminal.with_history(
            |editor, file| if file.exists() { editor.load_history(file) } else { Ok(()) },
        );
        Ok(terminal)
    }

    /// At once, so that no line is lost if the terminal is closed.
    fn remember(&mut self, typed: &str) {
        if self.editor.add_history_entry(typed).unwrap_or(false) {
            self.with_history(|editor, file| {
                file.parent().map_or(Ok(()), fs::create_dir_all)?;
                editor.append_history(file)
            });
        }
    }

    /// After a failure the file is left alone, and the prompt goes on without it.
    fn with_history(
        &mut self,
        work: impl FnOnce(&mut DefaultEditor, &PathBuf) -> rustyline::Result<()>,
    ) {
        let Some(file) = self.history.take() else { return };
        match work(&mut self.editor, &file) {
            Ok(()) => self.history = Some(file),
            Err(error) => {
                Problem::warning(format!("history is not kept in {}: {error}", file.display()))
                    .print()
            }
        }
    }
}

//! The prompt, at a real pseudo-terminal.

#![cfg(unix)]

use pty_process::blocking::{Command, Pty};
use std::fs::{self, File};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::Child;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

struct Terminal {
    process: Child,
    pty: Arc<Pty>,
    output: Receiver<Vec<u8>>,
    /// What has been shown since the last text that was waited for.
    unseen: String,
}

/// An empty folder, which serves as the home and the working one.
fn home(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("prompt").join(name);
    drop(fs::remove_dir_all(&folder));
    fs::create_dir_all(&folder).unwrap();
    folder
}

impl Terminal {
    fn start(home: &Path, adjust: impl FnOnce(Command) -> Command) -> Self {
        let (pty, end) = pty_process::blocking::open().unwrap();
        pty.resize(pty_process::Size::new(24, 200)).unwrap();
        let command = Command::new(env!("CARGO_BIN_EXE_monk-explain")).current_dir(home);
        let command =
            command.env_clear().env("HOME", home).env("TERM", "xterm").env("NO_COLOR", "1");
        let (process, pty) = (adjust(command).spawn(end).unwrap(), Arc::new(pty));
        let ((sender, output), screen) = (mpsc::channel(), pty.clone());
        std::thread::spawn(move || {
            let mut bytes = [0; 4096];
            while let Ok(count @ 1..) = (&*screen).read(&mut bytes) {
                drop(sender.send(bytes[..count].to_vec()));
            }
        });
        let mut terminal = Self { process, pty, output, unseen: String::new() };
        terminal.wait_for("monk> ");
        terminal
    }

    fn wait_for(&mut self, text: &str) {
        while !self.unseen.contains(text) {
            let bytes = self.output.recv_timeout(Duration::from_secs(60));
            let bytes = bytes.unwrap_or_else(|_| panic!("no {text:?} in {:?}", self.unseen));
            self.unseen += &String::from_utf8_lossy(&bytes);
        }
        self.unseen = self.unseen.split_once(text).unwrap().1.into();
    }

    /// Sends `keys`, and waits for each of `answers` and then for the next prompt.
    fn press(&mut self, keys: impl AsRef<[u8]>, answers: &[&str]) {
        (&*self.pty).write_all(keys.as_ref()).unwrap();
        answers.iter().chain(&["> "]).for_each(|answer| self.wait_for(answer));
    }

    fn leave(mut self, keys: &str) {
        (&*self.pty).write_all(keys.as_bytes()).unwrap();
        let mut shown =
            std::iter::repeat_with(|| self.output.recv_timeout(Duration::from_secs(60)));
        assert_eq!(shown.find_map(Result::err), Some(RecvTimeoutError::Disconnected), "{keys:?}");
        assert!(self.process.wait().unwrap().success());
    }
}

#[test]
fn lines_that_arrive_at_once_are_all_answered() {
    let mut terminal = Terminal::start(&home("lines"), |command| command);
    terminal.press("1 + 10\r2 + 20\r3 + 30\r", &["= 11", "= 22", "= 33"]);
    terminal.leave("quit\r");
}

#[test]
fn a_file_gets_the_answers_and_the_terminal_the_prompt() {
    let home = home("file");
    let file = File::create(home.join("out")).unwrap();
    let mut terminal = Terminal::start(&home, |command| command.stdout(file));
    terminal.press("6 * 7\r", &["\n"]);
    terminal.leave("exit\r");
    let written = fs::read_to_string(home.join("out")).unwrap();
    assert!(
        written.starts_with("Grouping") && written.ends_with("= 42\n") && !written.contains('\x1b'),
        "{written:?}"
    );
}

#[test]
fn a_byte_that_is_not_utf8_costs_only_its_line() {
    let mut terminal = Terminal::start(&home("byte"), |command| command);
    terminal.press("x = 20 + 1\r", &["= 21"]);
    terminal.press(b"1 + \xff\r", &["not UTF-8"]);
    terminal.press("x * 2\r", &["= 42"]);
    terminal.leave("\x04");
}

#[test]
fn a_ladders_path_may_have_spaces() {
    let home = home("spaces");
    fs::write(home.join("sums first.ladder"), r#"left "*"; left "+";"#).unwrap();
    let mut terminal = Terminal::start(&home, |command| command);
    for names in [
        "sums first.ladder",
        "\"sums first.ladder\"",
        "monk sums first.ladder",
        "'sums first.ladder' monk",
    ] {
        terminal.press(format!(":ladder flat\r:ladder {names}\r2 * 3 + 4\r"), &["= 14"]);
    }
    terminal.press(":ladder monk no such file\r", &["there is no ladder `no such file`"]);
    terminal.leave(":quit\r");
}

#[test]
fn help_is_a_command_until_it_is_a_variable() {
    let mut terminal = Terminal::start(&home("help"), |command| command);
    terminal.press("help\r", &["Show the ladder"]);
    terminal.press("help = 6 * 7\rhelp\r", &["= 42", "Value", "= 42"]);
    terminal.leave(":exit\r");
}

#[test]
fn history_lasts_to_the_next_run_unless_it_cannot_or_should_not() {
    let home = home("history");
    let run = |keys: &str, answers: &[&str], file: Option<&str>| {
        let mut terminal = Terminal::start(&home, |command| {
            command.envs(file.map(|file| ("MONK_EXPLAIN_HISTORY", file)))
        });
        terminal.press(keys, answers);
        terminal.leave("\x04");
    };
    run("6 * 7\r", &["= 42"], None);
    run("2 + 3\r", &["= 5"], Some(""));
    run(
        "2 + 4\r",
        &["history is not kept", "= 6"],
        Some(".local/state/monk-explain/history/below"),
    );
    run("\x1b[A\r", &["= 42"], None);
}

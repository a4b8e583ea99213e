//! `monk-explain`: shows how the real parser groups an expression, and why.

mod arguments;
mod descent;
mod input;
mod line;
mod problem;
mod reading;
mod render;
mod rust;
mod setup;
mod trace;
mod wording;

use arguments::Arguments;
use clap::Parser;
use line::Line;
use problem::Problem;
use reading::Reading;
use render::Renderer;
use std::io::{self, Write};
use std::process::ExitCode;

/// The descent parser recurses once for each rung and bracket, and some systems give `main` 1 MiB.
const STACK_SIZE: usize = 32 << 20;

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let thread = std::thread::Builder::new().stack_size(STACK_SIZE).spawn(move || {
        let mut has_failed = false;
        match run(&arguments, &mut has_failed) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Problem::error(format!("cannot write the output: {error}")).print();
                false
            }
            _ => !has_failed,
        }
    });
    match thread.map(std::thread::JoinHandle::join) {
        Ok(Ok(true)) => ExitCode::SUCCESS,
        _ => ExitCode::FAILURE,
    }
}

fn run(arguments: &Arguments, has_failed: &mut bool) -> io::Result<()> {
    let mut report = |problem: &Problem| {
        *has_failed |= problem.is_error();
        problem.print();
    };
    let prepared =
        setup::prepare(arguments).and_then(|setups| Ok((setups, input::lines(arguments)?)));
    let (mut setups, lines) = match prepared {
        Ok(prepared) => prepared,
        Err(problem) => {
            report(&problem);
            return Ok(());
        }
    };
    let mut out = io::stdout().lock();
    let mut renderer = Renderer::new(arguments);
    renderer.begin(&mut out, &setups)?;
    let mut is_empty = true;
    for line in lines {
        is_empty = false;
        let line: Line = match line {
            Ok(line) => line,
            Err(problem) => {
                report(&problem);
                continue;
            }
        };
        let readings: Vec<_> =
            setups.iter_mut().map(|setup| Reading::new(&line, setup, arguments)).collect();
        renderer.add(&mut out, &line, &readings)?;
        readings.iter().flat_map(|reading| &reading.problems).for_each(&mut report);
    }
    if is_empty && !arguments.shows_grammar() {
        report(&Problem::warning("the input has no expression; write one on each line"));
    }
    renderer.finish(&mut out)?;
    out.flush()
}

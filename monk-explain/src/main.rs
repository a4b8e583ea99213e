//! `monk-explain`: shows how the real parser groups an expression, and why.

mod actions;
mod arguments;
mod descent;
mod input;
mod line;
mod problem;
mod prompt;
mod reading;
mod render;
mod rust;
mod serve;
mod setup;
mod trace;
mod values;
mod view;
mod warnings;
mod wording;

use arguments::Arguments;
use clap::Parser;
use problem::Problem;
use reading::Reading;
use render::Renderer;
use setup::Setup;
use std::io::{self, Write};
use std::process::ExitCode;
use view::{Audience, Format};

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let thread = std::thread::Builder::new().stack_size(descent::STACK_SIZE).spawn(move || {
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
    let has_input = arguments.expression.is_some() || arguments.file.is_some();
    let is_typing = !has_input && arguments.format == Format::Text && prompt::is_possible();
    let ladders = arguments.ladders.iter().map(String::as_str);
    let Ok(mut setups) = setup::load_all(ladders, &monk::Env::new()).inspect_err(&mut report)
    else {
        return Ok(());
    };
    let bindings: Vec<_> = arguments.bindings.iter().map(String::as_str).collect();
    let problems = values::bind_all(&bindings, &mut setups, Audience::CommandLine);
    problems.iter().for_each(&mut report);
    if problems.iter().any(Problem::is_error) {
        return Ok(());
    } else if arguments.serve {
        report(&serve::run(arguments, &setups));
    } else if is_typing {
        prompt::run(setups, arguments.view())?.unwrap_or_else(|problem| report(&problem));
    } else {
        explain_lines(arguments, setups, &mut report)?;
    }
    Ok(())
}

fn explain_lines(
    arguments: &Arguments,
    mut setups: Vec<Setup>,
    report: &mut impl FnMut(&Problem),
) -> io::Result<()> {
    let Ok(lines) = input::lines(arguments).inspect_err(&mut *report) else { return Ok(()) };
    let (mut out, view, mut is_empty) = (io::stdout().lock(), arguments.view(), true);
    let mut renderer = Renderer::new(view);
    renderer.begin(&mut out, &setups)?;
    for line in lines {
        if arguments.expression.is_none()
            && line
                .as_ref()
                .is_ok_and(|line| line.is_skipped(setups.iter().map(|setup| &setup.ladder)))
        {
            continue;
        }
        is_empty = false;
        let Ok(line) = line.inspect_err(&mut *report) else { continue };
        let readings = Reading::under_each(&line, &mut setups, view);
        renderer.add(&mut out, &line, &readings)?;
        readings.iter().flat_map(|reading| &reading.problems).for_each(&mut *report);
    }
    if is_empty && !view.has_grammar {
        report(&Problem::warning("the input has no expression; write one on each line"));
    }
    renderer.finish(&mut out)?;
    out.flush()
}

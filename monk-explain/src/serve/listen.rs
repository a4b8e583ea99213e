//! Takes connections, and routes their requests.

use super::http::{self, Response};
use super::{question, start};
use crate::arguments::Arguments;
use crate::descent::STACK_SIZE;
use crate::problem::Problem;
use crate::render::page;
use crate::setup::Setup;
use std::io::{self, Write};
use std::net::{Ipv4Addr, TcpListener};
use std::thread;
use std::time::Duration;

/// Returns only if it cannot start.
pub fn run(arguments: &Arguments, setups: &[Setup]) -> Problem {
    let has_own_text = |setup: &Setup| {
        let notation = setup.ladder.table().notation();
        notation.comments.is_some() || notation.ignores_case
    };
    if setups.iter().any(has_own_text) {
        return Problem::error(
            "the page edits a ladder's rungs alone, and would lose its `comments` and `ignore case` lines; remove them, or leave out --serve",
        );
    }
    let port = arguments.port;
    let bound = TcpListener::bind((Ipv4Addr::LOCALHOST, port))
        .and_then(|listener| Ok((listener.local_addr()?, listener)));
    let (address, listener) = match bound {
        Ok(bound) => bound,
        Err(error) => {
            let cause = if error.kind() == io::ErrorKind::AddrInUse {
                "it is already in use".into()
            } else {
                error.to_string()
            };
            return Problem::error(format!(
                "cannot listen on port {port}: {cause}; choose another with --port, or a free one with --port 0"
            ));
        }
    };
    // The page is worth serving even if nothing reads this.
    let _ = writeln!(io::stdout(), "http://{address}/");
    let _ = writeln!(io::stderr(), "Open that address in a browser. Ctrl-C stops the server.");
    let page = page::with(&start::data(arguments, setups));
    thread::scope(|scope| {
        loop {
            // A thread for each, so that one which stalls holds up no other.
            let served = listener.accept().and_then(|(stream, _)| {
                let serve = || drop(http::serve(stream, |target| route(target, &page)));
                thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, serve)
            });
            if served.is_err() {
                // Threads or files have run out, until a stalled connection's time does.
                thread::sleep(Duration::from_millis(50));
            }
        }
    })
}

fn route(target: &str, page: &str) -> Response {
    match target.split_once('?').unwrap_or((target, "")) {
        ("/", _) => Response::ok("text/html", page.into()),
        ("/read", query) => Response::ok("application/json", question::answer(query).to_string()),
        _ => Response::refusal("404 Not Found", "there is only the page, at /"),
    }
}

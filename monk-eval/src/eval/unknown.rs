//! What is said of a variable or a function that is not there.

use super::env::Env;
use super::error::{EvalErrorKind, Fault};
use super::library;
use alloc::format;
use alloc::vec::Vec;

pub(super) fn variable<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Fault {
    of_library("variable", name, &|env| env.get(name).is_some())
        .unwrap_or_else(|| Fault::unknown("variable", name, &Vec::from_iter(known)))
}

/// `what` is what the message calls it.
pub(super) fn function<'a>(what: &str, name: &str, known: impl Iterator<Item = &'a str>) -> Fault {
    of_library(what, name, &|env| env.functions.contains_key(name))
        .unwrap_or_else(|| Fault::unknown(what, name, &Vec::from_iter(known)))
}

fn of_library(what: &str, name: &str, has_it: &dyn Fn(&Env) -> bool) -> Option<Fault> {
    let message = format!("unknown {what} `{name}`{}", library::provider(has_it)?);
    Some(Fault::new(EvalErrorKind::UnknownName, message))
}

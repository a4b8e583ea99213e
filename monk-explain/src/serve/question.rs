//! What the page asks as the user types. Its address holds the same fields.
//!
//! | Field | Holds |
//! |---|---|
//! | `e` | The expression |
//! | `let` | Values, as in `a=1, b=2` |
//! | `ladder`, `ladder2` | The name of a built-in ladder |
//! | `rungs`, `rungs2` | That ladder as edited, in the words of a ladder file. It keeps its refusals and advice. |
//! | `algorithm` | `climbing` or `descent` |
//! | `lesson` | The number of the open lesson, for the page alone |
//! | `kept.NAME` | The edits of a ladder that is not shown, for the page alone |

use super::lessons::Lesson;
use crate::line::Line;
use crate::problem::Problem;
use crate::reading::{self, Reading};
use crate::render::json::{self, Json};
use crate::setup::Setup;
use crate::values;
use crate::view::{Algorithm, Audience, Format, View};
use clap::ValueEnum;
use monk::__private::syntax::meaning::Meaning;
use monk::__private::syntax::token::{Bracket, Leaf, Token, TokenKind};
use monk::{Env, Value};
use std::collections::HashMap;

pub fn answer(query: &str) -> Json {
    let fields: HashMap<_, _> = form_urlencoded::parse(query.as_bytes()).collect();
    let field = |name: &str| fields.get(name).map(AsRef::as_ref);
    let algorithm = field("algorithm").and_then(|name| Algorithm::from_str(name, true).ok());
    let view = View {
        format: Format::Html,
        audience: Audience::Page,
        trace: Some(algorithm.unwrap_or_default()),
        ..View::default()
    };
    let line = Line::argument(field("e").unwrap_or_default());
    let ladders =
        [(field("ladder").or(Some("monk")), field("rungs")), (field("ladder2"), field("rungs2"))];
    // For each ladder, why it could not be made.
    let (mut setups, mut failures) = (Vec::new(), Vec::new());
    for (name, rungs) in ladders {
        let Some(name) = name else { continue };
        failures.push((name, setup(name, rungs).map(|setup| setups.push(setup)).err()));
    }
    let problems = bind_list(field("let").unwrap_or_default(), &mut setups);

    let explained = Lesson::asked_for(field).and_then(|lesson| lesson.explained_warning);
    let is_explained =
        |problem: &Problem| explained.is_some_and(|start| problem.message.starts_with(start));
    let mut setups = setups.iter_mut();
    let reading = |(name, failure): (&str, Option<Problem>)| match failure {
        Some(problem) => Some(json::no_reading(name, &problem)),
        None => setups.next().map(|setup| {
            match check_sizes(&reading::tokens(&line.text, &setup.ladder), &setup.env) {
                Ok(()) => {
                    let mut reading = Reading::new(&line, setup, view);
                    reading.problems.retain(|problem| !is_explained(problem));
                    json::live_reading(&reading, view, &setup.actions)
                }
                Err(problem) => json::no_reading(name, &problem),
            }
        }),
    };
    Json::Object(vec![
        ("source", json::text(&line.text)),
        ("problems", json::list(&problems, json::problem)),
        ("readings", Json::List(failures.into_iter().filter_map(reading).collect())),
    ])
}

/// A request names a built-in ladder or spells one out. It never names a file.
fn setup(name: &str, rungs: Option<&str>) -> Result<Setup, Problem> {
    let unknown = || Problem::error(format!("there is no ladder `{name}`; pick one from the list"));
    let base = Setup::built_in(name, &Env::new()).ok_or_else(unknown)?;
    match rungs {
        Some(rungs) => base.edited(&Line::argument(rungs)),
        None => Ok(base),
    }
}

/// Each value may use those before it.
fn bind_list(list: &str, setups: &mut [Setup]) -> Vec<Problem> {
    const MAX_LIST: usize = 2000;
    if list.len() > MAX_LIST {
        let message =
            format!("this page takes up to {MAX_LIST} bytes of values; the command line takes any");
        return vec![Problem::error(message)];
    }
    let (bindings, mut problems) = (values::split(list), Vec::new());
    for (at, binding) in bindings.iter().enumerate() {
        problems.append(&mut values::bind(binding, &bindings[at + 1..], setups, Audience::Page));
        // `b=a+a, c=b+b, …` doubles at each step. The reading says what is too large.
        if setups.iter().any(|setup| check_sizes(&[], &setup.env).is_err()) {
            break;
        }
    }
    problems
}

/// `(s = s + s) + (s = s + s) + …` doubles a string at each step, and every step is shown.
fn check_sizes(tokens: &[Token], variables: &Env) -> Result<(), Problem> {
    const MAX_BYTES: usize = 200;
    let literals = tokens.iter().filter_map(|token| {
        let can_grow =
            matches!(token.kind, TokenKind::Operand(Leaf::Str) | TokenKind::Open(Bracket::Square));
        can_grow.then(|| token.span.range().len())
    });
    let values = variables.variables().filter_map(|(_, value)| match value {
        Value::Str(text) => Some(text.len()),
        Value::Array(_) => Some(value.to_string().len()),
        _ => None,
    });
    let is_assignment = |token: &&Token| matches!(token.kind, TokenKind::Operator(op) if matches!(op.meaning, Meaning::Assign(_)));
    match literals.chain(values).max() {
        Some(longest) if longest > MAX_BYTES || tokens.iter().filter(is_assignment).count() > 1 => {
            Err(Problem::error(format!(
                "this page takes strings and arrays of up to {MAX_BYTES} bytes, and one assignment beside them; the command line takes any"
            )))
        }
        _ => Ok(()),
    }
}

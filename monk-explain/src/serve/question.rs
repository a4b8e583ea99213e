//! What the page asks as the user types. Its address holds the same fields.
//!
//! | Field | Holds |
//! |---|---|
//! | `e` | The expression |
//! | `let` | Values, as in `a=1, b=2` |
//! | `ladder`, `ladder2` | The name of a built-in ladder |
//! | `rungs`, `rungs2` | That ladder as edited, in the words of a ladder file. It keeps its refusals and advice. |
//! | `algorithm` | `climbing` or `descent` |

use crate::line::Line;
use crate::problem::Problem;
use crate::reading::{self, Reading};
use crate::render::json::{self, Json};
use crate::setup::{self, Setup};
use crate::view::{Algorithm, Audience, Format, View};
use clap::ValueEnum;
use monk::__private::syntax::meaning::Meaning;
use monk::__private::syntax::token::{Bracket, Leaf, Token, TokenKind};
use monk::{Env, Ladder, Value};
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
    let (variables, problem) = variables(field("let").unwrap_or_default());

    let ladders =
        [(field("ladder").or(Some("monk")), field("rungs")), (field("ladder2"), field("rungs2"))];
    let reading = |(name, rungs): (Option<&str>, Option<&str>)| {
        let name = name?;
        let reading = setup(name, rungs, &variables).and_then(|mut setup| {
            check_sizes(&reading::tokens(&line.text, &setup.ladder), &variables)?;
            Ok(Reading::new(&line, &mut setup, view))
        });
        Some(reading.map_or_else(
            |problem| json::no_reading(name, &problem),
            |reading| json::reading(&reading, view),
        ))
    };
    Json::Object(vec![
        ("source", json::text(&line.text)),
        ("problems", json::list(&problem, json::problem)),
        ("readings", Json::List(ladders.into_iter().filter_map(reading).collect())),
    ])
}

/// A request names a built-in ladder or spells one out. It never names a file.
fn setup(name: &str, rungs: Option<&str>, variables: &Env) -> Result<Setup, Problem> {
    let unknown = || Problem::error(format!("there is no ladder `{name}`; pick one from the list"));
    let base = Setup::built_in(name, variables).ok_or_else(unknown)?;
    let Some(rungs) = rungs else { return Ok(base) };
    let edited = Setup::declared(name, &Line::argument(rungs), &base.env)?;
    Ok(Setup { ladder: edited.ladder.with_rules_of(&base.ladder), ..edited })
}

/// The values up to the first mistake. Each may use those before it.
fn variables(list: &str) -> (Env, Option<Problem>) {
    const MAX_LIST: usize = 2000;
    if list.len() > MAX_LIST {
        let message =
            format!("this page takes up to {MAX_LIST} bytes of values; the command line takes any");
        return (Env::new(), Some(Problem::error(message)));
    }
    let (mut variables, mut start, mut depth) = (Env::new(), 0, 0);
    let commas = reading::tokens(list, Ladder::monk()).into_iter().filter(|token| {
        depth += i32::from(matches!(token.kind, TokenKind::Open(_)))
            - i32::from(matches!(token.kind, TokenKind::Close(_)));
        token.kind == TokenKind::Comma && depth <= 0
    });
    for end in commas.map(|comma| comma.span.start as usize).chain([list.len()]) {
        let binding = list[std::mem::replace(&mut start, end + 1)..end].trim();
        if binding.is_empty() {
            continue;
        }
        let problem = setup::bind(binding, &mut variables, Audience::Page).err();
        // `b=a+a, c=b+b, …` doubles at each step. The reading says what is too large.
        if problem.is_some() || check_sizes(&[], &variables).is_err() {
            return (variables, problem);
        }
    }
    (variables, None)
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

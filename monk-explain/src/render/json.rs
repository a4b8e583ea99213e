//! JSON, for programs and for the page.

use crate::actions::Actions;
use crate::line::Line;
use crate::problem::Problem;
use crate::reading::{Parsed, Reading};
use crate::trace::Step;
use crate::view::{Format, View};
use crate::wording::{token_role, token_text, unlisted};
use monk::__private::syntax::draw::label;
use monk::{Ladder, Value};
use std::fmt::{self, Write};
use std::ops::Range;

pub enum Json {
    /// A number, a bool or `null`.
    Bare(String),
    Text(String),
    List(Vec<Json>),
    Object(Vec<(&'static str, Json)>),
}

fn bare(value: impl ToString) -> Json {
    Json::Bare(value.to_string())
}

pub fn text(value: impl ToString) -> Json {
    Json::Text(value.to_string())
}

pub fn list<T>(items: impl IntoIterator<Item = T>, each: impl FnMut(T) -> Json) -> Json {
    Json::List(items.into_iter().map(each).collect())
}

fn span(span: Range<usize>) -> Json {
    list([span.start, span.end], bare)
}

impl fmt::Display for Json {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bare(value) => f.write_str(value),
            Self::Text(value) => {
                f.write_char('"')?;
                for character in value.chars() {
                    match character {
                        '"' | '\\' => write!(f, "\\{character}")?,
                        // Without a `<`, nothing can end the page's script element.
                        '\0'..' ' | '<' => write!(f, "\\u{:04x}", u32::from(character))?,
                        _ => f.write_char(character)?,
                    }
                }
                f.write_char('"')
            }
            Self::List(items) => {
                write!(f, "[{}]", items.iter().map(Self::to_string).collect::<Vec<_>>().join(","))
            }
            Self::Object(fields) => {
                let fields: Vec<_> =
                    fields.iter().map(|(name, value)| format!("\"{name}\":{value}")).collect();
                write!(f, "{{{}}}", fields.join(","))
            }
        }
    }
}

pub fn line(line: &Line, readings: &[Reading], view: View) -> Json {
    let readings = list(readings, |reading| Json::Object(reading_fields(reading, view)));
    Json::Object(vec![
        ("source", text(&line.text)),
        ("line", bare(line.number)),
        ("readings", readings),
    ])
}

/// With what the live page notes beside the rungs that it edits.
pub fn live_reading(reading: &Reading, view: View, actions: &Actions) -> Json {
    let note =
        |(level, message)| Json::Object(vec![("level", bare(level)), ("message", text(message))]);
    let mut fields = reading_fields(reading, view);
    fields.push(("unknown_actions", list(actions.unknown(), note)));
    Json::Object(fields)
}

fn reading_fields(reading: &Reading, view: View) -> Vec<(&'static str, Json)> {
    let mut fields = vec![
        ("ladder", text(&reading.ladder_name)),
        ("problems", list(&reading.problems, problem)),
    ];
    let is_page = view.format == Format::Html;
    if view.has_grammar || is_page {
        let ladder = &reading.ladder;
        fields.extend([
            ("rungs", rungs(ladder)),
            ("grammar", text(ladder.grammar())),
            ("loop_grammar", text(ladder.loop_grammar())),
        ]);
    }
    if is_page {
        let operator =
            |(level, symbol)| Json::Object(vec![("level", bare(level)), ("symbol", text(symbol))]);
        fields.push(("unlisted", list(unlisted(&reading.ladder), operator)));
        // JavaScript has one kind of number, and its own way to show an array.
        let value = reading.parsed.as_ref().and_then(|parsed| parsed.value.as_ref());
        fields.extend(value.map(|value| ("shown", text(value))));
    }
    if let Some(parsed) = &reading.parsed {
        fields.extend(parsed_fields(parsed, view.has_tokens || parsed.trace.is_some()));
    }
    fields
}

/// Stands in for the reading under a ladder that could not be made.
pub fn no_reading(ladder_name: &str, cause: &Problem) -> Json {
    Json::Object(vec![("ladder", text(ladder_name)), ("problems", list([cause], problem))])
}

fn parsed_fields(parsed: &Parsed, with_tokens: bool) -> Vec<(&'static str, Json)> {
    let tree = parsed.expr.tree();
    let node = |node| {
        let operands = list(tree.operands(node), bare);
        Json::Object(vec![
            ("label", text(label(tree, node))),
            ("span", span(tree.nodes[node].span.range())),
            ("token", bare(tree.nodes[node].token_index)),
            ("operands", operands),
        ])
    };
    let mut fields = vec![
        ("grouping", text(&parsed.grouping)),
        ("nodes", list(0..tree.nodes.len(), node)),
        ("reduction", list(&parsed.reduction, text)),
        ("value", parsed.value.as_ref().map_or(bare("null"), value)),
    ];
    fields.extend(parsed.note.iter().map(|note| ("note", text(note))));
    fields.extend(parsed.rust.iter().map(|rust| ("rust", text(rust))));
    if with_tokens {
        let tokens = list(&parsed.tokens, |token| {
            let (written, role) = (text(token_text(token, tree.text)), text(token_role(token)));
            Json::Object(vec![
                ("text", written),
                ("role", role),
                ("span", span(token.span.range())),
            ])
        });
        fields.push(("tokens", tokens));
    }
    if let Some(trace) = &parsed.trace {
        fields.extend([
            ("algorithm", text(trace.algorithm.name())),
            ("trace", list(&trace.steps, step)),
        ]);
    }
    fields
}

fn step(step: &Step) -> Json {
    let mut fields = vec![
        ("text", text(&step.text)),
        ("depth", bare(step.depth)),
        ("call", text(&step.call.name)),
        ("level", bare(step.call.level)),
        ("cursor", bare(step.cursor)),
        ("taken", bare(step.taken)),
        ("built", bare(step.built)),
        ("line", text(step.line.name())),
    ];
    fields.extend(step.right_side.map(|side| ("right_side", text(side.name()))));
    Json::Object(fields)
}

pub fn rungs(ladder: &Ladder) -> Json {
    list(ladder.rungs(), |rung| {
        Json::Object(vec![
            ("level", bare(rung.level())),
            ("name", rung.name().map_or(bare("null"), text)),
            ("groups", text(rung.fixity().keyword())),
            ("operators", list(rung.symbols(), text)),
        ])
    })
}

pub fn problem(problem: &Problem) -> Json {
    Json::Object(vec![
        ("level", text(if problem.is_error() { "error" } else { "warning" })),
        ("message", text(&problem.message)),
        ("span", problem.place.as_ref().map_or(bare("null"), |(_, place)| span(place.clone()))),
        ("source", problem.place.as_ref().map_or(bare("null"), |(line, _)| text(&line.text))),
    ])
}

fn value(value: &Value) -> Json {
    match value {
        Value::Int(_) | Value::Bool(_) => bare(value),
        Value::Float(float) if float.is_finite() => bare(value),
        Value::Str(string) => text(string),
        Value::Array(items) => list(items, self::value),
        // JSON has no infinity or NaN.
        _ => text(value),
    }
}

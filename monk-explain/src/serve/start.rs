//! What the live page is given to start with.

use super::lessons::LESSONS;
use crate::arguments::Arguments;
use crate::render::json::{self, Json, list, text};
use crate::setup::{BUILT_IN, Setup};
use monk::__private::syntax::ladder::Rules;

pub fn data(arguments: &Arguments, setups: &[Setup]) -> Json {
    let ladders = BUILT_IN.map(|(name, ladder)| (name, json::rungs(ladder)));
    let lessons = list(LESSONS, |lesson| {
        let fields = lesson.fields.iter().map(|&(name, value)| (name, text(value))).collect();
        Json::Object(vec![
            ("title", text(lesson.title)),
            ("fields", Json::Object(fields)),
            ("look", text(lesson.look)),
            ("figure", text(lesson.figure)),
            ("attempt", text(lesson.attempt)),
        ])
    });
    Json::Object(vec![
        ("start", fields(arguments, setups)),
        ("ladders", Json::Object(ladders.into())),
        ("lessons", lessons),
    ])
}

/// The command line, as the fields of the page's address.
fn fields(arguments: &Arguments, setups: &[Setup]) -> Json {
    let mut fields = vec![
        ("e", text(arguments.expression.as_deref().unwrap_or("1 + 2 * 3 - 4"))),
        ("let", text(arguments.bindings.join(", "))),
        ("algorithm", text(arguments.algorithm.unwrap_or_default().name())),
    ];
    for (setup, [ladder, rungs]) in setups.iter().zip([["ladder", "rungs"], ["ladder2", "rungs2"]])
    {
        match &setup.declaration {
            Some(declaration) => {
                // Edited rungs keep the rules of the ladder that is named, and `flat` has none.
                let base = match setup.ladder.table().rules() {
                    Rules::Monk => "monk",
                    Rules::Calculator => "calculator",
                    Rules::None | Rules::Rust => "flat",
                };
                fields.extend([(ladder, text(base)), (rungs, text(declaration))])
            }
            None => fields.push((ladder, text(&setup.name))),
        }
    }
    Json::Object(fields)
}

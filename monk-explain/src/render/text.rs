//! Text for a terminal.

use crate::reading::{Parsed, Reading};
use crate::setup::Setup;
use crate::trace::Trace;
use crate::view::{Algorithm, View};
use crate::wording::{token_role, token_text, unlisted};
use monk::__private::syntax::characters::width;

/// Two readings go one above the other if the first is wider than this.
const MAX_COLUMN: usize = 80;
/// Deeper calls are not indented further.
const MAX_INDENT: usize = 40;

fn section(title: &str, body: &str) -> String {
    body.lines()
        .fold(format!("{title}\n"), |section, line| section + format!("  {line}").trim_end() + "\n")
}

pub fn ladder(setup: &Setup) -> String {
    let mut table = setup.ladder.to_string().trim_end().to_owned();
    if let Some((level, _)) =
        unlisted(&setup.ladder).into_iter().find(|&(_, symbol)| symbol == "in")
    {
        table += &format!("\n`in` is on level {level} too, beside `<`.");
    }
    section(&format!("Ladder {}", setup.name), &table)
}

pub fn ladders(setups: &[Setup]) -> String {
    let sections = setups.iter().flat_map(|setup| {
        [
            ladder(setup),
            section("Grammar", &setup.ladder.grammar()),
            section("Grammar with loops", &setup.ladder.loop_grammar()),
        ]
    });
    sections.collect::<Vec<_>>().join("\n")
}

pub fn readings(readings: &[Reading], view: View) -> String {
    let sections = |reading: &Reading| match &reading.parsed {
        Some(parsed) => sections(parsed, view),
        None => vec!["No reading: see the error.\n".into()],
    };
    let [left, right] = readings else {
        return readings.iter().flat_map(sections).collect::<Vec<_>>().join("\n");
    };
    let [left, right] = [left, right].map(|reading| {
        [vec![format!("Ladder {}\n", reading.ladder_name)], sections(reading)].concat()
    });
    let column = left.iter().flat_map(|section| section.lines()).map(width).max().unwrap_or(0);
    if column > MAX_COLUMN {
        return [left, right].concat().join("\n");
    }
    let mut rows = Vec::new();
    for index in 0..left.len().max(right.len()) {
        let [left, right] = [&left, &right]
            .map(|side| side.get(index).map_or(Vec::new(), |section| section.lines().collect()));
        for row in 0..=left.len().max(right.len()) {
            let (left, right) = (left.get(row).unwrap_or(&""), right.get(row).unwrap_or(&""));
            rows.push(
                format!("{left}{}  │  {right}", " ".repeat(column - width(left)))
                    .trim_end()
                    .to_owned()
                    + "\n",
            );
        }
    }
    rows.pop();
    rows.concat()
}

fn sections(parsed: &Parsed, view: View) -> Vec<String> {
    let mut sections = Vec::new();
    if view.has_tokens {
        sections.push(section("Tokens", &tokens(parsed)));
    }
    sections.extend(parsed.trace.iter().map(trace));
    sections.push(section("Grouping", &parsed.grouping));
    sections.extend(parsed.rust.iter().map(|rust| section("Rust", rust)));
    sections.push(section("Tree", &parsed.expr.draw()));
    let mut value = parsed.reduction.join("\n= ");
    match (&parsed.note, &parsed.value) {
        (Some(note), _) if parsed.reduction.len() == 1 => value.clone_from(note),
        (Some(note), _) => value += &format!("\n{note}"),
        (None, Some(result)) if parsed.reduction.len() == 1 => value += &format!("\n= {result}"),
        _ => {}
    }
    sections.push(section("Value", &value));
    sections
}

fn tokens(parsed: &Parsed) -> String {
    let tokens = &parsed.tokens[..parsed.tokens.len() - 1];
    let texts: Vec<_> =
        tokens.iter().map(|token| token_text(token, parsed.expr.tree().text)).collect();
    let column = texts.iter().map(|text| width(text)).max().unwrap_or(0);
    let row = |(text, token): (&String, _)| {
        format!("{text}{}  {}\n", " ".repeat(column - width(text)), token_role(token))
    };
    texts.iter().zip(tokens).map(row).collect()
}

fn trace(trace: &Trace) -> String {
    let rows = trace.steps.iter().map(|step| {
        let depth = step.depth - usize::from(step.is_call);
        let hidden = if depth > MAX_INDENT { format!("({depth} deep) ") } else { String::new() };
        format!("{}{hidden}{}\n", "│ ".repeat(depth.min(MAX_INDENT)), step.text)
    });
    let title = match trace.algorithm {
        Algorithm::Climbing => "Trace of precedence climbing",
        Algorithm::Descent => "Trace of recursive descent; each bar is a call on the stack",
    };
    section(title, &rows.collect::<String>())
}

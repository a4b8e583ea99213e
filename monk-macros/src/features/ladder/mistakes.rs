//! What is wrong with a declaration that is to become a macro, beyond what a ladder file is refused for.

use super::body::Body;
use super::heading::Heading;
use super::layout::{Parameter, Purpose};
use super::written::Written;
use crate::features::shared::worded_warning::WordedWarning;
use monk_pipeline::errors::Error;
use monk_pipeline::read::Peek;
use monk_syntax::ladder::{Declaration, Subject, Table};
use monk_syntax::meaning::Meaning;
use proc_macro2::TokenStream;
use quote::quote;

pub fn errors(declaration: &Declaration, heading: &Heading, body: &Body) -> Vec<Error> {
    let mut errors: Vec<_> =
        declaration.errors.iter().map(|error| body.error(error.span, &error.message)).collect();
    let table = declaration.ladder.table();
    for (operator, op) in declaration.operators.iter().zip(table.ops()) {
        if op.meaning == Meaning::Custom && operator.action.is_none() {
            let symbol = table.symbol(op);
            let position = if op.fixity.is_infix() { "infix" } else { op.fixity.keyword() };
            let sharing = operator.next_with_action.map(|next| {
                format!(", or share the next action with `\"{symbol}\" | {}`", next.of(&body.text))
            });
            let message = format!(
                "{position} `{symbol}` has no meaning in Monk or Rust; give it one with `\"{symbol}\" => function`{}",
                sharing.unwrap_or_default()
            );
            errors.push(body.error(operator.symbol, &message));
        }
    }
    if let (Some(scan), None) = (declaration.scans.first(), &heading.tree) {
        let message = format!(
            "a `scan` line is for `parse`, which only a ladder with a `->` has; write `{} -> Tree {{ … }}`",
            heading.name
        );
        errors.push(body.error(scan.function, &message));
    }
    errors
}

/// In `left "+", "-" => f;`, the action looks as if it were for both, and `parse` would refuse a `+`.
pub fn warnings(declaration: &Declaration, body: &Body) -> TokenStream {
    let (table, mut items) = (declaration.ladder.table(), TokenStream::new());
    for (operator, op) in declaration.operators.iter().zip(table.ops()) {
        let (None, Some(next)) = (operator.action, operator.next_with_action) else { continue };
        if op.meaning == Meaning::Custom {
            continue;
        }
        let (symbol, next) = (table.symbol(op), next.of(&body.text));
        let note = format!(
            "`{symbol}` has no action, so `parse` will refuse it; give it one of its own, \
             or write `\"{symbol}\" | {next} => …` for one that gets the operator as its first argument"
        );
        let warning = WordedWarning { name: "__no_action", note, span: body.span(operator.symbol) };
        let statement = warning.lenient_statement();
        items.extend(quote!(const _: () = { #statement };));
    }
    items
}

pub fn in_action(written: &Written<'_>, table: &Table) -> Option<Error> {
    let (span, parameters) = (written.tokens[0].span(), &written.slot.parameters);
    if let word @ ("move" | "async") = written.tokens.word(0) {
        let message =
            format!("expected a function's path, a `.method` or `|a, b| …`, found `{word}`");
        return Some(Error::new(span, message));
    }
    let (wanted, found) = (parameters.len(), written.closure.as_ref()?.parameter_count());
    let (word, example) = match written.slot.purpose {
        Purpose::Operator(op) => (table.name(op), example(parameters)),
        Purpose::Scan(_) => ("scan", "text".into()),
        Purpose::Line(line @ Subject::Choice) => (line.keyword(), "condition, a, b".into()),
        Purpose::Line(line) => (line.keyword(), example(parameters)),
    };
    let (word, plural) =
        (if word.is_empty() { "\"\"" } else { word }, if wanted == 1 { "" } else { "s" });
    // `"is null"` is easily put on the rung of the comparisons.
    let otherwise = match written.slot.purpose {
        Purpose::Operator(op)
            if op.fixity.is_infix() && found + 1 == wanted && word.contains(' ') =>
        {
            ", or move the operator to a `postfix` rung if no operand follows it"
        }
        _ => "",
    };
    let message = format!(
        "the action for `{word}` takes {wanted} parameter{plural}, and this one has {found}; \
         write `|{example}| …`{otherwise}"
    );
    (wanted != found).then(|| Error::new(span, message))
}

/// Names for an action's parameters.
fn example(parameters: &[Parameter]) -> String {
    let (mut letters, mut names) = ('a'..='z', Vec::<String>::new());
    for parameter in parameters {
        let name = match parameter {
            Parameter::Operator => "operator".into(),
            Parameter::Tree => letters.next().unwrap_or('_').into(),
            Parameter::Name => "name".into(),
            Parameter::List(_) => "items".into(),
            Parameter::Arguments => "arguments".into(),
            Parameter::Literal(_) => "n: f64".into(),
        };
        names.push(if names.contains(&name) { format!("{name}{}", names.len()) } else { name });
    }
    names.join(", ")
}

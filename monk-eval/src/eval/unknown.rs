//! What is said of a variable, a field or a function that is not there.

use super::env::Env;
use super::error::{EvalErrorKind, Fault};
use super::library;
use crate::expr::Node;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::cell::OnceCell;
use monk_syntax::diagnostic::excerpt;
use monk_syntax::hint::Hint;
use monk_syntax::suggest::nearest;
use monk_syntax::text::is_name;
use monk_syntax::token::{Leaf, Position};
use monk_syntax::tree::NodeKind;

/// The name of all of `eval_on`'s data.
pub(super) const SELF: &str = "self";

pub(super) fn variable<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Fault {
    let advice = of_library(&|env| env.get(name).is_some())
        .unwrap_or_else(|| advice(name, &Vec::from_iter(known), &|known| excerpt(known).into()));
    fault("variable", name, &advice)
}

/// The variable `at`, which is none of the data's `keys` and not in `env`.
pub(super) fn variable_of_data(at: Node<'_>, keys: &[&str], env: &Env) -> Fault {
    let name = at.expr.tree().token(at.index);
    let is_variable = |key: &str| {
        let is_operator = at.expr.ladder().table().word(key, Position::Operand).is_some();
        is_name(key) && !is_operator && !matches!(key, "true" | "false")
    };
    let has_self = !keys.contains(&SELF) && env.get(SELF).is_none();
    let mut known: Vec<_> =
        keys.iter().copied().filter(|key| has_self || is_variable(key)).collect();
    known.extend(env.variables.keys().map(String::as_str).filter(|name| is_variable(name)));
    let spell = |key: &str| if is_variable(key) { excerpt(key).into() } else { indexed(SELF, key) };
    let advice = cut_key(at, name, &known, &spell)
        .or_else(|| of_library(&|env| env.get(name).is_some()))
        .unwrap_or_else(|| advice(name, &known, &spell));
    fault("variable", name, &advice)
}

/// The field or the index `at`, which is none of its record's `keys`.
pub(super) fn field(at: Node<'_>, name: &str, keys: &[&str]) -> Fault {
    let spell =
        |key: &str| if is_name(key) { excerpt(key).into() } else { indexed(&record(at), key) };
    let advice = cut_key(at, name, keys, &spell)
        .or_else(|| length_of(at, name))
        .unwrap_or_else(|| advice(name, keys, &spell));
    fault("field", name, &advice)
}

/// `what` is what the message calls it.
pub(super) fn function<'a>(what: &str, name: &str, known: impl Iterator<Item = &'a str>) -> Fault {
    let known = Vec::from_iter(known);
    let advice = match of_library(&|env| env.functions.contains_key(name)) {
        Some(advice) => advice,
        None if means_length(name) && known.contains(&"len") => "; did you mean `len`?".into(),
        None if means_length(name) => format!("; write `len`{}", Hint::Rules),
        None => advice(name, &known, &|known| excerpt(known).into()),
    };
    fault(what, name, &advice)
}

fn means_length(name: &str) -> bool {
    ["len", "length", "size"].iter().any(|word| name.eq_ignore_ascii_case(word))
}

/// The advice for `tags.length`, if the field `at` is like that.
pub(super) fn length_of(at: Node<'_>, name: &str) -> Option<String> {
    means_length(name).then(|| format!("; for its length write `len({})`", record(at)))
}

/// What the field or the index `at` is taken of.
pub(super) fn record(at: Node<'_>) -> String {
    let first = at.expr.tree().operands_reversed(at.index).last().unwrap_or(at.index);
    excerpt(&Node { index: first, ..at }.to_string()).into()
}

/// `record['key']`
pub(super) fn indexed(record: &str, key: &str) -> String {
    let escaped = key.escape_debug().to_string().replace("\\\"", "\"");
    format!("{record}['{}']", excerpt(&escaped))
}

/// `order-total` reads as `order` minus `total`, so either may be the unknown name.
fn cut_key(at: Node<'_>, name: &str, keys: &[&str], spell: Spell<'_>) -> Option<String> {
    let is_cut = |key: &&&str| {
        key.split(|letter: char| !(letter.is_alphanumeric() || letter == '_'))
            .any(|word| word == name)
    };
    // The printer puts spaces around the operator.
    let (squeezed, source) = (|text: &str| text.replace(' ', ""), OnceCell::new());
    let source = || source.get_or_init(|| squeezed(&at.expr.to_string()));
    let key = keys.iter().filter(is_cut).find(|key| source().contains(&squeezed(key)))?;
    Some(format!("; did you mean `{}`?", spell(key)))
}

/// The `h['user-agent']` of `h.user-agent`, if `at` is a difference like that.
pub(super) fn as_dashed_key(at: Node<'_>) -> Option<String> {
    let (tree, mut first, mut words) = (at.expr.tree(), at.index, Vec::new());
    while matches!(tree.nodes[first].kind, NodeKind::Infix(_)) && tree.token(first) == "-" {
        let NodeKind::Leaf(_) = tree.nodes[first - 1].kind else { return None };
        words.push(tree.token(first - 1));
        first -= 2;
    }
    let whole = match tree.nodes[first].kind {
        _ if words.is_empty() => return None,
        NodeKind::Field => record(Node { index: first, ..at }),
        NodeKind::Leaf(Leaf::Name) => SELF.into(),
        _ => return None,
    };
    words.push(tree.token(first));
    words.reverse();
    Some(indexed(&whole, &words.join("-")))
}

/// Gives the text that reaches a known name.
type Spell<'a> = &'a dyn Fn(&str) -> String;

fn advice(name: &str, known: &[&str], spell: Spell<'_>) -> String {
    match (nearest(name, known), name.to_lowercase().as_str()) {
        // It would look just like the name that was meant.
        _ if name.contains(|character| ('\u{300}'..='\u{36f}').contains(&character)) => {
            "; it has an accent as a separate character, so normalize the text to NFC".into()
        }
        (Some(near), _) => format!("; did you mean `{}`?", spell(near)),
        (None, word @ ("true" | "false" | "not")) => format!("; write `{word}` in lower case"),
        (None, "and" | "or") => "; `and` and `or` go between their operands".into(),
        (None, _) if (1..=8).contains(&known.len()) => {
            let names: Vec<_> = known.iter().copied().map(spell).collect();
            format!("; expected one of `{}`", names.join("`, `"))
        }
        (None, _) => String::new(),
    }
}

fn of_library(has_it: &dyn Fn(&Env) -> bool) -> Option<String> {
    library::provider(has_it).map(|hint| hint.to_string())
}

fn fault(what: &str, name: &str, advice: &str) -> Fault {
    Fault::new(EvalErrorKind::UnknownName, format!("unknown {what} `{}`{advice}", excerpt(name)))
}

//! Cuts an operator off a run of punctuation, for both lexers, and knows other languages' habits.

use crate::characters::is_punctuation;
use crate::ladder::{self, Table};
use crate::meaning::Mistake;
use crate::token::{Op, Position, TokenKind};

const AFTER_AN_OPERAND: [(&str, Mistake); 11] = [
    ("**", Mistake::Power),
    ("===", Mistake::StrictEqual),
    ("!==", Mistake::NotEqual),
    ("<>", Mistake::NotEqual),
    ("~=", Mistake::NotEqual),
    ("=>", Mistake::FatArrow),
    ("->", Mistake::Arrow),
    (":=", Mistake::Walrus),
    ("++", Mistake::Increment),
    ("?", Mistake::Conditional),
    (":", Mistake::Colon),
];

/// The `?` or the `:` of a conditional, if `text` starts with one and with no longer operator.
pub fn conditional_part(table: &Table, text: &[u8], position: Position) -> Option<TokenKind> {
    let kind = match text {
        [b'?', ..] => TokenKind::Operator(table.conditional()?),
        [b':', b'=', ..] => return None,
        [b':', ..] => table.conditional().and(Some(TokenKind::Colon))?,
        _ => return None,
    };
    table.longest(text, position).is_none().then_some(kind)
}

/// The operator that `text` starts with, and its length. The longest match wins, and `additions`
/// count where they are longer than what `table` has.
#[inline]
pub fn read(
    table: &Table,
    additions: Option<&Table>,
    text: &[u8],
    position: Position,
) -> (Op, usize) {
    if let [first, rest @ ..] = text
        && !matches!(rest, [second, ..] if is_punctuation(*second))
        && let Some(op) = table.single(*first, position)
    {
        return (*op, 1);
    }
    match table.longest(text, position) {
        Some(found) if found.1 == text.len() || !is_punctuation(text[found.1]) => found,
        _ => read_from_run(table, additions, text, position),
    }
}

fn read_from_run(
    table: &Table,
    additions: Option<&Table>,
    text: &[u8],
    position: Position,
) -> (Op, usize) {
    let longest = |position| {
        let added = additions.and_then(|additions| additions.longest(text, position));
        let added = added.map(|(op, length)| (table.adopt(op), length));
        // Of two that are equally long, this takes the last.
        added.into_iter().chain(table.longest(text, position)).max_by_key(|found| found.1)
    };
    let found = longest(position);
    let found_length = found.map_or(0, |found| found.1);
    let mistake = |mistake: Mistake, length| (mistake.stand_in(position), length);
    if position == Position::Operator {
        let habit = (AFTER_AN_OPERAND.iter())
            .find(|(symbol, _)| symbol.len() > found_length && text.starts_with(symbol.as_bytes()));
        match (habit, ladder::rust().longest(text, position)) {
            // Rust has accepted a fragment, so `a **b` there is `a * *b`.
            _ if core::ptr::eq(table, ladder::rust()) => {}
            (Some(&(symbol, habit)), _) if table.has_monks_rules() => {
                return mistake(habit, symbol.len());
            }
            (Some((symbol @ "**", _)), _) => return mistake(Mistake::Unknown, symbol.len()),
            // Where a ladder has `&` and lacks `&&`, `a && b` must not turn into `a & &b`.
            (_, Some((_, length))) if length > found_length => {
                return mistake(Mistake::Unknown, length);
            }
            _ => {}
        }
    } else if found.is_some() {
        // A ladder that starts from Monk's may have a prefix `+` of its own.
    } else if table.has_monks_rules() && text.starts_with(b"++") {
        return mistake(Mistake::Increment, 2);
    } else if table.has_monks_rules() && text.starts_with(b"+") && !text.starts_with(b"+=") {
        return mistake(Mistake::Plus, 1);
    }
    found.or_else(|| longest(position.other())).unwrap_or_else(|| {
        let run = text.iter().take_while(|byte| is_punctuation(**byte)).count();
        mistake(Mistake::Unknown, run.max(1))
    })
}

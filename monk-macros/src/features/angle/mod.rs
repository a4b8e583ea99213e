//! `angle!`, which allows the spelling `monk!< … >`.
//!
//! `angle! { let y = monk!< a + b * c >; }` becomes `let y = (a + (b * c));`.

use monk_pipeline::errors::Error;
use monk_pipeline::read::{self, Lexeme, Peek, UNCLOSED, rust};
use monk_pipeline::{Call, Kind, Target, expand};
use monk_syntax::characters::is_punctuation;
use monk_syntax::ladder::{self, Table};
use monk_syntax::limits::{MAX_NESTING, nesting_message};
use monk_syntax::token::Position;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

/// Expands every `monk!< … >`, and the like for the other macros, where it stands.
pub fn rewrite(call: Call<'_>, input: &[Lexeme]) -> TokenStream {
    let rewritten = match rewrite_level(call, input, 0) {
        Ok(Some(rewritten)) => rewritten,
        Ok(None) => read::pass_through(input).into_iter().collect(),
        Err(error) => return error.into_compile_error(),
    };
    // Statements that end in an expression need a block to be one.
    let ends_in_expression =
        input.last().is_some_and(|last| !last.is(b';') && !last.is_group(Delimiter::Brace));
    if ends_in_expression && input.iter().any(|lexeme| lexeme.is(b';')) {
        quote!({ #rewritten })
    } else {
        rewritten
    }
}

/// `None` if there is nothing to rewrite, so that such a group stays exactly as rustc made it.
fn rewrite_level(
    call: Call<'_>,
    input: &[Lexeme],
    depth: usize,
) -> Result<Option<TokenStream>, Error> {
    let (mut output, mut is_changed) = (Vec::new(), false);
    let mut at = 0;
    while let Some(lexeme) = input.get(at) {
        let Some((mut target, open)) = macro_at(call, input, at) else {
            let rewritten = rewrite_group(call, lexeme, depth)?;
            is_changed |= rewritten.is_some();
            output.push(read::keep_grouping(rewritten.as_ref().unwrap_or(lexeme)));
            at += 1;
            continue;
        };
        let close = closing_bracket(input, open + 1)
            .ok_or_else(|| Error::new(input[open].tree.span(), UNCLOSED))?;
        let rewritten =
            |lexeme| Ok(rewrite_group(call, lexeme, depth)?.unwrap_or_else(|| lexeme.clone()));
        let inner = input[open + 1..close].iter().map(rewritten).collect::<Result<Vec<_>, _>>()?;
        // Not by calling the macro: rustc would drop the grouping of a forwarded `$e` on the way.
        let expansion = expand(&mut *target, call, &inner);
        output.push(Group::new(Delimiter::Parenthesis, expansion).into());
        (at, is_changed) = (close + 1, true);
    }
    Ok(is_changed.then(|| output.into_iter().collect()))
}

fn rewrite_group(call: Call<'_>, lexeme: &Lexeme, depth: usize) -> Result<Option<Lexeme>, Error> {
    let TokenTree::Group(group) = &lexeme.tree else { return Ok(None) };
    // Room for the user's own blocks around an expression that is at the limit.
    if depth > 2 * MAX_NESTING {
        return Err(Error::new(group.span_open(), nesting_message()));
    }
    Ok(rewrite_level(call, &read::lexemes(group.stream()), depth + 1)?.map(|inner| {
        let mut rewritten = Group::new(group.delimiter(), inner);
        rewritten.set_span(group.span());
        Lexeme { tree: rewritten.into(), class: lexeme.class.clone() }
    }))
}

/// The macro that `name!<` or `crate_name::name!<` at `start` calls, and where its `<` is.
fn macro_at(call: Call<'_>, input: &[Lexeme], start: usize) -> Option<(Box<dyn Target>, usize)> {
    let crate_name = start + if input.is_path_separator(start) { 2 } else { 0 };
    let is_qualified =
        !input.word(crate_name).is_empty() && input.is_path_separator(crate_name + 1);
    let name = if is_qualified { crate_name + 3 } else { start };
    if !(input.is(name + 1, b'!') && input.is(name + 2, b'<')) {
        return None;
    }
    match call.macro_named(input.word(name))? {
        Kind::Expression(_, target) => Some((target(), name + 2)),
        Kind::Other(_) => None,
    }
}

/// The first outermost `>` that no operand follows. A block is no operand if the expression cannot
/// go on after it, as in `if monk!< a > b > { … }`.
fn closing_bracket(input: &[Lexeme], start: usize) -> Option<usize> {
    let mut at = start;
    while at < input.len() && !input.is(at, b';') && !input.is(at, b',') {
        if input.is(at, b'>') {
            let symbol = read::punctuation(&input[at..]);
            let operator = ladder::rust().longest(symbol.as_bytes(), Position::Operator);
            let after = at + operator.map_or(1, |(_, length)| length);
            let ends_at_block =
                input.is_group(after, Delimiter::Brace) && !operator_follows(input, after + 1);
            if ends_at_block || !operand_follows(input, after) {
                return Some(at);
            }
            at = after;
        } else {
            let wants_operand =
                at == start || (operator_follows(input, at - 1) && !input.is(at - 1, b'?'));
            at = generics_end(input, at, wants_operand).unwrap_or(at + 1);
        }
    }
    None
}

/// Past whatever at `at` may hold a `>` that is no operator.
fn generics_end(input: &[Lexeme], at: usize, wants_operand: bool) -> Option<usize> {
    let (start, length) = if input.word(at) == "as" {
        (at + 1, rust::cast_target(&input[at + 1..]).ok()?.1)
    } else if input.is_path_separator(at) && input.is(at + 2, b'<') {
        (at + 2, rust::generic_arguments(&input[at + 2..]).ok()?.1)
    } else if wants_operand && rust::starts_qualified_path(&input[at..]) {
        (at, rust::path(&input[at..]).ok()?.1)
    } else {
        return None;
    };
    Some(start + length)
}

fn operator_follows(input: &[Lexeme], at: usize) -> bool {
    let is_symbol = input.get(at).and_then(Lexeme::punctuation).is_some_and(is_punctuation);
    (is_symbol && !input.is(at, b'#')) || is_word_operator(input.word(at))
}

fn is_word_operator(word: &str) -> bool {
    word == "as" || Table::monk().word(word, Position::Operator).is_some()
}

fn operand_follows(input: &[Lexeme], at: usize) -> bool {
    let Some(next) = input.get(at) else { return false };
    if next.punctuation().is_none() {
        return input.word(at) == "not"
            || !(is_word_operator(input.word(at)) || input.word(at) == "else");
    }
    let symbol = read::punctuation(&input[at..]);
    // `&&` and `!=` are far likelier to be operators than the start of `&&x` or `!x`.
    let is_infix = matches!(symbol.as_bytes(), [b'&', b'&', ..] | [_, b'=', ..]);
    (matches!(symbol.as_bytes(), [b'-' | b'!' | b'~' | b'*' | b'&', ..]) && !is_infix)
        || input.is_path_separator(at)
        || rust::starts_qualified_path(&input[at..])
}

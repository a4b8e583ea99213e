//! The two angle-bracket forms: `monk!(< … >)`, and `monk!< … >` inside `angle!`.

use crate::errors::Error;
use crate::expand::{Output, expand};
use crate::ladder::Operators;
use crate::read::{self, Lexeme, Scan};
use monk_syntax::characters::is_punctuation;
use monk_syntax::ladder::{self, Table};
use monk_syntax::limits::{MAX_NESTING, nesting_message};
use monk_syntax::token::Position;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

const UNCLOSED: &str =
    "expected `>` to close this `<`, found the end of the expression; add it, or remove the `<`";

/// The input without the angle brackets around it, and the error if only the first is there.
pub fn strip<'a>(input: &'a [Lexeme], table: &Table) -> (&'a [Lexeme], Option<Error>) {
    let [first, rest @ ..] = input else { return (input, None) };
    let is_operator =
        || table.longest(read::punctuation(input).as_bytes(), Position::Operand).is_some();
    if !first.is(b'<') || Scan(input).starts_qualified_path(0) || is_operator() {
        return (input, None);
    }
    match rest {
        [inner @ .., last] if last.is(b'>') => (inner, None),
        _ => (rest, Some(Error::new(first.tree.span(), UNCLOSED))),
    }
}

/// Expands every `monk!< … >`, and the like for the other macros, where it stands.
pub fn rewrite(root: &TokenTree, input: &[Lexeme]) -> TokenStream {
    let rewritten = match rewrite_level(root, input, 0) {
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
    root: &TokenTree,
    input: &[Lexeme],
    depth: usize,
) -> Result<Option<TokenStream>, Error> {
    let (scan, mut output, mut is_changed) = (Scan(input), Vec::new(), false);
    let mut at = 0;
    while let Some(lexeme) = input.get(at) {
        let Some((macro_output, open)) = call_at(scan, at) else {
            let rewritten = rewrite_group(root, lexeme, depth)?;
            is_changed |= rewritten.is_some();
            output.push(read::keep_grouping(rewritten.as_ref().unwrap_or(lexeme)));
            at += 1;
            continue;
        };
        let close = closing_bracket(scan, open + 1)
            .ok_or_else(|| Error::new(input[open].tree.span(), UNCLOSED))?;
        let rewritten =
            |lexeme| Ok(rewrite_group(root, lexeme, depth)?.unwrap_or_else(|| lexeme.clone()));
        let inner = input[open + 1..close].iter().map(rewritten).collect::<Result<Vec<_>, _>>()?;
        // Not by calling the macro: rustc would drop the grouping of a forwarded `$e` on the way.
        let expansion = expand(macro_output, root, &Operators::monk(), &inner);
        output.push(Group::new(Delimiter::Parenthesis, expansion).into());
        (at, is_changed) = (close + 1, true);
    }
    Ok(is_changed.then(|| output.into_iter().collect()))
}

fn rewrite_group(root: &TokenTree, lexeme: &Lexeme, depth: usize) -> Result<Option<Lexeme>, Error> {
    let TokenTree::Group(group) = &lexeme.tree else { return Ok(None) };
    // Room for the user's own blocks around an expression that is at the limit.
    if depth > 2 * MAX_NESTING {
        return Err(Error::new(group.span_open(), nesting_message()));
    }
    Ok(rewrite_level(root, &read::lexemes(group.stream()), depth + 1)?.map(|inner| {
        let mut rewritten = Group::new(group.delimiter(), inner);
        rewritten.set_span(group.span());
        Lexeme { tree: rewritten.into(), class: lexeme.class.clone() }
    }))
}

/// The macro that `name!<` or `crate_name::name!<` at `start` calls, and where its `<` is.
fn call_at(scan: Scan<'_>, start: usize) -> Option<(Output, usize)> {
    let crate_name = start + if scan.is_path_separator(start) { 2 } else { 0 };
    let is_qualified = !scan.word(crate_name).is_empty() && scan.is_path_separator(crate_name + 1);
    let name = if is_qualified { crate_name + 3 } else { start };
    let output = Output::named(scan.word(name))?;
    (scan.is(name + 1, b'!') && scan.is(name + 2, b'<')).then_some((output, name + 2))
}

/// The first outermost `>` that no operand follows. A block is no operand if the expression cannot
/// go on after it, as in `if monk!< a > b > { … }`.
fn closing_bracket(scan: Scan<'_>, start: usize) -> Option<usize> {
    let mut at = start;
    while at < scan.0.len() && !scan.is(at, b';') && !scan.is(at, b',') {
        if scan.is(at, b'>') {
            let symbol = read::punctuation(&scan.0[at..]);
            let operator = ladder::rust().longest(symbol.as_bytes(), Position::Operator);
            let after = at + operator.map_or(1, |(_, length)| length);
            let ends_at_block =
                scan.is_group(after, Delimiter::Brace) && !operator_follows(scan, after + 1);
            if ends_at_block || !operand_follows(scan, after) {
                return Some(at);
            }
            at = after;
        } else {
            let wants_operand =
                at == start || (operator_follows(scan, at - 1) && !scan.is(at - 1, b'?'));
            at = scan.generics_end(at, wants_operand).unwrap_or(at + 1);
        }
    }
    None
}

fn operator_follows(scan: Scan<'_>, at: usize) -> bool {
    let is_symbol = scan.0.get(at).and_then(Lexeme::punctuation).is_some_and(is_punctuation);
    (is_symbol && !scan.is(at, b'#')) || is_word_operator(scan.word(at))
}

fn is_word_operator(word: &str) -> bool {
    word == "as" || Table::monk().word(word, Position::Operator).is_some()
}

fn operand_follows(scan: Scan<'_>, at: usize) -> bool {
    let Some(next) = scan.0.get(at) else { return false };
    if next.punctuation().is_none() {
        return scan.word(at) == "not"
            || !(is_word_operator(scan.word(at)) || scan.word(at) == "else");
    }
    let symbol = read::punctuation(&scan.0[at..]);
    // `&&` and `!=` are far likelier to be operators than the start of `&&x` or `!x`.
    let is_infix = matches!(symbol.as_bytes(), [b'&', b'&', ..] | [_, b'=', ..]);
    (matches!(symbol.as_bytes(), [b'-' | b'!' | b'~' | b'*' | b'&', ..]) && !is_infix)
        || scan.is_path_separator(at)
        || scan.starts_qualified_path(at)
}

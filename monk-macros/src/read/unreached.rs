//! Looks for arithmetic in Rust that passes through a mode, to warn of it.

use super::form::Language;
use super::governed::first_overflow;
use super::lexeme::{Class, Lexeme, Peek, lexemes};
use super::reader::{Reach, Reader, Surroundings};
use crate::output::{Mode, Output};
use crate::tokens::{group, word};
use crate::warning::{Warning, WarningKind};
use monk_syntax::ladder;
use monk_syntax::limits::MAX_NESTING;
use proc_macro2::{Delimiter, Span, TokenTree};

impl Reader<'_> {
    /// The warning for an operand that passes through, if it needs one.
    pub(super) fn unreached(&self, kind: WarningKind, operand: &[Lexeme]) -> Option<Warning> {
        let span = match (self.reach, kind) {
            (Reach::Written(mode), WarningKind::UnreachedMacro) => {
                arithmetic_in(&searchable_arguments(operand)?, mode)
            }
            (Reach::Written(mode), _) => arithmetic_in(operand, mode),
            (Reach::Everything(mode, _), _) => arithmetic_in_macro(operand, mode),
            (Reach::Nothing | Reach::Search, _) => None,
        }?;
        Some(Warning { kind, span })
    }
}

/// The first operation in `input` that can overflow. It need not be Rust, so mistakes do not count.
fn arithmetic_in(input: &[Lexeme], mode: Mode) -> Option<Span> {
    let mut reader = Reader::new(ladder::rust(), Reach::Search, input.len());
    let limit = reader.expression(input, Surroundings::outermost(Language::Rust)).err();
    // What is too large to search cannot be vouched for.
    first_overflow(&reader.source, mode).or_else(|| limit.and(input.first()).map(Lexeme::span))
}

/// Under `#[mode]`, where braces are no way out.
pub(super) fn arithmetic_in_macro(call: &[Lexeme], mode: Mode) -> Option<Span> {
    let arguments = searchable_arguments(call)?;
    arithmetic_in(&arguments, mode).or_else(|| arithmetic_in_blocks(&arguments, mode, 0))
}

/// The same for what the rules of a `macro_rules!` expand to.
pub(super) fn arithmetic_in_rules(rules: &Lexeme, mode: Mode) -> Option<Span> {
    let rules = rules.contents();
    let bodies = (2..rules.len()).filter(|&at| rules.is_pair(at - 2, *b"=>"));
    let blocks =
        bodies.map(|at| group(Delimiter::Brace, without_dollars(&rules[at], 0), rules[at].span()));
    arithmetic_in_blocks(&lexemes(blocks.collect()), mode, 0)
}

/// Takes each pair of braces for a block, whatever syntax of a macro's own is around it.
fn arithmetic_in_blocks(input: &[Lexeme], mode: Mode, depth: usize) -> Option<Span> {
    /// Each level is searched again with those around it, and no hand-written code is deeper.
    const MAX_DEPTH: usize = 16;
    let groups = (0..input.len()).filter(|&at| matches!(input[at].class, Class::Group(_)));
    groups.take_while(|_| depth < MAX_DEPTH).find_map(|at| {
        let inner = match at > 1 && input.is(at - 1, b'!') {
            true => searchable_arguments(&input[..=at])?,
            false => input[at].contents(),
        };
        let as_block = || {
            let looped = [word("loop", input[at].span()), input[at].tree.clone()];
            arithmetic_in(&lexemes(looped.into_iter().collect()), mode)
        };
        let is_block =
            input.is_group(at, Delimiter::Brace) && input.word(at.wrapping_sub(1)) != "const";
        is_block.then(as_block).flatten().or_else(|| arithmetic_in_blocks(&inner, mode, depth + 1))
    })
}

/// The contents of `outer`, with `$x` as `x` and `$(…),*` as what it repeats.
fn without_dollars(outer: &Lexeme, depth: usize) -> Vec<TokenTree> {
    let (input, mut trees, mut at) = (outer.contents(), Vec::new(), 0);
    while at < input.len() && depth < MAX_NESTING {
        let lexeme = &input[at];
        match lexeme.class {
            Class::Group(_) if input.is(at.wrapping_sub(1), b'$') => {
                trees.append(&mut without_dollars(lexeme, depth + 1));
                let is_repeat = |at: usize| b"*+?".iter().any(|&byte| input.is(at, byte));
                let has_separator = !is_repeat(at + 1) || is_repeat(at + 2);
                if has_separator && input.is(at + 1, b';') {
                    trees.push(input[at + 1].tree.clone());
                }
                at += 1 + usize::from(has_separator);
            }
            Class::Group(delimiter) => {
                trees.push(group(delimiter, without_dollars(lexeme, depth + 1), lexeme.span()));
            }
            _ if lexeme.is(b'$') => {}
            _ => trees.push(lexeme.tree.clone()),
        }
        at += 1;
    }
    trees
}

/// The arguments of a macro call, unless it settles overflow itself or runs nothing.
pub(super) fn searchable_arguments(call: &[Lexeme]) -> Option<Vec<Lexeme>> {
    let [.., name, _, arguments] = call else { return None };
    let (name, arguments) = (name.word(), arguments.contents());
    let has_ladder_prefix = arguments.is_colon(1) && Output::named(arguments.word(0)).is_some();
    let is_ours =
        Output::named(name).is_some() || matches!(name, "angle" | "ladder") || has_ladder_prefix;
    (!is_ours && !matches!(name, "stringify" | "concat" | "cfg")).then_some(arguments)
}

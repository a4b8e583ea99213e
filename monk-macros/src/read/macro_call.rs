//! Reads macro calls. They pass through, but for the standard library's under `#[mode]`.

use super::form::{Construct, ConstructKind, Form, Piece, Role};
use super::fragment::pass_pattern;
use super::lexeme::{Lexeme, Peek};
use super::reader::{Progress, Reach, Reader, Surroundings, Until};
use super::unreached::searchable_arguments;
use super::{rust, spelling};
use crate::errors::Error;
use crate::warning::WarningKind;
use monk_syntax::token::{Bracket, TokenKind};
use proc_macro2::Delimiter;
use quote::quote;

/// What the standard library's macros take.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Arguments {
    /// Expressions, each of which may have a `name =` before it.
    List,
    /// The same, and a failure quotes the first.
    Assertion,
    /// An expression, a pattern and a guard.
    Matches,
}

impl Arguments {
    fn of(path: &[Lexeme]) -> Option<Self> {
        let (name, before) = path.split_last()?;
        let is_standard =
            before.iter().all(|part| matches!(part.word(), "" | "std" | "core" | "alloc" | "pin"));
        Some(match name.word() {
            _ if !is_standard => return None,
            "assert" | "debug_assert" => Self::Assertion,
            "matches" => Self::Matches,
            "vec" | "assert_eq" | "assert_ne" | "debug_assert_eq" | "debug_assert_ne" | "dbg"
            | "format" | "format_args" | "print" | "println" | "eprint" | "eprintln" | "write"
            | "writeln" | "panic" | "todo" | "unimplemented" | "unreachable" | "pin" => Self::List,
            _ => return None,
        })
    }
}

impl Reader<'_> {
    /// The call whose path starts at `start` and whose `!` is at `bang`.
    pub(super) fn macro_call(
        &mut self,
        input: &[Lexeme],
        start: usize,
        bang: usize,
        around: Surroundings,
    ) -> Progress {
        let (call, has_braces) =
            (&input[start..bang + 2], input.is_group(bang + 1, Delimiter::Brace));
        match (self.reach, Arguments::of(&input[start..bang])) {
            (Reach::Everything(..), Some(arguments)) if self.wants_operand() => {
                let kind = ConstructKind::MacroCall { has_braces };
                self.construct(kind, &call[0], around, |reader, construct, around| {
                    reader.rust_piece(construct, &input[start..=bang])?;
                    reader.in_group(construct, &input[bang + 1], |reader, construct, inner| {
                        reader.macro_arguments(construct, arguments, inner, around)
                    })?;
                    Ok(bang + 2)
                })
            }
            (Reach::Search, _) => {
                let (span, around) = (call[0].span(), around.inside(None).deeper(call[0].span())?);
                self.push(TokenKind::Open(Bracket::Round), "", span, around);
                self.expression(&searchable_arguments(call).unwrap_or_default(), around)?;
                self.push(TokenKind::Close(Bracket::Round), "", span, around);
                Ok(bang + 2)
            }
            _ => {
                let warning = self.unreached(WarningKind::UnreachedMacro, call);
                self.pass(Form::MacroCall { has_braces }, call, around)?.warning = warning;
                Ok(bang + 2)
            }
        }
    }

    fn macro_arguments(
        &mut self,
        construct: &mut Construct,
        kind: Arguments,
        input: &[Lexeme],
        around: Surroundings,
    ) -> Result<(), Error> {
        let (around, operators) =
            (Surroundings { until: Until::Separator, ..around }, self.operators);
        let (mut at, mut count) = (0, 0);
        while at < input.len() {
            let is_named = !input.word(at).is_empty()
                && input.is(at + 1, b'=')
                && !input.is_pair(at + 1, *b"==");
            let (mut start, mut role) = (at + if is_named { 2 } else { 0 }, Role::Argument);
            if kind == Arguments::Matches && count == 1 {
                let pattern_end =
                    at + rust::pattern(&input[at..]).map_or(input.len() - at, |(_, length)| length);
                (start, role) =
                    (pattern_end + usize::from(input.word(pattern_end) == "if"), Role::Condition);
            }
            self.piece(construct, &input[at..start], pass_pattern(&input[at..start]))?;
            let end = start + self.hole(construct, role, &input[start..], around)?;
            if kind == Arguments::Assertion
                && count == 0
                && end + 1 >= input.len()
                && !construct.roles.is_empty()
            {
                // Left to itself, it would quote the expansion.
                let message = format!("assertion failed: {}", spelling::spaced(&input[..end]));
                construct.pieces.push(Piece::Rust(quote!(, "{}", #message).into_iter().collect()));
                return Ok(());
            }
            at = input.len().min(end + 1);
            self.rust_piece(construct, &input[end..at])?;
            (count, self.operators) = (count + 1, operators);
        }
        Ok(())
    }
}

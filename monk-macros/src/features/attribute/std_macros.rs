//! Reads into the standard library's macros, whose arguments are known to be expressions.

use monk_pipeline::errors::Error;
use monk_pipeline::read::{
    Construct, ConstructKind, Lexeme, Peek, Piece, Progress, Reader, Role, Surroundings, Until,
    pass_pattern, rust, spelling,
};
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

/// The call whose path starts at `start` and whose `!` is at `bang`, if it is of such a macro.
pub fn read(
    reader: &mut Reader<'_>,
    input: &[Lexeme],
    start: usize,
    bang: usize,
    around: Surroundings,
) -> Option<Progress> {
    let arguments = Arguments::of(&input[start..bang]).filter(|_| reader.wants_operand())?;
    let kind = ConstructKind::MacroCall { has_braces: input.is_group(bang + 1, Delimiter::Brace) };
    Some(reader.construct(kind, &input[start], around, |reader, construct, around| {
        reader.rust_piece(construct, &input[start..=bang])?;
        reader.in_group(construct, &input[bang + 1], |reader, construct, inner| {
            read_arguments(reader, construct, arguments, inner, around)
        })?;
        Ok(bang + 2)
    }))
}

fn read_arguments(
    reader: &mut Reader<'_>,
    construct: &mut Construct,
    kind: Arguments,
    input: &[Lexeme],
    around: Surroundings,
) -> Result<(), Error> {
    let (around, operators) =
        (Surroundings { until: Until::Separator, ..around }, reader.operators);
    let (mut at, mut count) = (0, 0);
    while at < input.len() {
        let is_named =
            !input.word(at).is_empty() && input.is(at + 1, b'=') && !input.is_pair(at + 1, *b"==");
        let (mut start, mut role) = (at + if is_named { 2 } else { 0 }, Role::Argument);
        if kind == Arguments::Matches && count == 1 {
            let pattern_end =
                at + rust::pattern(&input[at..]).map_or(input.len() - at, |(_, length)| length);
            (start, role) =
                (pattern_end + usize::from(input.word(pattern_end) == "if"), Role::Condition);
        }
        reader.piece(construct, &input[at..start], pass_pattern(&input[at..start]))?;
        let end = start + reader.hole(construct, role, &input[start..], around)?;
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
        reader.rust_piece(construct, &input[end..at])?;
        (count, reader.operators) = (count + 1, operators);
    }
    Ok(())
}

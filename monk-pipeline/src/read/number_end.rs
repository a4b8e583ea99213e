//! A number ends where a ladder's operator starts, but rustc has read on: it takes `2d6` for a
//! number with a suffix, and `1./x` for `1.`, `/` and `x`.

use super::lexeme::{Class, Lexeme, lexemes, punctuation};
use crate::location;
use crate::primitive::Type;
use crate::tokens::spaced;
use monk_syntax::ladder::Table;
use monk_syntax::text::is_name;
use monk_syntax::token::Position;
use proc_macro2::{Spacing, TokenStream, TokenTree};
use syn::Lit;

/// What the literal at the start of `input` is on this ladder, if that is more than one token.
pub fn pieces(input: &[Lexeme], table: &Table) -> Option<Vec<Lexeme>> {
    /// Longer than any that is typed. Each piece is read by a call inside the one before.
    const LONGEST: usize = 64;
    let TokenTree::Literal(literal) = &input.first()?.tree else { return None };
    let (text, span) = (literal.to_string(), literal.span());
    let read = |text: &str| {
        let mut pieces = lexemes(text.parse::<TokenStream>().ok()?);
        pieces.iter_mut().for_each(|piece| piece.tree.set_span(span));
        Some(pieces)
    };
    let is_plain = text.bytes().all(|byte| byte.is_ascii_digit());
    let has_radix = ["0x", "0o", "0b"].iter().any(|radix| text.starts_with(radix));
    if is_plain || has_radix || text.len() > LONGEST {
        return None;
    } else if let Some(whole) = text.strip_suffix('.') {
        let next = input.get(1).filter(|next| next.punctuation().is_some())?;
        let run = [".", &punctuation(&input[1..])].concat();
        if !(location::touch(span, next.span()) && table.may_start(&run, Position::Operator)) {
            return None;
        }
        let class = Class::Punctuation { byte: b'.', is_joint: true };
        let dot = Lexeme { tree: spaced('.', Spacing::Joint, span), class };
        return Some([read(whole)?, vec![dot]].concat());
    }
    let literal = Lit::new(literal.clone());
    let suffix = literal.suffix();
    if !matches!(literal, Lit::Int(_) | Lit::Float(_))
        || !is_name(suffix)
        || Type::named(suffix).is_some()
    {
        return None;
    }
    let length = table.word_after_number(suffix).or(table.juxtaposition().map(|_| suffix.len()))?;
    read(&[text.strip_suffix(suffix)?, &suffix[..length], &suffix[length..]].join(" "))
}

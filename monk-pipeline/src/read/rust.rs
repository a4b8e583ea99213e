//! Asks syn where a piece of Rust ends, and what it is. Each question is about the start of `input`.

use super::hollow::hollow;
use super::lexeme::{Lexeme, Peek};
use super::limits::safe_prefix;
use crate::errors::Error;
use crate::tokens::{punct, stream};
use proc_macro2::{Span, TokenStream};
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Attribute, Expr, Pat, Token};

pub enum Refusal {
    /// syn's objection.
    Syntax(syn::Error),
    Limit(Error),
}

/// What was read, and how many lexemes it has.
pub type Answer<T> = Result<(T, usize), Refusal>;

/// Runs `parser` on ever longer starts of `input`, so that the work follows the answer's length.
pub fn ask<T>(input: &[Lexeme], parser: fn(ParseStream<'_>) -> syn::Result<T>) -> Answer<T> {
    /// How far syn may look past the end of what it reads.
    const LOOKAHEAD: usize = 4;
    let mut wanted = 16;
    loop {
        let mut length = input.len().min(wanted);
        let limit = safe_prefix(&input[..length]).map(|(safe, error)| {
            length = safe;
            error
        });
        let mut trees = hollow(&input[..length]);
        // Ends a last statement, and gives syn a span for "unexpected end of input".
        trees.push(punct(';', input[..length].last().map_or_else(Span::call_site, Lexeme::span)));
        let with_rest = |stream: ParseStream<'_>| {
            Ok((parser(stream)?, stream.parse::<TokenStream>()?.into_iter().count()))
        };
        match (with_rest.parse2(stream(trees)), limit) {
            (Ok((read, left)), _) if length == input.len() || left > LOOKAHEAD => {
                return Ok((read, length.min(length + 1 - left)));
            }
            (_, Some(limit)) => return Err(Refusal::Limit(limit)),
            (Err(error), _) if length == input.len() => return Err(Refusal::Syntax(error)),
            _ => wanted *= 4,
        }
    }
}

/// `Some` if all of `input` is one `T`.
pub fn exactly<T: Parse>(input: &[Lexeme]) -> Option<T> {
    ask(input, T::parse).ok().and_then(|(read, length)| (length == input.len()).then_some(read))
}

pub fn path(input: &[Lexeme]) -> Answer<syn::ExprPath> {
    ask(input, Parse::parse)
}

/// Whether `input` starts like `<T as Trait>::name`.
pub fn starts_qualified_path(input: &[Lexeme]) -> bool {
    let closes = |at: usize| input.is(at, b'>') && input.is_path_separator(at + 1);
    input.is(0, b'<')
        && (1..input.len()).any(closes)
        && !matches!(path(input), Err(Refusal::Syntax(_)))
}

/// `<A, B>`
pub fn generic_arguments(input: &[Lexeme]) -> Answer<syn::AngleBracketedGenericArguments> {
    ask(input, Parse::parse)
}

/// The type after `as`.
pub fn cast_target(input: &[Lexeme]) -> Answer<syn::Type> {
    ask(input, syn::Type::without_plus).or_else(|refusal| {
        // Rust takes the `<` of `x as Alias < y` for generics. Monk can tell that it is not.
        let less = input.iter().position(|lexeme| lexeme.is(b'<'));
        match (less, &refusal) {
            (Some(less), Refusal::Syntax(_)) => ask(&input[..less], syn::Type::without_plus),
            _ => Err(refusal),
        }
    })
}

pub fn pattern(input: &[Lexeme]) -> Answer<Pat> {
    ask(input, Pat::parse_multi_with_leading_vert)
}

pub fn typed_pattern(stream: ParseStream<'_>) -> syn::Result<()> {
    Pat::parse_single(stream)?;
    if stream.parse::<Option<Token![:]>>()?.is_some() {
        stream.parse::<syn::Type>()?;
    }
    Ok(())
}

/// A closure up to its body.
pub fn closure_head(input: &[Lexeme]) -> Answer<()> {
    ask(input, |stream| {
        stream.parse::<Option<syn::BoundLifetimes>>()?;
        stream.parse::<Option<Token![async]>>()?;
        stream.parse::<Option<Token![move]>>()?;
        stream.parse::<Token![|]>()?;
        while !stream.peek(Token![|]) {
            Attribute::parse_outer(stream)?;
            typed_pattern(stream)?;
            if !stream.peek(Token![|]) {
                stream.parse::<Token![,]>()?;
            }
        }
        stream.parse::<Token![|]>()?;
        stream.parse::<syn::ReturnType>().map(drop)
    })
}

pub fn expression(input: &[Lexeme]) -> Answer<Expr> {
    ask(input, Parse::parse)
}

/// An `if`, a `match`, a loop or a block, with its label or its keywords.
pub fn block_like(input: &[Lexeme]) -> Answer<()> {
    ask(input, |stream| {
        stream.parse::<Option<syn::Label>>()?;
        if stream.peek(Token![if]) {
            stream.parse::<syn::ExprIf>().map(drop)
        } else if stream.peek(Token![match]) {
            stream.parse::<syn::ExprMatch>().map(drop)
        } else if stream.peek(Token![while]) {
            stream.parse::<syn::ExprWhile>().map(drop)
        } else if stream.peek(Token![for]) {
            stream.parse::<syn::ExprForLoop>().map(drop)
        } else if stream.peek(Token![loop]) {
            stream.parse::<syn::ExprLoop>().map(drop)
        } else if stream.peek(Token![async]) {
            stream.parse::<syn::ExprAsync>().map(drop)
        } else if stream.peek(Token![unsafe]) {
            stream.parse::<syn::ExprUnsafe>().map(drop)
        } else if stream.peek(Token![const]) {
            stream.parse::<syn::ExprConst>().map(drop)
        } else {
            stream.parse::<syn::Block>().map(drop)
        }
    })
}

pub fn statement(input: &[Lexeme]) -> Answer<syn::Stmt> {
    /// None goes past a `;`, so where one is this near, syn need not be shown what follows.
    const NEAR: usize = 16;
    let semicolon = input.iter().take(NEAR).position(|lexeme| lexeme.is(b';'));
    ask(semicolon.map_or(input, |at| &input[..=at]), Parse::parse)
}

/// How many lexemes the attributes have, outer or inner.
pub fn attributes(input: &[Lexeme], are_inner: bool) -> usize {
    let (size, mut end) = (2 + usize::from(are_inner), 0);
    while input.is(end, b'#')
        && input.is(end + 1, b'!') == are_inner
        && input.is_group(end + size - 1, proc_macro2::Delimiter::Bracket)
    {
        end += size;
    }
    end
}

/// Whether `input` starts with an item or a `let`.
pub fn is_declaration(input: &[Lexeme]) -> bool {
    match statement(input) {
        Ok((syn::Stmt::Item(syn::Item::Macro(call)), _)) => call.ident.is_some(),
        Ok((statement, _)) => matches!(statement, syn::Stmt::Item(_) | syn::Stmt::Local(_)),
        Err(_) => false,
    }
}

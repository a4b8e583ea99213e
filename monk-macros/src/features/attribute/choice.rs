//! The attribute's arguments.

use crate::features::modes::Mode;
use monk_pipeline::Call;
use monk_pipeline::errors::Error;
use monk_pipeline::read::{Lexeme, Peek, rust};
use monk_pipeline::tokens::Root;
use proc_macro2::Span;

const EXPECTED: &str = "expected `checked`, `wrapping`, `saturating` or `plain`";

pub struct Choice {
    /// `None` is `plain`.
    pub mode: Option<Mode>,
    /// What follows `crate =`.
    pub root: Option<Root>,
}

impl Choice {
    pub fn read(call: Call<'_>, input: &[Lexeme]) -> Result<Self, Error> {
        let Some((first, rest)) = input.split_first() else {
            return Err(Error::new(
                Span::call_site(),
                format!("{EXPECTED}, as in `#[mode(checked)]`"),
            ));
        };
        let name = first.unforwarded();
        let mode = Mode::named(name.word());
        if mode.is_none() && name.word() != "plain" {
            let advice = match name.word() {
                name if call.is_expression_macro(name) => {
                    format!("; that is no mode, so put `{name}!(…)` around each expression")
                }
                _ => String::new(),
            };
            let message = format!("{EXPECTED}, found `{}`{advice}", first.text());
            return Err(Error::new(first.span(), message));
        }
        let rest = match rest {
            [rest @ .., comma] if comma.is(b',') => rest,
            _ => rest,
        };
        match rest {
            [] => Ok(Self { mode, root: None }),
            [comma, key, equals, path @ ..]
                if comma.is(b',')
                    && key.word() == "crate"
                    && equals.is(b'=')
                    && rust::exactly::<syn::Path>(path).is_some() =>
            {
                Ok(Self { mode, root: Some(Root(path.trees())) })
            }
            [first, .., last] | [first @ last] => Err(Error::between(
                first.span(),
                last.span(),
                "expected one mode, and at most `, crate = path` after it",
            )),
        }
    }
}

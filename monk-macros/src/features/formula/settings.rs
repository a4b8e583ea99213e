//! What is known of a formula before it is read.

use super::precision::Precision;
use monk_pipeline::read::Lexeme;
use proc_macro2::{TokenStream, TokenTree};

#[derive(Clone, Copy)]
pub struct Settings<'a> {
    pub precision: &'a Precision,
    pub purpose: Purpose<'a>,
    /// Whether its loops, and what follows a `return` or a `break`, are plain Rust. Programs rely on
    /// that in a formula that is one expression.
    pub has_plain_loops: bool,
}

#[derive(Clone, Copy)]
pub enum Purpose<'a> {
    Value,
    /// An entry of `tabulate!`, with the names of its index and its length.
    Table(&'a [Lexeme]),
    Gradient(&'a Parameters),
}

/// The `move |x, [a, b]|` of a gradient.
pub struct Parameters {
    /// In the order of the derivatives.
    pub names: Vec<Lexeme>,
    pub keyword: Option<TokenTree>,
    /// What stands between the bars, with each parameter's type.
    pub typed: TokenStream,
}

impl Settings<'_> {
    pub fn is_table(&self) -> bool {
        matches!(self.purpose, Purpose::Table(_))
    }

    pub fn is_gradient(&self) -> bool {
        matches!(self.purpose, Purpose::Gradient(_))
    }
}

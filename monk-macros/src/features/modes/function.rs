//! A function whose whole body is in a mode, so that a failure returns from it.

use proc_macro2::Span;

/// What a failure needs to know of the function that it leaves.
#[derive(Clone, Copy)]
pub struct Signature {
    pub is_const: bool,
    pub gives: Gives,
    /// Whether it has attributes, which may rewrite each `return` that they see.
    pub has_attributes: bool,
    /// The result's type, or else the function's name.
    pub span: Span,
}

/// What the result of a function is, going by how it is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gives {
    Option,
    /// Also `io::Result` or `ParseResult`.
    Result,
    /// Another name, which may be an alias of either.
    Named,
    /// Nothing, a primitive, `Self`, a tuple, a reference or the like.
    Plain,
}

impl Gives {
    /// Whether it visibly has room for a failure.
    pub fn is_fallible(self) -> bool {
        matches!(self, Self::Option | Self::Result)
    }
}

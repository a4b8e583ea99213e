//! Turns mistakes into `compile_error!`s.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use std::fmt::Display;

/// A mistake that covers the tokens from `first` to `last`.
pub struct Error {
    inner: syn::Error,
    last: Span,
}

impl Error {
    pub fn new(span: Span, message: impl Display) -> Self {
        Self::between(span, span, message)
    }

    pub fn between(first: Span, last: Span, message: impl Display) -> Self {
        Self { inner: syn::Error::new(first, message), last }
    }

    /// Stable Rust cannot join spans, but rustc underlines a macro call from its path to its braces.
    pub fn into_compile_error(self) -> TokenStream {
        let stretch = |mut tree: TokenTree| {
            if matches!(tree, TokenTree::Group(_)) {
                tree.set_span(self.last);
            }
            tree
        };
        self.inner.to_compile_error().into_iter().map(stretch).collect()
    }
}

pub fn at_call_site(message: &str) -> TokenStream {
    Error::new(Span::call_site(), message).into_compile_error()
}

/// The errors as one expression, beside the operands that could be read, for editors to work on.
///
/// An error comes last, because its type satisfies any context and so sets off no other error.
pub fn with_recovered(errors: Vec<Error>, operands: Vec<TokenStream>) -> TokenStream {
    let is_alone = errors.len() == 1 && operands.is_empty();
    let errors = errors.into_iter().map(Error::into_compile_error);
    if is_alone { errors.collect() } else { quote!({ #(let _ = &(#operands);)* #(#errors);* }) }
}

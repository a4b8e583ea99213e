//! The procedural macros behind [`monk-expr`](https://docs.rs/monk-expr). Depend on that instead.
//!
//! Each takes the `$crate` of its wrapper there as its first token.

mod angle;
mod attribute;
mod check;
mod errors;
mod expand;
mod fold;
mod ladder;
mod location;
mod lower;
mod operators;
mod output;
mod primitive;
mod read;
mod target;
#[cfg(test)]
mod tests;
mod tokens;
mod warning;
mod whole;
mod write;

use output::{Mode, Output, Whole};
use proc_macro::TokenStream;

macro_rules! entry_points {
    ($($name:ident => $expand:expr;)+) => {$(
        #[doc(hidden)]
        #[proc_macro]
        pub fn $name(input: TokenStream) -> TokenStream {
            expand::with_root(input.into(), $expand).into()
        }
    )+};
}

entry_points! {
    monk => expand::on_monk(Output::Value);
    constant => expand::on_monk(Output::Constant);
    checked => expand::on_monk(Output::Mode(Mode::Checked));
    wrapping => expand::on_monk(Output::Mode(Mode::Wrapping));
    saturating => expand::on_monk(Output::Mode(Mode::Saturating));
    exact => expand::on_monk(Output::Whole(Whole::Exact));
    proven => expand::on_monk(Output::Whole(Whole::Proven));
    ast => expand::on_monk(Output::Ast);
    steps => expand::on_monk(Output::Steps);
    explain => expand::on_monk(Output::Explain);
    verify => expand::on_monk(Output::Verify);
    angle => angle::rewrite;
    ladder => ladder::declare;
    on_ladder => ladder::invoke;
}

#[allow(missing_docs, reason = "rustdoc would add them to those of its re-export")]
#[proc_macro_attribute]
pub fn mode(arguments: TokenStream, item: TokenStream) -> TokenStream {
    attribute::expand(arguments.into(), item.into()).into()
}

/// What `mode` puts after the attributes of an item that may have a mode of its own.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn inherited_mode(arguments: TokenStream, item: TokenStream) -> TokenStream {
    attribute::expand_inherited(arguments.into(), item.into()).into()
}

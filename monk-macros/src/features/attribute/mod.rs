//! `#[mode(…)]`, on a function, an `impl`, a trait or an inline module.
//!
//! `#[mode(wrapping)] fn f(a: u8) -> u8 { a + 1 }` keeps its signature, and its body becomes what
//! `wrapping!` would make of each expression in it. Under `checked`, a failure returns.

mod body;
mod choice;
mod closures;
mod items;
mod nesting;
mod on_failure;
mod read;
mod std_macros;
mod unreached;

use super::modes::Mode;
use choice::Choice;
use items::Item;
use monk_pipeline::errors::Error;
use monk_pipeline::operators::Operators;
use monk_pipeline::read::{Lexeme, lexemes, pass_through};
use monk_pipeline::tokens::Root;
use monk_pipeline::{Call, Macro};
use monk_syntax::ladder::{self, Ladder};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

/// What is done to an item, given its mode, its kind and its depth.
type Rewrite = fn(Option<Mode>, Call<'_>, Item, &[Lexeme], usize) -> Result<Vec<TokenTree>, Error>;

pub fn expand(macros: &'static [Macro], arguments: TokenStream, item: TokenStream) -> TokenStream {
    expand_by(nesting::innermost, macros, arguments, item)
}

/// For the mark after an item's attributes, none of which has turned out to be a mode.
pub fn expand_inherited(
    macros: &'static [Macro],
    arguments: TokenStream,
    item: TokenStream,
) -> TokenStream {
    expand_by(nesting::rewritten, macros, arguments, item)
}

/// On a mistake the item is still given, as it was, so that its uses add no errors.
fn expand_by(
    rewrite: Rewrite,
    macros: &'static [Macro],
    arguments: TokenStream,
    item: TokenStream,
) -> TokenStream {
    let (root, rust) =
        (Root(quote!(::monk).into_iter().collect()), Ladder::from_static(ladder::rust()));
    let call = Call { root: &root, operators: &Operators::of(rust), actions: None, macros };
    let (item, outer_root) = nesting::without_inherited_mode(call, lexemes(item));
    let expanded = Choice::read(call, &lexemes(arguments)).and_then(|choice| {
        let (kind, _) = nesting::next_item(&item)?;
        if !matches!(kind, Item::Function(_) | Item::Container) {
            let message =
                "`#[mode]` goes on a function with a body, an `impl`, a trait or an inline module";
            return Err(Error::new(Span::call_site(), message));
        }
        let root = choice.root.as_ref().or(outer_root.as_ref()).unwrap_or(&root);
        rewrite(choice.mode, Call { root, ..call }, kind, &item, 0)
    });
    match expanded {
        Ok(trees) => trees.into_iter().collect(),
        Err(error) => error.into_compile_error().into_iter().chain(pass_through(&item)).collect(),
    }
}

//! A `macro_rules!` macro looks its paths up where it is used. For one that is used from afar, this
//! makes a path mean the same there as it does at the declaration, as far as Rust allows.

use super::heading::Heading;
use super::rewrite::{has, rewrite};
use super::written::Placement;
use monk_pipeline::errors::Error;
use monk_pipeline::primitive::Type;
use monk_pipeline::read::{Lexeme, Peek, rust};
use monk_pipeline::tokens::{punct, stream};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote;

/// For Rust that the declared macro writes out at each call.
pub struct AtEachCall<'a> {
    heading: &'a Heading,
    /// The action in hand, whose own variables are no paths.
    pub action: &'a [Lexeme],
    /// Items that fail if a name would mean something else from afar.
    pub checks: TokenStream,
    pub errors: Vec<Error>,
}

impl<'a> AtEachCall<'a> {
    pub fn new(heading: &'a Heading) -> Self {
        Self { heading, action: &[], checks: TokenStream::new(), errors: Vec::new() }
    }

    /// The span decides whose crate `$crate` is.
    fn own_crate(&self) -> Ident {
        Ident::new("crate", self.heading.name.span())
    }

    /// rustc calls this ambiguous if the crate's root has something else by that name.
    fn check(&mut self, name: &TokenTree, stand_in: Option<TokenStream>) {
        let own_crate = self.own_crate();
        self.checks.extend(quote!(const _: () = { use #own_crate::*; #stand_in use #name as _; };));
    }

    /// The same for a word that may be no item's name at all, as in `Fn(u8)` or `mod inner { … }`. An
    /// item of that name in Rust's other namespace lets the `use` succeed even then.
    fn check_word(&mut self, word: &Lexeme, is_called: bool) {
        let mut name = word.tree.clone();
        name.set_span(Span::call_site().located_at(word.span()));
        let stand_in =
            if is_called { quote!(enum #name {}) } else { quote!(const #name: () = ();) };
        self.check(&name, Some(stand_in));
    }

    /// Checks each name that starts a path or is called, and is never declared in the action.
    fn check_items(&mut self, input: &[Lexeme]) {
        for at in 0..input.len() {
            let name = input.word(at);
            let is_other_use = |input: &[Lexeme], at: usize| {
                input.word(at) == name && starts_path(input, at) && !is_used_as_item(input, at)
            };
            if is_relative(input, at)
                && is_used_as_item(input, at)
                && !has(self.action, &is_other_use)
                && !self.heading.context.iter().any(|value| value.name().word() == name)
            {
                self.check_word(&input[at], !input.is_path_separator(at + 1));
            } else if !matches!(
                input.get(at.wrapping_sub(1)).and_then(Lexeme::punctuation),
                Some(b'!' | b'#')
            ) {
                // What a macro or an attribute is given need not be Rust.
                self.check_items(&input[at].contents());
            }
        }
    }

    fn anchored(&mut self, written: &[Lexeme]) -> Vec<TokenTree> {
        rewrite(written, &mut |input, at| {
            let (word, span) = (input.word(at), input[at].span());
            if !(starts_path(input, at) && input.is_path_separator(at + 1)) {
                return None;
            } else if matches!(word, "self" | "super") && !self.heading.is_private() {
                let message = format!(
                    "`{word}` would mean another module wherever this ladder is used; start the path with `crate::`"
                );
                self.errors.push(Error::new(span, message));
            }
            (word == "crate").then(|| vec![punct('$', span), input[at].tree.clone()])
        })
    }
}

impl Placement for AtEachCall<'_> {
    fn rust(&mut self, written: &[Lexeme]) -> Vec<TokenTree> {
        if !self.heading.is_private() {
            self.check_items(written);
        }
        self.anchored(written)
    }

    fn function(&mut self, written: &[Lexeme]) -> Vec<TokenTree> {
        let path = self.anchored(written);
        if self.heading.is_private() || !has(written, &is_relative) {
            return path;
        } else if is_relative(written, 0) {
            self.check(&written[0].tree, None);
        } else if written.is(0, b'.') {
            return path;
        }
        let (import, path) = (self.import(), stream(path));
        quote!(({ #import #path })).into_iter().collect()
    }

    fn import(&self) -> TokenStream {
        let own_crate = self.own_crate();
        if self.heading.is_private() { TokenStream::new() } else { quote!(use $#own_crate::*;) }
    }
}

/// Whether a word is first in its path, and is no field, method or lifetime.
fn starts_path(input: &[Lexeme], at: usize) -> bool {
    let before = at.wrapping_sub(1);
    let is_member = input.is(before, b'.') && !input.is(at.wrapping_sub(2), b'.');
    !(is_member || input.is(before, b'\'') || input.is_path_separator(at.wrapping_sub(2)))
}

/// Whether a word starts a path that could mean something else in another module.
fn is_relative(input: &[Lexeme], at: usize) -> bool {
    let word = input.word(at);
    !(matches!(word, "" | "$crate" | "std" | "core" | "alloc" | "str")
        || Type::named(word).is_some())
        && starts_path(input, at)
        && rust::exactly::<Ident>(&input[at..=at]).is_some()
}

fn is_used_as_item(input: &[Lexeme], at: usize) -> bool {
    let is_declared = matches!(input.word(at.wrapping_sub(1)), "fn" | "struct");
    !is_declared
        && (input.is_path_separator(at + 1) || input.is_group(at + 1, Delimiter::Parenthesis))
}

//! A value on its way into a variable, and one that may run before or after an assignment's value.

use super::code::local;
use crate::tokens::{spaced, word};
use proc_macro2::{Ident, Spacing, Span, TokenStream, TokenTree};
use quote::quote;

pub struct Step {
    pub attributes: Vec<TokenTree>,
    pub name: Ident,
    pub is_mutable: bool,
    pub ends_temporaries: bool,
    pub value: Vec<TokenTree>,
    /// The assignment before whose value it goes.
    pub early_for: Option<usize>,
}

/// The variable that is `Ok` if the place of an assignment runs before its value.
pub fn place_first(assignment: usize) -> Ident {
    local(&format!("place_first{assignment}"))
}

/// A label that the user's tokens cannot see.
pub fn label(name: &str) -> TokenStream {
    let span = Span::mixed_site();
    TokenStream::from_iter([spaced('\'', Spacing::Joint, span), word(name, span)])
}

impl Step {
    pub fn new(name: Ident, value: impl IntoIterator<Item = TokenTree>) -> Self {
        let (attributes, value) = (Vec::new(), value.into_iter().collect());
        Self {
            attributes,
            name,
            is_mutable: false,
            ends_temporaries: false,
            value,
            early_for: None,
        }
    }

    /// One step for each side of the assignment's value, of which one is dead. Each leaves a labelled
    /// block where it does not run, as the arm of a `match` would drop its temporaries too soon.
    pub fn on_either_side(self, assignment: usize) -> [Self; 2] {
        let (order, skip, proof) = (place_first(assignment), label("skip"), local("proof"));
        let (early, value) =
            (Ident::new(&format!("{}_early", self.name), self.name.span()), &self.value);
        let before = quote!(#skip: {
            match #order {
                __monk::Ok(#proof) => { let #proof = __monk::enter(#proof); }
                __monk::Err(_) => break #skip __monk::None,
            }
            __monk::Some(#(#value)*)
        });
        let after = quote!(#skip: {
            match #order {
                __monk::Ok(_) => break #skip #early.unwrap(),
                __monk::Err(#proof) => { let #proof = __monk::enter(#proof); }
            }
            (#(#value)*)
        });
        let late = Self { value: after.into_iter().collect(), ..self };
        [Self { early_for: Some(assignment), ..Self::new(early, before) }, late]
    }
}

/// `steps` from `first` on are those of the assignment's value, and then those of its place.
pub fn put_early_steps_first(steps: &mut Vec<Step>, first: usize, assignment: usize) {
    steps[first..].sort_by_key(|step| step.early_for != Some(assignment));
    steps.insert(first, Step::new(place_first(assignment), quote!(__monk::either())));
}

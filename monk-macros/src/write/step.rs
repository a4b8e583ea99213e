//! A value on its way into a variable, and one that may run before or after an assignment's value.

use super::code::local;
use crate::tokens::{spaced, word};
use proc_macro2::{Ident, Spacing, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

pub struct Step {
    pub attributes: Vec<TokenTree>,
    /// `None` if the value is only run.
    pub name: Option<Ident>,
    pub is_mutable: bool,
    pub ends_temporaries: bool,
    /// Empty if later steps assign to the variable.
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

/// A block that runs `code` if `choice` is an `Ok`, or else if it is an `Err`. Unlike the arm of a
/// `match`, it leaves the temporaries of `code` to the statement around it.
pub fn only_if(choice: &Ident, is_ok: bool, code: &TokenStream, span: Span) -> TokenStream {
    // rustc warns of a label inside another of the same name.
    let (skip, proof) = (label(choice.to_string().trim_start_matches('_')), local("proof"));
    let [runs, skips] =
        if is_ok { ["Ok", "Err"] } else { ["Err", "Ok"] }.map(|name| word(name, span));
    quote_spanned!(span=> #skip: {
        let #proof = match #choice {
            __monk::#runs(#proof) => __monk::enter(#proof),
            __monk::#skips(#proof) => { let #proof = __monk::enter(#proof); break #skip }
        };
        #code
    })
}

impl Step {
    pub fn new(name: Option<Ident>, value: impl IntoIterator<Item = TokenTree>) -> Self {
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

    /// `name = value,` for a tuple, where the variable has been declared.
    pub fn into_element(self) -> TokenStream {
        let (name, value) = (self.name.iter(), &self.value);
        match self.ends_temporaries {
            _ if value.is_empty() => TokenStream::new(),
            true => quote!({ #(#name =)* #(#value)*; },),
            false => quote!(#(#name =)* #(#value)*,),
        }
    }

    /// Its variable, and a step that fills it on each side of the assignment's value. One is dead.
    pub fn on_either_side(self, assignment: usize) -> [Self; 3] {
        let (name, value) = (&self.name, &self.value);
        let (order, filling) = (place_first(assignment), quote!(#name = #(#value)*));
        let side =
            |is_early| Self::new(None, only_if(&order, is_early, &filling, Span::call_site()));
        let early_for = Some(assignment);
        [
            Self { early_for, value: Vec::new(), ..self },
            Self { early_for, ..side(true) },
            side(false),
        ]
    }
}

/// `steps` from `first` on are those of the assignment's value, and then those of its place.
pub fn put_early_steps_first(steps: &mut Vec<Step>, first: usize, assignment: usize) {
    steps[first..].sort_by_key(|step| step.early_for != Some(assignment));
    steps.insert(first, Step::new(Some(place_first(assignment)), quote!(__monk::either())));
}

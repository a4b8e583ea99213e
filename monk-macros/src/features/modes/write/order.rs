//! Code that runs on one of two paths, of which rustc's types leave one alive.

use crate::features::modes::lower::ModePlan;
use monk_pipeline::tokens::{spaced, word};
use monk_pipeline::write::Step;
use monk_pipeline::write::code::local;
use proc_macro2::{Ident, Spacing, Span, TokenStream};
use quote::{quote, quote_spanned};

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
            __monk::#runs(#proof) => { let _ = __monk::enter(#proof, 0); #proof }
            __monk::#skips(#proof) => { let _ = __monk::enter(#proof, 0); break #skip }
        };
        #code
    })
}

/// The steps of `place += value`. Each that computes the place is written on both sides of the value's.
pub fn on_either_side(
    modes: &ModePlan,
    assignment: usize,
    place: Vec<Step>,
    value: Vec<Step>,
) -> Vec<Step> {
    let order = place_first(assignment);
    let mut early = vec![Step::new(assignment, Some(order.clone()), quote!(__monk::either()))];
    let mut late = value;
    for mut step in place {
        if modes.nodes[step.node].ordered_by != Some(assignment) {
            late.push(step);
            continue;
        }
        let (node, name, value) = (step.node, step.name.clone(), std::mem::take(&mut step.value));
        let filling = quote!(#name = #(#value)*);
        let side = |is_early| {
            Step::new(node, None, only_if(&order, is_early, &filling, Span::call_site()))
        };
        early.extend([step, side(true)]);
        late.push(side(false));
    }
    early.append(&mut late);
    early
}

//! Looks at a compared place for `verify!`. A field is not borrowed, as it may be packed.

use super::code::{Code, Shape};
use super::context::Context;
use crate::lower::{Field, Keeping};
use monk_syntax::tree::NodeKind;
use proc_macro2::TokenStream;
use quote::quote;

/// A reference to the place, or to a copy of it.
pub fn reference(context: &Context<'_>, node: usize, place: &Code) -> TokenStream {
    let plan = &context.plan.nodes[node];
    match plan.field {
        None => quote!(&(#place)),
        // A reference to the copy would not last.
        Some(_) if plan.keeping == Keeping::Reference => quote!(#place.__field()),
        Some(_) => quote!(&*#place.__field()),
    }
}

/// What is to be borrowed of a place, and what follows that: `parse()` and `.length`.
pub fn split(context: &Context<'_>, node: usize, mut place: Code) -> (Code, TokenStream) {
    let (tree, mut link, mut length) = (context.tree, node, 0);
    let Some(Field::Of(base)) = context.plan.nodes[node].field else {
        return (Code::atom(place.into_right()), TokenStream::new());
    };
    while link != base {
        (link, length) = match tree.nodes[link].kind {
            NodeKind::Index => (tree.pair(link)[0], length + 1),
            _ => (link - 1, length + context.written(link).len()),
        };
    }
    let rest = place.tokens.split_off(place.tokens.len().saturating_sub(length));
    (Code { shape: Shape::Atom, ..place }, rest.into_iter().collect())
}

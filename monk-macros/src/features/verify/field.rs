//! Looks at a compared place. A field is not borrowed, as it may be packed.

use super::keeping::{Field, Keeping, Kept};
use monk_pipeline::write::Context;
use monk_pipeline::write::code::{Code, Shape};
use monk_syntax::tree::NodeKind;
use proc_macro2::TokenStream;
use quote::quote;

/// A reference to the place, or to a copy of it.
pub fn reference(kept: Kept, place: &Code) -> TokenStream {
    match kept.field {
        None => quote!(&(#place)),
        // A reference to the copy would not last.
        Some(_) if kept.keeping == Keeping::Reference => quote!(#place.__field()),
        Some(_) => quote!(&*#place.__field()),
    }
}

/// What is to be borrowed of a place, and what follows that: `parse()` and `.length`.
pub fn split(
    context: &Context<'_>,
    node: usize,
    kept: Kept,
    mut place: Code,
) -> (Code, TokenStream) {
    let (tree, mut link, mut length) = (context.tree, node, 0);
    let Some(Field::Of(base)) = kept.field else {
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

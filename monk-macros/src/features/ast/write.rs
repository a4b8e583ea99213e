//! The constant that holds the tree, and the values that are spliced into it.

use super::part::{is_splice, offset, part};
use crate::features::shared::table;
use monk_pipeline::write::Context;
use monk_pipeline::write::code::{self, Code, Shape};
use monk_syntax::draw::draw;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

pub fn write(context: &Context<'_>) -> TokenStream {
    let (tree, root, parsed) = (context.tree, context.root, context.parsed());
    let mut parts = Vec::new();
    for (node, own) in tree.nodes.iter().enumerate() {
        parts.extend(part(parsed, node).ok());
        if own.grouped {
            let (start, end) = (offset(own.outer.start), offset(own.outer.end));
            parts.push(quote!(Parentheses(#start, #end)));
        }
    }
    let drawing = draw(tree, tree.root());
    let legend =
        ["", "Operands come before their operator. Numbers at the end are offsets in the source."];
    let docs = drawing.lines().chain(legend).map(|line| format!(" {line}"));
    let (source, count, table) = (
        tree.text,
        Literal::usize_unsuffixed(tree.nodes.len()),
        table::constant(context.operators.ladder.table(), root),
    );
    let constant = quote!({
        use #root::__private::tree::*;
        const TABLE: &Table = #table;
        #(#[doc = #docs])*
        const PARTS: &[Part] = &[#(#parts),*];
        const NODES: &[Node] = &assemble::<#count>(TABLE, PARTS);
        Expr::from_static(Ladder::from_static(TABLE), #source, NODES)
    });
    // The user's values stay outside that block, whose imports could hide their names. They come
    // first, as an editor follows its cursor only up to the text that quotes them.
    let splices = (0..tree.nodes.len()).filter(|&node| is_splice(parsed, node)).map(|node| {
        let (span, value) =
            (context.own_span(node), Code::new(context.written(node).to_vec(), Shape::Loose));
        code::call(
            root.path(&["__private", "tree", "Splice", "into_tree"], span),
            vec![value],
            span,
        )
    });
    match &splices.collect::<Vec<_>>()[..] {
        [] => constant,
        splices => quote!(#root::__private::tree::spliced([#(#splices),*], &#constant)),
    }
}

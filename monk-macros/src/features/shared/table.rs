//! Writes a ladder's table as a constant.

use monk_pipeline::tokens::{Root, word};
use monk_syntax::ladder::{Comment, Edge, Notation, On, Table};
use monk_syntax::meaning::{BinaryOp, Meaning};
use proc_macro2::{Span, TokenStream};
use quote::quote;

/// An expression of the type `&'static Table`.
pub fn constant(table: &Table, root: &Root) -> TokenStream {
    if table.is_monk() {
        return quote!(Table::monk());
    }
    let rows = table.ops().map(|op| {
        let fixity = word(&format!("{:?}", op.fixity), Span::call_site());
        let (level, symbol, name) = (op.level, table.symbol(op), table.name(op));
        let custom = match op.meaning {
            Meaning::Custom if name != symbol => quote!(.following(#name)),
            Meaning::Custom => quote!(.custom()),
            Meaning::Binary(BinaryOp::Pow) => quote!(.power()),
            _ => TokenStream::new(),
        };
        let start = table.start(op).map(|state| quote!(.starting(#state)));
        quote!(Row::new(#level, Fixity::#fixity, #symbol) #custom #start)
    });
    let rules = word(&format!("{:?}", table.rules()), Span::call_site());
    let new = match table.notation() == &Notation::USUAL {
        true => quote!(Table::new(ROWS)),
        false => {
            let notation = notation(table.notation(), root);
            quote!(Table::of(ROWS, #notation))
        }
    };
    quote!({
        use #root::__private::tree::{Fixity, Row, Rules, Table};
        const ROWS: &[Row] = &[#(#rows),*];
        &#new.with(Rules::#rules)
    })
}

fn notation(notation: &Notation, root: &Root) -> TokenStream {
    let Notation { edges, comments, ignores_case, has_scan, calls_beside_juxtaposition } = notation;
    let edges = edges.iter().map(|Edge { from, on, to }| {
        let on = match on {
            On::Fixed(part) => quote!(fixed(#part)),
            On::Name => quote!(Name),
            On::Tree => quote!(Tree),
            On::End(row) => quote!(End(#row)),
        };
        quote!(Edge { from: #from, on: On::#on, to: #to })
    });
    let (has_comments, comments) = (comments.is_some(), comments.as_deref().unwrap_or_default());
    let comments = comments
        .iter()
        .map(|Comment { opening, closing }| quote!(Comment::new(#opening, #closing)));
    quote!({
        use #root::__private::tree::{Comment, Cow, Edge, Notation, On};
        use ::core::option::Option::{None, Some};
        const EDGES: &[Edge] = &[#(#edges),*];
        const COMMENTS: &[Comment] = &[#(#comments),*];
        Notation {
            edges: Cow::Borrowed(EDGES),
            comments: if #has_comments { Some(Cow::Borrowed(COMMENTS)) } else { None },
            ignores_case: #ignores_case,
            has_scan: #has_scan,
            calls_beside_juxtaposition: #calls_beside_juxtaposition,
        }
    })
}

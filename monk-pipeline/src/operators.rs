//! The operators that a macro call may use.

use crate::tokens::{Root, word};
use monk_syntax::ladder::{Comment, Edge, Ladder, Notation, On};
use monk_syntax::meaning::{BinaryOp, Meaning};
use proc_macro2::{Span, TokenStream};
use quote::quote;

#[derive(Clone)]
pub struct Operators {
    pub ladder: Ladder,
    /// Whether the core leaves its operands' meaning alone: it has no built-ins, and folds nothing.
    pub builds: bool,
    /// Whether an `if` is an operator, which runs all of its operands.
    pub has_eager_if: bool,
    /// Whether `c ? a : b` is read, as that operator.
    pub has_conditional: bool,
}

impl Operators {
    pub fn of(ladder: Ladder) -> Self {
        Self { ladder, builds: false, has_eager_if: false, has_conditional: false }
    }

    pub fn monk() -> Self {
        Self::of(Ladder::monk().clone())
    }

    /// A constant expression for the ladder's `&'static Table`.
    pub fn table(&self, root: &Root) -> TokenStream {
        let table = self.ladder.table();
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

//! The operators that a macro call may use.

use crate::tokens::{Root, word};
use monk_syntax::ladder::{Fixity, Ladder};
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
            let fixity = match op.fixity {
                Fixity::Left => quote!(Left),
                Fixity::Right => quote!(Right),
                Fixity::Prefix => quote!(Prefix),
                Fixity::Postfix => quote!(Postfix),
                _ => quote!(None),
            };
            let (level, symbol, name) = (op.level, table.symbol(op), table.name(op));
            let custom = match op.meaning {
                Meaning::Custom if name != symbol => quote!(.following(#name)),
                Meaning::Custom => quote!(.custom()),
                Meaning::Binary(BinaryOp::Pow) => quote!(.power()),
                _ => TokenStream::new(),
            };
            quote!(Row::new(#level, Fixity::#fixity, #symbol) #custom)
        });
        let rules = word(&format!("{:?}", table.rules()), Span::call_site());
        quote!({
            use #root::__private::tree::{Fixity, Row, Rules, Table};
            const ROWS: &[Row] = &[#(#rows),*];
            &Table::new(ROWS).with(Rules::#rules)
        })
    }
}

//! The operators that a macro call may use.

use crate::tokens::Root;
use monk_syntax::ladder::{Fixity, Ladder};
use monk_syntax::meaning::Meaning;
use monk_syntax::token::Op;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

pub struct Operators {
    pub ladder: Ladder,
    /// For each row of the ladder, the function after its `=>`.
    pub functions: Vec<TokenStream>,
}

impl Operators {
    pub fn monk() -> Self {
        Self { ladder: Ladder::monk().clone(), functions: Vec::new() }
    }

    pub fn function(&self, op: Op) -> Vec<TokenTree> {
        self.functions.get(usize::from(op.row)).cloned().unwrap_or_default().into_iter().collect()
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
            let (level, symbol) = (op.level, table.symbol(op));
            let custom = (op.meaning == Meaning::Custom).then(|| quote!(.custom()));
            quote!(Row::new(#level, Fixity::#fixity, #symbol) #custom)
        });
        quote!({
            use #root::__private::tree::{Fixity, Row, Table};
            const ROWS: &[Row] = &[#(#rows),*];
            &Table::new(ROWS)
        })
    }
}

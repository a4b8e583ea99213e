//! The operators that a macro call may use, and the functions that a ladder calls.

use crate::tokens::{Root, word};
use monk_syntax::ladder::{Declaration, Fixity, Functions, Ladder};
use monk_syntax::meaning::Meaning;
use monk_syntax::span::Span as Bytes;
use monk_syntax::token::Op;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

#[derive(Clone)]
pub struct Operators {
    pub ladder: Ladder,
    /// What follows each `=>` of its declaration.
    pub paths: Vec<Vec<TokenTree>>,
    /// For each row of the ladder, which of those it calls.
    rows: Vec<Option<usize>>,
    pub functions: Functions<usize>,
}

impl Operators {
    /// Of a built-in ladder, which calls nothing.
    pub fn of(ladder: Ladder) -> Self {
        Self { ladder, paths: Vec::new(), rows: Vec::new(), functions: Functions::NONE }
    }

    pub fn monk() -> Self {
        Self::of(Ladder::monk().clone())
    }

    /// Without its `paths`, which are to be the tokens of `declaration.paths()`.
    pub fn declared(declaration: Declaration) -> Self {
        let spans = declaration.paths();
        let index =
            |path: Option<Bytes>| spans.binary_search_by_key(&path?.start, |span| span.start).ok();
        let rows = declaration.operators.iter().map(|operator| index(operator.path)).collect();
        let Functions { names, literals, choice } = declaration.functions;
        let functions =
            Functions { names: index(names), literals: index(literals), choice: index(choice) };
        Self { ladder: declaration.ladder, paths: Vec::new(), rows, functions }
    }

    /// Whether its operands are another library's, so that it has no built-ins and folds nothing.
    pub fn builds(&self) -> bool {
        self.functions.names.is_some() || self.functions.literals.is_some()
    }

    pub fn function_of(&self, op: Op) -> Option<usize> {
        self.rows.get(usize::from(op.row)).copied().flatten()
    }

    /// The tokens of a path or a `.method`.
    pub fn path(&self, function: Option<usize>) -> Vec<TokenTree> {
        function.and_then(|index| self.paths.get(index)).cloned().unwrap_or_default()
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

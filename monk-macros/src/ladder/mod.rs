//! `ladder!`, and the macros that it declares.
//!
//! A declared macro passes its ladder's text and its functions' paths to `on_ladder!`, ahead of the
//! user's input, so no state is kept between macro calls.

mod declare;

pub use declare::declare;

use crate::errors;
use crate::expand::{Output, expand};
use crate::read::{Lexeme, Scan, lexemes};
use monk_syntax::ladder::{Fixity, Ladder};
use monk_syntax::meaning::Meaning;
use monk_syntax::token::Op;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::Lit;

/// The operators that a macro call may use.
pub struct Operators {
    pub ladder: Ladder,
    /// For each row of the ladder, the function after its `=>`.
    functions: Vec<TokenStream>,
}

impl Operators {
    pub fn monk() -> Self {
        Self { ladder: Ladder::monk().clone(), functions: Vec::new() }
    }

    pub fn function(&self, op: Op) -> Vec<TokenTree> {
        self.functions.get(usize::from(op.row)).cloned().unwrap_or_default().into_iter().collect()
    }

    /// A constant expression for the ladder's `&'static Table`.
    pub fn table(&self, root: &TokenTree) -> TokenStream {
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

/// Expands `"ladder" [(function) …] prefix: input`.
pub fn invoke(root: &TokenTree, input: &[Lexeme]) -> TokenStream {
    let Some((operators, input)) = operators(input) else {
        return errors::at_call_site("call this macro through one that `ladder!` declares");
    };
    let scan = Scan(input);
    let has_prefix = !scan.word(0).is_empty() && scan.is_colon(1);
    let colon_is_operator = || {
        operators
            .ladder
            .table()
            .ops()
            .any(|op| operators.ladder.table().symbol(op).starts_with(':'))
    };
    match Output::named(scan.word(0)) {
        Some(output) if has_prefix => expand(output, root, &operators, &input[2..]),
        None if has_prefix && !colon_is_operator() => {
            let message = format!(
                "unknown prefix `{}:`; expected `ast:`, `checked:`, `wrapping:`, `saturating:`, `constant:`, `steps:` or `explain:`",
                scan.word(0)
            );
            errors::Error::new(input[0].tree.span(), message).into_compile_error()
        }
        _ => expand(Output::Value, root, &operators, input),
    }
}

fn operators(input: &[Lexeme]) -> Option<(Operators, &[Lexeme])> {
    let [
        Lexeme { tree: TokenTree::Literal(text), .. },
        Lexeme { tree: TokenTree::Group(functions), .. },
        rest @ ..,
    ] = input
    else {
        return None;
    };
    let Lit::Str(text) = Lit::new(text.clone()) else { return None };
    let contents = |function: Lexeme| match function.tree {
        TokenTree::Group(group) => group.stream(),
        _ => TokenStream::new(),
    };
    let functions = lexemes(functions.stream()).into_iter().map(contents).collect();
    Some((Operators { ladder: text.value().parse().ok()?, functions }, rest))
}

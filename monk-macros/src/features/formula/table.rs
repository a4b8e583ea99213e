//! `tabulate!(|i, n| FORMULA)`: a loop in a `const` block, around a `const:` formula.

use super::parameters::Parameters;
use super::precision::Precision;
use super::target::Formula;
use monk_pipeline::Call;
use monk_pipeline::errors::Error;
use monk_pipeline::read::Lexeme;
use monk_pipeline::write::code::local;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

pub fn tabulate(call: Call<'_>, input: &[Lexeme]) -> TokenStream {
    table(call, input).unwrap_or_else(Error::into_compile_error)
}

fn table(call: Call<'_>, input: &[Lexeme]) -> Result<TokenStream, Error> {
    let (parameters, input) = Parameters::split_off(input)?;
    let first = input.first().map_or_else(Span::call_site, Lexeme::span);
    let (precision, input) = Precision::split_off(input)?;
    let float = precision.float().ok_or_else(|| {
        Error::new(first, "a table is computed in `f64` or `f32`; write no prefix, or `f32:`")
    })?;
    let formula = Formula::new(&Precision::Const(float), Some(&parameters)).expand(call, input);

    let (root, table, entry) = (call.root, local("table"), local("entry"));
    let fields = [quote!(index), quote!(length)];
    let names = parameters.0.iter().zip(fields).map(|(name, field)| {
        let name = &name.tree;
        quote!(let #name = #table.#field;)
    });
    let float = proc_macro2::Ident::new(float.name(), Span::call_site());
    // An entry that does not fit is an error at the formula.
    let push = quote_spanned!(Span::call_site().located_at(first)=> push(#entry as ::core::primitive::f64));
    Ok(quote!(const {
        let mut #table = #root::__private::formula::Table::EMPTY;
        while #table.index < #table.length {
            #(#names)*
            let #entry: ::core::primitive::#float = #formula;
            #table.#push;
        }
        #table.entries
    }))
}

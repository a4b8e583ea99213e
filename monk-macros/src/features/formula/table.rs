//! `tabulate!(|i, n| FORMULA)`: a loop in a `const` block, around a `const:` formula.

use super::precision::{Precision, Prefix};
use super::settings::Purpose;
use super::target;
use monk_pipeline::Call;
use monk_pipeline::errors::Error;
use monk_pipeline::read::{Lexeme, Peek};
use monk_pipeline::write::code::local;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

pub fn tabulate(call: Call<'_>, input: &[Lexeme]) -> TokenStream {
    table(call, input).unwrap_or_else(Error::into_compile_error)
}

fn table(call: Call<'_>, input: &[Lexeme]) -> Result<TokenStream, Error> {
    let (parameters, input) = split_off_parameters(input)?;
    let first = input.first().map_or_else(Span::call_site, Lexeme::span);
    let (prefix, input) = Prefix::split_off(input)?;
    let Prefix {
        precision: Precision::Platform(float) | Precision::Const(float),
        is_gradient: false,
    } = prefix
    else {
        return Err(Error::new(
            first,
            "a table is computed in `f64` or `f32`; write no prefix, or `f32:`",
        ));
    };
    let precision = Precision::Const(float);
    let formula = target::expand(call, &precision, Purpose::Table(&parameters), input);

    let (root, table, entry, float) =
        (call.root, local("table"), local("entry"), precision.type_());
    let fields = [quote!(index), quote!(length)];
    let names = parameters.iter().zip(fields).map(|(name, field)| {
        let name = &name.tree;
        quote!(let #name = #table.#field;)
    });
    // An entry that does not fit is an error at the formula.
    let push = quote_spanned!(Span::call_site().located_at(first)=> push(#entry as ::core::primitive::f64));
    // In a labelled block, rustc refuses a `break` or a `continue` that would reach our loop.
    let label = quote_spanned!(Span::mixed_site()=> '_entry);
    Ok(quote!(const {
        let mut #table = #root::__private::formula::Table::EMPTY;
        while #table.index < #table.length {
            #(#names)*
            let #entry: #float = #label: { #formula };
            #table.#push;
        }
        #table.entries
    }))
}

/// The `|i, n|` that `input` starts with, and what follows it.
fn split_off_parameters(input: &[Lexeme]) -> Result<(Vec<Lexeme>, &[Lexeme]), Error> {
    let mistake = |at: usize| {
        let span = input.get(at).or(input.last()).map_or_else(Span::call_site, Lexeme::span);
        Error::new(
            span,
            "expected `|i|` or `|i, n|` and then a formula, where `i` is the index and `n` the length",
        )
    };
    if input.is_colon(1) && input.is(2, b'|') {
        let message = "in a table, the type follows the parameters, as in `|i| f32: …`";
        return Err(Error::new(input[0].span(), message));
    }
    let (mut names, mut at) = (Vec::new(), 0);
    while input.is(at, if at == 0 { b'|' } else { b',' }) && names.len() < 2 {
        let name = input.get(at + 1).map(Lexeme::unforwarded);
        names.push(name.filter(|name| !name.word().is_empty()).ok_or_else(|| mistake(at + 1))?);
        let has_type = input.is_colon(at + 2) && input.word(at + 3) == "usize";
        at += if has_type { 4 } else { 2 };
    }
    if input.is(at, b'|') { Ok((names, &input[at + 1..])) } else { Err(mistake(at)) }
}

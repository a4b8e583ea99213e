//! Writes a formula's tree as Rust. Each prefix is a way of writing its numbers.

mod numbers;
mod operands;
mod statements;
mod walk;
mod writer;

use super::build::Built;
use super::precision::Precision;
use super::settings::{Parameters, Purpose, Settings};
use super::tree::Formula;
use monk_pipeline::tokens::{group, punct, word};
use monk_pipeline::write::Context;
use monk_pipeline::write::code::local;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use writer::{Writer, from_f64};

pub fn write(context: &Context<'_>, settings: Settings<'_>, built: &Built) -> TokenStream {
    let mut writer = Writer::new(context, settings, &built.tree);
    let mut value = writer.walk(built.root);
    if let Purpose::Gradient(Parameters { keyword, typed, .. }) = settings.purpose {
        value.tokens = quote!(#keyword |#typed| #value).into_iter().collect();
    } else if matches!(built.tree[built.root], Formula::Constant(_))
        && !writer.has_calls
        && built.warnings.is_empty()
    {
        // A literal needs no block, so it can stand wherever a literal can.
        return value.into_stream();
    }
    let (mut body, span) = (Vec::new(), Span::call_site());
    if writer.has_calls {
        body.push(word("use", span));
        body.extend(
            context.root.path(&["__private", "formula", settings.precision.module()], span),
        );
        body.extend([word("as", span), word("__monk", span), punct(';', span)]);
    }
    if writer.has_look_up {
        body.extend(quote!(
            use __monk::look_up::*;
        ));
    }
    if let (Precision::AnyType(type_), true) = (settings.precision, writer.has_calls) {
        body.extend(conversion_to(type_));
    }
    body.extend(built.warnings.iter().flat_map(|warning| warning.lenient_statement()));
    body.append(&mut value.tokens);
    group(Delimiter::Brace, body, span).into()
}

/// Declares the closure that takes a number to the type of `any T:`. Its errors show at that type.
fn conversion_to(type_: &[TokenTree]) -> TokenStream {
    let (name, number) = (from_f64(), local("number"));
    let made = quote_spanned!(Span::call_site().located_at(type_[0].span())=>
        __monk::any::made::<#(#type_)*, _>(<#(#type_)*>::from_f64(#number), #number)
    );
    quote!(let #name = |#number: ::core::primitive::f64| #made;)
}

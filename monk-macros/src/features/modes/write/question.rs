//! What a mode does depends on types that a macro cannot see, so its code asks.
//! `monk_runtime::modes::probe` says how.

use monk_pipeline::tokens::word;
use monk_pipeline::write::code::{Code, Shape, local};
use monk_pipeline::write::{Context, import};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};

/// The `Kind` of what `reference` refers to, by calling the methods of `question` on its probe.
pub fn ask(
    reference: &TokenStream,
    question: &[&str],
    with: &TokenStream,
    span: Span,
) -> TokenStream {
    let (it, question) = (local("it"), question.iter().map(|name| word(name, span)));
    quote_spanned!(span=> __monk::ask::<#with, _, _>(#reference, |mut #it| #it #(.#question())*))
}

/// The variable that says whether the code around it can run.
pub fn proof() -> Code {
    Code::atom(vec![local("proof").into()])
}

/// `asking` if the type that it hands its `proof` to allows it, and else `otherwise`.
pub fn either(asking: &impl ToTokens, otherwise: &impl ToTokens, span: Span) -> Code {
    let proof = proof();
    let tokens = quote_spanned!(span=> match __monk::either() {
        __monk::Ok(#proof) => { let _ = __monk::enter(#proof, 0); #asking }
        __monk::Err(#proof) => { let _ = __monk::enter(#proof, 0); #otherwise }
    });
    Code::new(tokens, Shape::Loose)
}

/// `call`, which is of a number's own `const` method, or of a stand-in on any other type.
pub fn in_const(context: &Context<'_>, call: &TokenStream, span: Span) -> TokenStream {
    let imports = import(context, "in_const");
    quote_spanned!(span=> { #(#imports)* #call })
}

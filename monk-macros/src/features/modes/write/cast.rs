//! `as` in a mode.

use super::question::ask;
use super::writer::ModeWriter;
use crate::features::modes::function::Signature;
use crate::features::modes::lower::OnFailure;
use crate::features::modes::mode::Mode;
use monk_pipeline::read::{CastTarget, Form};
use monk_pipeline::tokens::word;
use monk_pipeline::write::Context;
use monk_pipeline::write::code::{Code, Shape, last, local};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};

impl ModeWriter<'_> {
    pub fn cast(&self, context: &Context<'_>, node: usize, mut operands: Vec<Code>) -> Code {
        let (span, value) = (context.own_span(node), Code::atom(last(&mut operands).into_left()));
        let target = &context.written(node)[1..];
        let written = match context.form(node) {
            Form::Cast(CastTarget::Inferred) => quote_spanned!(span=> __monk::Inferred),
            _ => quote!(#(#target)*),
        };
        let (mode, reference) = (word(self.plan.mode.name(), span), quote_spanned!(span=> &#value));
        let site = (self.plan.mode == Mode::Checked).then(|| self.site(context, node, node));
        let (asked, sign) =
            (ask(&reference, &["cast"], &written, span), self.sign(context, node, &reference));
        let cast = |kind: &dyn ToTokens| {
            let tokens = quote_spanned!(span=>
                #kind.source(#reference, #sign).#mode::<#(#target)*>(#value as _, #site)
            );
            Code::new(tokens, Shape::Atom)
        };
        if self.plan.nodes[node].on_failure != OnFailure::LeaveIfTypesAllow {
            return cast(&asked);
        }
        let kind = local("kind");
        let failure = quote_spanned!(span=> #kind.failure_to::<#(#target)*>);
        let value = self.exit.or_refuse(context, node, cast(&kind), Some(&failure));
        Code::new(quote_spanned!(span=> { let #kind = #asked; #value }), Shape::Loose)
    }

    /// How to read the value of an enum of 128 bits. `monk_runtime::modes::sign` says why finding out is
    /// not `const`, so it is only done where that cannot matter, or for a variant that needs it.
    fn sign(&self, context: &Context<'_>, cast: usize, reference: &TokenStream) -> TokenStream {
        let (span, plan) = (context.own_span(cast), &self.plan.nodes[cast]);
        let is_const = |function: Signature| function.is_const && !plan.is_in_closure;
        if self.plan.function.is_some_and(|function| !is_const(function))
            && plan.on_failure != OnFailure::FailToCompile
        {
            quote_spanned!(span=> __monk::Asking::<true>::sign(#reference))
        } else if matches!(context.form(cast - 1), Form::Path)
            && is_variant(context.tree.token(cast - 1))
        {
            let variant = Code::atom(context.written(cast - 1).to_vec());
            let is_ambiguous = quote_spanned!(span=> __monk::is_ambiguous(#variant, #variant as ::core::primitive::i128));
            quote_spanned!(span=> __monk::Asking::<{ #is_ambiguous }>::sign(#reference))
        } else {
            quote_spanned!(span=> __monk::Signed)
        }
    }
}

/// Whether a path is like `Level::High`, and so no generic constant, which a type may not depend on.
fn is_variant(path: &str) -> bool {
    let is_camel_case =
        |name: &str| name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase);
    let mut names = path.rsplit("::");
    let (Some(variant), Some(owner)) = (names.next(), names.next()) else { return false };
    is_camel_case(variant) && owner != "Self" && !path.contains('<')
}

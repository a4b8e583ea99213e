//! `x.pow(n)` and the like: the mode's where `x` is an integer, and else the call as it was written.

use super::order::only_if;
use super::question::{ask, either, in_const, proof};
use super::writer::ModeWriter;
use crate::features::modes::lower::{Access, OnFailure};
use crate::features::modes::method::{Method, integer_function};
use crate::features::modes::mode::Mode;
use monk_pipeline::tokens::{group, word};
use monk_pipeline::write::Context;
use monk_pipeline::write::code::{self, Code, Shape, last, local};
use proc_macro2::{Delimiter, TokenStream};
use quote::{quote, quote_spanned};

impl ModeWriter<'_> {
    /// `u32::pow(x, n)`
    pub fn function(
        &self,
        context: &Context<'_>,
        node: usize,
        method: Method,
        mut operands: Vec<Code>,
    ) -> Code {
        let callee = context.tree.callee(node);
        let span = context.own_span(callee);
        let path = &context.source.origin(&context.tree.nodes[callee]).names;
        let Some((_, type_name)) = integer_function(path) else {
            return Code::default();
        };
        let (type_, arguments) = (word(type_name, span), operands.split_off(2));
        let integer = quote_spanned!(span=> __monk::integer::<::core::primitive::#type_>);
        let operation = code::call(integer.into_iter().collect(), operands.split_off(1), span)
            .method(method.name(), code::list(arguments, span), span);
        self.finish(context, node, callee, operation)
    }

    pub fn method(
        &self,
        context: &Context<'_>,
        node: usize,
        method: Method,
        mut operands: Vec<Code>,
    ) -> Code {
        let callee = context.tree.callee(node);
        let (span, plan) = (context.own_span(callee), &self.plan.nodes[node]);
        let parentheses = context.source.origin(&context.tree.nodes[node]).group_span;
        let arguments = code::list(operands.split_off(1), span);
        let arguments = group(Delimiter::Parenthesis, arguments, parentheses);
        let receiver = Code::atom(last(&mut operands).into_left());
        let (dot_name, kind) = (context.written(callee), local("kind"));
        let is_by_type = plan.on_failure == OnFailure::LeaveIfTypesAllow;
        let finish = |operation: TokenStream| {
            let result = self.finish(context, node, callee, Code::new(operation, Shape::Atom));
            match is_by_type {
                true => self.exit.or_refuse(context, node, result, Some(&quote!(#kind.failure))),
                false => result,
            }
        };
        let ask_about = |reference: &TokenStream| self.ask_about(context, node, method, reference);
        if plan.access == Access::Value {
            let asked = ask_about(&quote_spanned!(span=> &#receiver));
            let call = quote_spanned!(span=> #kind.open(#receiver) #(#dot_name)* #arguments);
            let result = finish(quote_spanned!(span=> #kind.finish(#call)));
            return Code::new(quote_spanned!(span=> { let #kind = #asked; #result }), Shape::Loose);
        }
        let seen = local("receiver");
        let (looked, reference) = match plan.access {
            _ if method.is_on_iterators() => {
                (quote_spanned!(span=> #receiver.__items()), quote_spanned!(span=> &#seen))
            }
            Access::Borrow => (quote_spanned!(span=> &#receiver), quote!(#seen)),
            _ => {
                let same = quote_spanned!(span=> #receiver.unbounded_shl(0));
                (in_const(context, &same, span), quote_spanned!(span=> &#seen))
            }
        };
        let (asked, proof, name) = (ask_about(&reference), proof(), word(method.name(), span));
        let governed =
            finish(quote_spanned!(span=> #kind.given(#proof).open(#seen).#name #arguments));
        let mut untouched = quote!(#receiver #(#dot_name)* #arguments);
        if self.plan.mode == Mode::Checked && !is_by_type {
            untouched = quote_spanned!(span=> __monk::Ok(#untouched));
        }
        let asking = quote_spanned!(span=> let #seen = #looked; let #kind = #asked;);
        if !plan.argument_has_temporaries {
            return either(&quote!(#asking #governed), &untouched, span);
        }
        let (choice, result) = (local(&format!("is_integer{node}")), local("result"));
        let on_integers = only_if(&choice, true, &quote!(#asking #result = #governed), span);
        let on_others = only_if(&choice, false, &quote!(#result = #untouched), span);
        let both = quote_spanned!(span=> {
            let #choice = __monk::either();
            let #result;
            (#on_integers, #on_others, #result).2
        });
        Code::new(both, Shape::Loose)
    }

    /// The `Kind` of the receiver, which says whether the mode governs this method on it.
    fn ask_about(
        &self,
        context: &Context<'_>,
        node: usize,
        method: Method,
        reference: &TokenStream,
    ) -> TokenStream {
        let callee = context.tree.callee(node);
        let span = context.own_span(callee);
        let mode = match self.plan.mode {
            Mode::Checked if self.plan.nodes[node].is_in_closure => "InClosure",
            Mode::Checked => "InChecked",
            Mode::Wrapping => "InWrapping",
            Mode::Saturating => "InSaturating",
        };
        let operation = match method {
            Method::Pow => "Pow",
            Method::Abs => "Abs",
            Method::DivEuclid => "DivEuclid",
            Method::RemEuclid => "RemEuclid",
            Method::Sum => "Add",
            Method::Product => "Mul",
        };
        let (mode, operation) = (word(mode, span), word(operation, span));
        if !method.is_on_iterators() {
            let with = quote_spanned!(span=> (__monk::#mode, __monk::#operation));
            return ask(reference, &["method"], &with, span);
        }
        // After `.sum::` come the angle brackets.
        let total = match context.written(callee).get(4..) {
            Some(turbofish @ [_, _, _, ..]) if !context.tree.token(callee).contains(['_', ',']) => {
                quote_spanned!(span=> __monk::Written #(#turbofish)*)
            }
            _ => quote_spanned!(span=> __monk::Inferred),
        };
        let with = quote_spanned!(span=> (__monk::#mode, __monk::#operation, #total));
        ask(reference, &["items", "total"], &with, span)
    }
}

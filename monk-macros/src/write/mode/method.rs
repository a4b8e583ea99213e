//! `x.pow(n)` and the like: the mode's where `x` is an integer, and else the call as it was written.

use super::question::{ask, either, in_const, proof};
use super::writer::ModeWriter;
use crate::lower::Access;
use crate::output::Mode;
use crate::read::{Form, Method};
use crate::tokens::{group, word};
use crate::write::code::{self, Code, Shape, last, local};
use crate::write::context::Context;
use proc_macro2::{Delimiter, Span, TokenStream};
use quote::{quote, quote_spanned};

impl ModeWriter {
    /// `u32::pow(x, n)`
    pub fn function(
        &self,
        context: &Context<'_>,
        node: usize,
        method: Method,
        mut operands: Vec<Code>,
    ) -> Code {
        let callee = context.tree.start(node);
        let span = context.own_span(callee);
        let Form::IntegerFunction { type_name, .. } = context.form(callee) else {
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
        let callee = context.tree.operands(node)[0];
        let (span, plan) = (context.own_span(callee), &context.plan.nodes[node]);
        let parentheses = context.source.origin(&context.tree.nodes[node]).group_span;
        let arguments = code::list(operands.split_off(1), span);
        let arguments = group(Delimiter::Parenthesis, arguments, parentheses);
        let receiver = Code::atom(last(&mut operands).into_left());
        let (dot_name, kind) = (context.written(callee), local("kind"));
        let finish = |operation: TokenStream| {
            let operation = Code::new(operation, Shape::Atom);
            if self.mode == Mode::Checked && plan.is_in_closure {
                let unchecked = quote_spanned!(span=> __monk::in_closure(#operation).wrapping());
                return Code::new(unchecked, Shape::Atom);
            }
            self.finish(context, node, callee, operation)
        };
        if plan.access == Access::Value {
            let asked = ask_about(&quote_spanned!(span=> &#receiver), method, span);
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
        let (asked, proof, name) =
            (ask_about(&reference, method, span), proof(), word(method.name(), span));
        let governed =
            finish(quote_spanned!(span=> #asked.given(#proof).open(#seen).#name #arguments));
        let mut untouched = quote!(#receiver #(#dot_name)* #arguments);
        if self.mode == Mode::Checked && !plan.is_in_closure {
            untouched = quote_spanned!(span=> __monk::Ok(#untouched));
        }
        either(&quote_spanned!(span=> let #seen = #looked; #governed), &untouched, span)
    }
}

fn ask_about(reference: &TokenStream, method: Method, span: Span) -> TokenStream {
    let (question, operation) = match method {
        Method::Pow => ("method", "Pow"),
        Method::Abs => ("method", "Abs"),
        Method::DivEuclid => ("method", "DivEuclid"),
        Method::RemEuclid => ("method", "RemEuclid"),
        Method::Sum => ("total", "Add"),
        Method::Product => ("total", "Mul"),
    };
    let operation = word(operation, span);
    ask(reference, question, &quote_spanned!(span=> ((), __monk::#operation)), span)
}

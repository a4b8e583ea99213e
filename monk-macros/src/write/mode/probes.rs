//! Casts and methods in a mode. What they do depends on types that a macro cannot see, so their
//! code asks. `monk_runtime::mode` has the answers.

use super::writer::ModeWriter;
use crate::output::Mode;
use crate::read::{CastTarget, Form, Method};
use crate::tokens::word;
use crate::write::code::{Code, Shape, last, local};
use crate::write::context::Context;
use monk_syntax::tree::NodeKind;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

/// `__monk::function(&raw borrow)`, for a field, which may be in a packed struct.
///
/// It is sound because the result is used at once, and rustc checks the raw borrow as it would a
/// reference. The user's place stays outside the `unsafe` block.
pub fn unaligned(function: &str, borrow: &TokenStream, span: Span) -> TokenStream {
    let (function, address) = (word(function, span), local("address"));
    quote_spanned!(span=> (match &raw #borrow { #address => unsafe { __monk::#function(#address) } }))
}

impl ModeWriter {
    pub fn cast(&self, context: &Context<'_>, node: usize, mut operands: Vec<Code>) -> Code {
        let (span, it, value) =
            (context.own_span(node), local("it"), last(&mut operands).into_left());
        let target = &context.written(node)[1..];
        let written = match context.form(node) {
            Form::Cast(CastTarget::Inferred) => quote_spanned!(span=> __monk::Inferred),
            _ => quote!(#(#target)*),
        };
        let mode = word(self.mode.name(), span);
        let site = (self.mode == Mode::Checked).then(|| self.site(context, node, node));
        let cast = quote_spanned!(span=>
            __monk::source::<#written, _, _>(&#(#value)*, |mut #it| #it.kind()).#mode::<#(#target)*>(#(#value)* as _, #site)
        );
        Code::new(cast, Shape::Atom)
    }

    /// `u32::pow(x, n)`
    pub fn function(
        &self,
        context: &Context<'_>,
        node: usize,
        method: Method,
        operands: Vec<Code>,
    ) -> Code {
        let callee = context.tree.start(node);
        let span = context.own_span(callee);
        let Form::IntegerFunction { type_name, .. } = context.form(callee) else {
            return Code::default();
        };
        let (type_, name) = (word(type_name, span), word(method.name(), span));
        let mut arguments = operands.into_iter().skip(1);
        let (receiver, rest) = (arguments.next(), arguments.map(Code::into_right));
        let rest = rest.flat_map(|argument| quote_spanned!(span=> &#(#argument)*));
        let operation = quote_spanned!(span=> __monk::integer::<::core::primitive::#type_>(#receiver).#name(#(#rest)*));
        self.finish(context, node, callee, Code::new(operation, Shape::Atom))
    }

    /// `x.pow(n)`: the mode's where `x` is an integer, and else the call as it was written.
    pub fn method(
        &self,
        context: &Context<'_>,
        node: usize,
        method: Method,
        mut operands: Vec<Code>,
    ) -> Code {
        let callee = context.tree.operands(node)[0];
        let (span, found) = (context.own_span(callee), local("integer"));
        let argument = operands.split_off(1).pop();
        let receiver = Code::atom(last(&mut operands).into_left());
        // An argument is written twice, so all but a name or a literal goes in a variable.
        let is_simple = context.tree.nodes[node - 1].size == 1
            && matches!(context.form(node - 1), Form::Literal(_) | Form::Variable);
        let (argument, bound) = match argument {
            Some(argument) if !is_simple => {
                (Some(Code::atom(vec![local("argument").into()])), Some(argument))
            }
            argument => (argument, None),
        };
        let (dot_name, parentheses) =
            (context.written(callee), context.source.origin(&context.tree.nodes[node]).group_span);
        let arguments = quote_spanned!(parentheses=> (#argument));
        let mut untouched = quote!(#receiver #(#dot_name)* #arguments);
        if self.mode == Mode::Checked && !context.plan.nodes[node].is_in_closure {
            untouched = quote_spanned!(span=> __monk::Ok(#untouched));
        }
        let tokens = if method.is_on_iterators() {
            let (it, name) = (local("it"), word(&format!("{}_in_mode", method.name()), span));
            let governed = self.governed_call(
                context,
                node,
                callee,
                quote_spanned!(span=> #receiver.#name(#found)),
            );
            quote_spanned!(span=> match __monk::items(&#receiver, |#it| #it.are_integers()) {
                #[allow(unreachable_code)]
                __monk::Ok(#found) => { let #found = __monk::enter(#found); #governed }
                __monk::Err(_) => #untouched,
            })
        } else {
            let (name, borrow) =
                (word(method.name(), span), argument.as_ref().map(|_| quote_spanned!(span=> &)));
            let governed = self.governed_call(
                context,
                node,
                callee,
                quote_spanned!(span=> #found.#name(#borrow #argument)),
            );
            let probe = probe_receiver(context, callee, method, &receiver);
            match bound {
                Some(value) => quote_spanned!(span=> match (#probe, #value) {
                    (__monk::Some(#found), #argument) => #governed,
                    (__monk::None, #argument) => #untouched,
                }),
                None => quote_spanned!(span=> match #probe {
                    __monk::Some(#found) => #governed,
                    __monk::None => #untouched,
                }),
            }
        };
        Code::new(tokens, Shape::Loose)
    }

    fn governed_call(
        &self,
        context: &Context<'_>,
        node: usize,
        callee: usize,
        operation: TokenStream,
    ) -> Code {
        if self.mode == Mode::Checked && context.plan.nodes[node].is_in_closure {
            return Code::new(
                quote_spanned!(context.own_span(callee)=> __monk::in_closure(#operation)),
                Shape::Atom,
            );
        }
        self.finish(context, node, callee, Code::new(operation, Shape::Atom))
    }
}

/// An `Option` of the receiver, which is `Some` for an integer.
fn probe_receiver(
    context: &Context<'_>,
    callee: usize,
    method: Method,
    receiver: &Code,
) -> TokenStream {
    let (span, it) = (context.own_span(callee), local("it"));
    let question = word(if method == Method::Abs { "signed" } else { "integer" }, span);
    // A constant's field is a temporary, which has no address to take.
    let is_of_path = matches!(context.form(context.tree.start(callee)), Form::Path);
    let is_field = context.tree.nodes[callee - 1].kind == NodeKind::Field
        && !matches!(context.form(callee - 1), Form::Await);
    let view = match is_field && !is_of_path {
        true => unaligned("view_field", &quote_spanned!(span=> const #receiver), span),
        false => quote_spanned!(span=> __monk::view(&#receiver)),
    };
    quote_spanned!(span=> __monk::receiver(#view, |mut #it| #it.#question()))
}

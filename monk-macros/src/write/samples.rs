//! A call under `verify!` or `explain!`, noting the variables that go into it.

use super::code::{Code, Shape, local};
use super::context::Context;
use super::notes::Notes;
use super::plain;
use crate::lower::Sample;
use crate::tokens::word;
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;
use proc_macro2::{Span, TokenStream};
use quote::quote;

pub fn call(
    context: &Context<'_>,
    node: usize,
    mut operands: Vec<Code>,
    notes: &mut impl Notes,
) -> Code {
    let (tree, root, seen) = (context.tree, context.root, local("seen"));
    let nodes = tree.operands(node);
    let is_borrow =
        |node: usize| tree.nodes[node].kind.meaning() == Some(Meaning::Unary(UnaryOp::Ref));
    let variable_of = |operand: usize| operand - usize::from(is_borrow(operand));
    let mut note = |variable: usize, reference: TokenStream| {
        let sample = context.plan.nodes[variable].sample?;
        Some(notes.variable(context, variable, &kept(context, sample, &reference)))
    };
    let receiver =
        (tree.nodes[nodes[0]].kind == NodeKind::Field).then(|| variable_of(nodes[0] - 1));
    let receiver_note = receiver.and_then(|variable| {
        let name = context.written(variable);
        note(variable, quote!(&#(#name)*))
    });
    for (&argument, code) in nodes.iter().zip(&mut operands).skip(1) {
        let Some(note) = note(variable_of(argument), quote!(#seen)) else { continue };
        // A variable stays where its parameter's type can have it reborrowed rather than moved.
        let tokens = match is_borrow(argument) {
            true => quote!(match #code { #seen => { #note #seen } }),
            false => {
                quote!(match #root::__private::verify::twin(match &#code { #seen => { #note #seen } }) {
                    ::core::option::Option::Some(#seen) => #seen,
                    ::core::option::Option::None => #code,
                })
            }
        };
        *code = Code::new(tokens, Shape::Loose);
    }
    let call = plain::node(context, node, operands, &[]);
    match receiver_note {
        // A block would end the call's temporaries.
        Some(note) => Code::new(quote!(({ #note }, #call).1), Shape::Atom),
        None => call,
    }
}

fn kept(context: &Context<'_>, sample: Sample, reference: &TokenStream) -> TokenStream {
    let taken = |how: &str| {
        let (root, how) = (context.root, word(how, Span::call_site()));
        quote!(#root::__private::verify::sample::<#root::__private::verify::#how, _, _>(#reference, 0))
    };
    match sample {
        Sample::OnlyPlain => taken("OnlyPlain"),
        Sample::AnyCopy => taken("AnyCopy"),
        Sample::Borrowed => taken("Borrowed"),
        Sample::CopyOrCollection => {
            let [copy, collection] = ["AnyCopy", "IfCollection"].map(taken);
            quote!((#copy, #collection))
        }
    }
}

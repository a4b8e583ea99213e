//! A call, noting the variables that go into it.

use super::notes::Notes;
use super::samples::Sample;
use monk_pipeline::tokens::word;
use monk_pipeline::write::code::{Code, Shape, local};
use monk_pipeline::write::{Context, plain};
use monk_syntax::light::both;
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;
use proc_macro2::{Span, TokenStream};
use quote::quote;

/// The code for a field or a call, which are what a variable goes into.
pub fn node(
    context: &Context<'_>,
    node: usize,
    mut operands: Vec<Code>,
    samples: &[Option<Sample>],
    notes: &mut dyn Notes,
) -> Code {
    let (tree, root, seen) = (context.tree, context.root, local("seen"));
    let mut note = |variable: usize, reference: TokenStream| {
        let sample = samples[variable]?;
        Some(notes.variable(context, variable, &kept(context, sample, &reference)))
    };
    let is_call = tree.nodes[node].kind != NodeKind::Field;
    let has_receiver = is_call && tree.nodes[tree.callee(node)].kind == NodeKind::Field;
    // A method call borrows only as much as the user's does, which for a `&str` is the text.
    let receiver_note = has_receiver.then(|| tree.callee(node) - 1).and_then(|variable| {
        let name = context.written(variable);
        note(variable, quote!(#(#name)*.__receiver()))
    });
    for (operand, code) in tree.operands(node).into_iter().zip(&mut operands) {
        let is_borrow = tree.nodes[operand].kind.meaning() == Some(Meaning::Unary(UnaryOp::Ref));
        let tokens = if is_borrow {
            note(operand - 1, quote!(#seen))
                .map(|note| quote!(match #code { #seen => { #note #seen } }))
        } else if is_call {
            let passing = quote!(#root::__private::explain::passing);
            note(operand, quote!(#seen)).map(|note| quote!(#passing(#code, |#seen| { #note })))
        } else {
            None
        };
        if let Some(tokens) = tokens {
            *code = Code::new(tokens, Shape::Loose);
        }
    }
    let code = plain::node(context, node, operands);
    match receiver_note {
        // A block would end the call's temporaries.
        Some(note) => Code::new(quote!(({ #note }, #code).1), Shape::Atom),
        None => code,
    }
}

fn kept(context: &Context<'_>, sample: Sample, reference: &TokenStream) -> TokenStream {
    let taken = |how: &str| {
        let (root, how) = (context.root, word(how, Span::call_site()));
        quote!(#root::__private::explain::sample::<#root::__private::explain::#how, _, _>(#reference, 0))
    };
    match sample {
        Sample::OnlyPlain => taken("OnlyPlain"),
        Sample::AnyCopy => taken("AnyCopy"),
        Sample::Borrowed => taken("Borrowed"),
        Sample::CopyOrCollection => {
            let [copy, collection] = both(["AnyCopy", "IfCollection"], taken);
            quote!((#copy, #collection))
        }
    }
}

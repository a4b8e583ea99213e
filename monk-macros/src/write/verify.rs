//! `verify!`: the code of `explain!`, but each value waits in a variable until the outcome is known.

use super::code::{Code, Shape, local};
use super::context::Context;
use super::explain::{Explain, Notes, note};
use super::plain;
use super::walk::walk;
use crate::lower::Keeping;
use crate::tokens::word;
use monk_syntax::reduction::Slot;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// The variables, and what notes each after a failure.
#[derive(Default)]
struct Waiting {
    /// Each with its node, whose order is that of evaluation.
    variables: Vec<(usize, Ident, TokenStream)>,
}

impl Waiting {
    /// The statement that keeps `value`. `notes` read it as `kept`.
    fn keep(&mut self, node: usize, value: &TokenStream, notes: TokenStream) -> TokenStream {
        let variable = local(&format!("kept{node}"));
        let statement = quote!(#variable = ::core::option::Option::Some(#value););
        self.variables.push((node, variable, notes));
        statement
    }
}

impl Notes for Waiting {
    fn value(
        &mut self,
        context: &Context<'_>,
        node: usize,
        slot: Slot,
        reference: &TokenStream,
    ) -> TokenStream {
        let (root, kept) = (context.root, local("kept"));
        let (reference, any_copy) = match context.plan.nodes[node].keeping {
            Keeping::Reference => (quote!(&#reference), "true"),
            Keeping::Copy => (reference.clone(), "true"),
            _ => (reference.clone(), "false"),
        };
        let any_copy = word(any_copy, Span::call_site());
        let value = quote!(#root::__private::verify::Keep::<_, #any_copy>(#reference).kept());
        self.keep(node, &value, note(slot, &quote!(#root::__private::verify::Kept::text(#kept))))
    }

    fn constants(&mut self, node: usize, notes: TokenStream) -> TokenStream {
        self.keep(node, &quote!(()), notes)
    }

    fn comparison(
        &mut self,
        context: &Context<'_>,
        node: usize,
        slots: &[Option<Slot>],
        mut operands: Vec<Code>,
    ) -> Code {
        let (mut names, mut borrows, mut notes) = (Vec::new(), Vec::new(), TokenStream::new());
        let holds = local("holds");
        for (operand, code) in context.tree.pair(node).into_iter().zip(&mut operands) {
            let keeping = context.plan.nodes[operand].keeping;
            if let Some(slot) = slots[operand].filter(|_| keeping.is_by_comparison()) {
                let name = local(&format!("compared{operand}"));
                let note = self.value(context, operand, slot, &quote!(#name));
                notes.extend(if keeping == Keeping::AfterComparison {
                    note
                } else {
                    quote!(if !#holds { #note })
                });
                let value =
                    std::mem::replace(code, Code::new(quote!(*#name), Shape::Loose)).into_right();
                borrows.push(quote!(&#(#value)*));
                names.push(name);
            }
        }
        let comparison = plain::node(context, node, operands, &[]);
        let tokens = quote!(match (#(#borrows,)*) {
            (#(#names,)*) => {
                let #holds = #comparison;
                #notes
                #holds
            }
        });
        Code::new(tokens, Shape::Loose)
    }
}

pub fn write(context: &Context<'_>) -> TokenStream {
    let mut generator = Explain::new(context, Waiting::default());
    let condition = walk(context, &mut generator).apart();
    let mut variables = generator.notes.variables;
    variables.sort_by_key(|(node, ..)| *node);
    let (names, notes): (Vec<_>, Vec<_>) =
        variables.into_iter().map(|(_, name, notes)| (name, notes)).unzip();
    let (root, source, [recorder, holds, kept]) =
        (context.root, &context.source.text, ["recorder", "holds", "kept"].map(local));
    let message = match &context.source.message[..] {
        [] => quote!(::core::option::Option::None),
        message => quote!(::core::option::Option::Some(::core::format_args!(#(#message)*))),
    };
    // All in one `let`, as each is a scope inside the last and rustc overflows on thousands.
    let nones = names.iter().map(|_| quote!(::core::option::Option::None));
    quote!({
        use #root::__private::verify::{KeepNothing as _, KeepText as _};
        let (#(mut #names,)*) = (#(#nones,)*);
        let #holds: ::core::primitive::bool = #condition;
        if !#holds {
            let mut #recorder = #root::__private::Recorder::new(#source);
            #(if let ::core::option::Option::Some(#kept) = #names { #notes })*
            #root::__private::verify::fail(#recorder, #message);
        }
    })
}

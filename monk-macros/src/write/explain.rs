//! `explain!`: the code of `monk!`, noting each value as it goes by.

use super::code::{Code, Shape, local};
use super::context::Context;
use super::plain;
use super::walk::{Generator, walk};
use crate::fold::{Constant, Fact};
use crate::lower::Usage;
use crate::read::{Form, Glue, Role};
use monk_syntax::meaning::Meaning;
use monk_syntax::reduction::{self, Slot};
use monk_syntax::tree::NodeKind;
use proc_macro2::TokenStream;
use quote::quote;

struct Explain {
    parents: Vec<usize>,
    slots: Vec<Option<Slot>>,
}

pub fn write(context: &Context<'_>) -> TokenStream {
    let (tree, root, recorder) = (context.tree, context.root, local("recorder"));
    let slots = reduction::slots(tree, context.operators.ladder.table());
    let value = walk(context, &mut Explain { parents: tree.parents(), slots }).apart();
    let source = &context.source.text;
    quote!({
        use #root::__private::ShowNothing as _;
        let mut #recorder = #root::__private::Recorder::new(#source);
        #root::__private::Recorder::finish(#value, #recorder)
    })
}

fn note(slot: Slot, text: &TokenStream) -> TokenStream {
    let (recorder, Slot { span, is_step, guards_minus }) = (local("recorder"), slot);
    let (start, end) = (span.start, span.end);
    quote!(#recorder.note([#start, #end], #is_step, #guards_minus, #text);)
}

/// Notes what `reference` refers to.
fn show(context: &Context<'_>, slot: Slot, reference: &TokenStream) -> TokenStream {
    let root = context.root;
    note(slot, &quote!(#root::__private::Show(#reference).text()))
}

impl Generator for Explain {
    fn node(&mut self, context: &Context<'_>, node: usize, operands: Vec<Code>) -> Code {
        let early_note = self.note_before_comparison(context, node, &operands);
        let mut code = plain::node(context, node, operands, &[]);
        if let Some(note) = early_note {
            code = Code::new(quote!({ #note #code }), Shape::Loose);
        }
        // A literal shows as it is. A closure or `None` may need its context for a type.
        let shows_itself = matches!(
            context.form(node),
            Form::Literal(_)
                | Form::Contextual
                | Form::Closure
                | Form::Jump(_)
                | Form::Glue(Glue::Jump(_))
        );
        if shows_itself || code.shape == Shape::Let {
            code
        } else {
            self.noted(context, node, code)
        }
    }

    fn constant(&mut self, context: &Context<'_>, root: usize, literal: Code) -> Code {
        let tree = context.tree;
        if matches!(context.facts[root], Fact::Literal(_))
            || tree.nodes[root].size == 1
            || context.plan.nodes[root].is_compile_time
        {
            return literal;
        }
        let (mut notes, mut node) = (TokenStream::new(), tree.start(root));
        while node <= root {
            let constant = context.facts[node].constant();
            let slot = self.slots[node]
                .filter(|slot| slot.is_step || tree.nodes[node].size > 2 || node == root);
            if let (Some(slot), Some(value)) = (slot, constant) {
                let text = value.unsuffixed();
                notes.extend(note(slot, &quote!(::core::option::Option::Some(#text))));
            }
            node = if node == root { root + 1 } else { self.next_to_run(context, node, constant) };
        }
        Code::new(quote!({ #notes #literal }), Shape::Loose)
    }
}

impl Explain {
    /// The node that runs after `node` inside a constant, past what a condition skips.
    fn next_to_run(&self, context: &Context<'_>, node: usize, value: Option<Constant>) -> usize {
        let (tree, parent) = (context.tree, self.parents[node]);
        let truth = if let Some(Constant::Bool(truth)) = value { Some(truth) } else { None };
        if let Form::Construct(construct) = context.form(parent) {
            let holes = tree.operands(parent);
            let index = holes.partition_point(|&hole| hole < node);
            return match (construct.roles[index], truth) {
                (Role::Condition, Some(true)) => node + 1,
                (Role::Condition, _) => holes[index + 1] + 1,
                _ => parent,
            };
        }
        match tree.nodes[parent].kind.meaning() {
            Some(Meaning::Binary(op)) if truth.is_some() && op.short_circuits_on() == truth => {
                parent
            }
            _ => node + 1,
        }
    }

    /// Holding no borrow lets the right operand change a number on the left, as in Rust.
    fn note_before_comparison(
        &self,
        context: &Context<'_>,
        node: usize,
        operands: &[Code],
    ) -> Option<TokenStream> {
        let (NodeKind::Infix(_), [variable, _]) = (context.tree.nodes[node].kind, operands) else {
            return None;
        };
        let left = context.tree.pair(node)[0];
        let slot = self.slots[left]
            .filter(|_| context.plan.nodes[left].usage == Usage::ComparedVariable)?;
        Some(show(context, slot, &quote!(&(#variable))))
    }

    fn noted(&self, context: &Context<'_>, node: usize, code: Code) -> Code {
        let (plan, value) = (&context.plan.nodes[node], local("value"));
        let Some(slot) =
            self.slots[node].filter(|_| !plan.is_compile_time && !plan.is_typed_by_cast)
        else {
            return code;
        };
        let tokens = match plan.usage {
            Usage::ComparedVariable => return code,
            // Showing it must not move it.
            Usage::ComparedPlace => {
                let note = show(context, slot, &quote!(#value));
                quote!(*match &(#code) { #value => { #note #value } })
            }
            _ => {
                let note = show(context, slot, &quote!(&#value));
                quote!(match (#code) { #value => { #note #value } })
            }
        };
        Code::new(tokens, Shape::Loose)
    }
}

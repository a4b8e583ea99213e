//! The code of `monk!`, with a note wherever a value goes by.

use super::call;
use super::notes::{Notes, note};
use super::samples::{Sample, samples};
use monk_pipeline::fold::{Constant, Fact};
use monk_pipeline::lower::Usage;
use monk_pipeline::read::{Form, Role};
use monk_pipeline::write::code::{Code, Shape, local};
use monk_pipeline::write::{Context, Generator, plain, walk};
use monk_syntax::meaning::Meaning;
use monk_syntax::reduction::{self, Slot};
use monk_syntax::tree::NodeKind;
use proc_macro2::TokenStream;
use quote::quote;

pub fn with_notes(context: &Context<'_>, notes: &mut dyn Notes) -> Code {
    let slots = reduction::slots(context.tree, context.operators.ladder.table());
    let samples = samples(context.shapes(), &context.plan.nodes);
    walk(context, &mut NoteWriter { notes, parents: context.tree.parents(), slots, samples })
}

struct NoteWriter<'a> {
    notes: &'a mut dyn Notes,
    parents: Vec<usize>,
    slots: Vec<Option<Slot>>,
    samples: Vec<Option<Sample>>,
}

impl Generator for NoteWriter<'_> {
    fn node(&mut self, context: &Context<'_>, node: usize, operands: Vec<Code>) -> Code {
        let early_note = self.note_before_comparison(context, node, &operands);
        let is_left_to_it = |operand: usize| self.notes.is_left_to_comparison(context, operand);
        let is_noted_later = is_left_to_it(node);
        let mut code = match context.tree.nodes[node].kind {
            NodeKind::Infix(_) if context.tree.pair(node).into_iter().any(is_left_to_it) => {
                self.notes.comparison(context, node, &self.slots, operands)
            }
            NodeKind::Call(_) | NodeKind::Field => {
                call::node(context, node, operands, &self.samples, self.notes)
            }
            _ => plain::node(context, node, operands),
        };
        if let Some(note) = early_note {
            code = Code::new(quote!({ #note #code }), Shape::Loose);
        }
        // A literal shows as it is. A closure or `None` may need its context for a type.
        let form = context.form(node);
        let shows_itself = matches!(form, Form::Literal(_) | Form::Contextual | Form::Closure)
            || form.jump().is_some();
        if shows_itself || is_noted_later || code.shape == Shape::Let {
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
                notes.extend(note(
                    slot,
                    &quote!(::core::option::Option::Some(::core::convert::From::from(#text))),
                ));
            }
            node = if node == root { root + 1 } else { self.next_to_run(context, node, constant) };
        }
        let notes = self.notes.constants(root, notes);
        Code::new(quote!({ #notes #literal }), Shape::Loose)
    }
}

impl NoteWriter<'_> {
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
        &mut self,
        context: &Context<'_>,
        node: usize,
        operands: &[Code],
    ) -> Option<TokenStream> {
        let (NodeKind::Infix(_), [variable, _]) = (context.tree.nodes[node].kind, operands) else {
            return None;
        };
        let left = context.tree.pair(node)[0];
        let is_due = context.plan.nodes[left].usage == Usage::ComparedVariable
            && !self.notes.is_left_to_comparison(context, left);
        let slot = self.slots[left].filter(|_| is_due)?;
        Some(self.notes.place(context, left, slot, variable))
    }

    fn noted(&mut self, context: &Context<'_>, node: usize, code: Code) -> Code {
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
                self.notes.unborrowed(context, node, slot, &code).unwrap_or_else(|| {
                    let note = self.notes.value(context, node, slot, &quote!(#value));
                    quote!(*match &(#code) { #value => { #note #value } })
                })
            }
            _ => {
                let note = self.notes.value(context, node, slot, &quote!(&#value));
                quote!(match (#code) { #value => { #note #value } })
            }
        };
        Code::new(tokens, Shape::Loose)
    }
}

//! `explain!`: the code of `monk!`, noting each value as it goes by.

use super::code::{Code, Shape, comment, local};
use super::context::Context;
use super::field;
use super::notes::Notes;
use super::plain;
use super::samples;
use super::walk::{Generator, walk};
use crate::fold::{Constant, Fact};
use crate::lower::Usage;
use crate::read::{Form, Role};
use monk_syntax::meaning::Meaning;
use monk_syntax::reduction::{self, Slot};
use monk_syntax::tree::NodeKind;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

struct AtOnce;

impl Notes for AtOnce {
    fn value(
        &mut self,
        context: &Context<'_>,
        _: usize,
        slot: Slot,
        reference: &TokenStream,
    ) -> TokenStream {
        let root = context.root;
        note(slot, &quote!(#root::__private::Show(#reference).text()))
    }

    fn variable(&mut self, context: &Context<'_>, node: usize, kept: &TokenStream) -> TokenStream {
        let root = context.root;
        note_variable(context, node, &quote!(#root::__private::verify::Kept::text(#kept)))
    }
}

pub struct Explain<N> {
    pub notes: N,
    parents: Vec<usize>,
    slots: Vec<Option<Slot>>,
}

pub fn write(context: &Context<'_>) -> TokenStream {
    let (root, recorder) = (context.root, local("recorder"));
    let value = walk(context, &mut Explain::new(context, AtOnce)).apart();
    let source = &context.source.text;
    let legend = comment(
        "Each `match` shows a value to the recorder and hands it on. A range is its place in the text.",
    );
    quote!({
        #(#legend)*
        use #root::__private::{ShowNothing as _, verify::Receiver as _};
        let mut #recorder = #root::__private::Recorder::new(#source);
        #root::__private::Recorder::finish(#value, #recorder)
    })
}

pub fn note(slot: Slot, text: &TokenStream) -> TokenStream {
    let (recorder, Slot { span, is_step, guards_minus }) = (local("recorder"), slot);
    let [start, end] = [span.start, span.end].map(Literal::u32_unsuffixed);
    match (is_step, guards_minus) {
        (false, false) => quote!(#recorder.operand(#start..#end, #text);),
        (true, false) => quote!(#recorder.step(#start..#end, #text);),
        (_, true) => quote!(#recorder.guarding_minus(#start..#end, #is_step, #text);),
    }
}

pub fn note_variable(context: &Context<'_>, node: usize, text: &TokenStream) -> TokenStream {
    let (recorder, name) = (local("recorder"), context.tree.token(node));
    quote!(#recorder.note_variable(#name, #text);)
}

impl<N: Notes> Generator for Explain<N> {
    fn node(&mut self, context: &Context<'_>, node: usize, operands: Vec<Code>) -> Code {
        let early_note = self.note_before_comparison(context, node, &operands);
        let is_left_to_it = |operand: usize| context.plan.nodes[operand].is_left_to_comparison();
        let mut code = match context.tree.nodes[node].kind {
            NodeKind::Infix(_) if context.tree.pair(node).into_iter().any(is_left_to_it) => {
                self.notes.comparison(context, node, &self.slots, operands)
            }
            NodeKind::Call(_) | NodeKind::Field => {
                samples::node(context, node, operands, &mut self.notes)
            }
            _ => plain::node(context, node, operands, &[]),
        };
        if let Some(note) = early_note {
            code = Code::new(quote!({ #note #code }), Shape::Loose);
        }
        // A literal shows as it is. A closure or `None` may need its context for a type.
        let form = context.form(node);
        let shows_itself = matches!(form, Form::Literal(_) | Form::Contextual | Form::Closure)
            || form.jump().is_some();
        if shows_itself || is_left_to_it(node) || code.shape == Shape::Let {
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
        let notes = self.notes.constants(root, notes);
        Code::new(quote!({ #notes #literal }), Shape::Loose)
    }
}

impl<N: Notes> Explain<N> {
    pub fn new(context: &Context<'_>, notes: N) -> Self {
        let slots = reduction::slots(context.tree, context.operators.ladder.table());
        Self { notes, parents: context.tree.parents(), slots }
    }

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
        let plan = &context.plan.nodes[left];
        let slot = self.slots[left].filter(|_| {
            plan.usage == Usage::ComparedVariable && !plan.keeping.is_by_comparison()
        })?;
        Some(self.notes.value(context, left, slot, &field::reference(context, left, variable)))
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
            Usage::ComparedPlace if plan.field.is_some() => {
                let (base, rest) = field::split(context, node, code);
                let place = Code::new(quote!((*#value) #rest), Shape::Atom);
                let note =
                    self.notes.value(context, node, slot, &field::reference(context, node, &place));
                quote!((*match (&#base,) { (#value,) => { #note #value } }) #rest)
            }
            Usage::ComparedPlace => {
                let note = self.notes.value(context, node, slot, &quote!(#value));
                quote!(*match &(#code) { #value => { #note #value } })
            }
            _ => {
                let note = self.notes.value(context, node, slot, &quote!(&#value));
                quote!(match (#code) { #value => { #note #value } })
            }
        };
        Code::new(tokens, Shape::Loose)
    }
}

//! `explain!`: the code of `monk!`, noting each value as it goes by.

use super::code::{Code, Shape, local};
use super::{Context, Generator, literal, plain, walk};
use crate::fold::{Constant, Fact};
use monk_syntax::meaning::Meaning;
use monk_syntax::reduction::{self, Slot};
use monk_syntax::token::Leaf;
use monk_syntax::tree::NodeKind;
use proc_macro2::TokenStream;
use quote::quote;

struct Explain {
    parents: Vec<usize>,
    slots: Vec<Option<Slot>>,
}

pub fn generate(context: &Context<'_>) -> TokenStream {
    let (tree, root, recorder) = (context.tree, context.root, local("recorder"));
    let mut explain = Explain {
        parents: tree.parents(),
        slots: reduction::slots(tree, context.operators.ladder.table()),
    };
    let (source, value) =
        (&context.source.text, walk(context, tree.root(), &mut explain).into_stream());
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

impl Generator for Explain {
    fn node(&mut self, context: &Context<'_>, node: usize, operands: Vec<Code>) -> Code {
        let code = plain::node(context, node, operands);
        // A literal shows as it is. A closure or `None` may need its context for a type.
        let source = context.tree.source(node);
        let shows_itself = context.tree.nodes[node].kind == NodeKind::Leaf(Leaf::Literal)
            || source == "None"
            || source.trim_start_matches("move").trim_start().starts_with('|');
        if shows_itself { code } else { self.noted(context, node, code) }
    }

    fn constant(&mut self, context: &Context<'_>, root: usize, value: Constant) -> Code {
        let (tree, mut code) = (context.tree, literal::code(context, root, value));
        let mut node = tree.start(root);
        while node < root {
            let (parent, constant) = (self.parents[node], context.facts[node].constant());
            if let (Some(slot), Some(value)) = (
                self.slots[node].filter(|slot| slot.is_step || tree.nodes[node].size > 2),
                constant,
            ) {
                let text = value.unsuffixed();
                code.setup.extend(note(slot, &quote!(::core::option::Option::Some(#text))));
            }
            let skips_right = match (tree.nodes[parent].kind.meaning(), constant) {
                (Some(Meaning::Binary(op)), Some(Constant::Bool(left))) => {
                    op.short_circuits_on() == Some(left)
                }
                _ => false,
            };
            node = if skips_right { parent } else { node + 1 };
        }
        let is_written =
            matches!(context.facts[root], Fact::Literal(_)) || tree.nodes[root].size == 1;
        if is_written { code } else { self.noted(context, root, code) }
    }
}

impl Explain {
    fn noted(&self, context: &Context<'_>, node: usize, mut code: Code) -> Code {
        let (tree, root, value) = (context.tree, context.root, local("value"));
        let Some(slot) = self.slots[node] else { return code };
        let parent = self.parents[node];
        let is_compared = node != parent
            && tree.nodes[parent]
                .kind
                .op()
                .is_some_and(|op| matches!(op.meaning, Meaning::Binary(op) if op.is_comparison()));
        let shown =
            |reference: TokenStream| note(slot, &quote!(#root::__private::Show(#reference).text()));
        if reduction::is_operation(tree, node) {
            let mut code = code.bound(TokenStream::new(), value.clone());
            code.setup.extend(shown(quote!(&#value)));
            code
        } else if !is_compared {
            let note = shown(quote!(&#value));
            code.wrapped(Shape::Loose, |tokens| {
                quote!(match (#(#tokens)*) { #value => { #note #value } }).into_iter().collect()
            })
        } else if tree.nodes[node].kind == NodeKind::Leaf(Leaf::Name) && node + 1 != parent {
            // Holding no borrow lets the right operand change a number on the left, as in Rust.
            let name = &code.tokens;
            code.setup.extend(shown(quote!(&#(#name)*)));
            code
        } else {
            // A comparison borrows its operands, so showing them must not move them.
            let note = shown(quote!(#value));
            code.wrapped(Shape::Loose, |tokens| {
                quote!(*match &(#(#tokens)*) { #value => { #note #value } }).into_iter().collect()
            })
        }
    }
}

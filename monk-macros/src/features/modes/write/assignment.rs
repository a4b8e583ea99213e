//! `place += value` in a mode: `place = add(current value of place, value)`.
//!
//! rustc sees each read and the write as they are, so it refuses what it would refuse in Rust.
//! `monk_runtime::modes::unaligned` says why a field is read through a method.

use super::operators::name;
use super::order::place_first;
use super::question::{either, in_const, proof};
use super::writer::ModeWriter;
use crate::features::modes::governed::Arithmetic;
use crate::features::modes::lower::Access;
use monk_pipeline::write::code::{self, Code, Shape, imported, last, local};
use monk_pipeline::write::{Context, plain};
use monk_syntax::tree::NodeKind;
use proc_macro2::{Delimiter, TokenTree};
use quote::quote_spanned;

impl ModeWriter<'_> {
    pub fn assignment(
        &self,
        context: &Context<'_>,
        node: usize,
        operator: Arithmetic,
        mut operands: Vec<Code>,
    ) -> Code {
        let (value, target, span) =
            (last(&mut operands), last(&mut operands), context.own_span(node));
        let update = |target: &Code, access: Access| {
            let current = match access {
                Access::Borrow => {
                    let place = target.clone().into_right();
                    let current = quote_spanned!(span=> __monk::Place(&mut #(#place)*).current());
                    Code::new(current, Shape::Atom)
                }
                _ => self.unaligned_current(context, node, target),
            };
            let (operands, span) = (vec![current, value.clone()], self.call_span(context, node));
            let mut operation = code::call(imported(name(operator), span), operands, span);
            if self.plan.nodes[node].has_two_orders {
                let (order, it) = (place_first(node), local("it"));
                let asking = quote_spanned!(span=> __monk::ordering(#order, #operation, |#it| #it.place_first()));
                operation = Code::new(asking, Shape::Atom);
            }
            let result = self.value_of(context, node, self.finish(context, node, node, operation));
            plain::store(context, node, target, result)
        };
        match self.plan.nodes[node].access {
            Access::ThroughIndexes(count) => {
                through_indexes(context, node, &target, count, &update)
            }
            access => update(&target, access),
        }
    }

    /// The value of a target that may not be borrowed if it is a number.
    fn unaligned_current(&self, context: &Context<'_>, node: usize, target: &Code) -> Code {
        let (span, proof) = (context.own_span(node), proof());
        let found = quote_spanned!(span=> #target.__number_or_place());
        match self.plan.function {
            // Only a macro cannot tell whether it is in a `const fn`.
            None => {
                let bytes = in_const(context, &quote_spanned!(span=> #target.to_ne_bytes()), span);
                let other = quote_spanned!(span=> #found.unless_number(#proof).current());
                either(&other, &quote_spanned!(span=> #proof.number(#bytes)), span)
            }
            Some(function) if function.is_const && !self.plan.nodes[node].is_in_closure => {
                target.clone()
            }
            Some(_) => Code::new(quote_spanned!(span=> #found.current()), Shape::Atom),
        }
    }
}

/// Borrows the element of the last container that is no array or slice, and repeats the rest.
fn through_indexes(
    context: &Context<'_>,
    node: usize,
    target: &Code,
    count: usize,
    update: &dyn Fn(&Code, Access) -> Code,
) -> Code {
    let (span, element, proof) = (context.own_span(node), local("element"), proof());
    let is_index = |at: &usize| matches!(&target.tokens[*at], TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket);
    let indexes: Vec<_> = (0..target.tokens.len()).rev().filter(is_index).take(count).collect();
    let ends_in_index = context.tree.nodes[context.tree.pair(node)[0]].kind == NodeKind::Index;
    let mut code = update(target, Access::Unaligned);
    for &at in indexes.iter().rev() {
        let (container, index, rest) =
            (&target.tokens[..at], &target.tokens[at], &target.tokens[at + 1..]);
        let is_element_itself = ends_in_index && rest.is_empty();
        let place = Code::new(quote_spanned!(span=> (*#element) #(#rest)*), Shape::Atom);
        let updated =
            update(&place, if is_element_itself { Access::Borrow } else { Access::Unaligned });
        let borrowing = quote_spanned!(span=>
            let #element = &mut #(#container)*.__container().unless_built_in(#proof) #index;
            #updated
        );
        code = either(&borrowing, &code, span);
    }
    code
}

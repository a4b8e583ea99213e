//! What `explain!` and `verify!` each do in their own way with a value that goes by.

use super::code::Code;
use super::context::Context;
use super::plain;
use monk_syntax::reduction::Slot;
use proc_macro2::TokenStream;

/// When values are formatted. Each method gives the statements that stand where the value is.
pub trait Notes {
    /// For what `reference` refers to.
    fn value(
        &mut self,
        context: &Context<'_>,
        node: usize,
        slot: Slot,
        reference: &TokenStream,
    ) -> TokenStream;

    /// For what has been kept of a call's receiver or argument.
    fn variable(&mut self, context: &Context<'_>, node: usize, kept: &TokenStream) -> TokenStream;

    /// For the steps of a folded constant.
    fn constants(&mut self, _node: usize, notes: TokenStream) -> TokenStream {
        notes
    }

    /// A comparison with an operand that has been left for it to note.
    fn comparison(
        &mut self,
        context: &Context<'_>,
        node: usize,
        _: &[Option<Slot>],
        operands: Vec<Code>,
    ) -> Code {
        plain::node(context, node, operands, &[])
    }
}

//! What becomes of a value that goes by.

use monk_pipeline::write::code::{Code, local};
use monk_pipeline::write::{Context, plain};
use monk_syntax::light::both;
use monk_syntax::reduction::Slot;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// Decides when values are formatted. A note is the statements that stand where the value is.
pub trait Notes {
    /// The note for what `reference` refers to.
    fn value(
        &mut self,
        context: &Context<'_>,
        node: usize,
        slot: Slot,
        reference: &TokenStream,
    ) -> TokenStream;

    /// The note for a place that can be written twice.
    fn place(
        &mut self,
        context: &Context<'_>,
        node: usize,
        slot: Slot,
        place: &Code,
    ) -> TokenStream {
        self.value(context, node, slot, &quote!(&(#place)))
    }

    /// The note for what has been kept of a call's receiver or argument.
    fn variable(&mut self, context: &Context<'_>, node: usize, kept: &TokenStream) -> TokenStream;

    /// The note for the steps of a folded constant.
    fn constants(&mut self, _node: usize, notes: TokenStream) -> TokenStream {
        notes
    }

    /// A compared place with its note, if it may not be borrowed as a whole.
    fn unborrowed(
        &mut self,
        _: &Context<'_>,
        _node: usize,
        _: Slot,
        _place: &Code,
    ) -> Option<TokenStream> {
        None
    }

    /// Whether an operand is noted only once its comparison has run.
    fn is_left_to_comparison(&self, _: &Context<'_>, _node: usize) -> bool {
        false
    }

    /// A comparison with such an operand.
    fn comparison(
        &mut self,
        context: &Context<'_>,
        node: usize,
        _: &[Option<Slot>],
        operands: Vec<Code>,
    ) -> Code {
        plain::node(context, node, operands)
    }
}

/// Formats each value as it goes by.
pub struct AtOnce;

impl Notes for AtOnce {
    fn value(
        &mut self,
        context: &Context<'_>,
        _: usize,
        slot: Slot,
        reference: &TokenStream,
    ) -> TokenStream {
        let root = context.root;
        note(slot, &quote!(#root::__private::explain::Show(#reference).kept()))
    }

    fn variable(&mut self, context: &Context<'_>, node: usize, kept: &TokenStream) -> TokenStream {
        let root = context.root;
        note_variable(context, node, &quote!(#root::__private::explain::Kept::text(#kept)))
    }
}

pub fn note(slot: Slot, text: &TokenStream) -> TokenStream {
    let (recorder, Slot { span, is_step, guards_minus }) = (local("recorder"), slot);
    let [start, end] = both([span.start, span.end], Literal::u32_unsuffixed);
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

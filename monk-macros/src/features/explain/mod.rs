//! `explain!`: the code of `monk!`, noting each value as it goes by.
//!
//! In `explain!(a * b + 1)`, the product becomes `match a * b { value => { note(&value); value } }`,
//! and so does each of `a`, `b` and the sum. `monk_runtime::explain` makes text of the notes.

mod call;
mod notes;
mod samples;
mod write;

pub use notes::{Notes, note, note_variable};
pub use write::with_notes;

use monk_pipeline::Target;
use monk_pipeline::lower::{self, Plan, Shapes};
use monk_pipeline::write::Context;
use monk_pipeline::write::code::{comment, local};
use monk_syntax::diagnostic::Diagnostic;
use proc_macro2::TokenStream;
use quote::quote;

pub struct Explain;

impl Target for Explain {
    /// Even where nothing moves, a note has to know what is done with its value.
    fn lower(&mut self, shapes: Shapes<'_>, _: &mut Vec<Diagnostic>) -> Plan {
        let mut plan = lower::position(shapes, shapes.tree.root());
        lower::arrange(shapes, &mut plan);
        plan
    }

    fn write(&mut self, context: &Context<'_>) -> TokenStream {
        let (root, source, recorder) = (context.root, &context.source.text, local("recorder"));
        let value = with_notes(context, &mut notes::AtOnce).apart();
        let legend = comment(
            "Each `match` shows a value to the recorder and hands it on. A range is its place in the text.",
        );
        quote!({
            #(#legend)*
            use #root::__private::explain::{Receiver as _, ShowNothing as _};
            let mut #recorder = #root::__private::Recorder::new(#source);
            #root::__private::Recorder::finish(#value, #recorder)
        })
    }
}

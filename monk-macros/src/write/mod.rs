//! Spells out the plan as Rust. Each output is a `Generator` that the same walk drives.

pub mod ast;
mod builtin;
mod calls;
mod code;
mod context;
mod explain;
mod field;
mod literal;
mod mode;
mod notes;
mod plain;
mod recovery;
mod samples;
mod step;
mod steps;
mod verify;
mod walk;
mod whole;

pub use context::Context;
pub use recovery::recover;

use crate::output::Output;
use proc_macro2::TokenStream;
use quote::quote;
use walk::{Plain, walk};

pub fn write(context: &Context<'_>) -> TokenStream {
    match context.output {
        Output::Constant if context.facts[context.plan.root()].constant().is_none() => {
            let value = walk(context, &mut Plain).into_stream();
            quote!(const { #value })
        }
        Output::Value | Output::Constant => walk(context, &mut Plain).into_stream(),
        Output::Mode(mode) => mode::write(context, mode),
        Output::Whole(whole) => whole::write(context, whole),
        Output::Ast => ast::write(context),
        Output::Steps => steps::write(context),
        Output::Explain => explain::write(context),
        Output::Verify => verify::write(context),
    }
}

//! Spells out the plan as Rust. Each output is a `Generator` that the same walk drives.

pub mod ast;
mod builtin;
mod calls;
mod code;
mod context;
pub mod explain;
mod field;
mod literal;
pub mod mode;
mod notes;
mod plain;
mod recovery;
mod samples;
mod step;
pub mod steps;
pub mod verify;
mod walk;
pub mod whole;

pub use context::Context;
pub use recovery::recover;

use proc_macro2::TokenStream;
use quote::quote;
use walk::{Plain, walk};

/// `monk!`
pub fn value(context: &Context<'_>) -> TokenStream {
    walk(context, &mut Plain).into_stream()
}

/// `constant!`, which leaves to rustc what has not been folded.
pub fn constant(context: &Context<'_>) -> TokenStream {
    let value = value(context);
    if context.facts[context.plan.root()].constant().is_some() {
        value
    } else {
        quote!(const { #value })
    }
}

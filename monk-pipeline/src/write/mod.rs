//! Spells out the plan as Rust. `walk` visits each node, and a `Generator` writes it. That of `monk!`
//! is `plain`, which the others build on.

pub mod builtin;
pub mod code;
mod context;
pub mod literal;
pub mod plain;
mod recovery;
mod step;
mod walk;

pub use context::{Actions, Context};
pub use recovery::recoverable;
pub use step::Step;
pub use walk::{Generator, import, walk};

use proc_macro2::TokenStream;
use walk::Plain;

pub fn value(context: &Context<'_>) -> TokenStream {
    walk(context, &mut Plain).into_stream()
}

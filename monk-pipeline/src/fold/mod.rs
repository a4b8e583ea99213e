//! Finds the constant subtrees and their values: in `x + 2 * 3`, that `2 * 3` is 6.

mod builtins;
mod choice;
mod constant;
mod fact;
mod folder;
pub mod operators;

pub use constant::{Constant, Failure, Float};
pub use fact::{Fact, Folded};
pub use folder::{Options, fold, literal};

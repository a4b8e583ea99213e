//! Walks a tree to its value, with its own stacks in place of recursion.

mod assign;
mod path;
mod state;
mod walk;

pub(super) use state::Machine;

//! Walks a tree to its value, with its own stacks in place of recursion.

mod assign;
mod compare;
mod has;
mod member;
mod path;
mod room;
mod state;
mod tasks;
mod walk;

pub(super) use state::{Machine, Observer};

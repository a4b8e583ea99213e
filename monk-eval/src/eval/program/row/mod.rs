//! Runs a program on one row.

mod assemble;
mod code;
mod instruction;
mod jumps;
mod machine;
mod shortcut;

pub(super) use machine::Routine;

//! An operation becomes `__whole::add(a, b, site)`. What it calls is in `monk_runtime::whole`.

mod abbreviation;
mod advice;
mod claim;
mod names;
mod operand;
mod writer;

pub use writer::write;

//! An operation becomes `__monk::add(a, b).wrapping()`. What it calls is in `monk_runtime::modes`.

mod assignment;
mod cast;
mod exit;
mod method;
mod operators;
mod order;
mod question;
mod writer;

pub use writer::ModeWriter;

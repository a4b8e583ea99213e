//! The modes' traits for the standard library's types.

mod forgotten;
mod own_rule;
mod primitives;
#[cfg(feature = "alloc")]
mod text;
mod time;

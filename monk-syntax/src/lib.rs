//! The grammar behind [`monk-expr`](https://docs.rs/monk-expr): ladders, tokens, the parser, the
//! tree and its printer.
//!
//! Depend on `monk-expr` instead. Only what it re-exports is stable.

#![no_std]

extern crate alloc;

pub mod assemble;
pub mod diagnostic;
pub mod draw;
pub mod ladder;
pub mod meaning;
pub mod parser;
pub mod print;
pub mod reduction;
pub mod refusal;
pub mod span;
pub mod symbol;
pub mod text;
pub mod token;
pub mod tree;

/// How deep brackets, prefix operators and right-grouping operators may nest.
pub const MAX_NESTING: usize = 256;

/// How many bytes of text the run-time parser takes.
pub const MAX_TEXT: usize = 1 << 20;

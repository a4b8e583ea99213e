//! The grammar behind [`monk-expr`](https://docs.rs/monk-expr): ladders, tokens, the parser, the
//! tree and its printer.
//!
//! Depend on `monk-expr` instead. Only what it re-exports is stable.

#![no_std]

extern crate alloc;

pub mod assemble;
pub mod characters;
mod cursor;
pub mod diagnostic;
pub mod draw;
mod fixity;
pub mod follower;
pub mod hint;
pub mod ladder;
pub mod light;
pub mod limits;
pub mod lookalike;
pub mod meaning;
pub mod parser;
pub mod print;
pub mod reduction;
pub mod refusal;
pub mod span;
mod string;
pub mod symbol;
pub mod text;
pub mod token;
pub mod tree;

//! The grammar behind [`monk-expr`](https://docs.rs/monk-expr): ladders, tokens, the parser, the
//! tree and its printer.
//!
//! Depend on `monk-expr` instead. Only what it re-exports is stable.

#![no_std]
#![cfg_attr(
    not(feature = "all"),
    allow(dead_code, reason = "the modules that are off use the rest")
)]

extern crate alloc;

#[cfg(feature = "all")]
pub mod assemble;
pub mod characters;
mod cursor;
pub mod diagnostic;
#[cfg(feature = "all")]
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
#[cfg(feature = "all")]
pub mod print;
pub mod reduction;
pub mod refusal;
pub mod span;
mod string;
pub mod suggest;
pub mod symbol;
pub mod text;
pub mod token;
pub mod tree;

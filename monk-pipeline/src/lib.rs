//! The core of [`monk-expr`](https://docs.rs/monk-expr)'s macros: all that `monk!` needs, on any ladder.
//! Depend on `monk-expr` instead. Only what it re-exports is stable.
//!
//! | Stage | `a + 2 * 3` is then |
//! |---|---|
//! | `read` | Five tokens, each with what it is in Rust |
//! | `monk_syntax::parser` | The tree `(+ a (* 2 3))` |
//! | `check` | Neither refused nor warned of |
//! | `fold` | Known to have the constant 6 on its right |
//! | `lower` | Planned: every node stays in place |
//! | `write` | `a + 6` |
//!
//! `expand` runs them in that order. Another macro is a `Target`, which overrides those that differ.

#![allow(missing_docs, reason = "what is public here is so only for `monk-macros`")]

extern crate proc_macro;

pub mod check;
pub mod errors;
mod expand;
pub mod fold;
pub mod location;
pub mod lower;
pub mod operators;
mod parsed;
pub mod primitive;
pub mod read;
mod target;
pub mod tokens;
pub mod warning;
pub mod write;

pub use expand::{compile, expand, run};
pub use parsed::Parsed;
pub use target::{Call, Kind, Macro, Monk, Prefix, Target};

//! The run-time trees of [`monk-expr`](https://docs.rs/monk-expr), and their evaluation.
//!
//! Depend on `monk-expr` instead. Only what it re-exports is stable.

#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "eval")]
pub mod eval;
pub mod expr;
pub mod ladder;

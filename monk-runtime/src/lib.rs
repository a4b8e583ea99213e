//! What the expansions of [`monk-expr`](https://docs.rs/monk-expr) call.
//!
//! Depend on `monk-expr` instead. Only what it re-exports is stable.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

pub mod arith;
pub mod builtin;
mod const_text;
#[cfg(feature = "alloc")]
pub mod explain;
pub mod formula;
pub mod ladder;
pub mod logic;
pub mod math;
pub mod modes;
#[cfg(feature = "alloc")]
pub mod verify;
pub mod whole;

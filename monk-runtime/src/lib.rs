//! What the expansions of [`monk-expr`](https://docs.rs/monk-expr) call.
//!
//! Depend on `monk-expr` instead. Only what it re-exports is stable.

#![no_std]
#![cfg_attr(
    not(feature = "all"),
    allow(dead_code, unused_imports, reason = "the other features use the rest")
)]
#![cfg_attr(
    all(target_arch = "x86", not(target_feature = "sse2")),
    allow(deprecated, reason = "`monk-math` warns the user there")
)]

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
mod functions;
#[cfg(feature = "all")]
pub mod ladder;
pub mod literal;
pub mod logic;
pub mod math;
#[cfg(feature = "all")]
pub mod modes;
#[cfg(feature = "alloc")]
pub mod verify;
#[cfg(feature = "all")]
pub mod whole;

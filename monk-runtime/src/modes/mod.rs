//! What the modes' expansions call, to find an operation from its operands' types.
//!
//! `a + b` expands to `add(a, b).wrapping()`, and Rust's method look-up takes the first of:
//!
//! 1. the inherent `const fn`, for primitives (`pair`, `pending`);
//! 2. a trait on the value, for [`ops`](crate::arith::ops) and for powers of floats (`fallback`);
//! 3. a trait on a reference to it, for types that implement `num-traits` (`ecosystem`);
//! 4. a trait whose bound cannot hold by then, to get our own error message (`fallback`).
//!
//! Blanket impls could not do this: they would overlap, and are not `const`.

#![allow(missing_docs, reason = "the methods of one trait repeat in each mode")]

#[cfg(feature = "alloc")]
mod append;
mod cast;
#[cfg(feature = "num-traits")]
mod ecosystem;
#[cfg(feature = "num-traits")]
mod ecosystem_methods;
mod exit;
mod extreme;
mod fallback;
mod fold;
mod lossless;
mod method;
mod order;
mod pair;
mod pending;
mod place;
mod probe;
pub mod scope;
mod sign;
mod total;
mod unaligned;

//! The quick paths' constants. A table is a reference, as rustc would copy an array at each use.

#![allow(
    clippy::approx_constant,
    reason = "some rows are, or are near, the standard library's constants"
)]

pub mod exponential;
pub mod inverse_trig;
pub mod logarithm;
pub mod trig;

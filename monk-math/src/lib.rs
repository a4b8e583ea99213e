#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(
    all(target_arch = "x86", not(target_feature = "sse2")),
    deprecated = "without SSE2, x86 does not round as IEEE 754 says, and at run time these functions can be \
                  wrong in the third digit; call them only in constants, or build with `-C target-feature=+sse2`"
)]

// rustc interprets a `const fn` slowly, and stops after two million calls and turns of loops. So a
// function first takes a quick path with few calls and no loop: a table, a short polynomial, and a
// bound on its error. Only if that error could change the rounding does it take the path in `slow`.
// `estimate` has the test, and the notation of the bounds.

mod double;
mod estimate;
mod exact;
mod exponential;
pub mod f32;
mod hyperbolic;
mod inverse_trig;
mod logarithm;
mod parts;
mod power;
mod reduction;
mod root;
mod rounding;
mod slow;
mod tables;
#[cfg(test)]
mod tests;
mod trig;

pub use exponential::{exp, exp_m1, exp2};
pub use hyperbolic::{acosh, asinh, atanh, cosh, sinh, tanh};
pub use inverse_trig::{acos, asin, atan, atan2};
pub use logarithm::{ln, ln_1p, log2, log10};
pub use power::{powf, powi};
pub use root::{cbrt, hypot, sqrt};
pub use rounding::{ceil, floor, round, trunc};
pub use trig::{cos, sin, tan};

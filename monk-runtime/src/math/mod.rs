//! Elementary functions as `const fn`s, within 0.501 ulp and the same on every host.
//!
//! Each works in double-double arithmetic, about 100 bits, and rounds once at the end. Special
//! values are as in IEEE 754. Speed is not a goal.

mod double;
mod exponential;
mod inverse_trig;
mod logarithm;
mod parts;
mod root;
mod rounding;
mod trig;

pub use exponential::{exp, pow};
pub use inverse_trig::{acos, asin, atan};
pub use logarithm::{ln, log2, log10};
pub use root::sqrt;
pub use rounding::{ceil, floor, round};
pub use trig::{cos, sin, tan};

//! Elementary functions as `const fn`s, within 0.501 ulp and the same on every host.
//!
//! Each works in double-double arithmetic, about 100 bits, and rounds once at the end. Special
//! values are as in IEEE 754. Speed is not a goal.

mod double;
mod exponential;
mod inverse_trig;
mod logarithm;
mod root;
mod rounding;
mod trig;

pub use exponential::{exp, pow};
pub use inverse_trig::{acos, asin, atan};
pub use logarithm::{ln, log2, log10};
pub use root::sqrt;
pub use rounding::{ceil, floor, round};
pub use trig::{cos, sin, tan};

/// Below this, 2^-30, the odd functions round to their argument.
const TINY: f64 = power_of_two(-30);

/// 2^`exponent`, for a normal exponent.
const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// A finite, non-zero magnitude as `mantissa * 2^exponent`, with the mantissa's top bit at 52.
struct Parts {
    mantissa: u64,
    exponent: i32,
}

impl Parts {
    const fn of(x: f64) -> Self {
        let (fraction, biased) = (x.to_bits() & ((1 << 52) - 1), (x.abs().to_bits() >> 52) as i32);
        if biased > 0 {
            return Self { mantissa: fraction | 1 << 52, exponent: biased - 1075 };
        }
        let shift = fraction.leading_zeros() - 11;
        Self { mantissa: fraction << shift, exponent: -1074 - shift as i32 }
    }
}

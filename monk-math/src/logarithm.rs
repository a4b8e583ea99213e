//! `ln`, `ln_1p`, `log2` and `log10`.
//!
//! With `x` as `2^e * m`, a table has a short `c` near `1 / m`. Then `r = c * m − 1` is small and exact,
//! and ln x is `e * ln 2 − ln c + ln(1 + r)`.

use crate::double::Double;
use crate::estimate::{Effort, Estimate, rounded, rounded_or};
use crate::exact::magnitude;
use crate::parts::TINY;
use crate::slow;
use crate::tables::logarithm::{INVERSES, LN_2};

/// Declares `r`, and `e * ln 2 − ln c` as `whole + whole_low`, for a normal, positive `x`. It is a
/// macro as rustc spends more on a call than on this.
macro_rules! let_reduced {
    ($whole:ident, $whole_low:ident, $r:ident = $x:ident) => {
        // Counted from 0.705, so that 1 is in the middle of a row, and `m` is from there to 1.41.
        let bits = $x.to_bits() as i64;
        let offset = bits - 0x3fe6_9000_0000_0000;
        let twos = (offset >> 52) as f64;
        let (c, log_high, log_low) = INVERSES[(offset >> 45) as usize & 127];
        // `m` in 2^-53rds. `r` is a multiple of 2^-60 below 2^-7.4, so a float holds it.
        let m = (bits & 0xf_ffff_ffff_ffff | 0x10_0000_0000_0000) << ((bits ^ offset) >> 52 & 1);
        let $r = (m * c - 0x2000_0000_0000_0000) as f64 * 4.336808689942018e-19;
        // The first is exact, and the second is off by 2^-85.
        let $whole = twos * LN_2.0 + log_high;
        let $whole_low = twos * LN_2.1 + log_low;
    };
}

/// Declares an estimate that settles all but a few logarithms, most of which are near zero.
macro_rules! let_rough_ln {
    ($high:ident, $low:ident, $error:ident = $x:ident) => {
        let_reduced!(whole, whole_low, r = $x);
        let $high = whole + r;
        let square = r * r;
        let later = (r * 0.14285714285714285 - 0.16666666666666666) - square * 0.125;
        let series = (r * 0.3333333333333333 - 0.5) + square * ((r * 0.2 - 0.25) + square * later);
        let $low = (((whole - $high) + r) + whole_low) + square * series;
        // r² / 2 is off by 6u, and the terms from r^9 on are 0.25u · r².
        let $error = square * 4e-16 + 1e-25;
    };
}

#[cfg(test)]
pub fn rough_ln(x: f64) -> Estimate {
    let_rough_ln!(high, low, error = x);
    Estimate { high, low, error }
}

/// A closer estimate, with an exact r² / 2.
#[inline(always)]
pub const fn quick_ln(x: f64) -> Estimate {
    let_reduced!(whole, whole_low, r = x);
    // A multiple of 2^-31 has 24 bits here, and an exact square.
    let r_high = (r + 3_145_728.0) - 3_145_728.0;
    let half_square = 0.5 * r_high * r_high;
    let linear = whole + r;
    let high = linear - half_square;

    let square = r * r;
    let cube = square * r;
    let later = (0.14285714285714285 - r * 0.125) + square * 0.1111111111111111;
    let series = (0.3333333333333333 - r * 0.25)
        + square * ((0.2 - r * 0.16666666666666666) + square * later);
    let lost = ((whole - linear) + r) + ((linear - high) - half_square);
    let low = ((lost + whole_low) - 0.5 * (r - r_high) * (r + r_high)) + cube * series;
    // r³ / 3 is off by 8u, and the terms from r^10 on are 0.25u · r³. The other small terms are off by
    // 2^-80 of the result, as `r` is at most 1.6 times that.  The bound is 2^-73.
    Estimate { high, low, error: magnitude!(cube) * 3.4e-16 + magnitude!(high) * 1.1e-22 }
}

/// For a finite, positive `x`.
#[inline]
pub const fn ln_with(x: Double, effort: Effort) -> Estimate {
    let Estimate { high, low, error } = match effort {
        Effort::Quick if x.high >= f64::MIN_POSITIVE => quick_ln(x.high),
        _ => Estimate::exact(slow::ln(x.high)),
    };
    // ln(1 + t) is t to within 2^-107 here, and callers have results above 2^-28.
    Estimate { high, low: low + x.low / x.high, error }
}

/// Zero, a negative number, infinity or NaN.
const fn special(x: f64) -> f64 {
    if x == 0.0 {
        f64::NEG_INFINITY
    } else if x < 0.0 {
        f64::NAN
    } else {
        x
    }
}

/// The natural logarithm.
pub const fn ln(x: f64) -> f64 {
    if x > 1e-307 && x < 1e308 {
        let_rough_ln!(high, low, error = x);
        let rounded = high + (low + error);
        if rounded == high + (low - error) {
            rounded
        } else {
            rounded_or!(quick_ln(x), slow::ln(x).high)
        }
    } else if x > 0.0 && x < f64::INFINITY {
        slow::ln(x).high
    } else {
        special(x)
    }
}

/// ln x, times the logarithm of e to another base.
pub const fn log_with(x: f64, of_e: Double, effort: Effort) -> Estimate {
    let natural = ln_with(Double { high: x, low: 0.0 }, effort);
    let Double { high, low } = natural.value().mul(of_e);
    Estimate { high, low, error: natural.error * of_e.high }
}

/// The logarithm to base 2.
pub const fn log2(x: f64) -> f64 {
    if x > 0.0 && x < f64::INFINITY { rounded!(log_with(x, Double::LOG2_E)) } else { special(x) }
}

/// The logarithm to base 10.
pub const fn log10(x: f64) -> f64 {
    if x > 0.0 && x < f64::INFINITY { rounded!(log_with(x, Double::LOG10_E)) } else { special(x) }
}

/// ln(1 + x), which keeps its precision where `x` is near zero.
pub const fn ln_1p(x: f64) -> f64 {
    if x == 0.0 {
        x
    } else if x > -1.0 && x < f64::INFINITY {
        rounded!(ln_1p_with(x))
    } else {
        special(1.0 + x)
    }
}

pub const fn ln_1p_with(x: f64, effort: Effort) -> Estimate {
    if magnitude!(x) >= TINY {
        return ln_with(Double::sum(1.0, x), effort);
    }
    // The sum with 1 would lose more than this series does, which is 2^-79.
    Estimate { high: x, low: x * x * (x * (1.0 / 3.0) - 0.5), error: 0.0 }
}

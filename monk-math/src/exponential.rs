//! `exp`, `exp2` and `exp_m1`.
//!
//! With `x` as `k * ln 2 / 128 + r`, e^x is a power of two, times one of 128 from a table, times e^r.

use crate::double::Double;
use crate::estimate::{Effort, Estimate, rounded, rounded_or};
use crate::exact::{magnitude, nearest_whole, sum, upper_half};
use crate::parts::Scaled;
use crate::slow;
use crate::tables::exponential::{POWERS, STEP};

/// e^x as an estimate from 0.99 to 2, and the power of two that it is to be multiplied by. `x` is
/// `high + low`, at most 708 in magnitude so that the result is normal, and `|low|` is below 2^-40.
#[inline(always)]
pub const fn quick_exp(high: f64, low: f64) -> (Estimate, f64) {
    let k = nearest_whole!(high * 184.6649652337873);
    // `k` has 17 bits, so this is exact.
    let reduced = high - k * STEP.0;
    // A multiple of 2^-35 below 2^-8.5 has 27 bits, so its product with `power` is exact too.
    let r_high = (reduced + 196_608.0) - 196_608.0;
    let r_low = (reduced - r_high) + (low - k * STEP.1);
    let r = r_high + r_low;
    let index = k as i64;
    let (power, power_low) = POWERS[(index & 127) as usize];

    let square = r * r;
    let series = square
        * ((0.5 + r * 0.16666666666666666)
            + square
                * (0.041666666666666664
                    + r * 0.008333333333333333
                    + square * 0.001388888888888889));
    let lead = power * r_high;
    let high = power + lead;
    let tail = (power_low + power_low * r) + (power + power_low) * series;
    let low = (((power - high) + lead) + tail) + power * r_low;
    // `series` is below 2^-18, and off by 6u of that. Five more roundings of that size follow, and the
    // terms from r^7 on are 2^-72. In all that is 2^-67.4, and the bound is 2^-67.
    let error = high * 6.8e-21;
    (Estimate { high, low, error }, f64::from_bits((((index >> 7) + 1023) << 52) as u64))
}

/// e^x where that may be infinite, zero or subnormal.
pub const fn slow_exp(x: Double) -> f64 {
    if x.high > 800.0 {
        f64::INFINITY
    } else if x.high < -800.0 {
        0.0
    } else if x.high.is_nan() {
        x.high
    } else {
        slow::exp(x).rounded()
    }
}

/// e to the power `x`.
pub const fn exp(x: f64) -> f64 {
    if !(x > -708.0 && x < 708.0) {
        return slow_exp(Double::of(x));
    }
    let (estimate, scale) = quick_exp(x, 0.0);
    rounded_or!(estimate, return slow_exp(Double::of(x))) * scale
}

/// 2 to the power `x`.
pub const fn exp2(x: f64) -> f64 {
    if !(x > -1021.0 && x < 1021.0) {
        // The product of a far larger `x` would overflow.
        return slow_exp(Double::LN_2.mul(Double::of(x.clamp(-2000.0, 2000.0))));
    }
    let exponent = Double::LN_2.mul(Double { high: x, low: 0.0 });
    let (estimate, scale) = quick_exp(exponent.high, exponent.low);
    rounded_or!(estimate, return slow_exp(exponent)) * scale
}

/// e^x − 1, which keeps its precision where `x` is near zero.
pub const fn exp_m1(x: f64) -> f64 {
    match magnitude!(x) {
        ..1e-17 => x,
        ..100.0 => rounded!(exp_m1_with(x)),
        // The 1 or the e^x is too small to count.
        _ if x < 0.0 => -1.0,
        _ => exp(x),
    }
}

/// For `|x|` up to 100.
pub const fn exp_m1_with(x: f64, effort: Effort) -> Estimate {
    match (effort, magnitude!(x)) {
        (Effort::Full, ..0.34) => Estimate::exact(slow::small_exp_m1(Double::of(x))),
        (Effort::Full, _) => Estimate::exact(slow::exp(Double::of(x)).unscaled().plus(-1.0)),
        (Effort::Quick, ..0.03125) => small_exp_m1(x),
        (Effort::Quick, _) => {
            let (estimate, scale) = quick_exp(x, 0.0);
            let (power, minus_one) = (estimate.high * scale, -1.0);
            let (high, low) = sum!(power, minus_one);
            Estimate { high, low: low + estimate.low * scale, error: estimate.error * scale }
        }
    }
}

/// `x + x² / 2` is all but exact. The other terms are at most 2^-12.5 of the result.
const fn small_exp_m1(x: f64) -> Estimate {
    let (upper, square) = (upper_half!(x), x * x);
    let half_square = 0.5 * upper * upper;
    let high = x + half_square;
    let later = 1.0 / 720.0 + x * (1.0 / 5040.0 + x * (1.0 / 40320.0 + x * (1.0 / 362_880.0)));
    let series = x * square * (1.0 / 6.0 + x * (1.0 / 24.0 + x * (1.0 / 120.0 + x * later)));
    let low = (((x - high) + half_square) + 0.5 * (x - upper) * (x + upper)) + series;
    // `series` is off by 8u, and the terms from x^10 on are 0.5u of it. The rest is off by 2^-80.
    Estimate { high, low, error: series * 1.2e-15 + x * 1e-24 }
}

/// e^x / 2, for an `x` from 1 to 711.
pub const fn half_exp(x: f64) -> f64 {
    if x < 708.0 {
        return 0.5 * exp(x);
    }
    let Scaled { value, twos } = slow::exp(Double::of(x));
    Scaled { value, twos: twos - 1 }.rounded()
}

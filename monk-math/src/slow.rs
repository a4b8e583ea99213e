//! The slow path: each function's own series, summed in `Double`s to about 100 bits. It uses no table.

use crate::double::Double;
use crate::exact::nearest_whole;
use crate::parts::{Parts, Scaled, power_of_two};
use crate::root::wide_sqrt;

/// For `|x|` up to a few thousand.
pub const fn exp(x: Double) -> Scaled {
    let twos = nearest_whole!(x.high / Double::LN_2.high);
    let rest = x.add(Double::LN_2.mul(Double::of(-twos)));
    Scaled { value: small_exp_m1(rest).plus(1.0), twos: twos as i32 }
}

/// For `|x|` up to ln 2 / 2.
pub const fn small_exp_m1(x: Double) -> Double {
    let (mut sum, mut term) = (Double::ONE, 23.0);
    while term > 1.0 {
        sum = sum.mul(x).div(Double { high: term, low: 0.0 }).plus(1.0);
        term -= 1.0;
    }
    sum.mul(x)
}

/// For a finite, positive `x`. It is scaled to `m` in [√½, √2), and ln m is 2 atanh((m − 1) / (m + 1)).
pub const fn ln(x: f64) -> Double {
    let Parts { mantissa, exponent } = Parts::of(x);
    let (mut near_one, mut twos) = (mantissa as f64 * power_of_two(-52), exponent + 52);
    if near_one >= core::f64::consts::SQRT_2 {
        (near_one, twos) = (near_one / 2.0, twos + 1);
    }
    let ratio = Double::sum(near_one, -1.0).div(Double::sum(near_one, 1.0));
    let half = odd_series(ratio, ratio.mul(ratio));
    half.times_exactly(2.0).add(Double::LN_2.mul(Double::of(twos as f64)))
}

/// The sine of `quarters * π/2 + rest`, for `|rest|` up to π/4.
pub const fn sin(quarters: i64, rest: Double) -> Double {
    let is_cosine = quarters & 1 == 1;
    let square = rest.mul(rest);
    let (mut sum, mut term) = (Double::ONE, if is_cosine { 28.0 } else { 29.0 });
    while term > 1.0 {
        sum = sum.mul(square).div(Double { high: term * (1.0 - term), low: 0.0 }).plus(1.0);
        term -= 2.0;
    }
    let value = if is_cosine { sum } else { sum.mul(rest) };
    value.times_exactly(if quarters & 2 == 2 { -1.0 } else { 1.0 })
}

/// For a `slope` from 0 to 1. Halving the angle twice brings that below 0.2.
pub const fn atan(slope: Double) -> Double {
    const fn of_half(slope: Double) -> Double {
        slope.div(wide_sqrt(slope.mul(slope).plus(1.0)).plus(1.0))
    }
    let slope = of_half(of_half(slope));
    odd_series(slope, slope.mul(slope).times_exactly(-1.0)).times_exactly(4.0)
}

/// `x + x * step / 3 + x * step² / 5 + …`: `atanh` for a step of `x²`, and `atan` for `-x²`. It has
/// enough terms for `|x| < 0.2`.
const fn odd_series(x: Double, step: Double) -> Double {
    let (mut sum, mut divisor) = (Double::of(0.0), 45.0);
    while divisor > 0.0 {
        sum = sum.mul(step).add(Double::ONE.div(Double { high: divisor, low: 0.0 }));
        divisor -= 2.0;
    }
    sum.mul(x)
}

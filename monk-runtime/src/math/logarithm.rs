//! Logarithms, by scaling to `m` in [√½, √2) and summing the series of `2 atanh((m - 1) / (m + 1))`.

use super::double::Double;
use super::parts::{Parts, power_of_two};

/// For a finite, positive `x`.
pub(super) const fn wide_ln(x: f64) -> Double {
    let Parts { mantissa, exponent } = Parts::of(x);
    let (mut near_one, mut twos) = (mantissa as f64 * power_of_two(-52), exponent + 52);
    if near_one >= core::f64::consts::SQRT_2 {
        (near_one, twos) = (near_one / 2.0, twos + 1);
    }
    let ratio = Double::sum(near_one, -1.0).div(Double::sum(near_one, 1.0));
    let half = ratio.odd_series(ratio.mul(ratio));
    half.add(half).add(Double::LN_2.mul(Double::of(twos as f64)))
}

const fn logarithm(x: f64, ln_of_base: Double) -> f64 {
    if x < 0.0 {
        f64::NAN
    } else if x == 0.0 {
        f64::NEG_INFINITY
    } else if x.is_finite() {
        wide_ln(x).div(ln_of_base).high
    } else {
        x
    }
}

/// The natural logarithm.
pub const fn ln(x: f64) -> f64 {
    logarithm(x, Double::ONE)
}

/// The logarithm to base 2.
pub const fn log2(x: f64) -> f64 {
    logarithm(x, Double::LN_2)
}

/// The logarithm to base 10.
pub const fn log10(x: f64) -> f64 {
    logarithm(x, Double::LN_10)
}

//! `sqrt`, correctly rounded, by the integer square root of the shifted mantissa.

use super::parts::{Parts, power_of_two};

/// The square root.
pub const fn sqrt(x: f64) -> f64 {
    if x < 0.0 {
        return f64::NAN;
    } else if x == 0.0 || !x.is_finite() {
        return x;
    }
    let Parts { mantissa, exponent } = Parts::of(x);
    let shift = 64 + (exponent & 1);
    let square = (mantissa as u128) << shift;
    let root = square.isqrt();
    // The root has 59 bits. Setting the last when it is inexact makes the cast round correctly.
    let sticky = (root * root != square) as u128;
    (root | sticky) as f64 * power_of_two((exponent - shift) / 2)
}

//! `powf` and `powi`, as e^(y ln x).

use crate::double::Double;
use crate::estimate::{Estimate, rounded_or};
use crate::exact::{magnitude, upper_half};
use crate::exponential::{quick_exp, slow_exp};
use crate::logarithm::quick_ln;
use crate::slow;

/// `x` to the power `y`.
pub const fn powf(x: f64, y: f64) -> f64 {
    if !(x > 1e-307 && x < 1e308 && y > -1e20 && y < 1e20) {
        return unusual_power(x, y);
    }
    match quick_power(x, y) {
        Ok((estimate, scale)) => rounded_or!(estimate, return slow_power(x, y)) * scale,
        Err(-800.0..800.0) => slow_power(x, y),
        Err(exponent) => slow_exp(Double::of(exponent)),
    }
}

/// What `quick_exp` gives for `y ln x`, or that exponent if it is too large.
#[inline(always)]
pub const fn quick_power(x: f64, y: f64) -> Result<(Estimate, f64), f64> {
    let log = quick_ln(x);
    let log_sum = log.high + log.low;
    // Two halves have an exact product, and what is left is 2^-25 of it and off by 2^-76.
    let (log_upper, y_upper) = (upper_half!(log_sum), upper_half!(y));
    let log_lower = (log.high - log_upper) + log.low;
    let (lead, rest) = (y_upper * log_upper, (y - y_upper) * log_upper + y * log_lower);
    let exponent = lead + rest;
    if !(exponent > -708.0 && exponent < 708.0) {
        return Err(exponent);
    }
    let (Estimate { high, low, error }, scale) = quick_exp(exponent, (lead - exponent) + rest);
    // An error in the exponent is a relative one in the result. The 1.25 is for that of the product,
    // as `log.error` is at least 2^-73 of the logarithm.
    let error = error + high * 1.25 * log.error * magnitude!(y);
    Ok((Estimate { high, low, error }, scale))
}

/// `x` to the power `n`. Unlike the standard library's, it rounds only once.
#[inline]
pub const fn powi(x: f64, n: i32) -> f64 {
    powf(x, n as f64)
}

/// For a finite, positive `x`, and a `y` whose product with the logarithm cannot overflow.
const fn slow_power(x: f64, y: f64) -> f64 {
    slow_exp(slow::ln(x).mul(Double::of(y)))
}

/// A base that is negative or near an end of the range, or a huge exponent.
const fn unusual_power(x: f64, y: f64) -> f64 {
    // From 2^53 on, every float is even.
    let is_small = magnitude!(y) < 9_007_199_254_740_992.0;
    let (base, is_whole) = (magnitude!(x), !is_small || y as i64 as f64 == y);
    let result = if y == 0.0 || x == 1.0 {
        return 1.0;
    } else if !(base >= 0.0 && magnitude!(y) >= 0.0) || x < 0.0 && base < f64::INFINITY && !is_whole
    {
        return f64::NAN;
    } else if base == 1.0 {
        1.0
    } else if base == 0.0 || base == f64::INFINITY || magnitude!(y) >= 1e20 {
        if (base > 1.0) == (y > 0.0) { f64::INFINITY } else { 0.0 }
    } else if base == x {
        slow_power(x, y)
    } else {
        powf(base, y)
    };
    let is_negative = x < 0.0 || 1.0 / x < 0.0;
    if is_negative && is_whole && is_small && y as i64 & 1 == 1 { -result } else { result }
}

//! The hyperbolic functions, from `exp_m1`, and their inverses, from `ln`.
//!
//! No formula here subtracts, and none makes the relative error of `exp_m1` larger.

use crate::double::Double;
use crate::estimate::{Effort, Estimate, rounded};
use crate::exact::magnitude;
use crate::exponential::{exp_m1_with, half_exp};
use crate::logarithm::ln_with;
use crate::parts::TINY;
use crate::root::wide_sqrt;

/// The hyperbolic sine.
pub const fn sinh(x: f64) -> f64 {
    let result = match magnitude!(x) {
        size @ TINY..50.0 => 0.5 * rounded!(twice_sinh_with(size)),
        size @ 50.0..711.0 => half_exp(size),
        711.0.. => f64::INFINITY,
        _ => return x,
    };
    if x < 0.0 { -result } else { result }
}

/// `t + t / (t + 1)`, with `t` for e^x − 1.
pub const fn twice_sinh_with(x: f64, effort: Effort) -> Estimate {
    let estimate = exp_m1_with(x, effort);
    let t = estimate.value();
    estimate.carried_to(t.div(t.plus(1.0)).add(t))
}

/// The hyperbolic cosine.
pub const fn cosh(x: f64) -> f64 {
    match magnitude!(x) {
        ..TINY => 1.0,
        size @ ..50.0 => rounded!(cosh_with(size)),
        size @ ..711.0 => half_exp(size),
        size => size + f64::INFINITY,
    }
}

/// `(e^x + 1 / e^x) / 2`
pub const fn cosh_with(x: f64, effort: Effort) -> Estimate {
    let estimate = exp_m1_with(x, effort);
    let power = estimate.value().plus(1.0);
    let Double { high, low } = Double::ONE.div(power).add(power);
    Estimate { high: 0.5 * high, low: 0.5 * low, error: 0.5 * estimate.error + high * 1e-30 }
}

/// The hyperbolic tangent.
pub const fn tanh(x: f64) -> f64 {
    let result = match magnitude!(x) {
        size @ TINY..20.0 => rounded!(tanh_with(size)),
        20.0.. => 1.0,
        _ => return x,
    };
    if x < 0.0 { -result } else { result }
}

/// `t / (t + 2)`, with `t` for e^2x − 1.
pub const fn tanh_with(x: f64, effort: Effort) -> Estimate {
    let estimate = exp_m1_with(2.0 * x, effort);
    let t = estimate.value();
    estimate.carried_to(t.div(t.plus(2.0)))
}

/// The inverse of `sinh`.
pub const fn asinh(x: f64) -> f64 {
    let result = match magnitude!(x) {
        size @ TINY..f64::INFINITY => rounded!(area_with(size, 1.0)),
        _ => return x,
    };
    if x < 0.0 { -result } else { result }
}

/// The inverse of `cosh`.
pub const fn acosh(x: f64) -> f64 {
    match x {
        1.0 => 0.0,
        1.0..f64::INFINITY => rounded!(area_with(x, -1.0)),
        f64::INFINITY => x,
        _ => f64::NAN,
    }
}

/// `ln(x + √(x² + one))`, where `one` is 1 or −1.
pub const fn area_with(x: f64, one: f64, effort: Effort) -> Estimate {
    if x < 1e20 {
        return ln_with(wide_sqrt(Double::product_plus(x, x, one)).plus(x), effort);
    }
    // The `one` is too small to count, and 2x could overflow.
    let log = ln_with(Double::of(x), effort);
    log.carried_to(log.value().add(Double::LN_2))
}

/// The inverse of `tanh`.
pub const fn atanh(x: f64) -> f64 {
    let result = match magnitude!(x) {
        ..TINY => return x,
        size @ ..1.0 => rounded!(atanh_with(size)),
        1.0 => f64::INFINITY,
        _ => f64::NAN,
    };
    if x < 0.0 { -result } else { result }
}

/// `ln((1 + x) / (1 − x)) / 2`
pub const fn atanh_with(x: f64, effort: Effort) -> Estimate {
    let Estimate { high, low, error } =
        ln_with(Double::sum(1.0, x).div(Double::sum(1.0, -x)), effort);
    Estimate { high: 0.5 * high, low: 0.5 * low, error: 0.5 * error }
}

//! `floor`, `ceil` and `round`, exactly, by truncating through an integer.

use super::parts::power_of_two;

pub(super) const fn trunc(x: f64) -> f64 {
    // From 2^52 on, every float is whole.
    if x.abs() < power_of_two(52) { (x as i64 as f64).copysign(x) } else { x }
}

/// The greatest whole number that is not above `x`.
pub const fn floor(x: f64) -> f64 {
    let whole = trunc(x);
    if whole > x { whole - 1.0 } else { whole }
}

/// The least whole number that is not below `x`.
pub const fn ceil(x: f64) -> f64 {
    -floor(-x)
}

/// The nearest whole number, with halves away from zero.
pub const fn round(x: f64) -> f64 {
    let whole = trunc(x);
    if (x - whole).abs() >= 0.5 { whole + 1.0f64.copysign(x) } else { whole }
}

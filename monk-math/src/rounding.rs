//! `trunc`, `floor`, `ceil` and `round`, by way of an integer.

use crate::exact::magnitude;

/// From 2^52 on, every float is whole.
const ALL_WHOLE: f64 = 4_503_599_627_370_496.0;

/// Drops the fraction of `x` as `whole`, and then corrects that.
macro_rules! rounded_by {
    ($x:ident, $whole:ident => $corrected:expr) => {
        if magnitude!($x) < ALL_WHOLE {
            let $whole = $x as i64 as f64;
            let result = $corrected;
            // A zero keeps the sign of `x`.
            if result == 0.0 { $x * 0.0 } else { result }
        } else {
            $x
        }
    };
}

/// The whole part of `x`.
#[inline]
pub const fn trunc(x: f64) -> f64 {
    rounded_by!(x, whole => whole)
}

/// The greatest whole number that is not above `x`.
#[inline]
pub const fn floor(x: f64) -> f64 {
    rounded_by!(x, whole => if whole > x { whole - 1.0 } else { whole })
}

/// The least whole number that is not below `x`.
#[inline]
pub const fn ceil(x: f64) -> f64 {
    rounded_by!(x, whole => if whole < x { whole + 1.0 } else { whole })
}

/// The nearest whole number, with halves away from zero.
#[inline]
pub const fn round(x: f64) -> f64 {
    // Twice the fraction has a whole part of 1 or −1 from a half on.
    rounded_by!(x, whole => whole + ((x - whole) * 2.0) as i64 as f64)
}

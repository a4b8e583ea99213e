//! `atan` by halving the angle three times and summing Gregory's series; `asin` and `acos` from it.

use super::double::Double;
use super::parts::{TINY, power_of_two};

/// The angle of the point (`x`, `y`), for a `y` that is not negative and an angle up to π/2.
const fn angle(y: Double, mut x: Double) -> Double {
    let mut halvings = 0;
    while halvings < 3 {
        x = x.add(x.mul(x).add(y.mul(y)).sqrt());
        halvings += 1;
    }
    let slope = y.div(x);
    slope.odd_series(slope.mul(slope).neg()).mul(Double::of(8.0))
}

/// `sqrt(1 - x^2)`, without cancellation near 1.
const fn other_leg(x: f64) -> Double {
    Double::sum(1.0, -x).mul(Double::sum(1.0, x)).sqrt()
}

/// The angle in radians whose tangent is `x`.
pub const fn atan(x: f64) -> f64 {
    if x.is_nan() || x.abs() < TINY {
        x
    } else if x.abs() > power_of_two(60) {
        Double::HALF_PI.high.copysign(x)
    } else {
        angle(Double::of(x.abs()), Double::ONE).high.copysign(x)
    }
}

/// The angle in radians whose sine is `x`.
pub const fn asin(x: f64) -> f64 {
    if x.is_nan() || x.abs() > 1.0 {
        f64::NAN
    } else if x.abs() < TINY {
        x
    } else {
        angle(Double::of(x.abs()), other_leg(x)).high.copysign(x)
    }
}

/// The angle in radians whose cosine is `x`.
pub const fn acos(x: f64) -> f64 {
    if x.is_nan() || x.abs() > 1.0 {
        return f64::NAN;
    }
    let acute = angle(other_leg(x), Double::of(x.abs()));
    if x < 0.0 { Double::HALF_PI.add(Double::HALF_PI).sub(acute).high } else { acute.high }
}

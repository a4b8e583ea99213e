//! `exp` by taking out a multiple of ln 2 and summing Taylor's series; `pow` as `exp(y * ln x)`.

use super::double::Double;
use super::logarithm::wide_ln;
use super::rounding::{round, trunc};

/// Past this, in either direction, `exp` is infinite or zero.
const LIMIT: f64 = 800.0;

/// e to the power `x`.
pub const fn exp(x: f64) -> f64 {
    if x.is_nan() { x } else { wide_exp(Double::of(x)) }
}

const fn wide_exp(x: Double) -> f64 {
    if x.high.abs() > LIMIT {
        return if x.high > 0.0 { f64::INFINITY } else { 0.0 };
    }
    let twos = round(x.high / Double::LN_2.high);
    let rest = x.sub(Double::LN_2.mul(Double::of(twos)));
    let (mut sum, mut term) = (Double::ONE, 23.0);
    while term > 0.0 {
        sum = sum.mul(rest).div(Double::of(term)).add(Double::ONE);
        term -= 1.0;
    }
    sum.scaled(twos as i32)
}

/// `x` to the power `y`.
pub const fn pow(x: f64, y: f64) -> f64 {
    if y == 0.0 || x == 1.0 {
        return 1.0;
    }
    let is_whole = trunc(y) == y;
    if x.is_nan() || y.is_nan() || (x < 0.0 && x.is_finite() && !is_whole) {
        return f64::NAN;
    }
    let base = x.abs();
    let extreme = if (base > 1.0) == (y > 0.0) { f64::INFINITY } else { 0.0 };
    let magnitude = if base == 1.0 {
        1.0
    } else if base == 0.0 || base.is_infinite() {
        extreme
    } else {
        let logarithm = wide_ln(base);
        // Tested first, because a huge `y` would overflow inside the exact product.
        if (logarithm.high * y).abs() > LIMIT {
            extreme
        } else {
            wide_exp(logarithm.mul(Double::of(y)))
        }
    };
    let is_odd = is_whole && y.is_finite() && trunc(y / 2.0) != y / 2.0;
    if is_odd { magnitude.copysign(x) } else { magnitude }
}

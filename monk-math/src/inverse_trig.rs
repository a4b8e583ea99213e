//! `atan`, `atan2`, `asin` and `acos`, each as the angle of a point.
//!
//! With a slope `t` from 0 to 1 and the nearest `c = j / 64`, a table has atan c. The angle between the
//! two has the slope `d = (t − c) / (1 + t * c)`, which is small.

use crate::double::Double;
use crate::estimate::{Effort, Estimate, rounded};
use crate::exact::{magnitude, nearest_whole, upper_half};
use crate::parts::{Parts, Scaled, TINY, power_of_two};
use crate::root::wide_sqrt;
use crate::slow;
use crate::tables::inverse_trig::ANGLES;
use core::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

/// The angle of the point (`x`, `y`), where `y` is from 0 to `x`.
#[inline]
const fn quick_angle(y: Double, x: Double) -> Estimate {
    let j = nearest_whole!(y.high / x.high * 64.0);
    let (c, (angle, angle_low)) = (j * 0.015625, ANGLES[j as usize]);
    // `d` is `(y − c x) / (x + c y)`. As `c` has 6 bits, its product with half a float is exact.
    let (x_high, y_high) = (x.high, y.high);
    let (x_upper, y_upper) = (upper_half!(x_high), upper_half!(y_high));
    let (x_lower, y_lower) = ((x_high - x_upper) + x.low, (y_high - y_upper) + y.low);
    let (above, above_low) = (y_upper - c * x_upper, y_lower - c * x_lower);
    let (below, below_low) = (x_upper + c * y_upper, x_lower + c * y_lower);
    // `below` has at most 41 bits. Its upper half and that of `d` give the remainder exactly.
    let divisor = below + below_low;
    let d = (above + above_low) / divisor;
    let (d_upper, below_upper) = (upper_half!(d), upper_half!(below));
    let rest = (above - d_upper * below_upper)
        + (above_low - d_upper * ((below - below_upper) + below_low));

    let square = d * d;
    let series = d
        * square
        * (square * (0.2 - square * (0.14285714285714285 - square * 0.1111111111111111))
            - 0.3333333333333333);
    let high = angle + d_upper;
    let low = ((angle - high) + d_upper) + ((angle_low + rest / divisor) + series);
    // `d` is at most 2^-7, and off by 3u, so `series` is off by 17u. The terms from d^11 on are 2^-73.4
    // of the result, and the lower halves are off by 2^-74.
    Estimate { high, low, error: magnitude!(series) * 2e-15 + high * 2.2e-22 }
}

/// The angle of the point (`x`, `y`), where neither is negative, or if `is_left` that of (−`x`, `y`).
/// Both are far from the ends of the range.
pub const fn angle_with(y: Double, x: Double, is_left: bool, effort: Effort) -> Estimate {
    let is_steep = y.high > x.high;
    let (short, long) = if is_steep { (x, y) } else { (y, x) };
    let acute = match effort {
        Effort::Quick => quick_angle(short, long),
        Effort::Full => Estimate::exact(slow::atan(short.div(long))),
    };
    let (axis, sign) = match (is_steep, is_left) {
        (false, false) => return acute,
        (true, false) => (Double::HALF_PI, -1.0),
        (true, true) => (Double::HALF_PI, 1.0),
        (false, true) => (Double::PI, -1.0),
    };
    let turned = sign * acute.high;
    let high = axis.high + turned;
    let low = ((axis.high - high) + turned) + (axis.low + sign * acute.low);
    // A tiny `acute` has too small an error to cover the rounding of `low`.
    Estimate { high, low, error: 1.25 * acute.error + 1e-30 }
}

/// `√(1 − x²)`, for an `x` below 1.
#[inline]
pub const fn other_leg(x: f64) -> Double {
    wide_sqrt(Double::product_plus(x, -x, 1.0))
}

/// The angle in radians whose tangent is `x`.
pub const fn atan(x: f64) -> f64 {
    let angle = match magnitude!(x) {
        high @ TINY..1e18 => rounded!(angle_with(Double { high, low: 0.0 }, Double::ONE, false)),
        1e18.. => FRAC_PI_2,
        _ => return x,
    };
    if x < 0.0 { -angle } else { angle }
}

/// The angle in radians whose sine is `x`.
pub const fn asin(x: f64) -> f64 {
    let angle = match magnitude!(x) {
        ..TINY => return x,
        high @ ..1.0 => rounded!(angle_with(Double { high, low: 0.0 }, other_leg(high), false)),
        1.0 => FRAC_PI_2,
        _ => f64::NAN,
    };
    if x < 0.0 { -angle } else { angle }
}

/// The angle in radians whose cosine is `x`.
pub const fn acos(x: f64) -> f64 {
    match magnitude!(x) {
        ..1e-18 => FRAC_PI_2,
        high @ ..1.0 => rounded!(angle_with(other_leg(high), Double { high, low: 0.0 }, x < 0.0)),
        1.0 if x < 0.0 => PI,
        1.0 => 0.0,
        _ => f64::NAN,
    }
}

/// The angle in radians of the point (`x`, `y`), from −π to π.
pub const fn atan2(y: f64, x: f64) -> f64 {
    let (rise, run) = (magnitude!(y), magnitude!(x));
    if !(rise > 1e-100 && rise < 1e100 && run > 1e-100 && run < 1e100) {
        return unusual_angle(y.abs(), x).copysign(y);
    }
    let angle = rounded!(angle_with(
        Double { high: rise, low: 0.0 },
        Double { high: run, low: 0.0 },
        x < 0.0
    ));
    if y < 0.0 { -angle } else { angle }
}

/// For a point on an axis, or with a coordinate near an end of the range. `rise` is not negative.
const fn unusual_angle(rise: f64, x: f64) -> f64 {
    let (run, is_left) = (x.abs(), x.is_sign_negative());
    let along_x = if is_left { PI } else { 0.0 };
    if rise.is_nan() || run.is_nan() {
        return f64::NAN;
    } else if rise == f64::INFINITY && run == f64::INFINITY {
        return if is_left { 3.0 * FRAC_PI_4 } else { FRAC_PI_4 };
    } else if rise == 0.0 || run == f64::INFINITY {
        return along_x;
    } else if run == 0.0 || rise == f64::INFINITY {
        return FRAC_PI_2;
    }
    let (rise, run) = (Parts::of(rise), Parts::of(run));
    let (y, x, twos) = (rise.mantissa as f64, run.mantissa as f64, rise.exponent - run.exponent);
    match twos {
        101.. => FRAC_PI_2,
        -100.. => atan2(y * power_of_two(twos), if is_left { -x } else { x }),
        _ if is_left => PI,
        // The angle is a little less than the slope, which settles a tie between two subnormals.
        _ => {
            let slope = Double::of(y).div(Double::of(x));
            Scaled { value: slope.plus(slope.high * -1e-26), twos }.rounded()
        }
    }
}

//! `sqrt`, `cbrt` and `hypot`.

use crate::double::{Double, normalized};
use crate::estimate::{Estimate, rounded_or};
use crate::exact::{magnitude, product_error, upper_half};
use crate::parts::{Parts, assembled, power_of_two};

/// The square root.
pub const fn sqrt(x: f64) -> f64 {
    if x > 1e-280 && x < 1e280 {
        rounded_or!(quick_sqrt(x), sqrt_by_integers(x))
    } else {
        sqrt_by_integers(x)
    }
}

#[inline(always)]
pub const fn quick_sqrt(x: f64) -> Estimate {
    // Halving the bits halves the exponent, which is right to within 3.6%. Each of Heron's steps
    // squares and halves that, so two of them and the cut to 26 bits leave less than 2^-22.
    let guess = f64::from_bits((x.to_bits() >> 1) + 0x1ff7_69e5_c000_0000);
    let better = 0.5 * (guess + x / guess);
    let best = 0.5 * (better + x / better);
    let high = upper_half!(best);
    // √x − high is rest / (high + √x), and `rest` is exact. A √x that is off by (2^-22)² / 2 puts that
    // off by 2^-68 of the result, and rounding adds 4u · 2^-22.
    let (rest, twice) = (x - high * high, high + high);
    let low = rest / (twice + rest / twice);
    Estimate { high, low, error: high * 6.8e-21 }
}

const fn sqrt_by_integers(x: f64) -> f64 {
    if x < 0.0 {
        return f64::NAN;
    } else if !(x > 0.0 && x < f64::INFINITY) {
        return x;
    }
    let Parts { mantissa, exponent } = Parts::of(x);
    let shift = 64 + (exponent & 1);
    integer_root((mantissa as u128) << shift, false, (exponent - shift) / 2)
}

/// `√square * 2^unit`, for a square of over 110 bits that has a fraction too if it `is_inexact`.
const fn integer_root(square: u128, is_inexact: bool, unit: i32) -> f64 {
    let root = square.isqrt();
    // A last bit that stands for all the lost ones keeps a near tie from looking like a tie.
    assembled(root | (is_inexact || root * root != square) as u128, unit)
}

/// For a positive `x` that is far from the ends of the range.
#[inline]
pub const fn wide_sqrt(x: Double) -> Double {
    // One Newton step from a root that is within a place.
    let Estimate { high, low, .. } = quick_sqrt(x.high);
    let root = high + low;
    let square = root * root;
    let rest = (x.high - square) - product_error!(root, root, square);
    normalized!(root, (rest + x.low) / (root + root))
}

/// The cube root.
pub const fn cbrt(x: f64) -> f64 {
    if x != 0.0 && magnitude!(x) < f64::INFINITY { wide_cbrt(x).high } else { x }
}

/// No cube root is a tie, and its last step gives 100 bits, so there is no second path.
pub const fn wide_cbrt(x: f64) -> Double {
    let Parts { mantissa, exponent } = Parts::of(x);
    // From 1 to 8, and the power of eight that was taken out. The sum is positive, so it rounds down.
    let (eights, twos) = ((exponent + 1252) / 3 - 400, (exponent + 1252) % 3);
    let cube = (mantissa << twos) as f64 * f64::EPSILON;
    // The parabola is within 4%, and each of Halley's steps cubes that.
    let guess = 0.78 + cube * (0.262 - cube * 0.0139);
    let guessed = guess * guess * guess;
    let better = guess * (guessed + 2.0 * cube) / (2.0 * guessed + cube);
    let cubed = better * better * better;
    let root = better + better * (cube - cubed) / (2.0 * cubed + cube);
    // One more on the exact remainder.
    let square = Double::product(root, root);
    let cubed = square.mul(Double { high: root, low: 0.0 });
    let step = ((cube - cubed.high) - cubed.low) / (3.0 * square.high);
    let scale = power_of_two(eights);
    normalized!(root, step - step * step / root).times_exactly(if x < 0.0 { -scale } else { scale })
}

/// The distance from the origin to the point (`x`, `y`), with no overflow on the way.
pub const fn hypot(x: f64, y: f64) -> f64 {
    let (a, b) = (magnitude!(x), magnitude!(y));
    if !(a > 1e-120 && a < 1e120 && b > 1e-120 && b < 1e120) {
        return hypot_by_integers(x.abs(), y.abs());
    }
    let Double { high, low } = wide_hypot(a, b);
    rounded_or!(Estimate { high, low, error: high * 1e-29 }, hypot_by_integers(a, b))
}

#[inline]
pub const fn wide_hypot(x: f64, y: f64) -> Double {
    wide_sqrt(Double::product(x, x).add(Double::product(y, y)))
}

const fn hypot_by_integers(a: f64, b: f64) -> f64 {
    if a == f64::INFINITY || b == f64::INFINITY {
        return f64::INFINITY;
    } else if !(a > 0.0 && b > 0.0) {
        return a + b;
    }
    let (long, short) =
        if a < b { (Parts::of(b), Parts::of(a)) } else { (Parts::of(a), Parts::of(b)) };
    let shift = 2 * (long.exponent - short.exponent) as u32;
    let (large, small) =
        ((long.mantissa as u128).pow(2) << 20, (short.mantissa as u128).pow(2) << 20);
    let kept = small.unbounded_shr(shift);
    integer_root(large + kept, kept.unbounded_shl(shift) != small, long.exponent - 10)
}

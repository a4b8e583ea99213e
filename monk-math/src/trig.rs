//! `sin`, `cos` and `tan`.
//!
//! With `x` as `k * π / 256 + r`, a table has the sine `s` and the cosine `c` of the first part. Then
//! sin x is `s cos r + c sin r`. A cosine is the sine of an angle a quarter turn on.
//!
//! The steps are macros that declare variables, as rustc spends a third more on calls and structs.

use crate::double::Double;
use crate::estimate::{Effort, Estimate, rounded};
use crate::exact::{magnitude, nearest_whole, upper_half};
use crate::parts::TINY;
use crate::reduction::{Reduced, reduce};
use crate::slow;
use crate::tables::trig::{SINES, STEP};

/// Declares `high + low`, give or take `error`, as the sine of `steps * π / 256 + r + r_low`, but for
/// the sign that odd half turns give it. `|r|` is at most half a step, and `r` is that sum rounded.
macro_rules! let_sine {
    ($high:ident, $low:ident, $error:ident = $steps:ident, $r:ident, $r_low:ident, $square:ident) => {
        let (sin, sin_low, cos, cos_low) = SINES[$steps as u8 as usize];
        let r_high = upper_half!($r);
        let lead = cos * r_high;
        let $high = sin + lead;

        let odd = $square * (0.008333333333333333 - $square * 0.0001984126984126984) - 0.16666666666666666;
        let even = $square * (0.041666666666666664 - $square * 0.001388888888888889) - 0.5;
        let $low = ((sin - $high) + lead)
            + ((sin_low + cos_low * $r) + cos * (($r - r_high) + $r_low))
            + $square * ((cos + cos_low) * $r * odd + sin * even);
        // `sin * r² / 2` is off by 10u, and `sin` is at most twice the result. `cos * r³ / 6` is off by
        // 14u, and `cos * r` is at most the result. The terms from r^8 on are 2^-73, the linear ones are
        // off by 2^-75, and so may `r` be.
        let $error = $high * ($square * 1.4e-15 + 2.2e-22);
    };
}

/// Declares `x`, which is below 2^16 in magnitude, as `steps * π / 256 + r + r_low`.
///
/// `k` has 23 bits, so its products with the first two parts of the step are exact. The third leaves
/// an error of 2^-95, which is 2^-75 of an `r` whose square is above `LEAST_SQUARE`.
macro_rules! let_reduced {
    ($steps:ident, $r:ident, $r_low:ident = $x:ident) => {
        let k = nearest_whole!($x * 81.48733086305042);
        let a = $x - k * STEP.0;
        let b = k * STEP.1;
        let rough = a - b;
        let rest = ((a - rough) - b) - k * STEP.2;
        let $r = rough + rest;
        let $r_low = (rough - $r) + rest;
        let $steps = k as i64;
    };
}

const LEAST_SQUARE: f64 = 1e-12;

/// Returns the sine of `x` plus so many steps, unless `x` is large or the rounding is in doubt.
macro_rules! return_if_quick {
    ($x:ident $(+ $extra:literal)?) => {
        if $x * $x < 4_294_967_296.0 {
            let_reduced!(steps, r, r_low = $x);
            $(let steps = steps + $extra;)?
            let square = r * r;
            let_sine!(high, low, error = steps, r, r_low, square);
            let rounded = high + (low + error);
            if rounded == high + (low - error) && square > LEAST_SQUARE {
                return if steps & 256 == 0 { rounded } else { -rounded };
            }
        }
    };
}

/// The sine of `x` radians.
pub const fn sin(x: f64) -> f64 {
    return_if_quick!(x);
    match magnitude!(x) {
        ..TINY => x,
        ..f64::INFINITY => rounded!(sin_with(x, 0)),
        _ => f64::NAN,
    }
}

/// The cosine of `x` radians.
pub const fn cos(x: f64) -> f64 {
    return_if_quick!(x + 128);
    if magnitude!(x) < f64::INFINITY { rounded!(sin_with(x, 1)) } else { f64::NAN }
}

/// The tangent of `x` radians.
pub const fn tan(x: f64) -> f64 {
    match magnitude!(x) {
        ..TINY => x,
        ..f64::INFINITY => rounded!(tan_with(x)),
        _ => f64::NAN,
    }
}

/// The sine of a finite `x` plus so many quarter turns.
pub const fn sin_with(x: f64, quarters: i64, effort: Effort) -> Estimate {
    match effort {
        Effort::Quick => quick_sine(in_steps(x), quarters),
        Effort::Full => {
            let Reduced { steps, rest } = reduce(x, 2);
            Estimate::exact(slow::sin(steps + quarters, rest))
        }
    }
}

pub const fn tan_with(x: f64, effort: Effort) -> Estimate {
    match effort {
        Effort::Quick => {
            let angle = in_steps(x);
            quotient(quick_sine(angle, 0), quick_sine(angle, 1))
        }
        Effort::Full => quotient(sin_with(x, 0, effort), sin_with(x, 1, effort)),
    }
}

#[inline]
const fn in_steps(x: f64) -> Reduced {
    if magnitude!(x) < 65536.0 {
        let_reduced!(steps, high, low = x);
        if high * high > LEAST_SQUARE {
            return Reduced { steps, rest: Double { high, low } };
        }
    }
    reduce(x, 9)
}

#[inline]
const fn quick_sine(angle: Reduced, quarters: i64) -> Estimate {
    let (steps, Double { high: r, low: r_low }) = (angle.steps + 128 * quarters, angle.rest);
    let square = r * r;
    let_sine!(high, low, error = steps, r, r_low, square);
    if steps & 256 == 0 {
        Estimate { high, low, error }
    } else {
        Estimate { high: -high, low: -low, error }
    }
}

/// Relative errors add up.
#[inline]
const fn quotient(sine: Estimate, cosine: Estimate) -> Estimate {
    let Double { high, low } = sine.value().div(cosine.value());
    let (of_sine, of_cosine) = (sine.error / sine.high, cosine.error / cosine.high);
    Estimate { high, low, error: high * (magnitude!(of_sine) + magnitude!(of_cosine)) }
}

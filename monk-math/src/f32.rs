//! The same functions on `f32`.
//!
//! Each rounds the `f64` result again. That gives the nearest `f32` unless the first rounding has
//! landed exactly halfway between two, and then the slow path says on which side the true value is.

use crate::double::Double;
use crate::estimate::Effort::Full;
use crate::exact::magnitude;
use crate::exponential::exp_m1_with;
use crate::hyperbolic::{area_with, atanh_with, cosh_with, tanh_with, twice_sinh_with};
use crate::inverse_trig::{angle_with, other_leg};
use crate::logarithm::{ln_1p_with, log_with};
use crate::root::{wide_cbrt, wide_hypot};
use crate::slow;
use crate::trig::{sin_with, tan_with};

/// `$wide` as an `f32`. `$precise` is a `Double` for the same value, apart from its sign.
macro_rules! narrowed {
    ($wide:expr, $precise:expr) => {{
        let wide: f64 = $wide;
        let narrow = wide as f32;
        // From halfway, the same distance again leads to the other neighbour.
        let mirrored = wide + (wide - narrow as f64);
        let is_halfway = mirrored != wide && mirrored as f32 as f64 == mirrored;
        if is_halfway && magnitude!(wide) <= HALFWAY_TO_INFINITY {
            off_halfway(wide, $precise)
        } else {
            narrow
        }
    }};
}

const HALFWAY_TO_INFINITY: f64 = 3.4028235677973366e38;

/// Moves `wide` a little towards the true value, and rounds it. A true tie goes to the even neighbour.
const fn off_halfway(wide: f64, precise: Double) -> f32 {
    let beyond = (precise.high.abs() - wide.abs()) + precise.low * precise.high.signum();
    // Below this, the slow path's own error is all that is left.
    let is_tie = beyond.abs() < wide.abs() * 1e-27;
    (if is_tie { wide } else { wide * (1.0 + f64::EPSILON.copysign(beyond)) }) as f32
}

macro_rules! functions {
    ($($name:ident($($argument:ident),+) $(or $precise:expr)?;)+) => {$(
        #[doc = concat!("[`", stringify!($name), "`](super::", stringify!($name), ") on `f32`.")]
        #[inline]
        pub const fn $name($($argument: f32),+) -> f32 {
            $(let $argument = $argument as f64;)+
            functions!(@result super::$name($($argument),+) $(, $precise)?)
        }
    )+};
    (@result $wide:expr) => { $wide as f32 };
    (@result $wide:expr, $precise:expr) => { narrowed!($wide, $precise) };
}

functions! {
    // These are exact, and a square root is never near enough to halfway.
    floor(x);
    ceil(x);
    round(x);
    trunc(x);
    sqrt(x);

    cbrt(x) or wide_cbrt(x);
    hypot(x, y) or wide_hypot(x, y);
    exp(x) or slow::exp(Double::of(x)).unscaled();
    exp2(x) or slow::exp(Double::LN_2.mul(Double::of(x))).unscaled();
    exp_m1(x) or exp_m1_with(x, Full).value();
    ln(x) or slow::ln(x);
    ln_1p(x) or ln_1p_with(x, Full).value();
    log2(x) or log_with(x, Double::LOG2_E, Full).value();
    log10(x) or log_with(x, Double::LOG10_E, Full).value();
    powf(x, y) or precise_power(x, y);
    sin(x) or sin_with(x, 0, Full).value();
    cos(x) or sin_with(x, 1, Full).value();
    tan(x) or tan_with(x, Full).value();
    asin(x) or angle_with(Double::of(x.abs()), other_leg(x), false, Full).value();
    acos(x) or angle_with(other_leg(x), Double::of(x.abs()), x < 0.0, Full).value();
    atan(x) or angle_with(Double::of(x.abs()), Double::ONE, false, Full).value();
    atan2(y, x) or precise_angle(y, x);
    sinh(x) or twice_sinh_with(x.abs(), Full).value().times_exactly(0.5);
    cosh(x) or cosh_with(x.abs(), Full).value();
    tanh(x) or tanh_with(x.abs(), Full).value();
    asinh(x) or area_with(x.abs(), 1.0, Full).value();
    acosh(x) or area_with(x, -1.0, Full).value();
    atanh(x) or atanh_with(x.abs(), Full).value();
}

/// [`powi`](super::powi) on `f32`.
#[inline]
pub const fn powi(x: f32, n: i32) -> f32 {
    narrowed!(super::powi(x as f64, n), precise_power(x as f64, n as f64))
}

const fn precise_power(x: f64, y: f64) -> Double {
    slow::exp(slow::ln(x.abs()).mul(Double::of(y))).unscaled()
}

const fn precise_angle(y: f64, x: f64) -> Double {
    let angle = angle_with(Double::of(y.abs()), Double::of(x.abs()), x < 0.0, Full).value();
    // A tiny angle is less than its slope by too little to see, and that slope can be a tie.
    if angle.high < 1e-12 { angle.plus(angle.high * -1e-24) } else { angle }
}

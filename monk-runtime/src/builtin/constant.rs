//! The built-ins inside `constant!`. A panic here is a compile error at the user's call.

use super::message::fail;
use super::variable::{Exponent, Float, with_parity};
use crate::arith::kernel;
use crate::arith::number::{Number, Operand, Wide, value};
use crate::arith::ops::{Abs, Mul};
use crate::functions::with_functions;
use crate::math;

/// What is wrong if finite `arguments` gave a `result` that is not finite.
pub const fn fault(result: f64, arguments: &[f64]) -> Option<&'static str> {
    let (first, last) = (arguments[0], arguments[arguments.len() - 1]);
    if result.is_finite() || !first.is_finite() || !last.is_finite() {
        None
    } else if result.is_nan() || matches!(first, 0.0 | 1.0 | -1.0) {
        // Nothing overflows there, so an infinity is a pole, as in `ln(0)` or `atanh(1)`.
        Some("is outside the function's domain")
    } else {
        Some(TOO_LARGE)
    }
}

const TOO_LARGE: &str = "overflows: the result is too large for its type";

/// `base` to the power `exponent`, in `f64`.
pub const fn float_pow(base: f64, exponent: Wide) -> f64 {
    with_parity(math::pow(base, exponent.float()), base, exponent)
}

/// The same in `f32`.
#[inline]
pub const fn narrow_pow(base: f32, exponent: Wide) -> f32 {
    let exact = exponent.float();
    // An exponent that is neither an `i32` nor an `f32` is so large that rounding it changes nothing.
    let power = match exact as i32 {
        whole if whole as f64 == exact => math::f32::powi(base, whole),
        _ => math::f32::powf(base, exact as f32),
    };
    with_parity(power, base, exponent)
}

/// `abs(x)`
#[track_caller]
pub const fn abs<T: Number>(x: impl Operand<T>) -> T {
    let x = value(x);
    if !T::IS_FLOAT && kernel::checked_unary::<Abs, T>(x).is_none() {
        fail::<T>("abs", &[Wide::of(x)], TOO_LARGE);
    }
    kernel::wrapping_unary::<Abs, T>(x)
}

/// `min(x, y)`
#[inline]
pub const fn min<T: Number>(x: impl Operand<T>, y: impl Operand<T>) -> T {
    kernel::extreme(value(x), value(y), false)
}

/// `max(x, y)`
#[inline]
pub const fn max<T: Number>(x: impl Operand<T>, y: impl Operand<T>) -> T {
    kernel::extreme(value(x), value(y), true)
}

/// `pow(base, exponent)`
#[track_caller]
pub const fn pow<T: Number, E: Exponent<T>>(base: impl Operand<T>, exponent: impl Operand<E>) -> T {
    let (base, exponent) = (value(base), Wide::of::<E>(value(exponent)));
    let arguments = [Wide::of(base), exponent];
    if T::IS_FLOAT {
        let base = arguments[0].float();
        let power = if is_narrow::<T>() {
            narrow_pow(base as f32, exponent) as f64
        } else {
            float_pow(base, exponent)
        };
        return checked("pow", &arguments, power);
    } else if exponent.is_negative() {
        fail::<T>("pow", &arguments, "has a negative exponent, so its base must be a float");
    }
    // From the top bit down, so that no square is larger than the result.
    let (mut power, mut bit) = (Wide::Signed(1).cast::<T>(), 128 - exponent.bits().leading_zeros());
    while bit > 0 {
        bit -= 1;
        let factor = if exponent.bits() >> bit & 1 == 1 {
            kernel::checked::<Mul, T>(power, base)
        } else {
            Some(power)
        };
        power = match factor {
            Some(factor) if kernel::checked::<Mul, T>(power, factor).is_some() => {
                kernel::wrapping::<Mul, T>(power, factor)
            }
            _ => fail::<T>("pow", &arguments, TOO_LARGE),
        };
    }
    power
}

const fn is_narrow<T>() -> bool {
    size_of::<T>() == size_of::<f32>()
}

#[track_caller]
const fn checked<T: Number>(name: &str, arguments: &[Wide], result: f64) -> T {
    let result = Wide::Float(result).cast::<T>();
    let ends = [arguments[0].float(), arguments[arguments.len() - 1].float()];
    match fault(Wide::of(result).float(), &ends) {
        Some(fault) => fail::<T>(name, arguments, fault),
        None => result,
    }
}

macro_rules! define {
    ([$($variant:ident $name:ident $libm:ident),+] $($further:tt)+) => {$(
        #[doc = concat!("`", stringify!($name), "(x)`")]
        #[track_caller]
        pub const fn $name<T: Float>(x: impl Operand<T>) -> T {
            let x = Wide::of(value(x));
            let result = match is_narrow::<T>() {
                true => math::f32::$name(x.float() as f32) as f64,
                false => math::$name(x.float()),
            };
            checked(stringify!($name), &[x], result)
        }
    )+};
}

with_functions!(define);

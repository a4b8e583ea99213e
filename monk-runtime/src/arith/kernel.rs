//! What each operation does to primitive numbers in each mode. The evaluator uses these too.

use super::error::ArithKind;
use super::number::{Integer, Number, Wide, by_type};
use super::operation::{Abs, Code, Operation, Pow, Shr, Sub};
use super::raw::{Id, same};

#[inline]
const fn float<O: Operation, T: Number>(a: T, b: T) -> T {
    by_type! { T as N:
        [f32 f64] => {
            let (a, b) = (same::<T, N>(a), same::<T, N>(b));
            same::<N, T>(match O::CODE {
                Code::Add => a + b,
                Code::Sub => a - b,
                Code::Mul => a * b,
                Code::Div => a / b,
                Code::Rem => a % b,
                Code::Neg => -a,
                _ => a.abs(),
            })
        },
    }
}

#[inline]
const fn divides_by_zero<O: Operation, T: Number>(divisor: T) -> bool {
    matches!(O::CODE, Code::Div | Code::Rem | Code::DivEuclid | Code::RemEuclid)
        && Wide::of(divisor).bits() == 0
}

/// `number`, unless it is an infinite or NaN float.
#[inline]
pub const fn finite<T: Number>(number: T) -> Option<T> {
    let is_finite = match T::ID {
        Id::f32 => same::<T, f32>(number).is_finite(),
        _ => Wide::of(number).is_finite(),
    };
    if is_finite { Some(number) } else { None }
}

/// Why a checked operation with this last operand gave `None`. Keeping the reason out of their
/// results lets them compile to the same code as the standard library's.
#[inline]
pub const fn failure<O: Operation, T: Number>(last: T) -> ArithKind {
    if T::IS_FLOAT {
        ArithKind::NotFinite
    } else if divides_by_zero::<O, T>(last) {
        ArithKind::DivisionByZero
    } else {
        ArithKind::Overflow
    }
}

/// `+ - * / %` and the Euclidean two, checked.
#[inline]
pub const fn checked<O: Operation, T: Number>(a: T, b: T) -> Option<T> {
    if T::IS_FLOAT {
        return finite(float::<O, T>(a, b));
    }
    by_type! { T as N:
        integer => {
            let (a, b) = (same::<T, N>(a), same::<T, N>(b));
            same_option(match O::CODE {
                Code::Add => a.checked_add(b),
                Code::Sub => a.checked_sub(b),
                Code::Mul => a.checked_mul(b),
                Code::Div => a.checked_div(b),
                Code::DivEuclid => a.checked_div_euclid(b),
                Code::RemEuclid => a.checked_rem_euclid(b),
                _ => a.checked_rem(b),
            })
        },
    }
}

#[inline(always)]
const fn same_option<A: Number, B: Number>(option: Option<A>) -> Option<B> {
    match option {
        Some(number) => Some(same(number)),
        None => None,
    }
}

/// `+ - * / %` and the Euclidean two, wrapping.
#[inline]
#[track_caller]
pub const fn wrapping<O: Operation, T: Number>(a: T, b: T) -> T {
    if T::IS_FLOAT {
        return float::<O, T>(a, b);
    }
    refuse_zero::<O, T>(b);
    by_type! { T as N:
        integer => {
            let (a, b) = (same::<T, N>(a), same::<T, N>(b));
            same(match O::CODE {
                Code::Add => a.wrapping_add(b),
                Code::Sub => a.wrapping_sub(b),
                Code::Mul => a.wrapping_mul(b),
                Code::Div => a.wrapping_div(b),
                Code::DivEuclid => a.wrapping_div_euclid(b),
                Code::RemEuclid => a.wrapping_rem_euclid(b),
                _ => a.wrapping_rem(b),
            })
        },
    }
}

/// `+ - * / %` and the Euclidean two, saturating. A remainder always fits.
#[inline]
#[track_caller]
pub const fn saturating<O: Operation, T: Number>(a: T, b: T) -> T {
    if T::IS_FLOAT {
        return float::<O, T>(a, b);
    }
    refuse_zero::<O, T>(b);
    by_type! { T as N:
        integer => {
            let (a, b) = (same::<T, N>(a), same::<T, N>(b));
            same(match O::CODE {
                Code::Add => a.saturating_add(b),
                Code::Sub => a.saturating_sub(b),
                Code::Mul => a.saturating_mul(b),
                Code::Div => a.saturating_div(b),
                Code::DivEuclid if a.checked_div_euclid(b).is_none() => N::MAX,
                Code::DivEuclid => a.wrapping_div_euclid(b),
                Code::RemEuclid => a.wrapping_rem_euclid(b),
                _ => a.wrapping_rem(b),
            })
        },
    }
}

/// Panics as Rust does, but at the user's operator.
#[inline]
#[track_caller]
const fn refuse_zero<O: Operation, T: Number>(divisor: T) {
    match O::CODE {
        Code::Div | Code::DivEuclid => _ = u128::MAX / Wide::of(divisor).bits(),
        Code::Rem | Code::RemEuclid => _ = u128::MAX % Wide::of(divisor).bits(),
        _ => {}
    }
}

/// Whether `-a` or `abs(a)` on an integer is `0 - a`.
#[inline]
const fn negates<O: Operation, T: Number>(a: T) -> bool {
    matches!(O::CODE, Code::Neg) || Wide::of(a).is_negative()
}

/// `-a` or `abs(a)`, checked.
#[inline]
pub const fn checked_unary<O: Operation, T: Number>(a: T) -> Option<T> {
    if T::IS_FLOAT {
        return finite(float::<O, T>(a, a));
    }
    if !negates::<O, T>(a) {
        return Some(a);
    }
    by_type! { T as N: integer => same_option(same::<T, N>(a).checked_neg()), }
}

/// `-a` or `abs(a)`, wrapping.
#[inline]
pub const fn wrapping_unary<O: Operation, T: Number>(a: T) -> T {
    if T::IS_FLOAT {
        return float::<O, T>(a, a);
    }
    if negates::<O, T>(a) { wrapping::<Sub, T>(T::ZERO, a) } else { a }
}

/// `-a` or `abs(a)`, saturating.
#[inline]
pub const fn saturating_unary<O: Operation, T: Number>(a: T) -> T {
    if T::IS_FLOAT {
        return float::<O, T>(a, a);
    }
    if negates::<O, T>(a) { saturating::<Sub, T>(T::ZERO, a) } else { a }
}

#[inline]
const fn shift<O: Operation, T: Integer>(a: T, count: u32) -> T {
    by_type! { T as N:
        integer => {
            let a = same::<T, N>(a);
            same(if matches!(O::CODE, Code::Shl) { a.wrapping_shl(count) } else { a.wrapping_shr(count) })
        },
    }
}

#[inline]
const fn width<T>() -> u32 {
    size_of::<T>() as u32 * 8
}

/// `a << count`, `a >> count` or `pow(a, count)`, checked.
#[inline]
pub const fn checked_counted<O: Operation, T: Integer, C: Integer>(a: T, count: C) -> Option<T> {
    let count = Wide::of(count);
    if matches!(O::CODE, Code::Pow) && !count.is_negative() {
        return by_type! { T as N: integer => same_option(same::<T, N>(a).checked_pow(exponent(count))), };
    }
    // The bits of a negative count are huge.
    if count.bits() >= width::<T>() as u128 {
        return None;
    }
    let (shifted, count) = (shift::<O, T>(a, count.bits() as u32), count.bits() as u32);
    let keeps_bits = matches!(O::CODE, Code::Shr)
        || Wide::of(shift::<Shr, T>(shifted, count)).bits() == Wide::of(a).bits();
    if keeps_bits { Some(shifted) } else { None }
}

/// `a << count`, `a >> count` or `pow(a, count)`, wrapping. A shift's count wraps too, as in Rust.
#[inline]
#[track_caller]
pub const fn wrapping_counted<O: Operation, T: Integer, C: Integer>(a: T, count: C) -> T {
    let count = Wide::of(count);
    if !matches!(O::CODE, Code::Pow) {
        return shift::<O, T>(a, count.bits() as u32);
    }
    refuse_negative(count);
    if count.bits() <= u32::MAX as u128 {
        return by_type! { T as N: integer => same(same::<T, N>(a).wrapping_pow(count.bits() as u32)), };
    }
    let (mut power, mut square, mut count) = (1u128, Wide::of(a).bits(), count.bits());
    while count > 0 {
        power = if count % 2 == 1 { power.wrapping_mul(square) } else { power };
        (square, count) = (square.wrapping_mul(square), count / 2);
    }
    Wide::Unsigned(power).cast()
}

/// `a << count`, `a >> count` or `pow(a, count)`, saturating. A negative shift is no shift.
#[inline]
#[track_caller]
pub const fn saturating_counted<O: Operation, T: Integer, C: Integer>(a: T, count: C) -> T {
    if matches!(O::CODE, Code::Pow) {
        refuse_negative(Wide::of(count));
        let exponent = exponent(Wide::of(count));
        return by_type! { T as N: integer => same(same::<T, N>(a).saturating_pow(exponent)), };
    }
    match checked_counted::<O, T, C>(a, count) {
        Some(shifted) => shifted,
        None if Wide::of(count).is_negative() || Wide::of(a).bits() == 0 => a,
        None if matches!(O::CODE, Code::Shr) => {
            shift::<Shr, T>(shift::<Shr, T>(a, width::<T>() - 1), 1)
        }
        None if Wide::of(a).is_negative() => T::MIN,
        None => T::MAX,
    }
}

/// `pow(a, count)` outside a mode. Like `+`, it panics on overflow in a debug build, and at the
/// user's own line; otherwise it is the standard library's `pow`.
#[inline]
#[track_caller]
pub const fn plain_pow<T: Integer, C: Integer>(a: T, count: C) -> T {
    refuse_negative(Wide::of(count));
    debug_assert!(
        checked_counted::<Pow, T, C>(a, count).is_some(),
        "attempt to exponentiate with overflow"
    );
    if Wide::of(count).bits() > u32::MAX as u128 {
        return wrapping_counted::<Pow, T, C>(a, count);
    }
    by_type! { T as N: integer => same(same::<T, N>(a).pow(Wide::of(count).bits() as u32)), }
}

/// `abs(a)` outside a mode, with overflow as in [`plain_pow`].
#[inline]
#[track_caller]
pub const fn plain_abs<T: Number>(a: T) -> T {
    debug_assert!(
        T::IS_FLOAT || checked_unary::<Abs, T>(a).is_some(),
        "attempt to negate with overflow"
    );
    by_type! { T as N:
        [i8 i16 i32 i64 i128 isize f32 f64] => same(same::<T, N>(a).abs()),
        [u8 u16 u32 u64 u128 usize] => same(same::<T, N>(a)),
    }
}

#[inline]
#[track_caller]
const fn refuse_negative(exponent: Wide) {
    assert!(!exponent.is_negative(), "attempt to raise an integer to a negative power");
}

/// Past `u32::MAX` only the powers of 0, 1 and -1 fit, and those depend on parity alone.
#[inline]
const fn exponent(count: Wide) -> u32 {
    let count = count.bits();
    if count <= u32::MAX as u128 { count as u32 } else { u32::MAX - 1 + (count % 2) as u32 }
}

/// The smaller number, or the larger if `wants_larger`. Of a NaN and a number, the number.
#[inline]
pub const fn extreme<T: Number>(a: T, b: T, wants_larger: bool) -> T {
    by_type! { T as N:
        integer => if (same::<T, N>(b) < same::<T, N>(a)) == wants_larger { a } else { b },
        float => {
            let (a, b) = (same::<T, N>(a), same::<T, N>(b));
            same(if wants_larger { a.max(b) } else { a.min(b) })
        },
    }
}

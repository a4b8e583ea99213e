//! `exact!` and `proven!`

/// Computes with integers as mathematics does, and gives `Result<T, ArithError>`.
///
/// ```
/// use monk::{ArithKind, exact};
///
/// let (amount, rate) = (u64::MAX, 250u16);
/// let fee: u64 = exact!(amount * rate / 10_000)?; // nothing overflows on the way
/// assert_eq!(fee, 461_168_601_842_738_790);
///
/// let (index, step) = (4usize, -5i32);
/// assert_eq!(exact!((index + step) as usize).unwrap_err().kind(), ArithKind::Overflow);
/// assert_eq!(exact!(step < index), Ok(true));
/// # Ok::<(), monk::ArithError>(())
/// ```
///
/// Operands are any mix of the integer types, their `NonZero`s and references to them. Only the
/// result has a type, from the context or from an outermost `as`. It fails if the result does not
/// fit, a divisor is zero, an exponent or a shift count is negative, or a step passes 2²⁵⁶.
/// `floor(a / b)`, `ceil(a / b)` and `round(a / b)` round that division.
///
/// A float does not compile, nor does `!` on an integer, except in `x & !mask`. Arithmetic inside an
/// operand, as in `v[i + 1]` or `(a * b).min(c)`, is as in [`checked!`](crate::checked); write
/// `min(a * b, c)`.
///
/// See [the manual](crate::manual::whole_numbers).
#[macro_export]
macro_rules! exact {
    ($($input:tt)*) => {
        $crate::__private::macros::exact! { $crate $($input)* }
    };
}

/// Computes as [`exact!`](crate::exact) does, and compiles only if that can never fail.
///
/// ```
/// let (low, high) = (usize::MAX - 2, usize::MAX);
/// let middle: usize = monk::proven!((low + high) / 2);
/// assert_eq!(middle, usize::MAX - 1);
/// ```
///
/// It goes by the operands' types, not by their values. This gives "`a + b` can be 0 to 510, and `u8`
/// holds 0 to 255":
///
/// ```compile_fail,E0080
/// let (a, b) = (1u8, 2u8);
/// let sum: u8 = monk::proven!(a + b);
/// ```
///
/// `min`, `max`, `&`, `%` and `>>` narrow a range, so `min(a + b, 255)` compiles. It refuses what
/// `exact!` does, and also arithmetic inside an operand, as in `v[i + 1]`.
///
/// Write a named constant as `const { SCALE }` to have its value count. See
/// [the manual](crate::manual::whole_numbers#what-proven-can-prove).
#[macro_export]
macro_rules! proven {
    ($($input:tt)*) => {
        $crate::__private::macros::proven! { $crate $($input)* }
    };
}

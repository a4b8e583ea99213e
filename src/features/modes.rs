//! `checked!`, `wrapping!` and `saturating!`

use crate::warnings::warnings;

/// Evaluates to `Result<T, ArithError>`, failing where plain arithmetic would go wrong.
///
/// A `{ block }` is the way out of the mode. Arithmetic in a closure or a macro call is not reached
/// either, and gets a warning. [`#[mode]`](macro@crate::mode) covers a whole function.
///
/// It fails on overflow, on integer division by zero, on bits lost by `<<`, on an `as` whose value
/// is out of range, and on a float result that is not finite. A failed `x += y` leaves `x` as it was.
///
/// ```
/// use monk::{ArithKind, checked};
///
/// let (price, quantity, fee) = (200u8, 2, 5);
/// assert_eq!(checked!(price / quantity + fee), Ok(105));
///
/// let error = checked!(price * quantity + fee).unwrap_err();
/// assert_eq!((error.kind(), error.expression()), (ArithKind::Overflow, "price * quantity"));
/// ```
///
/// Other types join through [`ops`](crate::ops).
///
/// It refuses two integer types in one operation, which [`exact!`](crate::exact) takes. See
/// [the manual](crate::manual::modes).
#[macro_export]
macro_rules! checked {
    ($($input:tt)*) => {
        $crate::__private::macros::checked! { $crate $($input)* }
    };
}

/// Evaluates with every operation wrapping around at the bounds of its type.
///
/// A `{ block }` is the way out of the mode. Arithmetic in a closure or a macro call is not reached
/// either, and gets a warning. [`#[mode]`](macro@crate::mode) covers a whole function.
///
/// Integer division by zero panics, as in Rust.
///
/// ```
/// const fn fnv(hash: u32, byte: u8) -> u32 {
///     monk::wrapping!((hash ^ byte as u32) * 16_777_619)
/// }
/// assert_eq!(fnv(2_166_136_261, b'a'), 3_826_002_220);
/// ```
///
/// It refuses two integer types in one operation, and a type without
/// [`ops::Wrapping`](crate::ops::Wrapping). See [the manual](crate::manual::modes).
#[macro_export]
macro_rules! wrapping {
    ($($input:tt)*) => {
        $crate::__private::macros::wrapping! { $crate $($input)* }
    };
}

/// Evaluates with every operation, `<<` and `as` included, stopping at the bounds of its type.
///
/// A `{ block }` is the way out of the mode. Arithmetic in a closure or a macro call is not reached
/// either, and gets a warning. [`#[mode]`](macro@crate::mode) covers a whole function.
///
/// Integer division by zero panics, as in Rust.
///
/// ```
/// let (voice, music) = (30_000i16, 20_000i16);
/// assert_eq!(monk::saturating!(voice + music / 2), i16::MAX);
/// assert_eq!(monk::saturating!(voice as u8), 255);
/// ```
///
/// It refuses two integer types in one operation, and a type without
/// [`ops::Saturating`](crate::ops::Saturating). See [the manual](crate::manual::modes).
#[macro_export]
macro_rules! saturating {
    ($($input:tt)*) => {
        $crate::__private::macros::saturating! { $crate $($input)* }
    };
}

warnings! { $
    __unreached_closure: "the mode does not reach into a closure; put this arithmetic in a `checked!(…)`, `wrapping!(…)` or `saturating!(…)` of its own, or in `monk!(…)` to leave it plain";
    __unreached_macro: "the mode does not reach into a macro call; put this arithmetic in a `checked!(…)`, `wrapping!(…)` or `saturating!(…)` of its own, or in `monk!(…)` to leave it plain";
    __unreached_fragment: "the mode does not reach into a forwarded `if`, `match` or loop; put this arithmetic in a `checked!(…)`, `wrapping!(…)` or `saturating!(…)` of its own, or in `monk!(…)` to leave it plain";
    __unreached_block: "the mode does not reach into an `unsafe` or `async` block; put this arithmetic in a `checked!(…)`, `wrapping!(…)` or `saturating!(…)` of its own, or in `monk!(…)` to leave it plain";
    __unreached_function: "the mode does not reach a method that is passed as a function; write a closure with `checked!(…)`, `wrapping!(…)` or `saturating!(…)` in it";
    __unreached_method: "the mode does not reach this method, which can overflow; call its `checked_` form, or put the call in `monk!(…)` to leave it plain";
    __unreached_trait: "the mode does not reach a trait's function that is named by its path; write the operator or the method, as in `a + b` or `items.sum()`";
}

//! `constant!`

/// Computes an expression while compiling, or fails to compile.
///
/// It may name constants, associated constants and const generics, and has all the built-ins, to
/// within 0.501 ulp and with the same bits on every host.
///
/// ```
/// use std::f64::consts::TAU;
///
/// const LENGTH: f64 = 0.994;
/// const GRAVITY: f64 = 9.81;
/// const PERIOD: f64 = monk::constant!(TAU * sqrt(LENGTH / GRAVITY));
/// assert!((PERIOD - 2.0).abs() < 1e-3);
/// ```
///
/// It refuses a variable, and arithmetic that overflows or leaves its domain, such as `sqrt(-1)`. See
/// [the manual](crate::manual::constants).
#[macro_export]
macro_rules! constant {
    ($($input:tt)*) => {
        $crate::__private::macros::constant! { $crate $($input)* }
    };
}

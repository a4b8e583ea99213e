#![doc = include_str!("../README.md")]
#![no_std]

#[doc(inline)]
pub use monk_math as math;

/// What expansions call. Not a public interface: it changes without notice.
#[doc(hidden)]
pub mod __private {
    pub use monk_macros as macros;
    pub use monk_runtime::formula;
    pub use monk_runtime::literal::*;
    pub use monk_runtime::logic::only_bool;
}

/// Computes a formula as it is written on paper, in floats.
///
/// ```
/// let (rate, years) = (0.5, 2u8);
/// assert_eq!(monk_formula::formula!(100 * (1 + rate)^years), 225.0);
/// ```
///
/// See [the manual](https://docs.rs/monk-expr/latest/monk/manual/on_paper/).
#[macro_export]
macro_rules! formula {
    ($($input:tt)*) => {
        $crate::__private::macros::formula! { $crate $($input)* }
    };
}

/// Gives an array of a formula's values, computed while compiling. `i` is the index, and `n` the length.
///
/// ```
/// static RAMP: [f32; 5] = monk_formula::tabulate!(|i, n| i / (n - 1));
/// assert_eq!(RAMP, [0.0, 0.25, 0.5, 0.75, 1.0]);
/// ```
///
/// See [the manual](https://docs.rs/monk-expr/latest/monk/manual/tables/).
#[macro_export]
macro_rules! tabulate {
    ($($input:tt)*) => {
        $crate::__private::macros::tabulate! { $crate $($input)* }
    };
}

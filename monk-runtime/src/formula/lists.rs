//! A formula's functions as data, for the macro to fold constants with and for `Env::math()`.

use super::primitive::in_f64;
use crate::functions::with_functions;

/// A function's name, and what gives its value for constants.
pub struct Named<Wide, Narrow> {
    pub name: &'static str,
    pub wide: Wide,
    pub narrow: Narrow,
}

type OfOne<T> = fn(T) -> T;
type OfTwo<T> = fn(T, T) -> T;

macro_rules! lists {
    (
        [$($variant:ident $builtin:ident $builtin_libm:ident),+]
        [$($unary:ident $libm:ident),+] [$($binary:ident $binary_libm:ident),+]
    ) => {
        pub const UNARY: &[Named<OfOne<f64>, OfOne<f32>>] = &[$(lists!($builtin),)+ $(lists!($unary)),+];
        pub const BINARY: &[Named<OfTwo<f64>, OfTwo<f32>>] = &[$(lists!($binary)),+];

        /// Those that are no built-ins, as a formula computes them while it runs.
        pub const FURTHER_UNARY: &[(&str, OfOne<f64>)] = &[$((stringify!($unary), in_f64::$unary)),+];
        pub const FURTHER_BINARY: &[(&str, OfTwo<f64>)] = &[$((stringify!($binary), in_f64::$binary)),+];
    };
    ($name:ident) => {
        Named { name: stringify!($name), wide: monk_math::$name, narrow: monk_math::f32::$name }
    };
}

with_functions!(lists);

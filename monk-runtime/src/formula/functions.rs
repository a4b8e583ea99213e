//! The functions that a formula takes from `monk-math` or from the platform.

/// Hands each to a macro, with its name in `libm`: those of one argument, and then those of two.
macro_rules! with_functions {
    ($then:ident $($first:tt)*) => {
        $then! {
            $($first)*
            [sqrt sqrt, cbrt cbrt, exp exp, exp2 exp2, exp_m1 expm1, ln log, ln_1p log1p, log2 log2,
             log10 log10, sin sin, cos cos, tan tan, asin asin, acos acos, atan atan, sinh sinh,
             cosh cosh, tanh tanh, asinh asinh, acosh acosh, atanh atanh, floor floor, ceil ceil,
             round round, trunc trunc]
            [hypot hypot, atan2 atan2, powf pow]
        }
    };
}
pub(super) use with_functions;

/// A function's name, and what gives its value for constants.
pub struct Named<Wide, Narrow> {
    pub name: &'static str,
    pub wide: Wide,
    pub narrow: Narrow,
}

type Unary = Named<fn(f64) -> f64, fn(f32) -> f32>;
type Binary = Named<fn(f64, f64) -> f64, fn(f32, f32) -> f32>;

macro_rules! lists {
    ([$($unary:ident $libm:ident),+] [$($binary:ident $binary_libm:ident),+]) => {
        pub const UNARY: &[Unary] = &[$(lists!($unary)),+];
        pub const BINARY: &[Binary] = &[$(lists!($binary)),+];
    };
    ($name:ident) => {
        Named { name: stringify!($name), wide: monk_math::$name, narrow: monk_math::f32::$name }
    };
}

with_functions!(lists);

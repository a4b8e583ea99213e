//! Formulas in `f64` and `f32`: with the platform's functions, or with `const` ones.

use super::any::Float;
use super::mended::mended;
use super::operand::{Conversion, InConst, Operand};
use super::real::{Castable, ConstReal, Real};
use crate::arith::number::{Number, cast};
use crate::functions::{platform, with_functions};

/// Functions of `$module` as methods.
macro_rules! methods {
    ($float:ident $module:ident: $($name:ident($($argument:ident),*)),+) => {$(
        #[inline(always)]
        #[track_caller]
        pub fn $name(self, $($argument: $float),*) -> $float {
            $module::$name(self.0, $($argument),*)
        }
    )+};
}

macro_rules! formulas {
    (
        $float:ident $width:ident $math:path: $module:ident $constant:ident
        [$($variant:ident $builtin:ident $builtin_libm:ident),+] [$($unary:tt)+] [$($binary:tt)+]
    ) => {
        formulas! {
            $float $width $math: $module $constant
            [$($builtin $builtin_libm,)+ $($unary)+] [powf pow, $($binary)+]
        }
    };
    (
        $float:ident $width:ident $math:path: $module:ident $constant:ident
        [$($unary:ident $libm:ident),+] [$($binary:ident $binary_libm:ident),+]
    ) => {
        impl Conversion for $float {
            type Float = Self;

            #[inline(always)]
            fn of(number: &impl Real) -> Self {
                number.primitive().$width()
            }
        }

        impl<X: Number> Operand<InConst<$float>, X> {
            #[inline(always)]
            pub const fn or_itself(self) -> $float {
                cast(*self.value())
            }
        }

        impl<Way> Operand<Way, $float> {
            #[inline(always)]
            pub fn receiver(self) -> Float<$float> {
                Float(*self.value())
            }
        }

        impl Float<$float> {
            methods!($float $module: abs(), min(y), max(y), clamp(low, high), $($unary(),)+ $($binary(y)),+);
        }

        pub mod $module {
            pub use super::super::any;
            pub use super::$constant::{look_up, abs, clamp, max, min, modulo, sign, square};
            use super::*;

            #[inline(always)]
            pub fn number<X: Real>(x: X) -> $float {
                $float::of(&x)
            }

            /// The same for a variable, which is not to be moved.
            #[inline(always)]
            pub fn read<X: Real>(x: &X) -> $float {
                $float::of(x)
            }

            #[inline(always)]
            pub fn operand<X>(x: X) -> Operand<$float, X> {
                Operand::new(x)
            }

            #[inline(always)]
            pub fn powi(x: $float, n: i32) -> $float {
                platform!($float powi pow(x, n))
            }

            $(#[inline(always)]
            pub fn $unary(x: $float) -> $float {
                #[inline(always)]
                fn platforms(x: $float) -> $float {
                    platform!($float $unary $libm(x))
                }
                // With neither, that is the `const` one, which is correctly rounded.
                if cfg!(not(any(feature = "std", feature = "libm"))) {
                    return platforms(x);
                }
                mended!($unary(x), platforms, |constant: f32| <$float>::from(constant))
            })+

            $(#[inline(always)]
            pub fn $binary(x: $float, y: $float) -> $float {
                platform!($float $binary $binary_libm(x, y))
            })+
        }

        pub mod $constant {
            pub use super::super::operand::look_up;
            use super::*;
            pub use crate::builtin::calculator::$width::{clamp, max, min, modulo, sign};
            use $math as math;
            pub use math::{powi, $($unary,)+ $($binary),+};

            #[inline(always)]
            pub const fn number<X: ConstReal>(x: X) -> $float {
                cast(x)
            }

            #[inline(always)]
            pub const fn operand<X>(x: X) -> Operand<InConst<$float>, X> {
                Operand::new(x)
            }

            #[inline(always)]
            pub const fn abs(x: $float) -> $float {
                x.abs()
            }

            #[inline(always)]
            pub const fn square(x: $float) -> $float {
                x * x
            }
        }
    };
}

with_functions!(formulas f64 wide monk_math: in_f64 in_const_f64);
with_functions!(formulas f32 narrow monk_math::f32: in_f32 in_const_f32);

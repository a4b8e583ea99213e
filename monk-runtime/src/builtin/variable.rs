//! The built-ins on variables: the standard library's, else `libm`'s, else the `const` ones.

use super::names::FloatFunction;
use crate::arith::kernel;
use crate::arith::number::{Integer, Number, Operand, Wide, value};
use crate::functions::{platform, with_functions};

/// A number of type `T`, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "`abs` takes a number, found `{Self}`",
    label = "expected a number"
)]
pub trait NumberArgument<T>: Operand<T> {}

#[diagnostic::do_not_recommend]
impl<T: Number> NumberArgument<T> for T {}
#[diagnostic::do_not_recommend]
impl<T: Number> NumberArgument<T> for &T {}

/// A float of type `T`, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "this built-in takes `f32` or `f64`, found `{Self}`",
    label = "expected a float",
    note = "convert a number, as in `x as f64`"
)]
pub trait FloatArgument<T> {
    #[doc(hidden)]
    fn call(self, function: FloatFunction) -> T;
}

#[diagnostic::do_not_recommend]
impl<T: Float> FloatArgument<T> for T {
    #[inline]
    fn call(self, function: FloatFunction) -> T {
        self.apply(function)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Float> FloatArgument<T> for &T {
    #[inline]
    fn call(self, function: FloatFunction) -> T {
        self.apply(function)
    }
}

/// `abs(x)`
#[inline]
#[track_caller]
pub const fn abs<T: Number>(x: impl NumberArgument<T>) -> T {
    kernel::plain_abs(value(x))
}

/// What a `T` may be raised to: any integer and, for a float, its own type.
#[diagnostic::on_unimplemented(
    message = "cannot raise `{T}` to a power of type `{Self}`",
    label = "no power for these types",
    note = "the exponent is an integer, or a float of the same type as the base"
)]
pub trait Exponent<T>: Number {}

impl<T: Number, E: Integer> Exponent<T> for E {}
impl Exponent<f32> for f32 {}
impl Exponent<f64> for f64 {}

/// `power` with the sign that an odd integer exponent gives, which a huge one loses as a float.
#[inline]
pub(crate) const fn with_parity<T: Number>(power: T, base: T, exponent: Wide) -> T {
    match exponent.bits() % 2 {
        1 => Wide::Float(Wide::of(power).float().copysign(Wide::of(base).float())).cast(),
        _ => power,
    }
}

/// `pow(base, exponent)` for a float base.
#[inline]
pub fn float_pow<T: Float>(base: T, exponent: Wide) -> T {
    with_parity(base.powf(exponent.cast()), base, exponent)
}

macro_rules! define {
    ([$($variant:ident $name:ident $libm:ident),+] $($further:tt)+) => {
        impl FloatFunction {
            /// The value for a variable: the platform's.
            #[inline]
            pub fn of_variable(self, x: f64) -> f64 {
                x.apply(self)
            }
        }

        /// `f32` or `f64`.
        #[diagnostic::on_unimplemented(
            message = "this built-in takes `f32` or `f64`, found `{Self}`",
            label = "expected a float",
            note = "convert the argument, as in `x as f64`"
        )]
        pub trait Float: Number {
            #[doc(hidden)]
            fn powf(self, exponent: Self) -> Self;
            #[doc(hidden)]
            fn apply(self, function: FloatFunction) -> Self;
        }

        define!(@for f32 $($variant $name $libm)+);
        define!(@for f64 $($variant $name $libm)+);

        $(
            #[doc = concat!("`", stringify!($name), "(x)`")]
            #[inline]
            pub fn $name<T>(x: impl FloatArgument<T>) -> T {
                x.call(FloatFunction::$variant)
            }
        )+
    };
    (@for $type:ident $($variant:ident $name:ident $libm:ident)+) => {
        #[diagnostic::do_not_recommend]
        impl Float for $type {
            #[inline]
            fn powf(self, exponent: Self) -> Self {
                platform!($type powf pow(self, exponent))
            }

            #[inline]
            fn apply(self, function: FloatFunction) -> Self {
                match function {
                    $(FloatFunction::$variant => platform!($type $name $libm(self)),)+
                }
            }
        }
    };
}

with_functions!(define);

//! Formulas in any `T` that implements `num_traits::Float`.
//!
//! `operand::<T, _>(x).number()` finds an inherent method if `x` is a `T` already. So a dual number
//! keeps its derivative, which a conversion would drop.

use super::mended::mended;
use super::operand::{Conversion, Operand};
use super::real::Real;
use crate::builtin::calculator::calculator_functions;
use crate::functions::with_functions;
use core::marker::PhantomData;
use num_traits::Float;

pub mod look_up {
    pub use super::super::operand::look_up::*;
    pub use super::MustConvert as _;
}

pub struct InFloat<T>(PhantomData<T>);

impl<T: Float> Conversion for InFloat<T> {
    type Float = T;

    /// A type that has no value for a number gives NaN, as for any other result that it lacks.
    #[inline(always)]
    fn of(number: &impl Real) -> T {
        T::from(number.primitive()).unwrap_or_else(T::nan)
    }
}

#[inline(always)]
pub fn operand<T: Float, X>(x: X) -> Operand<InFloat<T>, X> {
    Operand::new(x)
}

#[inline(always)]
pub fn literal<T: Float>(number: impl Real) -> T {
    InFloat::of(&number)
}

macro_rules! unconverted {
    ($($operand:ty => $value:expr;)+) => {$(
        impl<T: Float> Operand<InFloat<T>, $operand> {
            #[inline(always)]
            pub fn number(self) -> T {
                $value(self.value())
            }

            #[inline(always)]
            pub fn or_itself(self) -> T {
                self.number()
            }
        }
    )+};
}

unconverted! {
    T => |x: &T| *x;
    &T => |x: &&T| **x;
    &mut T => |x: &&mut T| **x;
    &&T => |x: &&&T| ***x;
    &&mut T => |x: &&&mut T| ***x;
}

/// For an operand in arithmetic that is no `T`, and so has to be a primitive number.
pub trait MustConvert<T, X> {
    fn number(self) -> T
    where
        X: Real;
}

impl<T: Float, X> MustConvert<T, X> for Operand<InFloat<T>, X> {
    #[inline(always)]
    fn number(self) -> T
    where
        X: Real,
    {
        InFloat::of(self.value())
    }
}

#[inline(always)]
pub fn square<T: Float>(x: T) -> T {
    x * x
}

#[inline(always)]
pub fn powi<T: Float>(x: T, n: i32) -> T {
    x.powi(n)
}

#[inline(always)]
pub fn abs<T: Float>(x: T) -> T {
    x.abs()
}

macro_rules! methods {
    (
        [$($variant:ident $builtin:ident $builtin_libm:ident),+]
        [$($unary:ident $libm:ident),+] [$($binary:ident $binary_libm:ident),+]
    ) => {
        methods!([$($builtin)+ $($unary)+] [powf $($binary)+]);
    };
    ([$($unary:ident)+] [$($binary:ident)+]) => {
        $(#[inline(always)]
        pub fn $unary<T: Float>(x: T) -> T {
            mended!($unary(x), T::$unary, literal::<T>)
        })+

        $(#[inline(always)]
        pub fn $binary<T: Float>(x: T, y: T) -> T {
            x.$binary(y)
        })+
    };
}

with_functions!(methods);
calculator_functions!([] [<T: Float>] T, T::zero());

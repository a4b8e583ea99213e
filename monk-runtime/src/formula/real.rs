//! The types that a formula takes for numbers.

use crate::arith::number::Number;

/// A primitive number, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "a formula computes with numbers, and this is of type `{Self}`",
    label = "not a primitive number",
    note = "for a type with operators of its own, such as a vector or a complex number, start the formula with `any:` or `any f32:`; cast a `bool` or an enum with `as`"
)]
pub trait Real {
    type Primitive: Number + Castable;

    fn primitive(&self) -> Self::Primitive;
}

#[cfg(feature = "num-traits")]
pub trait Foreign: num_traits::ToPrimitive {}
#[cfg(not(feature = "num-traits"))]
pub trait Foreign {}

/// What `as` makes of a number.
pub trait Castable: Foreign {
    fn wide(self) -> f64;
    fn narrow(self) -> f32;
}

macro_rules! reals {
    ($($type:ident)+) => {$(
        #[diagnostic::do_not_recommend]
        impl Real for $type {
            type Primitive = Self;

            #[inline(always)]
            fn primitive(&self) -> Self {
                *self
            }
        }

        impl Foreign for $type {}

        impl Castable for $type {
            #[inline(always)]
            fn wide(self) -> f64 {
                self as f64
            }

            #[inline(always)]
            fn narrow(self) -> f32 {
                self as f32
            }
        }
    )+};
}

reals!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);

macro_rules! references {
    ($($reference:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Real> Real for $reference {
            type Primitive = T::Primitive;

            #[inline(always)]
            fn primitive(&self) -> T::Primitive {
                T::primitive(self)
            }
        }
    )+};
}

references!(&T, &mut T);

/// A primitive number itself, which is what a `const fn` can convert.
#[diagnostic::on_unimplemented(
    message = "a `const` formula computes with numbers, and this is of type `{Self}`",
    label = "not a primitive number",
    note = "write `*x` for a reference, and cast a `bool` or an enum with `as`"
)]
pub trait ConstReal: Number {}

#[diagnostic::do_not_recommend]
impl<T: Number> ConstReal for T {}

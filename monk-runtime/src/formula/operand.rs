//! An operand that need not be a number: the `x` of `f(x)` or of `x == y`.
//!
//! `operand(x).or_itself()` converts it if it is one. Method look-up takes the first of:
//!
//! 1. an inherent method, for what is `const` or has a generic formula's own type;
//! 2. [`Convert`], for any other number;
//! 3. [`Leave`], which needs a borrow first, for anything else.

use super::any::Held;
use super::real::Real;
use crate::arith::number::Number;
use core::marker::PhantomData;

/// A value on its way into a formula that converts by `Way`. It is `None` once it has been left.
pub struct Operand<Way, X>(Option<X>, PhantomData<Way>);

impl<Way, X> Operand<Way, X> {
    #[inline(always)]
    pub(super) const fn new(value: X) -> Self {
        Self(Some(value), PhantomData)
    }

    #[inline(always)]
    pub(super) const fn value(&self) -> &X {
        self.0.as_ref().expect("an expansion calls one method")
    }
}

/// How a number becomes a formula's type.
pub trait Conversion {
    type Float;

    fn of(number: &impl Real) -> Self::Float;
}

pub trait Convert<Float>: Sized {
    fn or_itself(self) -> Float;

    /// Under `any`, a number goes on to the formula's type.
    #[inline(always)]
    fn mapped<T>(self, convert: impl Fn(Float) -> T) -> T {
        convert(self.or_itself())
    }

    /// The same for what is compared, which the expansion dereferences.
    #[inline(always)]
    fn held<T>(self, convert: impl Fn(Float) -> T) -> Held<T> {
        Held(self.mapped(convert))
    }
}

impl<Way: Conversion, X: Real> Convert<Way::Float> for Operand<Way, X> {
    #[inline(always)]
    fn or_itself(self) -> Way::Float {
        Way::of(self.value())
    }
}

pub trait Leave<X> {
    fn or_itself(&mut self) -> X;

    #[inline(always)]
    fn mapped<F>(&mut self, _convert: F) -> X {
        self.or_itself()
    }

    #[inline(always)]
    fn held<F>(&mut self, _convert: F) -> X {
        self.or_itself()
    }

    /// What a function is the method of, under `any`.
    #[inline(always)]
    fn receiver(&mut self) -> X {
        self.or_itself()
    }
}

impl<Way, X> Leave<X> for Operand<Way, X> {
    #[inline(always)]
    fn or_itself(&mut self) -> X {
        self.0.take().expect("an expansion calls one method")
    }
}

/// `x.__compared()` copies a number, which may be in a packed struct, and borrows anything else.
pub trait Copied: Sized {
    #[inline(always)]
    fn __compared(self) -> Self {
        self
    }
}

impl<T: Number> Copied for T {}

pub trait Borrowed: Sized {
    #[inline(always)]
    fn __compared(self) -> Self {
        self
    }
}

impl<T: ?Sized> Borrowed for &T {}

/// Brings those traits into scope, and no name.
pub mod look_up {
    pub use super::{Borrowed as _, Convert as _, Copied as _, Leave as _};
}

/// The way of a `const` formula in `F`.
pub struct InConst<F>(PhantomData<F>);

impl<F> Operand<InConst<F>, bool> {
    #[inline(always)]
    pub const fn or_itself(self) -> bool {
        *self.value()
    }
}

impl<F> Operand<InConst<F>, char> {
    #[inline(always)]
    pub const fn or_itself(self) -> char {
        *self.value()
    }
}

//! Operations on what is no primitive: the user's impls, powers of floats, and else an error.

use super::exit::finite;
use super::pair::{Counted, Pair};
use super::pending::{Fallible, Operands, Pending};
use crate::arith::error::ArithError;
use crate::arith::error::Site;
use crate::arith::number::{Operand, Wide, value};
use crate::arith::operation::Pow;
use crate::arith::ops::{Checked, Saturating, Wrapping};
use crate::builtin::variable::{Exponent, Float, float_pow};
use core::marker::PhantomData;
use core::ops::Deref;

pub trait CheckedByImpl<T> {
    fn checked(self, site: Site) -> Fallible<T>;
}

impl<F, O, A: Checked<O, B, Output = T>, B, T> CheckedByImpl<T> for Pending<F, O, A, B> {
    #[inline]
    #[track_caller]
    fn checked(self, site: Site) -> Fallible<T> {
        let Pair(a, b, ..) = self.operands()?;
        a.checked(b).map_err(|kind| ArithError::new(kind, site))
    }
}

pub trait WrappingByImpl<T> {
    fn wrapping(self) -> T;
}

impl<F, O, A: Wrapping<O, B, Output = T>, B, T> WrappingByImpl<T> for Pair<F, O, A, B> {
    #[inline]
    #[track_caller]
    fn wrapping(self) -> T {
        self.0.wrapping(self.1)
    }
}

pub trait SaturatingByImpl<T> {
    fn saturating(self) -> T;
}

impl<F, O, A: Saturating<O, B, Output = T>, B, T> SaturatingByImpl<T> for Pair<F, O, A, B> {
    #[inline]
    #[track_caller]
    fn saturating(self) -> T {
        self.0.saturating(self.1)
    }
}

/// Powers of floats, which the standard library cannot compute in a `const fn`. They neither wrap
/// nor saturate.
pub trait FloatPow<T, E>: Sized {
    fn plain(self) -> T;

    #[inline]
    fn wrapping(self) -> T {
        self.plain()
    }

    #[inline]
    fn saturating(self) -> T {
        self.plain()
    }
}

impl<T: Float, E: Exponent<T>, A: Operand<T>, B: Operand<E>> FloatPow<T, E>
    for Pair<Counted, Pow, A, B>
{
    #[inline]
    fn plain(self) -> T {
        float_pow(value(self.0), Wide::of::<E>(value(self.1)))
    }
}

pub trait CheckedFloatPow<T, E> {
    fn checked(self, site: Site) -> Fallible<T>;
}

impl<T: Float, E: Exponent<T>, A: Operand<T>, B: Operand<E>> CheckedFloatPow<T, E>
    for Pending<Counted, Pow, A, B>
{
    #[inline]
    fn checked(self, site: Site) -> Fallible<T> {
        finite(FloatPow::plain(self.operands()?), site)
    }
}

/// Where look-up ends. None of its methods can be called: had the bound held, an earlier one would
/// have been found.
pub struct Refused<O, A, B>(PhantomData<fn(O, A, B)>);

impl<F, O, A, B> Deref for Pair<F, O, A, B> {
    type Target = Refused<O, A, B>;

    fn deref(&self) -> &Self::Target {
        &Refused(PhantomData)
    }
}

impl<F, O, A, B> Deref for Pending<F, O, A, B> {
    type Target = Operands<O, A, B>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<O, A, B> Deref for Operands<O, A, B> {
    type Target = Refused<O, A, B>;

    fn deref(&self) -> &Self::Target {
        &Refused(PhantomData)
    }
}

#[diagnostic::on_unimplemented(
    message = "`pow` cannot raise `{Self}` to a power of type `{B}`",
    label = "no power for these types",
    note = "an integer takes an integer exponent; a float takes that, or a float of its own type"
)]
pub trait Power<B> {
    type Output;
}

impl<O, A, B> Refused<O, A, B> {
    pub const fn checked<T>(&self, _: Site) -> Fallible<T>
    where
        A: Checked<O, B, Output = T>,
    {
        unreachable!()
    }

    pub const fn wrapping<T>(&self) -> T
    where
        A: Wrapping<O, B, Output = T>,
    {
        unreachable!()
    }

    pub const fn saturating<T>(&self) -> T
    where
        A: Saturating<O, B, Output = T>,
    {
        unreachable!()
    }

    pub const fn plain<T>(&self) -> T
    where
        A: Power<B, Output = T>,
    {
        unreachable!()
    }
}

//! The methods that a mode governs on types that implement `num-traits`: the total of `Decimal`s, and
//! the `pow` and `abs` of a `Ratio`.

use super::ecosystem::{CheckedOn, SaturatingOn, WrappingOn};
use super::fold::Combines;
use super::method::{Governed, IsOther};
use super::pending::Fallible;
use super::probe::{InChecked, InSaturating, InWrapping, Kind, Probe};
use super::total::{Closed, Terms};
use crate::arith::error::{ArithError, ArithKind, Site};
use crate::arith::number::{Integer, Operand, Wide, value};
use crate::arith::operation::{Abs, Div, Pow};
use num_traits as num;

pub enum ByNum {}

impl<T, O: CheckedOn<T>> Combines<InChecked, O, ByNum> for T {
    fn combine(self, other: T) -> Result<T, ArithKind> {
        O::apply(&self, &other)
    }
}

impl<T, O: WrappingOn<T>> Combines<InWrapping, O, ByNum> for T {
    fn combine(self, other: T) -> Result<T, ArithKind> {
        Ok(O::wrap(&self, &other))
    }
}

impl<T, O: SaturatingOn<T>> Combines<InSaturating, O, ByNum> for T {
    fn combine(self, other: T) -> Result<T, ArithKind> {
        Ok(O::saturate(&self, &other))
    }
}

pub trait TotalByNum<Answer>: Sized {
    fn total(self) -> Kind<Answer> {
        Kind::NEW
    }
}

impl<T, Item, With> TotalByNum<<Self as Closed<ByNum>>::Answer> for Terms<T, Item, With> where
    Self: Closed<ByNum>
{
}

/// A number of fixed size that has negative powers, as a `Ratio<i32>` does.
pub trait Fraction:
    Copy
    + PartialOrd
    + num::Zero
    + num::One
    + num::CheckedSub
    + num::CheckedMul
    + num::CheckedDiv
    + num::Pow<i32, Output = Self>
{
}

impl<T> Fraction for T where
    T: Copy
        + PartialOrd
        + num::Zero
        + num::One
        + num::CheckedSub
        + num::CheckedMul
        + num::CheckedDiv
        + num::Pow<i32, Output = T>
{
}

/// `T`, or up to two references that lead to one.
pub trait LeadsTo<T> {
    fn copied(self) -> T;
}

impl<T> LeadsTo<T> for T {
    fn copied(self) -> T {
        self
    }
}

impl<T: Copy> LeadsTo<T> for &T {
    fn copied(self) -> T {
        *self
    }
}

impl<T: Copy> LeadsTo<T> for &&T {
    fn copied(self) -> T {
        **self
    }
}

pub trait OfFraction<T>: Sized {
    fn method(self) -> Kind<Governed<Receiver<T>>> {
        Kind::NEW
    }
}

impl<T: Fraction> OfFraction<T> for Probe<T, (InChecked, Pow)> {}
impl<T: Fraction> OfFraction<T> for Probe<&T, (InChecked, Pow)> {}
impl<T: Fraction> OfFraction<T> for Probe<T, (InChecked, Abs)> {}
impl<T: Fraction> OfFraction<T> for Probe<&T, (InChecked, Abs)> {}

pub trait PowerOutOfReach<T>: Sized {
    #[deprecated(
        note = "the mode does not reach this type's `pow`, which can overflow; write `checked!(pow(x, n))`, or `monk!(…)` to leave it plain"
    )]
    fn method(self) -> Kind<IsOther> {
        Kind::NEW
    }
}

impl<T: Copy + num::CheckedMul, M> PowerOutOfReach<T> for &Probe<T, (M, Pow)> {}
impl<T: Copy + num::CheckedMul, M> PowerOutOfReach<T> for &Probe<&T, (M, Pow)> {}

pub struct Receiver<T>(T);

impl<T> Kind<Governed<Receiver<T>>> {
    pub fn open(self, receiver: impl LeadsTo<T>) -> Receiver<T> {
        Receiver(receiver.copied())
    }
}

impl<T: Fraction> Receiver<T> {
    pub fn pow<N: Integer>(self, exponent: impl Operand<N>) -> Computed<T> {
        let exponent = Wide::of::<N>(value(exponent));
        if !exponent.is_negative() {
            return Computed(Pow::apply(&self.0, &exponent.bits()));
        }
        let reciprocal = Div::apply(&T::one(), &self.0);
        Computed(reciprocal.and_then(|base| Pow::apply(&base, &exponent.bits().wrapping_neg())))
    }

    pub fn abs(self) -> Computed<T> {
        Computed(Abs::apply(&self.0, &()))
    }
}

pub struct Computed<T>(Result<T, ArithKind>);

impl<T> Computed<T> {
    pub fn checked(self, site: Site) -> Fallible<T> {
        self.0.map_err(|kind| ArithError::new(kind, site))
    }
}

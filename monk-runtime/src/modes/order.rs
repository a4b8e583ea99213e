//! Which side of `place += value` runs first. In Rust it is the value if both are primitive numbers,
//! and else the place.

use super::pair::Pair;
use super::pending::Pending;
use super::probe::{Kind, Never, Possible, Probe, Proof};
use crate::arith::number::Number;

/// Gives `operation`, and makes `place_first` an `Ok` if its types call for that.
#[inline(always)]
pub const fn ordering<T, P: Proof>(
    _place_first: Result<P, P::Opposite>,
    operation: T,
    _: fn(Probe<T>) -> Kind<P>,
) -> T {
    operation
}

impl<F, O, A: Number, B: Number> Probe<Pair<F, O, A, B>> {
    pub fn place_first(self) -> Kind<Never> {
        Kind::NEW
    }
}

impl<F, O, A: Number, B: Number> Probe<Pending<F, O, A, B>> {
    pub fn place_first(self) -> Kind<Never> {
        Kind::NEW
    }
}

pub trait ByMethod: Sized {
    fn place_first(self) -> Kind<Possible> {
        Kind::NEW
    }
}

impl<T> ByMethod for Probe<T> {}

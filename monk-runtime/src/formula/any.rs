//! Formulas under `any`, whose operands keep their own types.

use core::ops::{Add, Deref, Neg, Rem, Sub};

/// An `f64` or an `f32` whose methods are a formula's functions, so that `any` changes none of them.
pub struct Float<F>(pub(super) F);

/// A converted number, where another operand would be a reference.
pub struct Held<T>(pub(super) T);

impl<T> Deref for Held<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0
    }
}

/// What `T::from_f64` may give.
#[diagnostic::on_unimplemented(
    message = "`any {T}:` needs a `{T}::from_f64` that gives a `{T}` or an `Option<{T}>`",
    label = "its `from_f64` gives `{Self}`"
)]
pub trait Made<T> {
    fn into_option(self) -> Option<T>;
}

impl<T> Made<T> for T {
    #[inline(always)]
    fn into_option(self) -> Option<T> {
        Some(self)
    }
}

impl<T> Made<T> for Option<T> {
    #[inline(always)]
    fn into_option(self) -> Self {
        self
    }
}

#[inline(always)]
#[track_caller]
pub fn made<T, R: Made<T>>(result: R, number: f64) -> T {
    match result.into_option() {
        Some(value) => value,
        None => panic!("`{}::from_f64` has no value for {number:?}", core::any::type_name::<T>()),
    }
}

/// `x` is compared with `-x`, as a quantity with a unit cannot be compared with a bare 0.
#[inline]
pub fn sign<X: Clone + PartialOrd + Neg<Output = X>, T, F: From<f32>>(
    x: X,
    convert: impl Fn(F) -> T,
) -> T {
    let order = x.partial_cmp(&-x.clone());
    convert(order.map_or(f32::NAN, |order| (order as i8).into()).into())
}

/// The calculator's `modulo`, with a zero that has the unit of the remainder.
#[inline]
pub fn modulo<X>(a: X, b: X) -> X
where
    X: Clone + PartialOrd + Add<Output = X> + Sub<Output = X> + Rem<Output = X>,
{
    let remainder = a % b.clone();
    let zero = remainder.clone() - remainder.clone();
    let is_opposite = remainder < zero && b > zero || remainder > zero && b < zero;
    remainder + if is_opposite { b } else { zero }
}

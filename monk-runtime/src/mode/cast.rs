//! `as`, checked and saturating.
//!
//! `x as T` expands to `source::<T, _, _>(&x, |it| it.kind()).checked::<T>(x as _, site)`. The kind
//! of `x` decides what that `_` is: `i128` to get at an enum's value, and otherwise `T`.

use super::pending::Step;
use super::probe::{Inferred, Probe};
use crate::arith::error::{ArithError, ArithKind};
use crate::arith::number::{Number, Wide};
use crate::arith::raw::{self, IsNumber, IsOther, Verdict};
use core::ffi::CStr;
use core::marker::PhantomData;

/// What is being cast, by the verdict `V`.
pub struct Source<V> {
    number: Option<Wide>,
    has_128_bits: bool,
    verdict: PhantomData<V>,
}

/// `Written` is the type after the `as`.
#[inline(always)]
pub const fn source<Written, S, V: Verdict<S, Number: Number>>(
    value: &S,
    _: fn(Probe<S, Written>) -> V,
) -> Source<V> {
    let number = match raw::number::<S, V>(raw::view(value)) {
        Some(number) => Some(Wide::of(number)),
        None => None,
    };
    Source { number, has_128_bits: size_of::<S>() == 16, verdict: PhantomData }
}

/// An enum, a `bool`, a `char` or an address: no number, but it has a value as one.
pub enum Numbered {}

/// The cast has no range to leave, or rustc will refuse it in its own words.
pub enum Untouched {}

impl<S: Number, Written> Probe<S, Written> {
    pub fn kind(self) -> IsNumber {
        IsNumber
    }
}

pub trait FromNoNumber: Sized {
    fn kind(self) -> IsOther<Untouched> {
        IsOther(PhantomData)
    }
}

impl<S: ?Sized, Written> FromNoNumber for Probe<&S, Written> {}
impl<S: ?Sized, Written> FromNoNumber for Probe<&mut S, Written> {}
impl<S: ?Sized> FromNoNumber for Probe<*const S, Inferred> {}
impl<S: ?Sized> FromNoNumber for Probe<*mut S, Inferred> {}
impl<S, Written> FromNoNumber for Probe<Option<S>, Written> {}
impl<S, E, Written> FromNoNumber for Probe<Result<S, E>, Written> {}
impl<S, Written> FromNoNumber for Probe<core::num::Wrapping<S>, Written> {}
impl<Written> FromNoNumber for Probe<core::time::Duration, Written> {}
#[cfg(feature = "alloc")]
impl<Written> FromNoNumber for Probe<alloc::string::String, Written> {}
#[cfg(feature = "alloc")]
impl<S: ?Sized, Written> FromNoNumber for Probe<alloc::boxed::Box<S>, Written> {}

pub trait ToNumber: Sized {
    fn kind(self) -> IsOther<Numbered> {
        IsOther(PhantomData)
    }
}

impl<S, Written: Number> ToNumber for &Probe<S, Written> {}
impl<S> ToNumber for &Probe<S, Inferred> {}

pub trait ToNoNumber: Sized {
    fn kind(self) -> IsOther<Untouched> {
        IsOther(PhantomData)
    }
}

impl<S, Written> ToNoNumber for &mut Probe<S, Written> {}

/// What `as` can make of a number.
#[diagnostic::on_unimplemented(message = "cannot cast a number to `{Self}`")]
pub trait Target: Copy {
    /// The verdict on this type.
    type Verdict: Verdict<Self, Number: Number>;
}

#[diagnostic::do_not_recommend]
impl<T: Number> Target for T {
    type Verdict = IsNumber;
}

impl Target for char {
    type Verdict = IsOther;
}

impl<T> Target for *const T {
    type Verdict = IsOther;
}

impl<T> Target for *mut T {
    type Verdict = IsOther;
}

impl Source<IsNumber> {
    #[inline(always)]
    pub const fn checked<T: Target>(self, cast: T, site: &'static CStr) -> Step<T> {
        match (self.number, raw::number::<T, T::Verdict>(raw::view(&cast))) {
            (Some(number), Some(like)) if !fits(number, like) => Err(failure(number, site)),
            _ => Ok(cast),
        }
    }

    #[inline(always)]
    pub const fn saturating<T: Target>(self, cast: T) -> T {
        match (self.number, raw::number::<T, T::Verdict>(raw::view(&cast))) {
            (Some(number), Some(_)) => raw::replace_number::<T, T::Verdict>(cast, clamped(number)),
            _ => cast,
        }
    }
}

impl Source<IsOther<Numbered>> {
    #[inline(always)]
    pub const fn checked<T: Number>(self, bits: i128, site: &'static CStr) -> Step<T> {
        let number = self.value::<T>(bits);
        if fits(number, T::ZERO) { Ok(number.cast()) } else { Err(failure(number, site)) }
    }

    #[inline(always)]
    pub const fn saturating<T: Number>(self, bits: i128) -> T {
        clamped(self.value::<T>(bits))
    }

    /// Nothing tells a `const fn` whether an enum of 128 bits is signed. It counts as unsigned,
    /// unless it is cast to `i128`.
    #[inline(always)]
    const fn value<T: Number>(&self, bits: i128) -> Wide {
        let is_to_i128 = size_of::<T>() == 16 && Wide::of(T::MIN).is_negative();
        if self.has_128_bits && !is_to_i128 {
            Wide::Unsigned(bits as u128)
        } else {
            Wide::Signed(bits)
        }
    }
}

impl Source<IsOther<Untouched>> {
    #[inline(always)]
    pub const fn checked<T>(self, cast: T, _: &'static CStr) -> Step<T> {
        Ok(cast)
    }

    #[inline(always)]
    pub const fn saturating<T>(self, cast: T) -> T {
        cast
    }
}

#[inline]
const fn fits<T: Number>(number: Wide, _like: T) -> bool {
    let (lowest, highest) = (Wide::of(T::MIN), Wide::of(T::MAX));
    match number {
        _ if T::IS_FLOAT => Wide::of(number.cast::<T>()).is_finite(),
        // The fraction is dropped first. `lowest` and `highest + 1` are exact as floats, and
        // where `lowest - 1` is not, no float lies between it and `lowest`.
        Wide::Float(number) => {
            let (lowest, past_highest) = (lowest.float(), (highest.bits() / 2 + 1) as f64 * 2.0);
            (number >= lowest || number > lowest - 1.0) && number < past_highest
        }
        _ => !number.is_less(lowest) && !highest.is_less(number),
    }
}

#[inline]
const fn failure(number: Wide, site: &'static CStr) -> ArithError {
    ArithError::new(
        if number.is_finite() { ArithKind::Overflow } else { ArithKind::NotFinite },
        site,
    )
}

#[inline]
const fn clamped<T: Number>(number: Wide) -> T {
    let rust_clamps = matches!(number, Wide::Float(_)) && !T::IS_FLOAT;
    if rust_clamps || !number.is_finite() || fits(number, T::ZERO) {
        number.cast()
    } else if number.is_negative() {
        T::MIN
    } else {
        T::MAX
    }
}

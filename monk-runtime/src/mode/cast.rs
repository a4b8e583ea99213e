//! `as`, checked and saturating.
//!
//! `x as T` expands to `ask::<T, _, _>(&x, |it| it.cast()).source(&x).checked::<T>(x as _, site)`.
//! The kind of `x` decides what that `_` is: `i128` to get at an enum's value, and otherwise `T`.

use super::pending::Step;
use super::probe::{Inferred, Kind, Probe};
use crate::arith::error::{ArithError, ArithKind};
use crate::arith::number::{Number, Wide};
use crate::arith::raw::{CastTarget, replace_number};
use core::ffi::CStr;

/// The answer for a primitive number, and then that number.
pub struct FromNumber(Wide);

/// For an enum, a `bool`, a `char` or an address: no number, but it has a value as one.
pub struct Numbered {
    has_128_bits: bool,
}

/// For a cast that has no range to leave, or that rustc will refuse in its own words.
pub struct Untouched;

impl<S: Number, Written> Probe<S, Written> {
    pub fn cast(self) -> Kind<FromNumber> {
        Kind::NEW
    }
}

pub trait FromNoNumber: Sized {
    fn cast(self) -> Kind<Untouched> {
        Kind::NEW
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
    fn cast(self) -> Kind<Numbered> {
        Kind::NEW
    }
}

impl<S, Written: Number> ToNumber for &Probe<S, Written> {}
impl<S> ToNumber for &Probe<S, Inferred> {}

pub trait ToNoNumber: Sized {
    fn cast(self) -> Kind<Untouched> {
        Kind::NEW
    }
}

impl<S, Written> ToNoNumber for &mut Probe<S, Written> {}

impl Kind<FromNumber> {
    #[inline(always)]
    pub const fn source<S: Number>(self, number: &S) -> FromNumber {
        FromNumber(Wide::of(*number))
    }
}

impl FromNumber {
    #[inline(always)]
    pub const fn checked<T: CastTarget<Number: Number>>(
        self,
        cast: T,
        site: &'static CStr,
    ) -> Step<T> {
        if T::IS_NUMBER && !fits::<T::Number>(self.0) {
            Err(failure(self.0, site))
        } else {
            Ok(cast)
        }
    }

    #[inline(always)]
    pub const fn saturating<T: CastTarget<Number: Number>>(self, cast: T) -> T {
        replace_number(cast, clamped(self.0))
    }
}

impl Kind<Numbered> {
    #[inline(always)]
    pub const fn source<S>(self, _: &S) -> Numbered {
        Numbered { has_128_bits: size_of::<S>() == 16 }
    }
}

impl Numbered {
    #[inline(always)]
    pub const fn checked<T: Number>(self, bits: i128, site: &'static CStr) -> Step<T> {
        let number = self.value::<T>(bits);
        if fits::<T>(number) { Ok(number.cast()) } else { Err(failure(number, site)) }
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

impl Kind<Untouched> {
    #[inline(always)]
    pub const fn source<S: ?Sized>(self, _: &S) -> Untouched {
        Untouched
    }
}

impl Untouched {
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
const fn fits<T: Number>(number: Wide) -> bool {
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
    if rust_clamps || !number.is_finite() || fits::<T>(number) {
        number.cast()
    } else if number.is_negative() {
        T::MIN
    } else {
        T::MAX
    }
}

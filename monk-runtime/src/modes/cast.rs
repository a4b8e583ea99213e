//! `as`, checked and saturating.
//!
//! `x as T` expands to `ask(&x, |it| it.cast()).source(&x, sign).checked::<T>(x as _, site)`.
//! The kind of `x` decides what that `_` is: `i128` to get at an enum's value, and otherwise `T`.

use super::exit::Failure;
use super::lossless::{AnyEnum, CastsTo};
use super::pending::Fallible;
use super::probe::{Inferred, Kind, Never, Probe};
use super::sign::Sign;
use crate::arith::error::Site;
use crate::arith::error::{ArithError, ArithKind};
use crate::arith::number::{Number, Wide};
use crate::arith::raw::{CastTarget, replace_number};
use core::marker::PhantomData;

/// The answer for a primitive number of the type `S`, and then that number.
pub struct FromNumber<S>(S);

/// For an enum, a `bool`, a `char` or an address: no number, but it has a value as one. `Range` is a
/// type that has the same values.
pub struct Numbered<Range> {
    is_unsigned: bool,
    range: PhantomData<Range>,
}

/// For a cast that has no range to leave, or that rustc will refuse in its own words.
pub struct Untouched;

impl<S: Number, Written> Probe<S, Written> {
    pub fn cast(self) -> Kind<FromNumber<S>> {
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

pub trait FromKnownRange<Range>: Sized {
    fn cast(self) -> Kind<Numbered<Range>> {
        Kind::NEW
    }
}

impl<Written: Number> FromKnownRange<bool> for Probe<bool, Written> {}
impl<Written: Number> FromKnownRange<char> for Probe<char, Written> {}
impl<S, Written: Number> FromKnownRange<usize> for Probe<*const S, Written> {}
impl<S, Written: Number> FromKnownRange<usize> for Probe<*mut S, Written> {}

pub trait ToNumber: Sized {
    fn cast(self) -> Kind<Numbered<AnyEnum>> {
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

impl<S: Number> Kind<FromNumber<S>> {
    #[inline(always)]
    pub const fn source(self, number: &S, _: Sign) -> FromNumber<S> {
        FromNumber(*number)
    }

    #[inline(always)]
    pub const fn failure_to<T>(self, error: ArithError) -> Failure<S::Risk>
    where
        S: CastsTo<T>,
    {
        Failure::new(error)
    }
}

impl<S: Number> FromNumber<S> {
    #[inline(always)]
    pub const fn checked<T: CastTarget<Number: Number>>(self, cast: T, site: Site) -> Fallible<T> {
        let number = Wide::of(self.0);
        if T::IS_NUMBER && !fits::<T::Number>(number) {
            Err(failure(number, site))
        } else {
            Ok(cast)
        }
    }

    #[inline(always)]
    pub const fn saturating<T: CastTarget<Number: Number>>(self, cast: T) -> T {
        replace_number(cast, clamped(Wide::of(self.0)))
    }
}

impl<Range> Kind<Numbered<Range>> {
    #[inline(always)]
    pub const fn source<S>(self, _: &S, sign: Sign) -> Numbered<Range> {
        Numbered { is_unsigned: matches!(sign, Sign::Unsigned), range: PhantomData }
    }

    #[inline(always)]
    pub const fn failure_to<T>(self, error: ArithError) -> Failure<Range::Risk>
    where
        Range: CastsTo<T>,
    {
        Failure::new(error)
    }
}

impl<Range> Numbered<Range> {
    #[inline(always)]
    pub const fn checked<T: Number>(self, bits: i128, site: Site) -> Fallible<T> {
        let number = self.value(bits);
        if fits::<T>(number) { Ok(number.cast()) } else { Err(failure(number, site)) }
    }

    #[inline(always)]
    pub const fn saturating<T: Number>(self, bits: i128) -> T {
        clamped(self.value(bits))
    }

    #[inline(always)]
    const fn value(&self, bits: i128) -> Wide {
        if self.is_unsigned { Wide::Unsigned(bits as u128) } else { Wide::Signed(bits) }
    }
}

impl Kind<Untouched> {
    #[inline(always)]
    pub const fn source<S: ?Sized>(self, _: &S, _: Sign) -> Untouched {
        Untouched
    }

    #[inline(always)]
    #[allow(clippy::extra_unused_type_parameters, reason = "an expansion calls all three alike")]
    pub const fn failure_to<T>(self, error: ArithError) -> Failure<Never> {
        Failure::new(error)
    }
}

impl Untouched {
    #[inline(always)]
    pub const fn checked<T>(self, cast: T, _: Site) -> Fallible<T> {
        Ok(cast)
    }

    #[inline(always)]
    pub const fn saturating<T>(self, cast: T) -> T {
        cast
    }
}

#[inline]
pub(super) const fn fits<T: Number>(number: Wide) -> bool {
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
const fn failure(number: Wide, site: Site) -> ArithError {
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

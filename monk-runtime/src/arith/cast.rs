//! `as`, checked and saturating.

use super::dispatch::Outcome;
use super::number::{Number, Wide};
use super::raw::{self, IsNumber, IsOther, Verdict};
use super::{ArithError, ArithKind};
use core::ffi::CStr;
use core::marker::PhantomData;

/// Tells numbers from the other things that `as` takes, by which `verdict` method applies.
pub struct Probe<T>(PhantomData<T>);

impl<T: Number> Probe<T> {
    /// Wins over the trait's method where it applies.
    pub fn verdict(self) -> IsNumber {
        IsNumber
    }
}

/// The verdict on enums, bools, chars and pointers.
pub trait ProbeOther: Sized {
    /// Applies where the inherent method does not.
    fn verdict(self) -> IsOther {
        IsOther
    }
}

impl<T> ProbeOther for Probe<T> {}

/// `source` if it is a number. `probe` is `|probe| probe.verdict()`, and is never called: only its
/// type counts, which is how a `const fn` can use the outcome of a trait's method.
#[inline(always)]
pub const fn exact<T, V: Verdict<T>>(source: &T, _probe: fn(Probe<T>) -> V) -> Option<Wide> {
    match raw::number::<T, V>(source) {
        Some(number) => Some(Wide::of(number)),
        None => None,
    }
}

/// The value being cast: `exact` for a number, and `source as i128` for anything else.
#[inline(always)]
const fn source(exact: Option<Wide>, otherwise: i128) -> Wide {
    match exact {
        Some(number) => number,
        None => Wide::Signed(otherwise),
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

/// `as`, failing on a value that is out of range.
#[inline]
pub const fn checked<T: Number>(
    exact: Option<Wide>,
    otherwise: i128,
    site: &'static CStr,
) -> Outcome<T> {
    let number = source(exact, otherwise);
    let kind = if number.is_finite() { ArithKind::Overflow } else { ArithKind::NotFinite };
    (if fits::<T>(number) { Some(number.cast()) } else { None }, ArithError::new(kind, site))
}

/// `as`, clamping a value that is out of range.
#[inline]
pub const fn saturating<T: Number>(exact: Option<Wide>, otherwise: i128) -> T {
    let number = source(exact, otherwise);
    let rust_clamps = matches!(number, Wide::Float(_)) && !T::IS_FLOAT;
    if rust_clamps || !number.is_finite() || fits::<T>(number) {
        number.cast()
    } else if number.is_negative() {
        T::MIN
    } else {
        T::MAX
    }
}

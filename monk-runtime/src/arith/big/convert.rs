//! A [`Big`] to and from text and Rust's integers, for the macros, which fold constants with it.

use super::Big;
use core::cmp::Ordering;
use core::fmt;

/// How many decimal digits a `u128` always holds.
pub(crate) const DIGITS_IN_U128: u32 = 38;

impl Big {
    /// `None` unless `digits` are decimal, and within the limit.
    pub fn from_digits(digits: &str) -> Option<Self> {
        digits.chars().try_fold(Self::ZERO, |number, digit| {
            let digit = Self::unsigned(digit.to_digit(10)?.into());
            Some(number.mul(Self::unsigned(10)).add(digit)).filter(|next| next.is_within_limit())
        })
    }

    /// Its low 128 bits, and the 128 above them.
    pub fn low_and_high(self) -> [u128; 2] {
        [self.low, self.high]
    }

    pub fn to_i128(self) -> Option<i128> {
        Some(self.low as i128).filter(|&low| Self::signed(low) == self)
    }
}

impl Ord for Big {
    fn cmp(&self, other: &Self) -> Ordering {
        other.is_less(*self).cmp(&self.is_less(*other))
    }
}

impl PartialOrd for Big {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Big {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (leading, trailing) = self.div_rem(Self::unsigned(10u128.pow(DIGITS_IN_U128)));
        if leading.is_zero() {
            return (trailing.low as i128).fmt(f);
        }
        write!(f, "{leading}{:01$}", trailing.abs().low, DIGITS_IN_U128 as usize)
    }
}

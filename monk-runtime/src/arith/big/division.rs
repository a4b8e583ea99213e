//! Long division of [`Big`]s.

use super::Big;

impl Big {
    /// The truncated quotient and the remainder. `divisor` is not zero.
    #[inline(always)]
    pub const fn div_rem(self, divisor: Self) -> (Self, Self) {
        let (quotient, remainder) = divide_magnitudes(self.abs(), divisor.abs());
        (
            quotient.negated_if(self.is_negative() != divisor.is_negative()),
            remainder.negated_if(self.is_negative()),
        )
    }
}

#[inline(always)]
const fn divide_magnitudes(dividend: Big, divisor: Big) -> (Big, Big) {
    match divisor {
        // As in an `a * b / c` whose answer fits 128 bits.
        Big { top: 0, high: 0, low } if dividend.top == 0 && dividend.high < low => {
            let (quotient, remainder) = two_digits_by_one(dividend.high, dividend.low, low);
            (Big::unsigned(quotient), Big::unsigned(remainder))
        }
        Big { top: 0, high: 0, low } => by_one_digit(dividend, low),
        _ => by_more_digits(dividend, divisor),
    }
}

const fn by_one_digit(dividend: Big, divisor: u128) -> (Big, Big) {
    let (top, rest) = two_digits_by_one(0, dividend.top as u128, divisor);
    let (high, rest) = two_digits_by_one(rest, dividend.high, divisor);
    let (low, rest) = two_digits_by_one(rest, dividend.low, divisor);
    (Big { top: top as i64, high, low }, Big::unsigned(rest))
}

/// Dividing by the divisor's leading 128 bits gives a quotient that is at most three too large.
const fn by_more_digits(dividend: Big, divisor: Big) -> (Big, Big) {
    let dropped = divisor.length() - 128;
    let (mut quotient, _) = by_one_digit(dividend.shr(dropped), divisor.shr(dropped).low);
    let mut remainder = dividend.sub(quotient.wrapping_mul(divisor));
    while remainder.is_negative() {
        (quotient, remainder) = (quotient.sub(Big::ONE), remainder.add(divisor));
    }
    (quotient, remainder)
}

/// `high · 2¹²⁸ + low` by a `divisor` above `high`, so that the quotient is one digit.
#[inline]
const fn two_digits_by_one(high: u128, low: u128, divisor: u128) -> (u128, u128) {
    if high == 0 {
        return (low / divisor, low % divisor);
    } else if divisor >> 64 == 0 {
        let upper = high << 64 | low >> 64;
        let lower = (upper % divisor) << 64 | low as u64 as u128;
        return ((upper / divisor) << 64 | (lower / divisor), lower % divisor);
    }
    let shift = ((divisor >> 64) as u64).leading_zeros();
    let (divisor, high, low) =
        (divisor << shift, high << shift | (low >> 64) >> (64 - shift), low << shift);
    let (upper, rest) = three_words_by_two(high, (low >> 64) as u64, divisor);
    let (lower, rest) = three_words_by_two(rest, low as u64, divisor);
    ((upper as u128) << 64 | lower as u128, rest >> shift)
}

/// A step of Knuth's algorithm D: `high · 2⁶⁴ + low` by a `divisor` above `high` whose top bit is
/// set. Its leading word then gives a quotient that is at most two too large.
#[inline(always)]
const fn three_words_by_two(high: u128, low: u64, divisor: u128) -> (u64, u128) {
    let (leading, trailing) = (divisor >> 64, divisor as u64 as u128);
    let mut quotient = if high >> 64 < leading { (high / leading) as u64 } else { u64::MAX };
    let partial = high - quotient as u128 * leading;
    let (mut remainder, borrows) =
        (partial << 64 | low as u128).overflowing_sub(quotient as u128 * trailing);
    let mut is_negative = borrows && partial >> 64 == 0;
    while is_negative {
        let (sum, carries) = remainder.overflowing_add(divisor);
        (quotient, remainder, is_negative) = (quotient - 1, sum, !carries);
    }
    (quotient, remainder)
}

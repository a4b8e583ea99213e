//! The number that holds any step: 320 bits of two's complement.
//!
//! The operations of the well-kept crates for wide integers cannot run in a `const fn`.

#![allow(missing_docs, reason = "its methods mean what those of `i128` do")]

pub(crate) mod convert;
mod division;

use super::number::Wide;

/// `top · 2²⁵⁶ + high · 2¹²⁸ + low`. A step's value is at most [`Big::LIMIT`] in magnitude, and the
/// spare bits let an operation finish before it is held against that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Big {
    pub(crate) top: i64,
    pub(crate) high: u128,
    pub(crate) low: u128,
}

/// A product of at most this many bits is computed. A longer one is certainly past the limit.
const ROOM: u32 = 300;

impl Big {
    pub const ZERO: Self = Self::unsigned(0);
    pub const ONE: Self = Self::unsigned(1);
    pub const MINUS_ONE: Self = Self::signed(-1);
    /// 2²⁵⁶
    pub const LIMIT: Self = Self { top: 1, high: 0, low: 0 };

    #[inline(always)]
    pub const fn unsigned(low: u128) -> Self {
        Self { top: 0, high: 0, low }
    }

    #[inline(always)]
    pub const fn signed(number: i128) -> Self {
        let sign = number >> 127;
        Self { top: sign as i64, high: sign as u128, low: number as u128 }
    }

    #[inline(always)]
    pub(crate) const fn of(integer: Wide) -> Self {
        match integer {
            Wide::Signed(number) => Self::signed(number),
            unsigned => Self::unsigned(unsigned.bits()),
        }
    }

    /// Stands for a result too large to compute.
    const fn past_limit(is_negative: bool) -> Self {
        Self { top: if is_negative { -2 } else { 2 }, high: 0, low: 0 }
    }

    #[inline]
    pub const fn is_within_limit(self) -> bool {
        matches!(self.top, -1 | 0) || self.equals(Self::LIMIT)
    }

    #[inline(always)]
    pub const fn is_negative(self) -> bool {
        self.top < 0
    }

    #[inline(always)]
    pub const fn is_zero(self) -> bool {
        self.equals(Self::ZERO)
    }

    #[inline(always)]
    pub const fn equals(self, other: Self) -> bool {
        (self.top == other.top) & (self.high == other.high) & (self.low == other.low)
    }

    #[inline]
    pub const fn is_less(self, other: Self) -> bool {
        if self.top != other.top {
            self.top < other.top
        } else if self.high != other.high {
            self.high < other.high
        } else {
            self.low < other.low
        }
    }

    #[inline]
    pub const fn min(self, other: Self) -> Self {
        if other.is_less(self) { other } else { self }
    }

    #[inline]
    pub const fn max(self, other: Self) -> Self {
        if self.is_less(other) { other } else { self }
    }

    #[inline]
    pub const fn add(self, other: Self) -> Self {
        let (low, carry) = self.low.overflowing_add(other.low);
        let (high, first) = self.high.overflowing_add(other.high);
        let (high, second) = high.overflowing_add(carry as u128);
        Self {
            top: self.top.wrapping_add(other.top).wrapping_add((first | second) as i64),
            high,
            low,
        }
    }

    #[inline]
    pub const fn sub(self, other: Self) -> Self {
        self.not().add(other).not()
    }

    #[inline]
    pub const fn neg(self) -> Self {
        Self::ZERO.sub(self)
    }

    #[inline]
    pub const fn negated_if(self, condition: bool) -> Self {
        if condition { self.neg() } else { self }
    }

    #[inline]
    pub const fn abs(self) -> Self {
        self.negated_if(self.is_negative())
    }

    #[inline]
    pub const fn not(self) -> Self {
        Self { top: !self.top, high: !self.high, low: !self.low }
    }

    #[inline]
    pub const fn and(self, other: Self) -> Self {
        Self { top: self.top & other.top, high: self.high & other.high, low: self.low & other.low }
    }

    #[inline]
    pub const fn or(self, other: Self) -> Self {
        self.not().and(other.not()).not()
    }

    #[inline]
    pub const fn xor(self, other: Self) -> Self {
        Self { top: self.top ^ other.top, high: self.high ^ other.high, low: self.low ^ other.low }
    }

    /// How many bits it has below those that repeat its sign.
    #[inline]
    pub const fn length(self) -> u32 {
        match if self.is_negative() { self.not() } else { self } {
            Self { top: 0, high: 0, low } => 128 - low.leading_zeros(),
            Self { top: 0, high, .. } => 256 - high.leading_zeros(),
            Self { top, .. } => 320 - top.leading_zeros(),
        }
    }

    /// The product, for a caller who knows that it is near the limit or within it.
    #[inline(always)]
    pub const fn wrapping_mul(self, other: Self) -> Self {
        let (high, low) = widening_mul(self.low, other.low);
        let (first, second) =
            (widening_mul(self.low, other.high), widening_mul(self.high, other.low));
        let top = (self.high as i64)
            .wrapping_mul(other.high as i64)
            .wrapping_add(self.top.wrapping_mul(other.low as i64))
            .wrapping_add(other.top.wrapping_mul(self.low as i64));
        Self { top, high, low }.add(Self { top: first.0 as i64, high: first.1, low: 0 }).add(Self {
            top: second.0 as i64,
            high: second.1,
            low: 0,
        })
    }

    /// The product, or if that is past the limit, some number past it of the same sign.
    pub const fn mul(self, other: Self) -> Self {
        if self.length() + other.length() > ROOM && !self.is_zero() && !other.is_zero() {
            return Self::past_limit(self.is_negative() != other.is_negative());
        }
        self.wrapping_mul(other)
    }

    /// Past the limit, it is like `mul`.
    pub const fn pow(self, exponent: u32) -> Self {
        let (mut power, mut bit) = (Self::ONE, u32::BITS - exponent.leading_zeros());
        while bit > 0 {
            bit -= 1;
            power = power.mul(power);
            if exponent >> bit & 1 == 1 {
                power = power.mul(self);
            }
        }
        power
    }

    /// Past the limit, it is like `mul`.
    #[inline]
    pub const fn shl(self, count: u32) -> Self {
        if self.length() + count > ROOM && !self.is_zero() {
            return Self::past_limit(self.is_negative());
        }
        let (top, count) = (self.top as u128, count as i32);
        Self {
            top: (moved(top, count) | moved(self.high, count - 128) | moved(self.low, count - 256))
                as i64,
            high: moved(self.high, count) | moved(self.low, count - 128),
            low: moved(self.low, count),
        }
    }

    /// Rounds down.
    #[inline]
    pub const fn shr(self, count: u32) -> Self {
        let sign = Self::signed(-(self.is_negative() as i128));
        let (Self { top, high, low }, count) = (self.xor(sign), count as i32);
        let top = top as u128;
        sign.xor(Self {
            top: moved(top, -count) as i64,
            high: moved(top, 128 - count) | moved(high, -count),
            low: moved(top, 256 - count) | moved(high, 128 - count) | moved(low, -count),
        })
    }

    /// A shift's count or an exponent, which is not negative. Once one is large, all that can tell
    /// it from another is a base of −1, so only its last bit is kept.
    #[inline(always)]
    pub const fn count(self) -> u32 {
        const LARGE: u32 = 512;
        if self.top == 0 && self.high == 0 && self.low < LARGE as u128 {
            self.low as u32
        } else {
            LARGE | self.low as u32 & 1
        }
    }
}

/// `digit` shifted left by `count`, or right if that is negative.
#[inline(always)]
const fn moved(digit: u128, count: i32) -> u128 {
    if count < 0 {
        digit.unbounded_shr(count.unsigned_abs())
    } else {
        digit.unbounded_shl(count as u32)
    }
}

/// The high and the low half of a product.
#[inline(always)]
const fn widening_mul(a: u128, b: u128) -> (u128, u128) {
    let (a_high, a_low, b_high, b_low) = (a >> 64, a as u64 as u128, b >> 64, b as u64 as u128);
    let lowest = a_low * b_low;
    let first = a_high * b_low + (lowest >> 64);
    let second = a_low * b_high + first as u64 as u128;
    (a_high * b_high + (first >> 64) + (second >> 64), second << 64 | lowest as u64 as u128)
}

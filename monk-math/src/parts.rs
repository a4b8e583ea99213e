//! A float taken apart and put together, and the sizes at which formulas change.

use crate::double::Double;
use crate::exact::nearest_whole;

/// Below this, 2^-27, an odd function that starts `x + c x³` rounds to `x`, as `|c|` is at most 1/3.
pub const TINY: f64 = power_of_two(-27);

/// 2^`exponent`, for a normal exponent.
#[inline]
pub const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// A finite, non-zero magnitude as `mantissa * 2^exponent`, with the mantissa's top bit at 52.
pub struct Parts {
    pub mantissa: u64,
    pub exponent: i32,
}

impl Parts {
    #[inline]
    pub const fn of(x: f64) -> Self {
        let bits = x.to_bits();
        let (fraction, biased) = (bits & 0xf_ffff_ffff_ffff, (bits >> 52) as i32 & 0x7ff);
        if biased > 0 {
            return Self { mantissa: fraction | 1 << 52, exponent: biased - 1075 };
        }
        let shift = fraction.leading_zeros() - 11;
        Self { mantissa: fraction << shift, exponent: -1074 - shift as i32 }
    }
}

/// `digits * 2^unit`, rounded once even where that is subnormal. `digits` has 54 to 100 bits.
pub const fn assembled(digits: u128, unit: i32) -> f64 {
    let top = unit + 127 - digits.leading_zeros() as i32;
    if top > 1023 {
        return f64::INFINITY;
    } else if top < -1076 {
        return 0.0;
    }
    let last_place = if top < -1022 { -1074 } else { top - 52 };
    let dropped = last_place - unit;
    let (kept, rest, half) = (digits >> dropped, digits & ((1 << dropped) - 1), 1 << (dropped - 1));
    let rounded = kept as u64 + (rest > half || (rest == half && kept % 2 == 1)) as u64;
    // A carry out of the mantissa lands in the exponent, which is right.
    f64::from_bits((((last_place + 1074) as u64) << 52) + rounded)
}

/// A positive `value * 2^twos`, which a float may be too small or too large to hold.
#[derive(Clone, Copy)]
pub struct Scaled {
    pub value: Double,
    pub twos: i32,
}

impl Scaled {
    /// Bits below the first 89 are noise. Without them an exact tie such as 10^23 is seen as one, and
    /// goes to the even neighbour as the literal `1e23` does.
    pub const fn rounded(self) -> f64 {
        const GUARD: i32 = 36;
        let Parts { mantissa, exponent } = Parts::of(self.value.high);
        let low = nearest_whole!(self.value.low * power_of_two(GUARD - exponent));
        let digits = ((mantissa as i128) << GUARD) + low as i128;
        assembled(digits as u128, exponent - GUARD + self.twos)
    }

    /// For a result far from the ends of the range.
    pub const fn unscaled(self) -> Double {
        self.value.times_exactly(power_of_two(self.twos))
    }
}

//! A float taken apart, and powers of two.

/// Below this, 2^-30, the odd functions round to their argument.
pub(super) const TINY: f64 = power_of_two(-30);

/// 2^`exponent`, for a normal exponent.
pub(super) const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// A finite, non-zero magnitude as `mantissa * 2^exponent`, with the mantissa's top bit at 52.
pub(super) struct Parts {
    pub(super) mantissa: u64,
    pub(super) exponent: i32,
}

impl Parts {
    pub(super) const fn of(x: f64) -> Self {
        let (fraction, biased) = (x.to_bits() & ((1 << 52) - 1), (x.abs().to_bits() >> 52) as i32);
        if biased > 0 {
            return Self { mantissa: fraction | 1 << 52, exponent: biased - 1075 };
        }
        let shift = fraction.leading_zeros() - 11;
        Self { mantissa: fraction << shift, exponent: -1074 - shift as i32 }
    }
}

//! Numbers of about 106 bits, as the sum of two floats. An operation is off by at most 2^-102.

use crate::exact::{product_error, sum};
use core::f64::consts;

/// The unevaluated sum `high + low`, where `high` is that sum rounded.
#[derive(Clone, Copy)]
pub struct Double {
    pub high: f64,
    pub low: f64,
}

/// The `Double` for `large + small`. This is Dekker's sum, which needs them in that order.
macro_rules! normalized {
    ($large:expr, $small:expr) => {{
        let (large, small) = ($large, $small);
        let high = large + small;
        Double { high, low: (large - high) + small }
    }};
}

pub(crate) use normalized;

impl Double {
    pub const ONE: Self = Self::of(1.0);
    pub const LN_2: Self = Self { high: consts::LN_2, low: 2.3190468138462996e-17 };
    pub const LOG2_E: Self = Self { high: consts::LOG2_E, low: 2.0355273740931033e-17 };
    pub const LOG10_E: Self = Self { high: consts::LOG10_E, low: 1.098319650216765e-17 };
    pub const HALF_PI: Self = Self { high: consts::FRAC_PI_2, low: 6.123233995736766e-17 };
    pub const PI: Self = Self::HALF_PI.times_exactly(2.0);

    #[inline]
    pub const fn of(high: f64) -> Self {
        Self { high, low: 0.0 }
    }

    /// `a + b`, exactly.
    #[inline]
    pub const fn sum(a: f64, b: f64) -> Self {
        let (high, low) = sum!(a, b);
        Self { high, low }
    }

    /// `a * b`, exactly.
    #[inline]
    pub const fn product(a: f64, b: f64) -> Self {
        let high = a * b;
        Self { high, low: product_error!(a, b, high) }
    }

    /// `a * b + c`
    #[inline]
    pub const fn product_plus(a: f64, b: f64, c: f64) -> Self {
        let product = a * b;
        let (high, lost) = sum!(product, c);
        normalized!(high, lost + product_error!(a, b, product))
    }

    /// For a `factor` that is a power of two, or the negative of one.
    #[inline]
    pub const fn times_exactly(self, factor: f64) -> Self {
        Self { high: self.high * factor, low: self.low * factor }
    }

    #[inline]
    pub const fn plus(self, other: f64) -> Self {
        let own = self.high;
        let (high, lost) = sum!(own, other);
        normalized!(high, lost + self.low)
    }

    #[inline]
    pub const fn add(self, other: Self) -> Self {
        let (a, b, c) = (self.high, other.high, other.low);
        let (rough, lost) = sum!(a, b);
        let Self { high: partial, low: partial_low } = normalized!(rough, lost + self.low);
        let (high, lost) = sum!(partial, c);
        normalized!(high, lost + partial_low)
    }

    #[inline]
    pub const fn mul(self, other: Self) -> Self {
        let (a, b) = (self.high, other.high);
        let product = a * b;
        normalized!(product, product_error!(a, b, product) + (a * other.low + self.low * b))
    }

    /// Long division, with a float for each digit.
    #[inline]
    pub const fn div(self, other: Self) -> Self {
        let (first, divisor) = (self.high / other.high, other.high);
        let product = first * divisor;
        let rest = (self.high - product) - product_error!(first, divisor, product);
        normalized!(first, (rest + (self.low - first * other.low)) / divisor)
    }
}

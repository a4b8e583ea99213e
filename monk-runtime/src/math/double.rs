//! Double-double arithmetic: Knuth's exact sum and Dekker's exact product, so no FMA is needed.

use super::parts::{Parts, power_of_two};

/// The unevaluated sum `high + low`, where `high` is that sum rounded.
#[derive(Clone, Copy)]
pub(super) struct Double {
    pub(super) high: f64,
    pub(super) low: f64,
}

impl Double {
    pub(super) const ONE: Self = Self::of(1.0);
    pub(super) const LN_2: Self =
        Self { high: core::f64::consts::LN_2, low: 2.3190468138462996e-17 };
    pub(super) const LN_10: Self =
        Self { high: core::f64::consts::LN_10, low: -2.1707562233822494e-16 };
    pub(super) const HALF_PI: Self =
        Self { high: core::f64::consts::FRAC_PI_2, low: 6.123233995736766e-17 };

    pub(super) const fn of(high: f64) -> Self {
        Self { high, low: 0.0 }
    }

    /// `a + b`, exactly.
    pub(super) const fn sum(a: f64, b: f64) -> Self {
        let high = a + b;
        let from_b = high - a;
        Self { high, low: (a - (high - from_b)) + (b - from_b) }
    }

    /// `a * b`, exactly, for factors below 2^996.
    const fn product(a: f64, b: f64) -> Self {
        const fn halves(x: f64) -> [f64; 2] {
            let spread = x * (power_of_two(27) + 1.0);
            let upper = spread - (spread - x);
            [upper, x - upper]
        }
        let ([a1, a0], [b1, b0], high) = (halves(a), halves(b), a * b);
        Self { high, low: ((a1 * b1 - high) + a1 * b0 + a0 * b1) + a0 * b0 }
    }

    pub(super) const fn neg(self) -> Self {
        Self { high: -self.high, low: -self.low }
    }

    pub(super) const fn add(self, other: Self) -> Self {
        let (highs, lows) = (Self::sum(self.high, other.high), Self::sum(self.low, other.low));
        let rough = Self::sum(highs.high, highs.low + lows.high);
        Self::sum(rough.high, rough.low + lows.low)
    }

    pub(super) const fn sub(self, other: Self) -> Self {
        self.add(other.neg())
    }

    pub(super) const fn mul(self, other: Self) -> Self {
        let product = Self::product(self.high, other.high);
        Self::sum(product.high, product.low + (self.high * other.low + self.low * other.high))
    }

    /// Long division, with an `f64` for each digit.
    pub(super) const fn div(self, other: Self) -> Self {
        let first = self.high / other.high;
        let rest = self.sub(other.mul(Self::of(first)));
        Self::sum(first, rest.high / other.high)
    }

    /// One Newton step from the `f64` root.
    pub(super) const fn sqrt(self) -> Self {
        let root = super::sqrt(self.high);
        if root == 0.0 {
            return Self::of(root);
        }
        Self::sum(root, self.sub(Self::product(root, root)).high / (2.0 * root))
    }

    /// `x + x * step / 3 + x * step^2 / 5 + …`: `atanh` for a step of `x^2`, and `atan` for `-x^2`.
    /// Enough terms for `|x| < 0.2`.
    pub(super) const fn odd_series(self, step: Self) -> Self {
        let (mut sum, mut divisor) = (Self::of(0.0), 45.0);
        while divisor > 0.0 {
            sum = sum.mul(step).add(Self::ONE.div(Self::of(divisor)));
            divisor -= 2.0;
        }
        sum.mul(self)
    }

    /// A positive value times 2^`scale`, rounded once even where the result is subnormal.
    pub(super) const fn scaled(self, scale: i32) -> f64 {
        // Bits below the first 89 are noise. Without them an exact tie such as 10^23 is seen as
        // one, and goes to the even neighbour as the literal `1e23` does.
        const GUARD: i32 = 36;
        let Parts { mantissa, exponent } = Parts::of(self.high);
        let low = super::round(self.low * power_of_two(GUARD - exponent)) as i128;
        let fixed = (((mantissa as i128) << GUARD) + low) as u128;
        let unit = exponent - GUARD + scale;
        let top = unit + fixed.ilog2() as i32;
        if top > 1023 {
            return f64::INFINITY;
        } else if top < -1076 {
            return 0.0;
        }
        let last_place = if top < -1022 { -1074 } else { top - 52 };
        let dropped = last_place - unit;
        let (kept, rest, half) =
            (fixed >> dropped, fixed & ((1 << dropped) - 1), 1 << (dropped - 1));
        let rounded = kept as u64 + (rest > half || (rest == half && kept % 2 == 1)) as u64;
        // A carry out of the mantissa lands in the exponent, which is right.
        f64::from_bits((((last_place + 1074) as u64) << 52) + rounded)
    }
}

//! A value with a bound on its error, and the test of whether that settles its rounding.
//!
//! If a quick path gives `1.0 + 3e-17`, give or take `1e-20`, both ends round to 1.0, and so does the
//! true value. If it gives `1.0 + 1.11022e-16`, one end rounds up, and the slow path has to decide.
//!
//! In the bounds, u is 2^-53: the most that one operation is off by, relative to its result. Each
//! bound has room for the test's own rounding, and for a few operations on a `Double`.

use crate::double::Double;

/// Which path to take. A function that builds on another has one formula for both.
#[derive(Clone, Copy)]
pub enum Effort {
    /// About 65 bits.
    Quick,
    /// About 100 bits, which count as exact.
    Full,
}

/// The true value is within `|error|` of `high + low`.
#[derive(Clone, Copy)]
pub struct Estimate {
    pub high: f64,
    pub low: f64,
    pub error: f64,
}

impl Estimate {
    pub const fn exact(Double { high, low }: Double) -> Self {
        Self { high, low, error: 0.0 }
    }

    #[inline]
    pub const fn value(self) -> Double {
        let high = self.high + self.low;
        Double { high, low: (self.high - high) + self.low }
    }

    /// `result`, which is a function of this that keeps its relative error or makes it smaller.
    #[inline]
    pub const fn carried_to(self, result: Double) -> Self {
        Self { high: result.high, low: result.low, error: self.error / self.high * result.high }
    }
}

/// The rounded value of an `Estimate`, or `$otherwise` if that is in doubt.
macro_rules! rounded_or {
    ($estimate:expr, $otherwise:expr) => {{
        let $crate::estimate::Estimate { high, low, error } = $estimate;
        let rounded = high + (low + error);
        if rounded == high + (low - error) { rounded } else { $otherwise }
    }};
}

/// Calls a function that also takes an `Effort`: quickly, and again if it has to.
macro_rules! rounded {
    ($function:ident($($argument:expr),+)) => {
        $crate::estimate::rounded_or!(
            $function($($argument,)+ $crate::estimate::Effort::Quick),
            $function($($argument,)+ $crate::estimate::Effort::Full).value().high
        )
    };
}

pub(crate) use {rounded, rounded_or};

//! What a calculator means by `min`, `max`, `sign`, `mod` and `clamp`, for any type of float.

/// The message for bounds that are in the wrong order, or NaN.
pub const BAD_BOUNDS: &str = "`clamp(x, low, high)` needs `low <= high`";

/// Declares them for `$float`, whose zero is `$zero`.
macro_rules! calculator_functions {
    ([$($qualifier:tt)?] [$($generics:tt)*] $float:ty, $zero:expr) => {
        /// The first of two that are equal. The standard library leaves open which zero it gives.
        #[inline]
        pub $($qualifier)? fn min$($generics)*(a: $float, b: $float) -> $float {
            let smaller = if b < a { b } else { a };
            if a.is_nan() { b } else { smaller }
        }

        /// The first of two that are equal.
        #[inline]
        pub $($qualifier)? fn max$($generics)*(a: $float, b: $float) -> $float {
            let larger = if b > a { b } else { a };
            if a.is_nan() { b } else { larger }
        }

        /// Unlike `signum`, it gives zero for zero.
        #[inline]
        pub $($qualifier)? fn sign$($generics)*(x: $float) -> $float {
            if x == $zero { $zero } else { x.signum() }
        }

        /// The remainder that has the sign of `b`. Adding zero turns a `-0.0` into `0.0`.
        #[inline]
        pub $($qualifier)? fn modulo$($generics)*(a: $float, b: $float) -> $float {
            let remainder = a % b;
            let is_opposite = remainder < $zero && b > $zero || remainder > $zero && b < $zero;
            remainder + if is_opposite { b } else { $zero }
        }

        /// Panics if the bounds are bad.
        #[inline]
        #[track_caller]
        pub $($qualifier)? fn clamp$($generics)*(x: $float, low: $float, high: $float) -> $float {
            if low <= high { clamp_in_order(x, low, high) } else { panic!("{}", $crate::builtin::calculator::BAD_BOUNDS) }
        }

        /// Without that panic, which would keep a loop from being vectorised.
        #[inline]
        pub $($qualifier)? fn clamp_in_order$($generics)*(x: $float, low: $float, high: $float) -> $float {
            let raised = if x < low { low } else { x };
            if raised > high { high } else { raised }
        }
    };
}
#[allow(unused_imports, reason = "only `num-traits` brings a third type")]
pub(crate) use calculator_functions;

/// On `f64`.
pub mod wide {
    calculator_functions!([const] [] f64, 0.0);
}

/// On `f32`.
pub mod narrow {
    calculator_functions!([const] [] f32, 0.0);
}

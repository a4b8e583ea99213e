//! The float functions: which there are, where each is offered, and what computes it.

/// Hands the table to a macro. Each function has its name, and then its name in `libm`.
macro_rules! with_functions {
    ($then:ident $($first:tt)*) => {
        $then! {
            $($first)*
            // Offered everywhere, as built-ins: by every macro, and in all text. No more may join
            // these, because a new bare name would capture a user's own function.
            [
                Sqrt sqrt sqrt, Exp exp exp, Ln ln log, Log2 log2 log2, Log10 log10 log10,
                Sin sin sin, Cos cos cos, Tan tan tan, Asin asin asin, Acos acos acos, Atan atan atan,
                Floor floor floor, Ceil ceil ceil, Round round round
            ]
            // Offered by `formula!` and `Env::math()`, with one argument.
            [
                cbrt cbrt, exp2 exp2, exp_m1 expm1, ln_1p log1p, trunc trunc,
                sinh sinh, cosh cosh, tanh tanh, asinh asinh, acosh acosh, atanh atanh
            ]
            // The same, with two.
            [hypot hypot, atan2 atan2]
        }
    };
}
pub(crate) use with_functions;

/// Returns what the standard library's function gives, else `libm`'s, else the `const` one.
macro_rules! platform {
    ($float:ident $name:ident $libm:ident($($x:expr),+)) => {{
        #[cfg(feature = "std")]
        return $float::$name($($x),+);
        #[cfg(all(not(feature = "std"), feature = "libm"))]
        return libm::Libm::<$float>::$libm($($x as _),+);
        #[cfg(not(any(feature = "std", feature = "libm")))]
        return $crate::functions::by_type::$float::$name($($x),+);
    }};
}
pub(crate) use platform;

#[cfg(not(any(feature = "std", feature = "libm")))]
pub(crate) mod by_type {
    pub use monk_math::{self as f64, f32};
}

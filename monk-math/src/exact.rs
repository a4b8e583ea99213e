//! Operations on floats that lose nothing, and need no fused multiply-add.
//!
//! They are macros, as a call costs rustc more than they do, and counts towards its limit. Each takes
//! names, which it may read more than once.

/// `a + b` rounded, and what that lost. This is Knuth's sum.
macro_rules! sum {
    ($a:ident, $b:ident) => {{
        let high = $a + $b;
        let from_b = high - $a;
        (high, ($a - (high - from_b)) + ($b - from_b))
    }};
}

/// `x` rounded to 26 bits. What is left of `x` has at most 26 too. This is Veltkamp's split.
macro_rules! upper_half {
    ($x:ident) => {{
        let spread = $x * 134_217_729.0;
        spread - (spread - $x)
    }};
}

/// What `product`, which is `a * b` rounded, has lost. This is Dekker's, for factors below 2^996.
macro_rules! product_error {
    ($a:ident, $b:ident, $product:ident) => {{
        let (a_upper, b_upper) = ($crate::exact::upper_half!($a), $crate::exact::upper_half!($b));
        let (a_lower, b_lower) = ($a - a_upper, $b - b_upper);
        ((a_upper * b_upper - $product) + a_upper * b_lower + a_lower * b_upper) + a_lower * b_lower
    }};
}

/// The nearest whole number, for a magnitude below 2^51. Next to 1.5 · 2^52 floats are 1 apart.
macro_rules! nearest_whole {
    ($x:expr) => {
        ($x + 6_755_399_441_055_744.0) - 6_755_399_441_055_744.0
    };
}

/// `x.abs()`, but for the sign of a zero.
macro_rules! magnitude {
    ($x:ident) => {
        if $x < 0.0 { -$x } else { $x }
    };
}

pub(crate) use {magnitude, nearest_whole, product_error, sum, upper_half};

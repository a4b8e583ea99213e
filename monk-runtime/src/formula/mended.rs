//! The three functions that the standard library or `libm` gets wrong near an end of their domain.
//! Everywhere else, a formula has the bits that the platform gives.

/// `$name($x)`, given the platform's own function and one that makes a constant from an `f32`. The
/// other functions of a formula must be in scope.
macro_rules! mended {
    (asinh($x:ident), $platform:expr, $constant:expr) => {{
        let (result, two) = ($platform($x), $constant(2.0f32));
        // It doubles `x` on the way, which overflows near the largest float.
        if result.is_infinite() { sign($x) * (ln(abs($x)) + ln(two)) } else { result }
    }};
    (acosh($x:ident), $platform:expr, $constant:expr) => {{
        let [one, two] = [1.0f32, 2.0].map($constant);
        if $x < one {
            $constant(f32::NAN)
        } else if $x < two {
            // Squaring `x` would lose the digits by which it differs from 1.
            let excess = $x - one;
            ln_1p(excess + sqrt(excess * (two + excess)))
        } else {
            let result = $platform($x);
            if result.is_infinite() { ln($x) + ln(two) } else { result }
        }
    }};
    (atanh($x:ident), $platform:expr, $constant:expr) => {
        // It keeps its digits near 1, and the function is odd.
        if $x < $constant(-0.5f32) { -$platform(-$x) } else { $platform($x) }
    };
    ($name:ident($x:ident), $platform:expr, $constant:expr) => {
        $platform($x)
    };
}
pub(super) use mended;

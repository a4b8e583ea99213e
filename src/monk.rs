//! `monk!`. Each macro passes `$crate` on, so that renaming or re-exporting this crate breaks nothing.

use crate::warnings::warnings;

/// Evaluates an expression, parsed while compiling by Monk's 13 levels of precedence.
///
/// It expands to plain operators with every grouping in parentheses, and constant subtrees fold to
/// one literal. What both this and Rust accept has the same value, order of evaluation, moves and
/// borrows, except that constants are exact and a bare call of a built-in's name is the built-in.
///
/// ```
/// use monk::monk;
///
/// let (a, b, c, d) = (1, 2, 3, 4);
/// assert_eq!(monk!(a + b * c - d), 3); // (a + (b * c)) - d
/// assert_eq!(monk!(< a + b * c - d >), 3);
/// assert!(monk!(a is 1 and not (b > c)));
///
/// const MASK: u64 = monk!((1 << 64) - 1);
/// assert_eq!(MASK, u64::MAX);
///
/// let (x, y) = (3.0, 4.0);
/// assert_eq!(monk!(sqrt(x * x + y * y)), 5.0);
/// ```
///
/// The built-ins are `abs min max pow sqrt exp ln log log2 log10 sin cos tan asin acos atan floor
/// ceil round`. Groupings that Rust reads differently, such as `a & b == c`, do not compile.
///
/// The front page has [the levels](crate#levels), and the manual has [the rules for
/// constants](crate::manual::constants).
#[macro_export]
macro_rules! monk {
    ($($input:tt)*) => {
        $crate::__private::macros::monk! { $crate $($input)* }
    };
}

warnings! { $
    __truncating_division: "`/` on integers truncates, and this one drops a remainder before it becomes a float; write a float, as in `1.0 / 2`, or cast the quotient with `as`";
    __xor_for_power: "`^` is exclusive or, not a power; write `pow(2, n)` or `formula!(2 ^ n)` for a power, or `0x2 ^ n` for the bits";
}

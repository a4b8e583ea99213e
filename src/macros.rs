//! The macros. Each passes `$crate` on, so that renaming or re-exporting this crate breaks nothing.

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

/// Computes an expression while compiling, or fails to compile.
///
/// It may name constants, associated constants and const generics, and has all the built-ins, to
/// within 0.501 ulp and with the same bits on every host.
///
/// ```
/// use std::f64::consts::TAU;
///
/// const LENGTH: f64 = 0.994;
/// const GRAVITY: f64 = 9.81;
/// const PERIOD: f64 = monk::constant!(TAU * sqrt(LENGTH / GRAVITY));
/// assert!((PERIOD - 2.0).abs() < 1e-3);
/// ```
///
/// It refuses a variable, and arithmetic that overflows or leaves its domain, such as `sqrt(-1)`. See
/// [the manual](crate::manual::constants).
#[macro_export]
macro_rules! constant {
    ($($input:tt)*) => {
        $crate::__private::macros::constant! { $crate $($input)* }
    };
}

/// Evaluates to `Result<T, ArithError>`, failing where plain arithmetic would go wrong.
///
/// A `{ block }` is the way out of the mode. Arithmetic in a closure or a macro call is not reached
/// either, and gets a warning. [`#[mode]`](macro@crate::mode) covers a whole function.
///
/// It fails on overflow, on integer division by zero, on bits lost by `<<`, on an `as` whose value
/// is out of range, and on a float result that is not finite. A failed `x += y` leaves `x` as it was.
///
/// ```
/// use monk::{ArithKind, checked};
///
/// let (price, quantity, fee) = (200u8, 2, 5);
/// assert_eq!(checked!(price / quantity + fee), Ok(105));
///
/// let error = checked!(price * quantity + fee).unwrap_err();
/// assert_eq!((error.kind(), error.expression()), (ArithKind::Overflow, "price * quantity"));
/// ```
///
/// Other types join through [`ops`](crate::ops).
///
/// It refuses two integer types in one operation, which [`exact!`](crate::exact) takes. See
/// [the manual](crate::manual::modes).
#[macro_export]
macro_rules! checked {
    ($($input:tt)*) => {
        $crate::__private::macros::checked! { $crate $($input)* }
    };
}

/// Evaluates with every operation wrapping around at the bounds of its type.
///
/// A `{ block }` is the way out of the mode. Arithmetic in a closure or a macro call is not reached
/// either, and gets a warning. [`#[mode]`](macro@crate::mode) covers a whole function.
///
/// Integer division by zero panics, as in Rust.
///
/// ```
/// const fn fnv(hash: u32, byte: u8) -> u32 {
///     monk::wrapping!((hash ^ byte as u32) * 16_777_619)
/// }
/// assert_eq!(fnv(2_166_136_261, b'a'), 3_826_002_220);
/// ```
///
/// It refuses two integer types in one operation, and a type without
/// [`ops::Wrapping`](crate::ops::Wrapping). See [the manual](crate::manual::modes).
#[macro_export]
macro_rules! wrapping {
    ($($input:tt)*) => {
        $crate::__private::macros::wrapping! { $crate $($input)* }
    };
}

/// Evaluates with every operation, `<<` and `as` included, stopping at the bounds of its type.
///
/// A `{ block }` is the way out of the mode. Arithmetic in a closure or a macro call is not reached
/// either, and gets a warning. [`#[mode]`](macro@crate::mode) covers a whole function.
///
/// Integer division by zero panics, as in Rust.
///
/// ```
/// let (voice, music) = (30_000i16, 20_000i16);
/// assert_eq!(monk::saturating!(voice + music / 2), i16::MAX);
/// assert_eq!(monk::saturating!(voice as u8), 255);
/// ```
///
/// It refuses two integer types in one operation, and a type without
/// [`ops::Saturating`](crate::ops::Saturating). See [the manual](crate::manual::modes).
#[macro_export]
macro_rules! saturating {
    ($($input:tt)*) => {
        $crate::__private::macros::saturating! { $crate $($input)* }
    };
}

/// Computes with integers as mathematics does, and gives `Result<T, ArithError>`.
///
/// ```
/// use monk::{ArithKind, exact};
///
/// let (amount, rate) = (u64::MAX, 250u16);
/// let fee: u64 = exact!(amount * rate / 10_000)?; // nothing overflows on the way
/// assert_eq!(fee, 461_168_601_842_738_790);
///
/// let (index, step) = (4usize, -5i32);
/// assert_eq!(exact!((index + step) as usize).unwrap_err().kind(), ArithKind::Overflow);
/// assert_eq!(exact!(step < index), Ok(true));
/// # Ok::<(), monk::ArithError>(())
/// ```
///
/// Operands are any mix of the integer types, their `NonZero`s and references to them. Only the
/// result has a type, from the context or from an outermost `as`. It fails if the result does not
/// fit, a divisor is zero, an exponent or a shift count is negative, or a step passes 2²⁵⁶.
/// `floor(a / b)`, `ceil(a / b)` and `round(a / b)` round that division.
///
/// A float does not compile, nor does `!` on an integer, except in `x & !mask`. Arithmetic inside an
/// operand, as in `v[i + 1]` or `(a * b).min(c)`, is as in [`checked!`](crate::checked); write
/// `min(a * b, c)`.
///
/// See [the manual](crate::manual::whole_numbers).
#[macro_export]
macro_rules! exact {
    ($($input:tt)*) => {
        $crate::__private::macros::exact! { $crate $($input)* }
    };
}

/// Computes as [`exact!`](crate::exact) does, and compiles only if that can never fail.
///
/// ```
/// let (low, high) = (usize::MAX - 2, usize::MAX);
/// let middle: usize = monk::proven!((low + high) / 2);
/// assert_eq!(middle, usize::MAX - 1);
/// ```
///
/// It goes by the operands' types, not by their values. This gives "`a + b` can be 0 to 510, and `u8`
/// holds 0 to 255":
///
/// ```compile_fail,E0080
/// let (a, b) = (1u8, 2u8);
/// let sum: u8 = monk::proven!(a + b);
/// ```
///
/// `min`, `max`, `&`, `%` and `>>` narrow a range, so `min(a + b, 255)` compiles. It refuses what
/// `exact!` does, and also arithmetic inside an operand, as in `v[i + 1]`.
///
/// Write a named constant as `const { SCALE }` to have its value count. See
/// [the manual](crate::manual::whole_numbers#what-proven-can-prove).
#[macro_export]
macro_rules! proven {
    ($($input:tt)*) => {
        $crate::__private::macros::proven! { $crate $($input)* }
    };
}

/// Builds the [`Expr`](crate::Expr) of an expression as it is written, with no parsing at run time.
///
/// Names are the tree's variables, not Rust's. What only Rust has, such as a path or `as`, does not
/// compile.
///
/// ```
/// static RULE: monk::Expr = monk::ast!(age >= 18 and not banned);
///
/// assert_eq!(format!("{RULE:#}"), "((age >= 18) and (not banned))");
/// assert_eq!(RULE, "age>=18 && (not banned)".parse()?);
/// # Ok::<(), monk::ParseError>(())
/// ```
///
/// Braces splice in a value of the program: an `Expr`, a number, a bool or a string. The call then
/// gives `Result<Expr, ParseError>`.
///
/// ```
/// let (rule, limit) = (monk::ast!(a or b), 3);
/// assert_eq!(monk::ast!({ rule } and n > { limit })?.to_string(), "(a or b) and n > 3");
/// # Ok::<(), monk::ParseError>(())
/// ```
///
/// Needs the `alloc` feature. See [the manual](crate::manual::formulas).
#[cfg(feature = "alloc")]
#[macro_export]
macro_rules! ast {
    ($($input:tt)*) => {
        $crate::__private::macros::ast! { $crate $($input)* }
    };
}

/// Has the value of [`monk!`], and expands to one `let` for each operator.
///
/// `cargo expand` shows the tree, and the reason for each step, as doc comments.
///
/// ```
/// let (a, b, c, d) = (1, 2, 3, 4);
/// assert_eq!(monk::steps!(a + b * c - d), 3);
/// ```
///
/// It refuses what [`monk!`] does. See [the manual](crate::manual::explaining#steps).
#[macro_export]
macro_rules! steps {
    ($($input:tt)*) => {
        $crate::__private::macros::steps! { $crate $($input)* }
    };
}

/// Evaluates to an [`Explanation`](crate::Explanation): the value, and how it came about.
///
/// Operands run once and are not moved by being shown. One without `Debug`, or one that a short
/// circuit skips, stays as its source.
///
/// ```
/// let (a, b, c, d) = (1, 2, 3, 4);
/// let explanation = monk::explain!(a + b * c - d);
/// assert_eq!(explanation.value, 3);
/// assert_eq!(explanation.to_string(), "a + b * c - d\n= 1 + 2 * 3 - 4\n= 1 + 6 - 4\n= 7 - 4\n= 3");
/// ```
///
/// It refuses what [`monk!`] does, and needs the `alloc` feature.
#[cfg(feature = "alloc")]
#[macro_export]
macro_rules! explain {
    ($($input:tt)*) => {
        $crate::__private::macros::explain! { $crate $($input)* }
    };
}

/// Asserts a condition, and panics with every value on the way if it does not hold.
///
/// ```should_panic
/// let (a, b, row) = (2, 3, 7);
/// monk::verify!(a * b + 1 < 5, "in row {row}");
/// ```
///
/// ```text
/// assertion failed: in row 7
/// a * b + 1 < 5
/// = 2 * 3 + 1 < 5
/// = 6 + 1 < 5
/// = 7 < 5
/// = false
/// ```
///
/// The condition runs once. It is read as in [`monk!`], but floats have the values that they have in
/// `assert!`. The message is optional, and is as in `format!`. If the condition holds, nothing is
/// formatted, except a value that is no number and that a later part could move or change.
///
/// A built-in's bare name warns, as it would hide the function under test. It needs the `alloc` feature.
#[cfg(feature = "alloc")]
#[macro_export]
macro_rules! verify {
    ($($input:tt)*) => {
        $crate::__private::macros::verify! { $crate $($input)* }
    };
}

/// Allows the spelling `monk!< … >` in the items, statements or expression inside it.
///
/// rustc takes only `()`, `[]` and `{}` after a macro's name, so that spelling cannot stand alone.
/// The closing `>` is the first outermost one that no operand follows. The other expression macros
/// take angle brackets here too.
///
/// ```
/// monk::angle! {
///     fn is_between(low: i32, x: i32, high: i32) -> bool {
///         monk!< x > low and high > x >
///     }
/// }
/// assert!(is_between(1, 2, 3));
/// ```
///
/// It refuses a `monk!<` with no `>` to close it.
#[macro_export]
macro_rules! angle {
    ($($input:tt)*) => {
        $crate::__private::macros::angle! { $crate $($input)* }
    };
}

/// Declares a macro, and a function that gives its `&'static Ladder`, for operators of your own.
///
/// Rungs go loosest first, and are `left`, `right`, `none`, `prefix` or `postfix`. An operator
/// without `=> path` has the meaning that it has in Monk or Rust. The new macro takes the prefixes
/// `ast:`, `checked:`, `wrapping:`, `saturating:`, `exact:`, `proven:`, `constant:`, `steps:`,
/// `explain:` and `verify:`.
///
/// ```
/// monk::ladder! {
///     calc {
///         left   "+", "-";
///         left   "*", "/";
///         prefix "-";
///         right  "**" => f64::powf;
///     }
/// }
/// assert_eq!(calc!(-2.0 ** 2.0), -4.0);
/// assert_eq!(format!("{:#}", calc!(ast: a ** b ** c)), "(a ** (b ** c))");
/// assert_eq!(calc().rungs().count(), 4);
/// ```
///
/// A ladder can also start `from monk`, `rust` or `arithmetic`, give operators new meanings, and place
/// rungs `above`, `below` or `beside` them. With `names`, `literals` and `if` it
/// [builds another library's trees](crate::manual::building).
///
/// ```
/// monk::ladder! { with_power { from monk; above "*": right "**" => .pow; } }
/// assert!(with_power!(1 + 2u8 ** 3 is 9));
/// ```
///
/// With `pub`, other crates can use the macro without depending on this one. Give such a ladder's
/// functions as `crate::…` paths, unless they are at the crate's root.
///
/// It refuses a symbol that is there twice, or that has no meaning and no `=>`. The function needs the
/// `alloc` feature. See [the manual](crate::manual::ladders).
#[macro_export]
macro_rules! ladder {
    ($($input:tt)*) => {
        $crate::__private::macros::ladder! { $crate $($input)* }
    };
}

//! `ast!`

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

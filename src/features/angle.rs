//! `angle!`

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

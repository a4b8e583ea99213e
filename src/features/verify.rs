//! `verify!`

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
/// The condition runs once. It is read as in [`monk!`](crate::monk), but floats have the values that they have in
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

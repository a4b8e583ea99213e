//! `explain!`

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
/// It refuses what [`monk!`](crate::monk) does, and needs the `alloc` feature.
#[cfg(feature = "alloc")]
#[macro_export]
macro_rules! explain {
    ($($input:tt)*) => {
        $crate::__private::macros::explain! { $crate $($input)* }
    };
}

//! `steps!`

/// Has the value of [`monk!`](crate::monk), and expands to one `let` for each operator.
///
/// `cargo expand` shows the tree, and the reason for each step, as doc comments.
///
/// ```
/// let (a, b, c, d) = (1, 2, 3, 4);
/// assert_eq!(monk::steps!(a + b * c - d), 3);
/// ```
///
/// It refuses what [`monk!`](crate::monk) does. See [the manual](crate::manual::explaining#steps).
#[macro_export]
macro_rules! steps {
    ($($input:tt)*) => {
        $crate::__private::macros::steps! { $crate $($input)* }
    };
}

//! `#[mode]`

use crate::warnings::warnings;

/// Puts a whole function, `impl`, trait or inline module in a mode: `checked`, `wrapping`,
/// `saturating` or `plain`.
///
/// ```
/// #[monk::mode(checked)]
/// fn total(items: &[(u8, u8)]) -> Result<u8, monk::ArithError> {
///     let mut sum = 0;
///     for (price, count) in items {
///         sum += price * count;
///     }
///     Ok(sum)
/// }
///
/// assert_eq!(total(&[(2, 3), (4, 5)]), Ok(26));
/// assert_eq!(total(&[(100, 3)]).unwrap_err().expression(), "price * count");
/// ```
///
/// The body is plain Rust, and the innermost mode holds. Under `checked` a failure returns as `?`
/// would, so the function must give a `Result` or an `Option`, and a closure may only hold arithmetic
/// that cannot fail. It goes above other attributes. With a renamed dependency, write `#[mode(checked, crate = new_name)]`.
/// [The manual](crate::manual::modes#whole-functions) has the rest.
pub use monk_macros::mode;

/// `return`, where an attribute that wraps each returned value in `Ok` cannot see it.
#[doc(hidden)]
#[macro_export]
macro_rules! __return {
    ($value:expr) => {
        return $value
    };
}

warnings! { $
    __unreached_module: "the mode does not reach a module in a file of its own; put `#[mode]` on the items in that file, and `#[allow(deprecated)]` here";
    __unreached_rules: "the mode does not reach into a `macro_rules!`; put this arithmetic in a `checked!(…)`, `wrapping!(…)` or `saturating!(…)` of its own, or in `monk!(…)` to leave it plain";
}

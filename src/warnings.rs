//! The warnings. A stable macro has no other way to warn than to expand through a deprecated one.

#[deprecated(
    note = "`/` on integers truncates, and this one drops a remainder before it becomes a float; write a float, as in `1.0 / 2`, or cast the quotient with `as`"
)]
#[doc(hidden)]
#[macro_export]
macro_rules! __truncating_division {
    ($($code:tt)*) => { $($code)* };
}

#[deprecated(
    note = "`^` is exclusive or, not a power; write `pow(2, n)` for a power, or `0x2 ^ n` for the bits"
)]
#[doc(hidden)]
#[macro_export]
macro_rules! __xor_for_power {
    ($($code:tt)*) => { $($code)* };
}

#[deprecated(
    note = "the mode does not reach into a closure; put this arithmetic in a `checked!(…)`, `wrapping!(…)` or `saturating!(…)` of its own, or in `monk!(…)` to leave it plain"
)]
#[doc(hidden)]
#[macro_export]
macro_rules! __unreached_closure {
    ($($code:tt)*) => { $($code)* };
}

#[deprecated(
    note = "the mode does not reach into a macro call; put this arithmetic in a `checked!(…)`, `wrapping!(…)` or `saturating!(…)` of its own, or in `monk!(…)` to leave it plain"
)]
#[doc(hidden)]
#[macro_export]
macro_rules! __unreached_macro {
    ($($code:tt)*) => { $($code)* };
}

#[deprecated(
    note = "the mode does not reach into a forwarded `if`, `match` or loop; put this arithmetic in a `checked!(…)`, `wrapping!(…)` or `saturating!(…)` of its own, or in `monk!(…)` to leave it plain"
)]
#[doc(hidden)]
#[macro_export]
macro_rules! __unreached_fragment {
    ($($code:tt)*) => { $($code)* };
}

#[deprecated(
    note = "the mode does not reach into an `unsafe` or `async` block; put this arithmetic in a `checked!(…)`, `wrapping!(…)` or `saturating!(…)` of its own, or in `monk!(…)` to leave it plain"
)]
#[doc(hidden)]
#[macro_export]
macro_rules! __unreached_block {
    ($($code:tt)*) => { $($code)* };
}

#[deprecated(
    note = "the mode does not reach a method that is passed as a function; write a closure with `checked!(…)`, `wrapping!(…)` or `saturating!(…)` in it"
)]
#[doc(hidden)]
#[macro_export]
macro_rules! __unreached_function {
    ($($code:tt)*) => { $($code)* };
}

#[deprecated(
    note = "the mode does not reach a module in a file of its own; put `#[mode]` on the items in that file, and `#[allow(deprecated)]` here"
)]
#[doc(hidden)]
#[macro_export]
macro_rules! __unreached_module {
    ($($code:tt)*) => { $($code)* };
}

#[deprecated(
    note = "the mode does not reach into a `macro_rules!`; put this arithmetic in a `checked!(…)`, `wrapping!(…)` or `saturating!(…)` of its own, or in `monk!(…)` to leave it plain"
)]
#[doc(hidden)]
#[macro_export]
macro_rules! __unreached_rules {
    ($($code:tt)*) => { $($code)* };
}

#[deprecated(
    note = "the mode does not reach this method, which can overflow; call its `checked_` form, or put the call in `monk!(…)` to leave it plain"
)]
#[doc(hidden)]
#[macro_export]
macro_rules! __unreached_method {
    ($($code:tt)*) => { $($code)* };
}

#[deprecated(
    note = "the mode does not reach a trait's function that is named by its path; write the operator or the method, as in `a + b` or `items.sum()`"
)]
#[doc(hidden)]
#[macro_export]
macro_rules! __unreached_trait {
    ($($code:tt)*) => { $($code)* };
}

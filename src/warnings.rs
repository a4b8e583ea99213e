//! A stable macro has no other way to warn than to expand through a deprecated one.

/// Declares such macros. It takes a `$` first, as it cannot write one itself.
macro_rules! warnings {
    ($dollar:tt $($name:ident: $note:literal;)+) => {$(
        #[deprecated(note = $note)]
        #[doc(hidden)]
        #[macro_export]
        macro_rules! $name {
            ($dollar($dollar code:tt)*) => { $dollar($dollar code)* };
        }
    )+};
}

pub(crate) use warnings;

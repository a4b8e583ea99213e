//! Lets a type of your own join `checked!`, `wrapping!` and `saturating!`.

use super::error::ArithKind;
pub use super::operation::{Abs, Add, Div, Mul, Neg, Pow, Rem, Shl, Shr, Sub};

/// The operation `Op` inside `checked!`.
#[diagnostic::on_unimplemented(
    message = "`checked!` cannot do `{Op}` on `{Self}` and `{Rhs}`",
    label = "no checked arithmetic for these types",
    note = "implement `monk::ops::Checked<{Op}, {Rhs}>` for `{Self}`, turn on the `num-traits` feature, or put the operation in `monk!(…)` to leave it unchecked"
)]
pub trait Checked<Op, Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Does the operation without panicking.
    ///
    /// # Errors
    ///
    /// The way in which it failed. The macro adds where.
    fn checked(self, rhs: Rhs) -> Result<Self::Output, ArithKind>;
}

/// The operation `Op` inside `wrapping!`.
#[diagnostic::on_unimplemented(
    message = "`wrapping!` cannot do `{Op}` on `{Self}` and `{Rhs}`",
    label = "no wrapping arithmetic for these types",
    note = "implement `monk::ops::Wrapping<{Op}, {Rhs}>` for `{Self}`, or put the operation in `monk!(…)` to use the plain operator"
)]
pub trait Wrapping<Op, Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Does the operation, wrapping around at the type's bounds.
    fn wrapping(self, rhs: Rhs) -> Self::Output;
}

/// The operation `Op` inside `saturating!`.
#[diagnostic::on_unimplemented(
    message = "`saturating!` cannot do `{Op}` on `{Self}` and `{Rhs}`",
    label = "no saturating arithmetic for these types",
    note = "implement `monk::ops::Saturating<{Op}, {Rhs}>` for `{Self}`, or put the operation in `monk!(…)` to use the plain operator"
)]
pub trait Saturating<Op, Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Does the operation, stopping at the type's bounds.
    fn saturating(self, rhs: Rhs) -> Self::Output;
}

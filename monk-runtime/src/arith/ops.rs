//! Lets a type of your own join `checked!`, `wrapping!` and `saturating!`.

use super::error::ArithKind;
pub use super::operation::{Abs, Add, Div, Mul, Neg, Pow, Rem, Shl, Shr, Sub};

/// The operation `Op` inside `checked!`.
///
/// ```
/// use monk::ArithKind;
/// use monk::ops::{Add, Checked};
///
/// struct Level(u8);
///
/// impl Checked<Add> for Level {
///     type Output = Self;
///     fn checked(self, rhs: Self) -> Result<Self, ArithKind> {
///         self.0.checked_add(rhs.0).map(Self).ok_or(ArithKind::Overflow)
///     }
/// }
/// assert!(monk::checked!(Level(200) + Level(100)).is_err());
/// ```
///
/// An operation that has no impl does not compile.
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

    /// Whether `+=` must keep a copy of a `String`, to leave it whole after a failure.
    #[doc(hidden)]
    fn can_fail() -> bool
    where
        Self: Sized,
    {
        true
    }
}

/// The operation `Op` inside `wrapping!`.
///
/// ```
/// use monk::ops::{Add, Wrapping};
///
/// struct Level(u8);
///
/// impl Wrapping<Add> for Level {
///     type Output = Self;
///     fn wrapping(self, rhs: Self) -> Self {
///         Self(self.0.wrapping_add(rhs.0))
///     }
/// }
/// assert_eq!(monk::wrapping!(Level(200) + Level(100)).0, 44);
/// ```
///
/// An operation that has no impl does not compile.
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
///
/// ```
/// use monk::ops::{Add, Saturating};
///
/// struct Level(u8);
///
/// impl Saturating<Add> for Level {
///     type Output = Self;
///     fn saturating(self, rhs: Self) -> Self {
///         Self(self.0.saturating_add(rhs.0))
///     }
/// }
/// assert_eq!(monk::saturating!(Level(200) + Level(100)).0, 255);
/// ```
///
/// An operation that has no impl does not compile.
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

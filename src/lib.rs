#![cfg_attr(feature = "eval", doc = include_str!("../README.md"))]
#![cfg_attr(not(feature = "eval"), doc = "Expression macros. See [`monk!`] and [`checked!`].")]
#![no_std]

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod macros;

pub use monk_runtime::arith::{ArithError, ArithKind};
#[cfg(feature = "eval")]
pub use monk_runtime::eval::{
    ConversionError, Env, EvalError, EvalErrorKind, Function, Program, Scalar, Value,
};
#[cfg(feature = "alloc")]
pub use {
    monk_runtime::explanation::Explanation,
    monk_runtime::expr::{Expr, Node, NodeKind},
    monk_syntax::diagnostic::ParseError,
    monk_syntax::ladder::{Fixity, Grammar, Ladder, LadderBuilder, Rung},
    monk_syntax::meaning::{BinaryOp, UnaryOp},
};

/// Lets a type of your own join [`checked!`], [`wrapping!`] and [`saturating!`].
///
/// Implement a mode's trait once for each operation and right-hand type.
///
/// ```
/// use monk::ops::{Add, Checked, Mul};
/// use monk::{ArithKind, checked};
///
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// struct Cents(u32);
///
/// impl Checked<Add> for Cents {
///     type Output = Cents;
///     fn checked(self, rhs: Cents) -> Result<Cents, ArithKind> {
///         self.0.checked_add(rhs.0).map(Cents).ok_or(ArithKind::Overflow)
///     }
/// }
///
/// impl Checked<Mul, u32> for Cents {
///     type Output = Cents;
///     fn checked(self, rhs: u32) -> Result<Cents, ArithKind> {
///         self.0.checked_mul(rhs).map(Cents).ok_or(ArithKind::Overflow)
///     }
/// }
///
/// let (price, fee) = (Cents(250), Cents(99));
/// assert_eq!(checked!(price * 3 + fee), Ok(Cents(849)));
/// ```
pub mod ops {
    pub use monk_runtime::arith::ops::*;
}

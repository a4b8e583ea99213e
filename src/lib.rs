//! [`monk!`] parses an expression while your code compiles, and writes Rust from its tree. The same
//! tree gives formulas as on paper, constants that `const` cannot compute, arithmetic that cannot
//! overflow, other libraries' queries, rules at run time and lessons in precedence.
//!
//! ```
//! use monk::{checked, constant, exact, formula, monk};
//!
//! let (a, b, c, d) = (1, 2, 3, 4);
//! assert_eq!(monk!(a + b * c - d), (a + (b * c)) - d);
//! assert_eq!(formula!(sqrt(c^2 + d^2) / b), 2.5);
//!
//! let (cents, basis_points) = (u64::MAX, 250u16);
//! assert_eq!(exact!(cents * basis_points / 10_000), Ok(461_168_601_842_738_790u64));
//!
//! let (price, quantity, fee) = (200u8, 2, 5);
//! assert_eq!(checked!(price * quantity + fee).unwrap_err().expression(), "price * quantity");
//!
//! const SIDE: f64 = 2.0;
//! const DIAGONAL: f64 = constant!(sqrt(SIDE * SIDE + SIDE * SIDE));
//! assert_eq!(DIAGONAL, 8f64.sqrt());
//! ```
//!
//! Each parses its expression while compiling, by the [13 levels](#levels) of precedence of Monk, a
//! small programming language. The [`manual`] has a page for each topic.
//!
//! | Macro | Gives |
//! |---|---|
//! | [`monk!`] | The value, with constants folded |
//! | [`formula!`] | The value in floats, with `^` for a power, and its derivatives if you ask |
//! | [`tabulate!`] | An array of a formula's values, computed while compiling |
//! | [`constant!`] | The value, computed while compiling |
//! | [`checked!`], [`wrapping!`], [`saturating!`] | The value, with overflow handled |
//! | [`#[mode]`](macro@mode) | The same for a whole function |
//! | [`exact!`], [`proven!`] | The mathematical value, on any mix of integer types |
//! | [`ast!`] | The tree, an [`Expr`], which also parses from text and evaluates at run time |
//! | [`steps!`], [`explain!`] | The value, and how it came about |
//! | [`verify!`] | An assertion that shows every value on the way |
//! | [`ladder!`] | A macro and a [`Ladder`] for operators of your own |
//! | [`angle!`] | The spelling `monk!< … >` |
//!
//! [`math`] has `sin`, `exp`, `powf` and 26 more for your own `const fn`s.
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default) | The standard library's math for built-ins on variables |
//! | `eval` (default) | [`Env`], [`Value`] and [`Program`] |
//! | `alloc` (with either) | [`Expr`], [`Ladder`], [`ast!`], [`explain!`] and [`verify!`] |
//! | `libm` | Fast built-ins on variables without `std` |
//! | `serde` | [`Expr`] and [`Value`] read and write, and rules run on your own data |
//! | `num-traits` | The modes take `Decimal`, `BigInt` and the like, and [`formula!`] any `Float` |
//!
//! With no features, the other macros need neither `std` nor an allocator. `alloc` needs `Arc`, so it
//! does not build on a target without atomic pointers, such as `thumbv6m-none-eabi`.
//!
//! The package `monk-formula` has only [`formula!`], [`tabulate!`] and [`math`], and builds faster.
//!
#![doc = include_str!("links.md")]
#![doc = include_str!("../docs/language.md")]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![no_std]

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod features;
#[cfg(any(doc, doctest))]
pub mod manual;
mod monk;
mod warnings;

pub use features::attribute::mode;
#[cfg(feature = "eval")]
pub use monk_eval::eval::{
    ConversionError, Env, EvalError, EvalErrorKind, Function, Program, Scalar, Value,
};
#[doc(inline)]
pub use monk_math as math;
pub use monk_runtime::arith::{ArithError, ArithKind};
#[cfg(feature = "alloc")]
pub use {
    monk_eval::expr::{Expr, Node, NodeKind, Warning},
    monk_runtime::explain::Explanation,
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

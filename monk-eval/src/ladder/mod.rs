//! What the `parse` of a ladder with a `->` calls.
//!
//! For `-2 * user.age` it hands the ladder's actions `Integer(-2)`, then `Name("user.age")`, and then
//! `Operator` with the row of `*`, which takes those two results. The macro runs them in that order too.

mod check;
mod literal;
mod place;
mod run;
mod spaced;
mod spare;

pub use alloc::vec::Vec;
pub use check::Language;
pub use literal::TypeOfLiterals;
pub use monk_syntax::ladder::{Subject, Subjects};
pub use place::{Place, list_from_last};
pub use run::{AnyDisplayableError, Operands, Step, parse};

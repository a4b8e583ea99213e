//! Expressions as trees.

mod build;
mod expression;
pub(crate) mod integers;
mod node;
#[cfg(feature = "serde")]
mod serde;
mod warnings;

pub use expression::Expr;
pub use node::{Node, NodeKind};
pub use warnings::Warning;

//! Expressions as trees.

mod build;
mod expression;
mod node;
#[cfg(feature = "serde")]
mod serde;

pub use expression::Expr;
pub use node::{Node, NodeKind};

//! Expressions as trees.

mod build;
mod expression;
pub(crate) mod integers;
mod known;
mod node;
#[cfg(feature = "serde")]
mod serde;
mod splice;
mod warnings;

pub use expression::Expr;
pub use node::{Node, NodeKind};
pub use splice::{Splice, spliced};
pub use warnings::Warning;

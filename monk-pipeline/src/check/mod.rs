//! Refusals and warnings.

mod refusals;
mod warnings;

pub use refusals::{evaluation, height};
pub use warnings::warnings;

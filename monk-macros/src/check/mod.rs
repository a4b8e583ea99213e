//! Refusals and warnings.

mod closures;
mod refusals;
mod warnings;

pub use closures::arithmetic_in_closures;
pub use refusals::{evaluation, height};
pub use warnings::warnings;

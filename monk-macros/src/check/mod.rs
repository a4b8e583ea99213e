//! Refusals and warnings.

mod closures;
mod refusals;
mod warnings;
mod whole;

pub use closures::arithmetic_in_closures;
pub use refusals::{evaluation, height};
pub use warnings::warnings;
pub use whole::{unproven_arithmetic, whole_numbers};

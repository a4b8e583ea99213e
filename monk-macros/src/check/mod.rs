//! Refusals and warnings.

mod closures;
mod hidden;
mod refusals;
mod truncation;
mod warnings;
mod whole;

pub use closures::arithmetic_in_closures;
pub use hidden::hidden_functions;
pub use refusals::{evaluation, height};
pub use truncation::early_truncations;
pub use warnings::warnings;
pub use whole::{overflowing_methods, unproven_arithmetic, whole_numbers};

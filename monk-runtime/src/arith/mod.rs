//! Checked, wrapping and saturating arithmetic that works in `const fn` and on any type.

pub mod cast;
pub mod dispatch;
#[cfg(feature = "num-traits")]
#[allow(missing_docs)]
mod ecosystem;
mod error;
pub mod kernel;
pub mod number;
pub mod ops;
mod raw;
mod time;

pub use error::{ArithError, ArithKind};

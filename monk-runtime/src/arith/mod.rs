//! What checked, wrapping and saturating arithmetic mean, in `const fn` and on any type.

pub(crate) mod big;
pub(crate) mod error;
#[cfg(feature = "all")]
mod impls;
pub mod kernel;
pub mod number;
pub mod operation;
pub mod ops;
pub(crate) mod raw;

pub use big::Big;
pub use error::{ArithError, ArithKind};
pub use raw::type_id;

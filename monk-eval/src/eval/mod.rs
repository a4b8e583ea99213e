//! Evaluation of trees.

mod block;
mod calculator;
mod check;
mod convert;
mod data;
mod entry;
mod env;
mod error;
mod function;
mod library;
mod machine;
mod node;
mod operators;
mod place;
mod program;
mod scalar;
#[cfg(feature = "serde")]
mod serde;
mod size;
mod unknown;
mod value;

pub use convert::ConversionError;
pub use env::Env;
pub use error::{EvalError, EvalErrorKind};
pub use function::Function;
pub use program::Program;
pub use scalar::Scalar;
pub use value::Value;

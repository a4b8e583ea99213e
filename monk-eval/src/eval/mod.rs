//! Evaluation of trees.

mod calculator;
mod convert;
mod entry;
mod env;
mod error;
mod function;
mod machine;
#[cfg(any(feature = "std", feature = "libm"))]
mod math;
mod node;
mod operators;
mod place;
mod program;
mod scalar;
mod suggest;
mod value;

pub use convert::ConversionError;
pub use env::Env;
pub use error::{EvalError, EvalErrorKind};
pub use function::Function;
pub use program::Program;
pub use scalar::Scalar;
pub use value::Value;

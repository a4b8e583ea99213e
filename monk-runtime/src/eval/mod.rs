//! Evaluation of trees.

mod convert;
mod entry;
mod env;
mod error;
mod function;
mod machine;
mod operators;
mod place;
mod program;
mod suggest;
mod value;

pub use convert::ConversionError;
pub use env::Env;
pub use error::{EvalError, EvalErrorKind};
pub use function::Function;
pub use program::{Program, Scalar};
pub use value::Value;

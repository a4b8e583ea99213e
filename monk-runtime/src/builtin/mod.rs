//! The built-in functions: their names, and their forms for constants and for variables.

pub mod calculator;
pub mod constant;
mod message;
mod names;
pub mod variable;

pub use names::{Builtin, FloatFunction};

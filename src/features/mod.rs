//! The other macros, by the names that their folders have in `monk-macros`.

mod angle;
mod ast;
pub mod attribute;
mod constant;
mod explain;
mod formula;
mod ladder;
mod modes;
mod steps;
mod verify;
mod whole;

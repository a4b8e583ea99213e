//! One folder for each feature, with its reading, checks, folding and writing.
//!
//! A feature may build on another, one way: `attribute` and `whole` on `modes`, and `verify` on
//! `explain`. `shared` is what several need and the core does not.

pub mod angle;
pub mod ast;
pub mod attribute;
pub mod constant;
pub mod explain;
pub mod formula;
pub mod ladder;
pub mod modes;
mod shared;
pub mod steps;
pub mod verify;
pub mod whole;

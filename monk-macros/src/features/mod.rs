//! One folder for each feature, with its reading, checks, folding and writing.
//!
//! A feature may build on another, one way: `attribute` and `whole` on `modes`, and `verify` on
//! `explain`. `shared` is what several need and the core does not.
//!
//! `monk-formula` builds `formula` alone, and `monk-expr` turns the others on with the feature `all`.

#[cfg(feature = "all")]
pub mod angle;
#[cfg(feature = "all")]
pub mod ast;
#[cfg(feature = "all")]
pub mod attribute;
#[cfg(feature = "all")]
pub mod constant;
#[cfg(feature = "all")]
pub mod explain;
pub mod formula;
#[cfg(feature = "all")]
pub mod ladder;
#[cfg(feature = "all")]
pub mod modes;
mod shared;
#[cfg(feature = "all")]
pub mod steps;
#[cfg(feature = "all")]
pub mod verify;
#[cfg(feature = "all")]
pub mod whole;

//! What several features need, and `monk!` does not.

#![cfg_attr(
    not(feature = "all"),
    allow(dead_code, unused_imports, reason = "other features use the rest")
)]

pub mod blocks;
#[cfg(feature = "all")]
pub mod lending;
#[cfg(feature = "all")]
pub mod mentions;
#[cfg(feature = "all")]
pub mod table;
pub mod worded_warning;

//! What several features need, and `monk!` does not.

pub mod blocks;
pub mod lending;
pub mod mentions;
pub mod worded_warning;

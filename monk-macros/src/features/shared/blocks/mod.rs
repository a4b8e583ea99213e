//! The one reader of statements, for the macros that reach into blocks and loops.

mod operands;
mod statements;

pub use statements::{Blocks, item_length, with_declarations_spliced};

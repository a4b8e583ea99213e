//! Turns the compiler's tokens into the parser's.

mod lexeme;
mod lexer;
mod operand;
mod scan;
mod source;

pub use lexeme::{Lexeme, keep_grouping, lexemes, pass_through, punctuation};
pub use lexer::read;
pub use scan::Scan;
pub use source::Source;

/// How many operators one macro call may hold.
pub const MAX_OPERATORS: usize = 2048;

pub fn too_many_operators() -> &'static str {
    "this passes the limit of 2,048 operators in one macro call; split it into several"
}

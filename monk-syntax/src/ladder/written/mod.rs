//! A ladder as text: reading its declaration, and printing it as a grammar or a table.
//!
//! `declaration` reads the lines, with `words`, `rust_text` and `text_lines`. It hands each operator
//! to `rows`, which checks it with `spelling`, `pattern` and `automaton`.

mod automaton;
mod builder;
mod declaration;
mod grammar;
mod pattern;
mod rows;
mod rust_text;
mod spelling;
mod text_lines;
mod words;

pub use builder::LadderBuilder;
pub use declaration::Declaration;
pub use grammar::Grammar;
pub use pattern::Hole;
pub use rows::DeclaredOperator;

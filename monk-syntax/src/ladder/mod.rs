//! Precedence tables.

mod automaton;
mod builder;
mod builtin;
mod declaration;
mod grammar;
mod notation;
mod pattern;
mod rows;
mod rungs;
mod rust_text;
mod spelling;
mod starts;
mod subject;
mod table;
mod text_lines;
mod words;

pub use crate::fixity::Fixity;
pub use alloc::borrow::Cow;
pub use automaton::{Edge, On};
pub use builder::LadderBuilder;
pub use builtin::rust;
pub use declaration::Declaration;
pub use grammar::Grammar;
pub use notation::{Comment, Notation};
pub use pattern::Hole;
pub use rows::DeclaredOperator;
pub use rungs::{Ladder, Rung};
pub use starts::Ahead;
pub use subject::{Subject, Subjects};
pub use table::{Row, Rules, Table};
pub use text_lines::Scan;

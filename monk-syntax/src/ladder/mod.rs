//! Precedence tables.

mod builder;
mod builtin;
mod declaration;
mod grammar;
mod rows;
mod rungs;
mod rust_text;
mod subject;
mod table;
mod words;

pub use crate::fixity::Fixity;
pub use builder::LadderBuilder;
pub use builtin::rust;
pub use declaration::Declaration;
pub use grammar::Grammar;
pub use rows::DeclaredOperator;
pub use rungs::{Ladder, Rung};
pub use subject::{Subject, Subjects};
pub use table::{Row, Rules, Table};

//! Precedence tables.

mod builtin;
mod notation;
mod rungs;
mod starts;
mod subject;
mod table;
#[cfg(feature = "all")]
mod written;

pub use crate::fixity::Fixity;
pub use alloc::borrow::Cow;
pub use builtin::rust;
pub use notation::{Comment, Edge, Notation, On};
pub use rungs::{Ladder, Rung};
pub use starts::Ahead;
pub use subject::{Subject, Subjects};
pub use table::{Row, Rules, Table};
#[cfg(feature = "all")]
pub use written::{Declaration, DeclaredOperator, Grammar, Hole, LadderBuilder};

//! Precedence tables.

mod builder;
mod builtin;
mod declaration;
mod grammar;
mod table;

pub use builder::LadderBuilder;
pub use builtin::rust;
pub use declaration::{Declaration, DeclaredOperator};
pub use grammar::Grammar;
pub use table::{Row, Table};

use crate::token::Position;
use alloc::sync::Arc;
use core::fmt;

/// A precedence table: rungs of operators, loosest first. Cloning one is cheap.
///
/// Calls, indexes, fields and parentheses bind tighter than every rung. `Display` prints a table,
/// and `FromStr` reads the text that goes between the braces of `ladder!`.
#[derive(Clone)]
pub struct Ladder(Storage);

#[derive(Clone)]
enum Storage {
    Static(&'static Table),
    Shared(Arc<Table>),
}

/// Where the operators of a rung stand, and how they group.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fixity {
    /// Infix: `a - b - c` is `(a - b) - c`.
    Left,
    /// Infix: `a ** b ** c` is `a ** (b ** c)`.
    Right,
    /// Infix: `a == b == c` is an error.
    None,
    /// Before the operand.
    Prefix,
    /// After the operand.
    Postfix,
}

impl Fixity {
    const ALL: [Self; 5] = [Self::Left, Self::Right, Self::None, Self::Prefix, Self::Postfix];

    /// The word that declares such a rung.
    pub const fn keyword(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
            Self::None => "none",
            Self::Prefix => "prefix",
            Self::Postfix => "postfix",
        }
    }

    /// Whether such operators stand between two operands.
    pub const fn is_infix(self) -> bool {
        !matches!(self, Self::Prefix | Self::Postfix)
    }

    #[inline]
    pub(crate) const fn stands_at(self, position: Position) -> bool {
        matches!(self, Self::Prefix) == matches!(position, Position::Operand)
    }
}

/// One rung of a [`Ladder`].
#[derive(Clone, Copy, Debug)]
pub struct Rung<'a>(&'a [Row]);

impl<'a> Rung<'a> {
    /// Its level, from 1 for the loosest.
    pub fn level(self) -> usize {
        self.0[0].level.into()
    }

    /// Its name, such as "addition". Only built-in ladders name their rungs.
    pub fn name(self) -> Option<&'a str> {
        Some(self.0[0].rung_name).filter(|name| !name.is_empty())
    }

    /// Where its operators stand and how they group.
    pub fn fixity(self) -> Fixity {
        self.0[0].fixity
    }

    /// Its operators, as they are written.
    pub fn symbols(self) -> impl Iterator<Item = &'a str> {
        self.0.iter().map(Row::symbol)
    }
}

impl Ladder {
    /// Starts a ladder in code. Add its rungs loosest first.
    pub fn builder() -> LadderBuilder {
        LadderBuilder::default()
    }

    /// The rungs, loosest first.
    pub fn rungs(&self) -> impl Iterator<Item = Rung<'_>> {
        self.table().rows().chunk_by(|a, b| a.level == b.level).map(Rung)
    }

    #[doc(hidden)]
    pub const fn from_static(table: &'static Table) -> Self {
        Self(Storage::Static(table))
    }

    #[doc(hidden)]
    #[inline]
    pub fn table(&self) -> &Table {
        match &self.0 {
            Storage::Static(table) => table,
            Storage::Shared(table) => table,
        }
    }
}

impl PartialEq for Ladder {
    /// Ladders are equal when they read every text alike, whatever their rungs are named.
    fn eq(&self, other: &Self) -> bool {
        let (a, b) = (self.table(), other.table());
        a.is_monk == b.is_monk
            && a.ops().map(|op| (op, a.symbol(op))).eq(b.ops().map(|op| (op, b.symbol(op))))
    }
}

impl Eq for Ladder {}

impl fmt::Debug for Ladder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rungs = f.debug_list();
        for rung in self.rungs() {
            let symbols: alloc::vec::Vec<_> = rung.symbols().collect();
            rungs.entry(&format_args!("{} {symbols:?}", rung.fixity().keyword()));
        }
        rungs.finish()
    }
}

//! A ladder as users see it: rungs of operators.

use super::builtin::{ARITHMETIC, CALCULATOR, FLAT, MONK, POSTER, RUST_ORDER};
use super::table::{Row, Rules, Table};
use crate::fixity::Fixity;
use alloc::sync::Arc;
use core::fmt;

/// A precedence table: rungs of operators, loosest first. Cloning one is cheap.
///
/// ```
/// use monk::{Expr, Ladder};
///
/// let sums_first: Ladder = r#"left "*"; left "+";"#.parse()?;
/// assert_eq!(format!("{:#}", Expr::parse_with("1 + 2 * 3", &sums_first)?), "((1 + 2) * 3)");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Calls, indexes, fields and parentheses bind tighter than every rung. `Display` prints a table,
/// and `FromStr` reads the text that goes between the braces of `ladder!`.
///
/// It refuses an empty rung, a symbol that is there twice, and more than 250 operators.
///
/// Needs the `alloc` feature.
#[derive(Clone)]
pub struct Ladder(Storage);

#[derive(Clone)]
enum Storage {
    Static(&'static Table),
    Shared(Arc<Table>),
}

/// One rung of a [`Ladder`].
///
/// ```
/// let rung = monk::Ladder::monk().rungs().nth(9).unwrap();
/// assert_eq!((rung.level(), rung.name()), (10, Some("addition")));
/// assert!(rung.symbols().eq(["+", "-"]));
/// ```
///
/// Needs the `alloc` feature.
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
    /// The 13 levels of the Monk language.
    pub const fn monk() -> &'static Self {
        static LADDER: Ladder = Ladder::from_static(&MONK);
        &LADDER
    }

    /// Monk's operators in Rust's order: `&`, `^` and `|` bind tighter than comparisons, which share
    /// one rung and do not chain.
    pub const fn rust() -> &'static Self {
        static LADDER: Ladder = Ladder::from_static(&RUST_ORDER);
        &LADDER
    }

    /// Formulas as people write them: `^` and `**` are powers, and arithmetic is on floats.
    ///
    /// `-2^2` is −4, `2^3^2` is 512 and `1/2` is 0.5. It has comparisons, logic, `%` and `c ? a : b`,
    /// and no operators on bits.
    pub const fn calculator() -> &'static Self {
        static LADDER: Ladder = Ladder::from_static(&CALCULATOR);
        &LADDER
    }

    /// `+ - * /` on one rung, so that `1 + 2 * 3` is 9. It shows what precedence is for.
    pub const fn flat() -> &'static Self {
        static LADDER: Ladder = Ladder::from_static(&FLAT);
        &LADDER
    }

    /// `+ -`, then `* /`, then prefix `-`.
    pub const fn arithmetic() -> &'static Self {
        static LADDER: Ladder = Ladder::from_static(&ARITHMETIC);
        &LADDER
    }

    /// A C-like table, in which assignment is an expression: `a = b = 5` sets both.
    pub const fn poster() -> &'static Self {
        static LADDER: Ladder = Ladder::from_static(&POSTER);
        &LADDER
    }

    /// The rungs, loosest first. An `operand` rung has no level, and is not among them.
    pub fn rungs(&self) -> impl Iterator<Item = Rung<'_>> {
        let rungs = self.table().rows().chunk_by(|a, b| a.level == b.level).map(Rung);
        rungs.filter(|rung| rung.level() > 0)
    }

    /// These rungs with the rules of `base`, and the meanings that the calculator gives their
    /// operators if it is that, for a student who rearranges a built-in ladder.
    #[doc(hidden)]
    pub fn with_rules_of(&self, base: &Self) -> Self {
        let (mut rows, base) = (self.table().rows().to_vec(), base.table());
        for row in rows.iter_mut().filter(|_| base.is_calculator()) {
            let is_same = |own: &&Row| {
                own.symbol == row.symbol && own.fixity.is_infix() && row.fixity.is_infix()
            };
            row.meaning = base.rows().iter().find(is_same).map_or(row.meaning, |own| own.meaning);
        }
        let rules = if self.table().rules() == Rules::None { base } else { self.table() }.rules();
        Self::shared(Table::index(rows.into(), self.table().notation().clone()).with(rules))
    }

    pub(super) fn shared(table: Table) -> Self {
        Self(Storage::Shared(Arc::new(table)))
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
        let rules = |table: &Table| (table.has_monks_rules(), table.is_calculator());
        rules(a) == rules(b)
            && a.notation() == b.notation()
            && a.ops()
                .map(|op| (op, a.symbol(op), a.name(op)))
                .eq(b.ops().map(|op| (op, b.symbol(op), b.name(op))))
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

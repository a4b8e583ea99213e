//! The calculator's ladder, as a macro needs it.

use monk_pipeline::operators::Operators;
use monk_syntax::ladder::{Fixity, Ladder, Row, Table};
use monk_syntax::meaning::{BinaryOp, Meaning};
use std::sync::LazyLock;

static ROWS: LazyLock<Vec<Row>> = LazyLock::new(|| {
    let calculator = Ladder::calculator().table();
    let mut rows = Vec::new();
    // A total is often kept in a loop.
    for symbol in ["+=", "-=", "*=", "/="] {
        rows.push(Row::new(1, Fixity::Right, symbol));
    }
    for op in calculator.ops() {
        let row = |fixity| Row::new(op.level, fixity, calculator.symbol(op));
        rows.push(match op.meaning {
            // So `0 <= x < n` has a tree.
            Meaning::Binary(order) if is_ordering(order) => row(Fixity::Left),
            // `**` stays only to be refused with its operands.
            Meaning::Binary(BinaryOp::Pow) => row(op.fixity).custom(),
            _ => row(op.fixity),
        });
    }
    // Rust's own operators bind tighter than any of those: `*x ^ 2` is `(*x) ^ 2`.
    let top = calculator.ops().last().map_or(0, |op| op.level);
    let rusts = [
        (1, Fixity::Postfix, "as"),
        (2, Fixity::Prefix, "*"),
        (2, Fixity::Prefix, "&"),
        (3, Fixity::Postfix, "?"),
    ];
    rows.extend(rusts.map(|(above, fixity, symbol)| Row::new(top + above, fixity, symbol)));
    rows
});

static TABLE: LazyLock<Table> = LazyLock::new(|| Table::new(&ROWS));

pub fn operators() -> Operators {
    Operators::of(Ladder::from_static(&TABLE))
}

/// Whether it is `<`, `<=`, `>` or `>=`.
pub fn is_ordering(op: BinaryOp) -> bool {
    op.is_comparison() && !matches!(op, BinaryOp::Eq | BinaryOp::Ne)
}

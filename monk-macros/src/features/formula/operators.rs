//! The calculator's ladder, as a macro needs it.

use monk_pipeline::operators::Operators;
use monk_syntax::ladder::{Fixity, Ladder, Row, Table};
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use std::sync::LazyLock;

static ROWS: LazyLock<Vec<Row>> = LazyLock::new(|| {
    let calculator = Ladder::calculator().table();
    let mut rows = Vec::new();
    // A total is often kept in a loop.
    for symbol in ["+=", "-=", "*=", "/=", "%="] {
        rows.push(Row::new(1, Fixity::Right, symbol));
    }
    for op in calculator.ops() {
        // Every other level is left free, for a rung between two.
        let level = 2 * op.level - 1;
        let row = |fixity| Row::new(level, fixity, calculator.symbol(op));
        match op.meaning {
            // So `0 <= x < n` has a tree.
            Meaning::Binary(order) if order.is_ordering() => rows.push(row(Fixity::Left)),
            // `**` stays only to be refused with its operands.
            Meaning::Binary(BinaryOp::Pow) => rows.push(row(op.fixity).custom()),
            Meaning::Unary(UnaryOp::Not | UnaryOp::LogicalNot) => {}
            _ => rows.push(row(op.fixity)),
        }
        match calculator.symbol(op) {
            // So `not x < 3` negates the comparison.
            "and" => rows.extend(["!", "not"].map(|not| Row::new(level + 1, Fixity::Prefix, not))),
            "%" => rows.push(Row::new(level, Fixity::Left, "mod")),
            _ => {}
        }
    }
    // Rust's own operators bind tighter than any of those: `*x ^ 2` is `(*x) ^ 2`.
    let top = calculator.ops().last().map_or(0, |op| 2 * op.level);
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
    // A formula has functions and a folder of its own.
    Operators { builds: true, ..Operators::of(Ladder::from_static(&TABLE)) }
}

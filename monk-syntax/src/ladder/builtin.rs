//! The built-in ladders. The parser, the printer, the messages and the docs all derive from these.

use super::table::{Row, Rules, Table};
use crate::fixity::Fixity;
use crate::meaning::{BinaryOp, Meaning};

macro_rules! rows {
    ($($level:literal $name:literal $fixity:ident $($symbol:literal)+;)+) => {
        [$($(Row::new($level, Fixity::$fixity, $symbol).on($name)),+),+]
    };
}

macro_rules! table {
    ($($rungs:tt)+) => {{
        const ROWS: &[Row] = &rows!($($rungs)+);
        Table::new(ROWS)
    }};
}

impl Row {
    const fn on(mut self, rung_name: &'static str) -> Self {
        self.rung_name = rung_name;
        self
    }
}

pub(super) static MONK: Table = {
    let mut table = table! {
         1 "assignment"     Right   "=" "+=" "-=" "*=" "/=" "%=";
         2 "logical or"     Left    "||" "or";
         3 "logical and"    Left    "&&" "and";
         4 "bitwise or"     Left    "|";
         5 "bitwise xor"    Left    "^";
         6 "bitwise and"    Left    "&";
         7 "equality"       Left    "==" "!=" "is";
         8 "comparison"     Left    "<" ">" "<=" ">=";
         9 "shift"          Left    "<<" ">>";
        10 "addition"       Left    "+" "-";
        11 "multiplication" Left    "*" "/" "%";
        12 "unary"          Prefix  "-" "!" "~" "not";
    };
    table.is_monk = true;
    table.with(Rules::Monk)
};

// Numbered so that what Rust adds to Monk lands on Monk's levels. `as` is between 11 and 12
// because the operand of a prefix operator is parsed with a minimum of 13.
static RUST: Table = table! {
     1 "assignment"     Right   "=" "+=" "-=" "*=" "/=" "%=" "&=" "|=" "^=" "<<=" ">>=";
     2 "logical or"     Left    "||";
     3 "logical and"    Left    "&&";
     4 "comparison"     None    "==" "!=" "<" ">" "<=" ">=";
     6 "bitwise or"     Left    "|";
     7 "bitwise xor"    Left    "^";
     8 "bitwise and"    Left    "&";
     9 "shift"          Left    "<<" ">>";
    10 "addition"       Left    "+" "-";
    11 "multiplication" Left    "*" "/" "%";
    12 "cast"           Postfix "as";
    12 "unary"          Prefix  "-" "!" "*" "&";
    13 "call"           Postfix "?";
};

pub(super) static RUST_ORDER: Table = table! {
     1 "assignment"     Right  "=" "+=" "-=" "*=" "/=" "%=";
     2 "logical or"     Left   "||" "or";
     3 "logical and"    Left   "&&" "and";
     4 "comparison"     None   "==" "!=" "is" "<" ">" "<=" ">=";
     5 "bitwise or"     Left   "|";
     6 "bitwise xor"    Left   "^";
     7 "bitwise and"    Left   "&";
     8 "shift"          Left   "<<" ">>";
     9 "addition"       Left   "+" "-";
    10 "multiplication" Left   "*" "/" "%";
    11 "unary"          Prefix "-" "!" "~" "not";
}
.with(Rules::Rust);

pub(super) static CALCULATOR: Table = {
    const ROWS: &[Row] = &ending_in_powers(rows! {
        1 "assignment"     Right  "=";
        2 "logical or"     Left   "||" "or";
        3 "logical and"    Left   "&&" "and";
        4 "equality"       None   "==" "!=" "is";
        5 "comparison"     None   "<" ">" "<=" ">=";
        6 "addition"       Left   "+" "-";
        7 "multiplication" Left   "*" "/" "%";
        8 "unary"          Prefix "-" "+" "!" "not";
        9 "power"          Right  "^" "**";
    });
    Table::new(ROWS).with(Rules::Calculator)
};

const fn ending_in_powers<const N: usize>(mut rows: [Row; N]) -> [Row; N] {
    rows[N - 2].meaning = Meaning::Binary(BinaryOp::Pow);
    rows[N - 1].meaning = Meaning::Binary(BinaryOp::Pow);
    rows
}

pub(super) static FLAT: Table = table! {
    1 "expression" Left "+" "-" "*" "/";
};

pub(super) static ARITHMETIC: Table = table! {
    1 "expression" Left   "+" "-";
    2 "term"       Left   "*" "/";
    3 "factor"     Prefix "-";
};

pub(super) static POSTER: Table = table! {
    1 "assignment"     Right  "=" "+=" "-=" "*=" "/=" "%=";
    2 "logical or"     Left   "||";
    3 "logical and"    Left   "&&";
    4 "equality"       Left   "==" "!=";
    5 "comparison"     Left   "<" ">";
    6 "addition"       Left   "+" "-";
    7 "multiplication" Left   "*" "/";
    8 "unary"          Prefix "-" "+" "!" "await";
};

/// Rust's own operators: how forwarded fragments group, and what the macros add to Monk.
pub const fn rust() -> &'static Table {
    &RUST
}

impl Table {
    /// The table of Monk's own ladder.
    pub const fn monk() -> &'static Self {
        &MONK
    }
}

//! A ladder as the lexers see it: rows of operators, indexed for quick look-up.

use super::notation::{Comment, Notation, slice, text};
use crate::characters::is_punctuation;
use crate::fixity::Fixity;
use crate::meaning::{BinaryOp, Meaning, UnaryOp};
use crate::token::{Op, Position, State};
use alloc::borrow::Cow;

/// Keeps rows and levels, with the call level above them, within a `u8`.
pub(super) const MAX_OPERATORS: usize = 250;
/// The fewest with which no two of Monk's operators share a slot.
const DOUBLE_SLOTS: usize = 37;
const NO_ROW: u8 = u8::MAX;

/// One operator of a ladder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub(super) symbol: Cow<'static, str>,
    pub(super) rung_name: &'static str,
    pub(super) level: u8,
    pub(super) fixity: Fixity,
    pub(super) meaning: Meaning,
    /// The other spelling whose meaning it was given, as `&&` is by `"and" => f`. Otherwise empty.
    pub(super) follows: &'static str,
    /// For a pattern, its first state, which it shares with those that start alike.
    pub(super) start: Option<State>,
}

impl Row {
    /// An operator with the meaning that it has in Monk or Rust.
    pub const fn new(level: u8, fixity: Fixity, symbol: &'static str) -> Self {
        let meaning = Meaning::of(symbol, fixity);
        let symbol = Cow::Borrowed(symbol);
        Self { symbol, rung_name: "", level, fixity, meaning, follows: "", start: None }
    }

    /// Leaves the operator's meaning to the user.
    #[must_use]
    pub const fn custom(mut self) -> Self {
        self.meaning = Meaning::Custom;
        self
    }

    /// Makes it a pattern that starts in this state.
    #[must_use]
    pub const fn starting(mut self, state: State) -> Self {
        self.start = Some(state);
        self
    }

    /// Makes it the calculator's power.
    #[must_use]
    pub const fn power(mut self) -> Self {
        self.meaning = Meaning::Binary(BinaryOp::Pow);
        self
    }

    /// Gives it the meaning that the user gave to `spelling`.
    #[must_use]
    pub const fn following(mut self, spelling: &'static str) -> Self {
        self.follows = spelling;
        self.custom()
    }

    #[inline]
    pub(super) const fn symbol(&self) -> &str {
        text(&self.symbol)
    }

    #[inline]
    const fn op(&self, row: u8) -> Op {
        Op { meaning: self.meaning, level: self.level, fixity: self.fixity, row }
    }
}

/// What a ladder has besides its rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rules {
    /// Nothing.
    None,
    /// In a macro, what Rust adds to the operators: `as`, `?`, `&` and the like.
    Rust,
    /// Those, and Monk's refusals and advice. Assignment is a statement.
    Monk,
    /// Its arithmetic is on floats.
    Calculator,
}

/// A ladder's rows, with the rows that share a first byte linked for quick look-up.
pub struct Table {
    rows: Cow<'static, [Row]>,
    notation: Notation,
    first: [u8; 256],
    /// The same for patterns. Of those that start alike, only the first is linked.
    first_pattern: [u8; 256],
    next: [u8; MAX_OPERATORS],
    /// The bytes that start no part of a pattern and no comment, and that a plain lexer can take.
    ordinary: [bool; 256],
    /// For each first byte, the `length_bit`s of the operators that start with it.
    lengths: [u8; 256],
    /// The operators of one ASCII character, before and after an operand.
    single: [[Option<Op>; 2]; 128],
    /// Most of those of two characters, each in the place that `double_slot` gives it.
    double: [([u8; 2], Option<Op>); DOUBLE_SLOTS],
    conditional: Option<Op>,
    juxtaposition: Option<Op>,
    is_plain: bool,
    rules: Rules,
    pub(super) is_monk: bool,
}

const fn double_slot([first, second]: [u8; 2]) -> usize {
    (first as usize * 3 + second as usize) % DOUBLE_SLOTS
}

const fn length_bit(length: usize) -> u8 {
    1 << (length % 8)
}

/// A conditional is looser than every rung but a first one of assignments, so that `x = c ? a : b`
/// assigns the choice. It takes the level at which such an assignment reads its value.
const fn conditional_level(mut rows: &[Row]) -> u8 {
    while let [Row { level: 0, .. }, rest @ ..] = rows {
        rows = rest;
    }
    let mut level = 0;
    while let [row @ Row { level: 1, meaning: Meaning::Assign(_), .. }, rest @ ..] = rows {
        (level, rows) = (row.op(0).right_minimum(), rest);
    }
    match rows {
        [Row { level: 1, .. }, ..] => 0,
        // Its right side would take the `?`.
        [Row { fixity: Fixity::Right, .. }, ..] if level == 2 => 0,
        _ => level,
    }
}

impl Table {
    /// Indexes rows that are in order of level and have passed the builder's checks.
    pub const fn new(rows: &'static [Row]) -> Self {
        Self::of(rows, Notation::USUAL)
    }

    /// The same for a ladder with patterns, or with lines about its text.
    pub const fn of(rows: &'static [Row], notation: Notation) -> Self {
        Self::index(Cow::Borrowed(rows), notation)
    }

    /// The same table with these rules.
    #[must_use]
    pub const fn with(mut self, rules: Rules) -> Self {
        self.rules = rules;
        self
    }

    pub(super) const fn index(rows: Cow<'static, [Row]>, notation: Notation) -> Self {
        let mut table = Self {
            rows,
            ordinary: notation.ordinary_bytes(),
            is_plain: notation.comments.is_none() && !notation.ignores_case && !notation.has_scan,
            notation,
            first: [NO_ROW; 256],
            first_pattern: [NO_ROW; 256],
            next: [NO_ROW; MAX_OPERATORS],
            single: [[None; 2]; 128],
            double: [([0; 2], None); DOUBLE_SLOTS],
            lengths: [0; 256],
            conditional: None,
            juxtaposition: None,
            rules: Rules::None,
            is_monk: false,
        };
        let (mut row, mut newest_start, mut uses_conditionals_signs) = (0, None, false);
        while row < table.rows().len() {
            let (op, start) = (table.rows()[row].op(row as u8), table.rows()[row].start);
            let symbol = table.rows()[row].symbol().as_bytes().trim_ascii_start();
            if let [b'?' | b':', rest @ ..] = symbol {
                uses_conditionals_signs |= !matches!(rest, [next, ..] if is_punctuation(*next));
            }
            table.is_plain &= start.is_none() && !symbol.is_empty();
            match (table.rows()[row].symbol().as_bytes().trim_ascii_start(), start, newest_start) {
                ([], ..) => table.juxtaposition = Some(op),
                (_, Some(start), Some(newest)) if start <= newest => {}
                (&[first, ..], Some(_), _) => {
                    table.next[row] = table.first_pattern[first as usize];
                    table.first_pattern[first as usize] = op.row;
                    table.first_pattern[table.other_case(first)] = op.row;
                    newest_start = start;
                }
                (_, None, _) => table.link(op),
            }
            row += 1;
        }
        if !uses_conditionals_signs {
            let level = conditional_level(table.rows());
            table.conditional = Some(Op::unlisted(Meaning::Conditional, level, Fixity::Right));
        }
        table
    }

    /// Adds an operator of one word or symbol to the indexes.
    const fn link(&mut self, op: Op) {
        let symbol = self.rows()[op.row as usize].symbol().as_bytes();
        let (first, length) = (symbol[0], symbol.len());
        if let &[_, second] = symbol {
            self.double[double_slot([first, second])] = ([first, second], Some(op));
        }
        let (byte, other) = (first as usize, self.other_case(first));
        self.lengths[byte] |= length_bit(length);
        self.next[op.row as usize] = self.first[byte];
        self.first[byte] = op.row;
        (self.first[other], self.lengths[other]) = (op.row, self.lengths[byte]);
        if length == 1 {
            self.single[byte][op.fixity.stands_at(Position::Operator) as usize] = Some(op);
        }
    }

    /// The other byte that matches `byte`, or else that one.
    const fn other_case(&self, byte: u8) -> usize {
        let is_either = self.notation.ignores_case && byte.is_ascii_alphabetic();
        (if is_either { byte ^ 0x20 } else { byte }) as usize
    }

    /// What it says of its text, besides its rows.
    #[inline]
    pub const fn notation(&self) -> &Notation {
        &self.notation
    }

    /// Whether each operator is one word or symbol, and its text is otherwise read as Monk's is.
    #[inline]
    pub const fn is_plain(&self) -> bool {
        self.is_plain
    }

    /// Whether a token that starts with `byte` is read as on a plain ladder, but for `scan` and `$name`.
    #[inline]
    pub(crate) const fn is_ordinary(&self, byte: u8) -> bool {
        self.ordinary[byte as usize]
    }

    /// The operator `""`.
    #[inline]
    pub const fn juxtaposition(&self) -> Option<Op> {
        self.juxtaposition
    }

    /// The operator of a row.
    #[inline]
    pub const fn op(&self, row: u8) -> Op {
        self.rows()[row as usize].op(row)
    }

    /// The first state of `op`, if it is a pattern.
    pub fn start(&self, op: Op) -> Option<State> {
        self.rows().get(usize::from(op.row))?.start
    }

    /// The patterns that start with this byte, each with its first state.
    #[inline]
    pub(crate) fn patterns_from(&self, byte: u8) -> impl Iterator<Item = (Op, State)> {
        let mut next = self.first_pattern[usize::from(byte)];
        core::iter::from_fn(move || {
            let (row, at) = (self.rows().get(usize::from(next))?, next);
            next = self.next[usize::from(at)];
            Some((row.op(at), row.start?))
        })
    }

    /// The operator for `position` that was declared as `symbol`, be it a pattern or not.
    pub const fn declared(&self, symbol: &str, position: Position) -> Option<Op> {
        let mut row = 0;
        while row < self.rows().len() {
            let (op, rest) = (self.op(row as u8), strip_prefix(self.rows()[row].symbol(), symbol));
            if matches!(rest, Some([])) && op.fixity.stands_at(position) {
                return Some(op);
            }
            row += 1;
        }
        None
    }

    /// The `?` of `condition ? a : b`, unless the ladder has its own `?` or `:`.
    #[inline]
    pub const fn conditional(&self) -> Option<Op> {
        self.conditional
    }

    /// `in` or `not in`, which bind as `<` does. They are on no row, so both words still serve as
    /// names, and a ladder's own use of either word wins.
    pub const fn membership(&self, symbol: &str) -> Option<Op> {
        let op = match symbol.as_bytes() {
            b"in" => BinaryOp::In,
            b"not in" if self.exact("not", Position::Operator).is_none() => BinaryOp::NotIn,
            _ => return None,
        };
        if self.has_pattern_from("in") || self.has_pattern_from(symbol) {
            return None;
        }
        match (self.exact("<", Position::Operator), self.word("in", Position::Operator)) {
            (Some(less), None) if less.fixity.is_infix() => {
                Some(Op::unlisted(Meaning::Binary(op), less.level, less.fixity))
            }
            _ => None,
        }
    }

    /// Whether a pattern that follows an operand starts with these words, and has more parts.
    const fn has_pattern_from(&self, words: &str) -> bool {
        let mut at = self.first_pattern[words.as_bytes()[0] as usize] as usize;
        while at < self.rows().len() {
            let row = &self.rows()[at];
            let goes_on = matches!(strip_prefix(row.symbol(), words), Some([b' ', ..]));
            if goes_on && row.fixity.stands_at(Position::Operator) {
                return true;
            }
            at = self.next[at] as usize;
        }
        false
    }

    /// Every operator that a tree can hold: the rows, then `in` and `not in`.
    pub fn tree_ops(&self) -> impl Iterator<Item = Op> {
        self.ops().chain(["in", "not in"].into_iter().filter_map(|symbol| self.membership(symbol)))
    }

    /// The operator for `position` that is this one character.
    #[inline]
    pub(crate) const fn single(&self, byte: u8, position: Position) -> &Option<Op> {
        if byte < 128 { &self.single[byte as usize][position as usize] } else { &None }
    }

    /// The operator for `position` that is these two characters. `None` does not mean there is none.
    #[inline]
    pub(crate) fn double(&self, pair: [u8; 2], position: Position) -> &Option<Op> {
        match &self.double[double_slot(pair)] {
            (symbol, found @ Some(op)) if *symbol == pair && op.fixity.stands_at(position) => found,
            _ => &None,
        }
    }

    /// False if no operator starts with this byte and has this length.
    #[inline]
    pub(crate) const fn may_have(&self, first: u8, length: usize) -> bool {
        self.lengths[first as usize] & length_bit(length) != 0
    }

    #[inline]
    pub(super) const fn rows(&self) -> &[Row] {
        slice(&self.rows)
    }

    /// The longest operator for `position` that `text` starts with, and its length.
    #[inline]
    pub const fn longest(&self, text: &[u8], position: Position) -> Option<(Op, usize)> {
        let [first, ..] = text else { return None };
        let (rows, mut best, mut best_length) = (self.rows(), NO_ROW, 0);
        let mut at = self.first[*first as usize];
        while at != NO_ROW {
            let row = &rows[at as usize];
            let symbol = row.symbol().as_bytes();
            let length = symbol.len();
            if length > best_length && length <= text.len() && row.fixity.stands_at(position) {
                let mut same = 1;
                while same < length
                    && (symbol[same] == text[same]
                        || self.other_case(symbol[same]) == text[same] as usize)
                {
                    same += 1;
                }
                if same == length {
                    (best, best_length) = (at, length);
                }
            }
            at = self.next[at as usize];
        }
        if best == NO_ROW { None } else { Some((rows[best as usize].op(best), best_length)) }
    }

    /// The operator for `position` that is spelled exactly `symbol`.
    #[inline]
    pub const fn exact(&self, symbol: &str, position: Position) -> Option<Op> {
        match self.longest(symbol.as_bytes(), position) {
            Some((op, length)) if length == symbol.len() => Some(op),
            _ => None,
        }
    }

    /// The operator `word` for `position` or, so that the parser can object, for the other one.
    #[inline]
    pub const fn word(&self, word: &str, position: Position) -> Option<Op> {
        if word.is_empty() || !self.may_have(word.as_bytes()[0], word.len()) {
            return None;
        }
        match self.exact(word, position) {
            None => self.exact(word, position.other()),
            found => found,
        }
    }

    /// How `op`, which came from this table, is spelled.
    pub fn symbol(&self, op: Op) -> &str {
        match (self.rows().get(usize::from(op.row)), op.meaning) {
            (Some(row), _) => row.symbol(),
            (None, Meaning::Binary(BinaryOp::In)) => "in",
            (None, Meaning::Binary(BinaryOp::NotIn)) => "not in",
            (None, _) => "",
        }
    }

    /// The spelling that was given `op`'s meaning: `and` for the `&&` of a ladder with `"and" => f`.
    pub fn name(&self, op: Op) -> &str {
        match self.rows().get(usize::from(op.row)) {
            Some(row) if !row.follows.is_empty() => row.follows,
            _ => self.symbol(op),
        }
    }

    /// The last operator with this meaning.
    pub fn find(&self, meaning: Meaning) -> Option<Op> {
        // From the end, where the common arithmetic is.
        let rows = self.rows();
        let mut row = rows.len();
        while row > 0 {
            row -= 1;
            if rows[row].meaning == meaning {
                return Some(rows[row].op(row as u8));
            }
        }
        None
    }

    /// How an operator with this meaning is spelled; empty if there is none.
    pub fn spelling(&self, meaning: Meaning) -> &str {
        self.find(meaning).map_or("", |op| self.symbol(op))
    }

    /// Every operator, loosest first.
    pub fn ops(&self) -> impl Iterator<Item = Op> {
        self.rows().iter().zip(0..).map(|(row, at)| row.op(at))
    }

    /// The level of calls, indexes and fields.
    pub fn call_level(&self) -> u8 {
        self.rows().last().map_or(0, |row| row.level) + 1
    }

    /// What it has besides its rows.
    pub const fn rules(&self) -> Rules {
        self.rules
    }

    /// Whether this is Monk's own table, unchanged.
    #[inline]
    pub const fn is_monk(&self) -> bool {
        self.is_monk
    }

    /// Whether assignment is a statement, and some groupings are refused.
    #[inline]
    pub const fn has_monks_rules(&self) -> bool {
        matches!(self.rules, Rules::Monk)
    }

    /// Whether a macro also takes `as`, `?`, `&` and the like.
    pub const fn has_rusts_additions(&self) -> bool {
        matches!(self.rules, Rules::Monk | Rules::Rust)
    }

    /// Whether its arithmetic is on floats.
    #[inline]
    pub const fn is_calculator(&self) -> bool {
        matches!(self.rules, Rules::Calculator)
    }

    /// An operator that only Rust's table has, on the rung of this one where it belongs. Rust's
    /// levels are Monk's, so `as` shares that of prefix `-`, however many rungs lie below.
    pub fn adopt(&self, op: Op) -> Op {
        if self.is_monk {
            return op;
        }
        let level_of = |symbol, position| self.exact(symbol, position).map(|own| own.level);
        let level = match op.meaning {
            Meaning::Assign(_) => level_of("=", Position::Operator),
            Meaning::Unary(UnaryOp::Try) => Some(self.call_level()),
            _ => level_of("-", Position::Operand),
        };
        Op { level: level.unwrap_or(op.level), ..op }
    }

    /// Whether `next`, written straight after `symbol`, could be read as part of it.
    pub(crate) fn continues(&self, symbol: &str, next: char) -> bool {
        let continues = |row: &Row| {
            row.symbol().strip_prefix(symbol).is_some_and(|rest| rest.starts_with(next))
        };
        let starts_comment = |comment: &Comment| {
            comment.opening.strip_prefix(symbol).is_some_and(|rest| rest.starts_with(next))
        };
        self.rows().iter().any(continues)
            || self.notation.comments.iter().any(|comments| comments.iter().any(starts_comment))
    }
}

/// `text.strip_prefix(prefix)`, which is not `const`.
const fn strip_prefix<'a>(text: &'a str, prefix: &str) -> Option<&'a [u8]> {
    let (mut text, mut prefix) = (text.as_bytes(), prefix.as_bytes());
    while let ([own, text_rest @ ..], [wanted, prefix_rest @ ..]) = (text, prefix)
        && *own == *wanted
    {
        (text, prefix) = (text_rest, prefix_rest);
    }
    if prefix.is_empty() { Some(text) } else { None }
}

//! Collects a ladder's operators, and refuses the ones that could be read in two ways.

use super::rungs::Ladder;
use super::table::{MAX_OPERATORS, Row, Rules, Table};
use crate::characters::{is_name, is_punctuation};
use crate::diagnostic::{Diagnostic, excerpt};
use crate::fixity::Fixity;
use crate::meaning::Meaning;
use crate::span::Span;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// The spellings that share a meaning when either is given one. The last two are the calculator's.
const SPELLINGS: [[&str; 2]; 5] =
    [["&&", "and"], ["||", "or"], ["==", "is"], ["!", "not"], ["^", "**"]];

/// Where an operator was declared. One that came with `from` has no place of its own.
#[derive(Clone, Copy, Default)]
pub struct DeclaredOperator {
    /// Its string.
    pub symbol: Span,
    /// What follows its `=>`, or that of its other spelling.
    pub action: Option<Span>,
}

/// Where a new operator goes.
#[derive(Clone, Copy)]
pub(super) struct Seat {
    pub level: usize,
    pub fixity: Fixity,
}

/// The rows accepted so far, in order of level.
pub(super) struct Rows {
    rows: Vec<Row>,
    operators: Vec<DeclaredOperator>,
    rules: Rules,
    /// The level of the top rung, which a mistake may have left empty.
    top: usize,
}

impl Rows {
    pub(super) const NONE: Self =
        Self { rows: Vec::new(), operators: Vec::new(), rules: Rules::None, top: 0 };

    pub(super) fn of(base: &Table) -> Self {
        let rows = base.rows().to_vec();
        let operators = alloc::vec![DeclaredOperator::default(); rows.len()];
        Self { rows, operators, rules: base.rules(), top: usize::from(base.call_level() - 1) }
    }

    pub(super) fn top(&self) -> usize {
        self.top
    }

    /// Makes room for a rung at `level`, by moving those from there on up.
    pub(super) fn open_rung(&mut self, level: usize) {
        self.top += 1;
        for row in self.rows.iter_mut().filter(|row| usize::from(row.level) >= level) {
            row.level = row.level.saturating_add(1).min(MAX_OPERATORS as u8);
        }
    }

    pub(super) fn add(
        &mut self,
        seat: Seat,
        symbol: &str,
        declared: DeclaredOperator,
    ) -> Result<(), Diagnostic> {
        let Seat { level, fixity } = seat;
        if let Some(fault) = spelling_fault(symbol).or_else(|| self.clash(symbol, fixity)) {
            return Err(Diagnostic::new(declared.symbol, fault));
        }
        if self.rows.len().max(self.top - 1) >= MAX_OPERATORS {
            let message = format!("a ladder holds at most {MAX_OPERATORS} operators");
            return Err(Diagnostic::new(declared.symbol, message));
        }
        let meaning =
            if declared.action.is_some() { Meaning::Custom } else { Meaning::of(symbol, fixity) };
        let (symbol, level) = (Cow::Owned(symbol.into()), level as u8);
        let at = self.rows.partition_point(|row| row.level <= level);
        self.rows.insert(at, Row { symbol, rung_name: "", level, fixity, meaning, follows: "" });
        self.operators.insert(at, declared);
        Ok(())
    }

    /// The row of `symbol`, in the position that `as` gives, or else the infix one if it has two.
    pub(super) fn find(&self, symbol: &str, position: Option<Fixity>) -> Result<usize, String> {
        let spelled = || (0..self.rows.len()).filter(|&at| self.rows[at].symbol() == symbol);
        let fixity = |at: usize| self.rows[at].fixity;
        let found = match position {
            Some(position) => spelled().find(|&at| fixity(at) == position),
            None => spelled().find(|&at| fixity(at).is_infix()).or(spelled().next()),
        };
        match (found, spelled().next(), position) {
            (Some(_), _, None) if spelled().filter(|&at| !fixity(at).is_infix()).count() == 2 => {
                Err(format!(
                    "`{symbol}` is both prefix and postfix; say which, as in `\"{symbol}\" as prefix`"
                ))
            }
            (Some(at), ..) => Ok(at),
            (None, Some(other), Some(position)) => Err(format!(
                "this ladder has no {} `{symbol}`; its `{symbol}` is {}, so drop the `as`",
                position.keyword(),
                position_name(fixity(other))
            )),
            _ => Err(format!("this ladder has no `{}`{}", excerpt(symbol), self.listing())),
        }
    }

    pub(super) fn has(&self, symbol: &str) -> bool {
        self.rows.iter().any(|row| row.symbol() == symbol)
    }

    fn listing(&self) -> String {
        let mut symbols: Vec<&str> = Vec::new();
        for row in &self.rows {
            if !symbols.contains(&row.symbol()) {
                symbols.push(row.symbol());
            }
        }
        match symbols[..] {
            [] => ", nor any other operator yet; start it with `from monk;`".into(),
            _ => format!("; it has `{}`", symbols.join(" ")),
        }
    }

    pub(super) fn seat(&self, row: usize) -> Seat {
        Seat { level: self.rows[row].level.into(), fixity: self.rows[row].fixity }
    }

    /// Gives a row an action, and its other spelling too unless that has its own.
    pub(super) fn give_meaning(&mut self, row: usize, action: Span) -> Result<(), String> {
        let has_own = |rows: &Self, at: usize| {
            rows.operators[at].action.is_some() && rows.rows[at].follows.is_empty()
        };
        let (symbol, is_prefix) =
            (self.rows[row].symbol(), self.rows[row].fixity == Fixity::Prefix);
        if has_own(self, row) {
            return Err(format!(
                "`{symbol}` has been given a meaning already; keep one of the two"
            ));
        }
        let pair = SPELLINGS
            .into_iter()
            .filter(|&[first, _]| first != "^" || self.rules == Rules::Calculator)
            .flat_map(|[a, b]| [[a, b], [b, a]])
            .find(|[own, _]| *own == symbol);
        let other = pair.and_then(|[own, other]| {
            let is_other =
                |row: &Row| row.symbol() == other && (row.fixity == Fixity::Prefix) == is_prefix;
            Some((self.rows.iter().position(is_other).filter(|&at| !has_own(self, at))?, own))
        });
        for (at, follows) in [(row, "")].into_iter().chain(other) {
            (self.rows[at].meaning, self.rows[at].follows) = (Meaning::Custom, follows);
            self.operators[at].action = Some(action);
        }
        Ok(())
    }

    fn clash(&self, symbol: &str, fixity: Fixity) -> Option<String> {
        let is_prefix = |fixity| fixity == Fixity::Prefix;
        let at = (self.rows.iter())
            .position(|row| row.symbol == symbol && is_prefix(row.fixity) == is_prefix(fixity))?;
        let earlier = &self.rows[at];
        Some(if earlier.fixity.is_infix() == fixity.is_infix() {
            let advice = match self.operators[at].symbol == Span::default() {
                true => format!("to give it another meaning, write `\"{symbol}\" => function;`"),
                false => "keep one of the two".into(),
            };
            format!(
                "`{symbol}` is already {}, on rung {}; {advice}",
                position_name(fixity),
                earlier.level
            )
        } else {
            format!(
                "`{symbol}` cannot be both infix and postfix: `a {symbol} - b` would have two \
                 readings; give one of them another symbol"
            )
        })
    }

    pub(super) fn finish(self) -> (Ladder, Vec<DeclaredOperator>) {
        let ladder = match self.rules == Rules::Monk && self.rows == Table::monk().rows() {
            true => Ladder::monk().clone(),
            false => Ladder::shared(Table::index(Cow::Owned(self.rows)).with(self.rules)),
        };
        (ladder, self.operators)
    }
}

fn position_name(fixity: Fixity) -> &'static str {
    if fixity.is_infix() { "infix" } else { fixity.keyword() }
}

fn spelling_fault(symbol: &str) -> Option<String> {
    let reason = if symbol.is_empty() {
        return Some("an operator cannot be empty; write its symbol between the quotes".into());
    } else if matches!(symbol, "true" | "false" | "_" | ".") || symbol.starts_with("::") {
        "it already has a use in operands"
    } else if is_name(symbol) {
        return None;
    } else if !symbol.bytes().all(is_punctuation) {
        "an operator is one word, or a run of + - * / % ^ ! & | < > = @ . : # ? ~"
    } else if symbol.contains("//") || symbol.contains("/*") {
        "it would start a comment"
    } else if symbol.contains("##") {
        "Rust reserves `##`"
    } else {
        return None;
    };
    Some(format!("`{}` cannot be tokenized as an operator: {reason}", excerpt(symbol)))
}

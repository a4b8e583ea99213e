//! Collects a ladder's operators, and refuses the ones that could be read in two ways.

use super::automaton::{Member, join};
use super::pattern::{Hole, Pattern, Piece, are_alike, first_part};
use super::spelling::{self, clash_message, end_or_hole, is_pattern, pieces_of};
use crate::diagnostic::{Diagnostic, excerpt};
use crate::fixity::Fixity;
use crate::ladder::notation::{Edge, Notation};
use crate::ladder::rungs::Ladder;
use crate::ladder::table::{MAX_OPERATORS, Row, Rules, Table};
use crate::meaning::Meaning;
use crate::span::Span;
use crate::token::{Position, State};
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// The spellings that share a meaning when either is given one. The last two are the calculator's.
const SPELLINGS: [[&str; 2]; 5] =
    [["&&", "and"], ["||", "or"], ["==", "is"], ["!", "not"], ["^", "**"]];

/// Where an operator was declared. One that came with `from` has no place of its own.
#[derive(Clone, Default)]
pub struct DeclaredOperator {
    /// Its string.
    pub symbol: Span,
    /// What follows its `=>`, or that of its other spelling.
    pub action: Option<Span>,
    /// Whether a `|` joins it to another, so that its action gets the operator first.
    pub is_joined: bool,
    /// If it has no action, the next operator in its list that has one, which it may be meant to share.
    pub next_with_action: Option<Span>,
    /// Those of its pattern.
    pub holes: Vec<Hole>,
    /// For each list among them, the states in which an item begins.
    pub lists: Vec<Vec<State>>,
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
    notation: Notation,
    /// The level of the top rung, which a mistake may have left empty.
    top: usize,
}

impl Rows {
    pub(super) fn new(notation: Notation) -> Self {
        Self { rows: Vec::new(), operators: Vec::new(), rules: Rules::None, notation, top: 0 }
    }

    pub(super) fn start_from(&mut self, base: &Table) {
        self.rows = base.rows().to_vec();
        self.operators = alloc::vec![DeclaredOperator::default(); self.rows.len()];
        (self.rules, self.top) = (base.rules(), usize::from(base.call_level() - 1));
    }

    pub(super) fn is_empty(&self) -> bool {
        self.top == 0 && self.rows.is_empty()
    }

    /// Notes that the operators from `start` on in the text come before one with an action.
    pub(super) fn note_action_after(&mut self, start: usize, symbol: Span) {
        for own in self.operators.iter_mut().filter(|own| own.symbol.start as usize >= start) {
            own.next_with_action = own.next_with_action.or(Some(symbol));
        }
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
        let fault = spelling::fault(symbol, fixity, &self.notation);
        if let Some(fault) = fault.or_else(|| self.clash(symbol, seat)) {
            return Err(Diagnostic::new(declared.symbol, fault));
        }
        if self.rows.len().max(self.top.saturating_sub(1)) >= MAX_OPERATORS {
            let message = format!("a ladder holds at most {MAX_OPERATORS} operators");
            return Err(Diagnostic::new(declared.symbol, message));
        }
        let holes = pieces_of(symbol).holes();
        let meaning =
            if declared.action.is_some() { Meaning::Custom } else { Meaning::of(symbol, fixity) };
        let (symbol, level) = (Cow::Owned(symbol.into()), level as u8);
        let at = self.rows.partition_point(|row| row.level <= level);
        let row = Row { symbol, rung_name: "", level, fixity, meaning, follows: "", start: None };
        self.rows.insert(at, row);
        self.operators.insert(at, DeclaredOperator { holes, ..declared });
        Ok(())
    }

    /// The row of `symbol`, in the position that `as` gives, or else the infix one if it has two.
    pub(super) fn find(&self, symbol: &str, position: Option<Fixity>) -> Result<usize, String> {
        let spelled = || (0..self.rows.len()).filter(|&at| self.rows[at].symbol() == symbol);
        let fixity = |at: usize| self.rows[at].fixity;
        let found = match position {
            Some(position) => spelled().find(|&at| fixity(at) == position),
            None => spelled().find(|&at| fixity(at).is_infix()).or(spelled().next_back()),
        };
        match (found, spelled().next(), position) {
            (Some(_), _, None)
                if spelled()
                    .filter(|&at| matches!(fixity(at), Fixity::Prefix | Fixity::Postfix))
                    .count()
                    == 2 =>
            {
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
    pub(super) fn give_meaning(
        &mut self,
        row: usize,
        action: Span,
        is_joined: bool,
    ) -> Result<(), String> {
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
            (self.operators[at].action, self.operators[at].is_joined) = (Some(action), is_joined);
        }
        Ok(())
    }

    /// The rows that stand where `fixity` does, and start as `pattern` does.
    fn starting_like(&self, pattern: &Pattern<'_>, fixity: Fixity) -> Vec<Member<'_>> {
        let is_before = |fixity: Fixity| fixity.stands_at(Position::Operand);
        let first = |symbol| first_part(str::trim_start(symbol)).unwrap_or_default();
        let own = match pattern.pieces.first() {
            Some(Piece::Fixed(part)) => part,
            _ => "",
        };
        (self.rows.iter().zip(0..))
            .filter(|(row, _)| is_before(row.fixity) == is_before(fixity))
            .filter(|(row, _)| first(row.symbol()).eq_ignore_ascii_case(own))
            .map(|(row, at)| (at, pieces_of(row.symbol())))
            .filter(|(_, other)| {
                are_alike(other.start(), pattern.start(), self.notation.ignores_case)
            })
            .collect()
    }

    fn clash(&self, symbol: &str, seat: Seat) -> Option<String> {
        let pattern = pieces_of(symbol);
        let mut members = self.starting_like(&pattern, seat.fixity);
        let row = |at: u8| &self.rows[usize::from(at)];
        let is_same = |(_, other): &&Member<'_>| {
            are_alike(&other.pieces, &pattern.pieces, self.notation.ignores_case)
        };
        if let Some(&(at, _)) = members.iter().find(is_same) {
            return Some(self.repeated(symbol, seat.fixity, at.into()));
        }
        let (first, has_holes) =
            members.first().map(|(at, own)| (row(*at), own.has_holes())).unzip();
        match first {
            Some(first) if has_holes == Some(false) => {
                return Some(end_or_hole(first.symbol(), symbol));
            }
            Some(first) if !pattern.has_holes() => {
                return Some(end_or_hole(symbol, first.symbol()));
            }
            Some(first) if (first.level.into(), first.fixity) != (seat.level, seat.fixity) => {
                return Some(format!(
                    "`{symbol}` starts as `{}` does, so they must be on one rung; \
                     move one of them, or give it another start",
                    first.symbol()
                ));
            }
            _ => {}
        }
        members.push((u8::MAX, pattern));
        let clash = join(&members, self.notation.ignores_case, &mut Vec::new()).err()?;
        Some(clash_message(&clash, symbol, &|at| {
            if at == u8::MAX { symbol } else { row(at).symbol() }
        }))
    }

    fn repeated(&self, symbol: &str, fixity: Fixity, at: usize) -> String {
        let earlier = &self.rows[at];
        let (name, other) = (position_name(fixity), position_name(earlier.fixity));
        if name != other && fixity.stands_at(Position::Operand) {
            return format!("`{symbol}` cannot be both prefix and an operand; keep one of the two");
        } else if name != other {
            return format!(
                "`{symbol}` cannot be both infix and postfix: `a {symbol} - b` would have two \
                 readings; give one of them another symbol"
            );
        }
        let advice = match self.operators[at].symbol == Span::default() {
            true => format!("to give it another meaning, write `\"{symbol}\" => function;`"),
            false => "keep one of the two".into(),
        };
        let place = match earlier.level {
            0 => "an operand".into(),
            level => format!("{name}, on rung {level}"),
        };
        format!("`{symbol}` is already {place}; {advice}")
    }

    /// `has_calls` says whether there is a `calls` line.
    pub(super) fn finish(mut self, has_calls: bool) -> (Ladder, Vec<DeclaredOperator>) {
        self.notation.edges = self.join_patterns().into();
        self.notation.calls_beside_juxtaposition = has_calls && self.has("");
        let is_monk = self.rules == Rules::Monk
            && self.rows == Table::monk().rows()
            && self.notation == Notation::USUAL;
        let ladder = match is_monk {
            true => Ladder::monk().clone(),
            false => Ladder::shared(Table::index(self.rows.into(), self.notation).with(self.rules)),
        };
        (ladder, self.operators)
    }

    /// Gives each pattern its states, and gives the edges of all.
    fn join_patterns(&mut self) -> Vec<Edge> {
        let mut edges = Vec::new();
        for first in 0..self.rows.len() {
            let row = &self.rows[first];
            if row.start.is_some() || !is_pattern(row.symbol(), row.fixity) {
                continue;
            }
            let (members, start) =
                (self.starting_like(&pieces_of(row.symbol()), row.fixity), edges.len());
            let lists = join(&members, self.notation.ignores_case, &mut edges).unwrap_or_default();
            let rows: Vec<usize> = members.iter().map(|&(at, _)| at.into()).collect();
            for (at, lists) in rows.into_iter().zip(lists) {
                (self.rows[at].start, self.operators[at].lists) = (Some(start as State), lists);
            }
        }
        edges
    }
}

fn position_name(fixity: Fixity) -> &'static str {
    if fixity.is_infix() { "infix" } else { fixity.keyword() }
}

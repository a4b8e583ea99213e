//! Finds the pattern that starts at a place in the text.

use super::builtin::rust;
use super::notation::{Edge, On};
use super::table::Table;
use crate::characters::is_punctuation;
use crate::token::{Op, Position, State};

/// The text from a token on.
#[derive(Clone, Copy)]
pub struct Ahead<'a> {
    /// It is empty if the token can be no part of a pattern.
    pub text: &'a str,
    /// Given where a token ends in `text`, this says where the next starts, if that may be a part.
    pub next_token: &'a dyn Fn(usize) -> Option<usize>,
}

/// The fixed parts at the start of one or more patterns, as found in the text.
#[derive(Clone, Copy)]
pub(crate) struct Start {
    /// That of the first of those patterns.
    pub row: u8,
    /// Their first state.
    pub state: State,
    /// How long those parts are in the text.
    pub length: usize,
    /// Whether they are all of the pattern.
    pub is_whole: bool,
}

impl Table {
    /// The edges that leave a state, in the order in which they are tried.
    #[inline]
    pub fn edges(&self, state: State) -> impl Iterator<Item = &Edge> {
        self.notation().edges[state.into()..].iter().take_while(move |edge| edge.from == state)
    }

    /// Whether a pattern is complete in `state`.
    pub(crate) fn may_end(&self, state: State) -> bool {
        self.edges(state).any(|edge| matches!(edge.on, On::End(_)))
    }

    /// The longest start of a pattern for `position`, unless a plain operator is as long.
    #[inline(always)]
    pub(crate) fn longest_start(&self, ahead: Ahead<'_>, position: Position) -> Option<Start> {
        let mut longest: Option<Start> = None;
        for (op, state) in self.patterns_from(*ahead.text.as_bytes().first()?) {
            if op.fixity.stands_at(position)
                && let Some((length, is_whole)) = self.start_length(state, ahead, position)
                && longest.is_none_or(|other| other.length < length)
            {
                longest = Some(Start { row: op.row, state, length, is_whole });
            }
        }
        let longest = longest?;
        let plain = self.longest(ahead.text.as_bytes(), position).map_or(0, |found| found.1);
        (longest.length > plain || !self.is_token(ahead.text, plain)).then_some(longest)
    }

    fn is_token(&self, text: &str, length: usize) -> bool {
        self.notation().stands(&text[..length], text)
    }

    /// How long the start from `state` is in the text, and whether it is all of its pattern.
    #[inline(always)]
    fn start_length(
        &self,
        mut state: State,
        Ahead { text, next_token }: Ahead<'_>,
        position: Position,
    ) -> Option<(usize, bool)> {
        let mut end = 0;
        while let Some((part, next)) = self.only_part(state) {
            let at = if end == 0 { 0 } else { next_token(end)? };
            let is_cut = match end {
                0 => position == Position::Operator && cuts_a_known_symbol(part, text),
                _ => self.has_longer_symbol(part, &text[at..], Position::Operand),
            };
            if is_cut || !self.notation().stands(part, &text[at..]) {
                return None;
            }
            (state, end) = (next, at + part.len());
        }
        Some((end, matches!(self.edges(state).next()?.on, On::End(_))))
    }

    /// Whether `text` starts with a symbol for `position` that is longer than `part`.
    #[inline]
    pub(crate) fn has_longer_symbol(&self, part: &str, text: &str, position: Position) -> bool {
        is_in_run(part, text) && self.outruns(part, text, position)
    }

    fn outruns(&self, part: &str, text: &str, position: Position) -> bool {
        let is_longer = |(op, state): (Op, State)| {
            op.fixity.stands_at(position)
                && self.first_part(state).len() > part.len()
                && text.starts_with(self.first_part(state))
        };
        self.longest(text.as_bytes(), position).is_some_and(|found| found.1 > part.len())
            || self.patterns_from(text.as_bytes()[0]).any(is_longer)
    }

    /// The first part of the patterns that start in `state`.
    pub(crate) fn first_part(&self, state: State) -> &str {
        match &self.notation().edges[usize::from(state)].on {
            On::Fixed(part) => part,
            _ => "",
        }
    }

    /// Whether `text` starts with an operator for `position`, or with the first part of a pattern.
    pub fn may_start(&self, text: &str, position: Position) -> bool {
        let starts = |(op, state): (Op, State)| {
            op.fixity.stands_at(position) && self.notation().stands(self.first_part(state), text)
        };
        self.longest(text.as_bytes(), position).is_some_and(|found| self.is_token(text, found.1))
            || text.bytes().next().is_some_and(|first| self.patterns_from(first).any(starts))
    }

    /// How many parts the longest start of a pattern has.
    pub fn longest_start_in_parts(&self) -> usize {
        let next = |&state: &State| self.only_part(state).map(|(_, next)| next);
        let starts = self.ops().filter_map(|op| self.start(op));
        starts.map(|start| core::iter::successors(Some(start), next).count() - 1).max().unwrap_or(0)
    }

    /// A start goes on for as long as a state has one edge, which is fixed. This gives its part, and
    /// the next state.
    #[inline]
    fn only_part(&self, state: State) -> Option<(&str, State)> {
        let mut edges = self.edges(state);
        match (edges.next()?, edges.next()) {
            (Edge { on: On::Fixed(part), to, .. }, None) => Some((part, *to)),
            _ => None,
        }
    }

    /// Whether `part` is an operator, or any fixed part of a pattern.
    pub fn has_part(&self, part: &str) -> bool {
        let is_it = |edge: &Edge| matches!(&edge.on, On::Fixed(own) if own.len() == part.len() && self.notation().stands(own, part));
        self.word(part, Position::Operator).is_some() || self.notation().edges.iter().any(is_it)
    }

    /// How much of the word after a number is the ladder's: the `km` of `5km`, or the `d` of `2d6`.
    pub fn word_after_number(&self, word: &str) -> Option<usize> {
        let digits = word.match_indices(|next: char| next.is_ascii_digit()).map(|(at, _)| at);
        // No declared word is as long as the digits further on.
        let lengths = digits.take_while(|&at| at < 64).chain([word.len()]);
        lengths.filter(|&length| !self.is_monk() && self.has_part(&word[..length])).last()
    }
}

/// Whether more punctuation follows the symbol `part` at the start of `text`.
#[inline]
fn is_in_run(part: &str, text: &str) -> bool {
    text.as_bytes().get(part.len()).is_some_and(|&next| is_punctuation(next))
}

/// A ladder with `". $name"` has no `..`, rather than two dots in a row.
#[inline]
fn cuts_a_known_symbol(part: &str, text: &str) -> bool {
    is_in_run(part, text)
        && (["..", "::"].iter().any(|known| part.len() < known.len() && text.starts_with(known))
            || rust().has_longer_symbol(part, text, Position::Operator))
}

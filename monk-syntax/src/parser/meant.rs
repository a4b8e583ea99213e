//! Which operator the writer may have meant, for the advice in a message.

use super::state::{Dialect, Parser};
use crate::characters::continues_name;
use crate::cursor::Cursor;
use crate::diagnostic::Diagnostic;
use crate::fixity::Fixity;
use crate::meaning::{BinaryOp, Meaning};
use crate::span::Span;
use crate::suggest::nearest;
use crate::token::{Leaf, Op, Position, TokenKind};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

const REMAINDER_FOR_MOD: &str = "write `%`, whose result has the sign of its left side; \
    for the sign of the right side, write `(a % b + b) % b`";

/// How far the text follows a pattern.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Progress {
    parts: usize,
    /// Where the last of those parts ends.
    end: usize,
}

/// The start of a pattern, after which the text goes another way, as in `is not nul`.
pub(super) struct Abandoned {
    /// The parts that are right.
    pub taken: Span,
    pub error: Diagnostic,
}

impl Parser<'_> {
    /// The pattern that the next token starts, although the lexer found no operator there.
    pub(super) fn abandoned_pattern(&self) -> Option<Abandoned> {
        let here = self.token.span;
        let is_begun = |op: &Op| {
            let first = self.table.start(*op).map(|state| self.table.first_part(state));
            op.fixity.stands_at(Position::Operator)
                && first.is_some_and(|first| first.eq_ignore_ascii_case(here.of(self.text)))
        };
        let mut begun: Vec<_> = self.table.ops().filter(is_begun).collect();
        let furthest = begun.iter().map(|&op| self.progress(op)).max()?;
        begun.retain(|&op| self.progress(op) == furthest);

        let taken = Span::new(here.start as usize, furthest.end);
        let rests: Vec<_> = begun.iter().map(|&op| self.shown_from(op, furthest.parts)).collect();
        let expected = format!("expected {}{}", rests.join(" or "), self.after(taken));

        let next = self.word_or_symbol_from(furthest.end);
        let word = self.quote(next);
        let advice = begun
            .iter()
            .filter_map(|&op| self.table.symbol(op).split_whitespace().nth(furthest.parts))
            .find(|part| *part != word && part.eq_ignore_ascii_case(&word))
            .map_or(String::new(), |part| format!("; case matters, so write `{part}`"));
        let error = match &*word {
            "" => Diagnostic::new(taken, format!("{expected}, found the end of the expression")),
            _ => Diagnostic::new(next, format!("{expected}, found `{word}`{advice}")),
        };
        Some(Abandoned { taken, error })
    }

    /// From the next token on. The last part never counts, so that something is left to expect.
    fn progress(&self, op: Op) -> Progress {
        let mut progress = Progress { parts: 0, end: self.token.span.start as usize };
        let parts: Vec<_> = self.table.symbol(op).split_whitespace().collect();
        for part in &parts[..parts.len().saturating_sub(1)] {
            let at = self.word_or_symbol_from(progress.end).start as usize;
            if !self.table.notation().stands(part, self.text.get(at..).unwrap_or_default()) {
                break;
            }
            progress = Progress { parts: progress.parts + 1, end: at + part.len() };
        }
        progress
    }

    /// The first word, or else the first character, that is no blank and in no comment.
    fn word_or_symbol_from(&self, at: usize) -> Span {
        let mut cursor = Cursor { text: self.text, at };
        // A comment that never ends is left in place, to be what is found.
        let _ = cursor.skip_blanks_of(self.table.notation());
        let length =
            cursor.peek_word_characters().len().max(cursor.peek().map_or(0, char::len_utf8));
        Span::new(cursor.at, cursor.at + length)
    }

    /// Advice for a name that a language's user has written where an operator is due.
    pub(super) fn unknown_word(&self, word: &str) -> Option<String> {
        if self.dialect != Dialect::Language || self.token.kind != TokenKind::Operand(Leaf::Name) {
            return None;
        }
        let next = self.word_or_symbol_from(self.token.span.end as usize).of(self.text);
        if let Some(meant) = self.misspelled(word, next) {
            return Some(format!("did you mean `{meant}`?"));
        }
        // As `like` is in `name like 'A%'`
        let is_between_operands = self.previous.end < self.token.span.start
            && next.starts_with(|first| continues_name(first) || matches!(first, '\'' | '"'))
            && !self.table.has_part(next);
        is_between_operands.then(|| self.operator_list(Position::Operator))
    }

    /// The operator that `word` is a slip for, as `adn` is for `and`.
    fn misspelled(&self, word: &str, next: &str) -> Option<&str> {
        let mut known = Vec::new();
        for op in self.table.ops().filter(|op| op.fixity.stands_at(Position::Operator)) {
            // The words that it starts with, such as `not in`
            let symbol = self.table.symbol(op);
            let words = symbol.split(|next: char| !next.is_alphabetic() && next != ' ').next();
            known.extend(words.map(str::trim_end).filter(|words| !words.is_empty()));
        }
        // With its next word, `end with` is nearer to `ends with` than `end` is to `and`.
        let ending = format!(" {next}");
        let longer: Vec<_> = known.iter().copied().filter(|own| own.ends_with(&ending)).collect();
        nearest(&format!("{word}{ending}"), &longer).or_else(|| nearest(word, &known))
    }

    /// An operator as a language's users would write it, without its first `skipped` parts.
    fn shown_from(&self, op: Op, skipped: usize) -> String {
        let symbol = self.table.symbol(op).replace("_, ...", "…").replace("$name", "name");
        let parts = symbol.split_whitespace().skip(skipped);
        let parts: Vec<_> = parts.map(|part| if part == "_" { "…" } else { part }).collect();
        format!("`{}`", parts.join(" "))
    }

    pub(super) fn foreign_word(&self, word: &str, position: Position) -> Option<String> {
        let lower = word.to_lowercase();
        if lower != word && self.table.exact(&lower, position).is_some() {
            return Some(format!("operators are lower case, so write `{lower}`"));
        }
        let usual = match (position, lower.as_str()) {
            (Position::Operand, "if")
                if self.table.conditional().is_some() && self.dialect != Dialect::Language =>
            {
                return Some("conditions choose a value as in `condition ? a : b`".into());
            }
            (Position::Operand, "not") => "!",
            (Position::Operator, "and") => "&&",
            (Position::Operator, "or") => "||",
            (Position::Operator, "is") => "==",
            (Position::Operator, "xor") => "^",
            (Position::Operator, "mod") => "%",
            (Position::Operator, "div") => "/",
            (Position::Operator, "in")
                if self.dialect == Dialect::Text && self.table.membership("in").is_some() =>
            {
                return Some("operators are lower case, so write `in`".into());
            }
            (Position::Operator, "in") if self.has("==") && self.has("||") => {
                return Some("compare with `==` and join with `||`".into());
            }
            (Position::Operator, "as") => return Some("this ladder has no casts".into()),
            _ => return None,
        };
        Some(match self.table.exact(usual, position) {
            Some(Op { meaning: Meaning::Binary(BinaryOp::Rem), .. }) => REMAINDER_FOR_MOD.into(),
            Some(_) => format!("write `{usual}`"),
            None => self.operator_list(position),
        })
    }

    /// How a language like SQL spells one of C's operators, or the other way round.
    pub(super) fn own_spelling(&self, symbol: &str, position: Position) -> Option<String> {
        let own = match symbol {
            "==" => "=",
            "=" => "==",
            "!=" => "<>",
            "&&" => "and",
            "||" => "or",
            "!" => "not",
            _ => return None,
        };
        // An `=` that groups to the right is an assignment.
        let op = self.table.exact(own, position).filter(|op| op.fixity != Fixity::Right)?;
        (self.dialect == Dialect::Language && op.meaning == Meaning::Custom)
            .then(|| format!("write `{own}`"))
    }

    pub(super) fn operator_list(&self, position: Position) -> String {
        let is_offered = |op: &Op| {
            let has_action = self.dialect != Dialect::Language || op.meaning == Meaning::Custom;
            let is_operator = op.fixity != Fixity::Operand && !self.table.symbol(*op).is_empty();
            op.fixity.stands_at(position) && has_action && is_operator
        };
        let symbols: Vec<_> =
            self.table.ops().filter(is_offered).map(|op| self.shown_from(op, 0)).collect();
        let place = if position == Position::Operand { "before" } else { "after" };
        let symbols = if symbols.is_empty() { "none".into() } else { symbols.join(" ") };
        format!("{place} an operand this ladder has {symbols}")
    }
}

//! Makes a ladder out of rungs, and refuses the ones that could be read in two ways.

use super::table::MAX_OPERATORS;
use super::{Fixity, Ladder, Row, Storage, Table};
use crate::diagnostic::{Diagnostic, ParseError, excerpt};
use crate::meaning::Meaning;
use crate::span::Span;
use crate::symbol::is_punctuation;
use crate::text::is_name;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt::Write;

/// Builds a [`Ladder`] in code, loosest rung first.
///
/// An operator has the meaning that it has in Monk. `Env` can give it another, and must for one
/// that Monk lacks.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct LadderBuilder {
    /// The rungs as a declaration, so that code and text share their checks and their errors.
    text: String,
}

impl LadderBuilder {
    /// Adds a rung that binds tighter than those before it.
    pub fn rung(
        mut self,
        fixity: Fixity,
        symbols: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Self {
        self.text.push_str(fixity.keyword());
        for (index, symbol) in symbols.into_iter().enumerate() {
            let comma = if index == 0 { "" } else { "," };
            let _ = write!(self.text, "{comma} {:?}", symbol.as_ref());
        }
        self.text.push_str(";\n");
        self
    }

    /// Checks the rungs and makes the ladder.
    ///
    /// # Errors
    ///
    /// An empty rung, a symbol that cannot be an operator, or one that is there twice.
    pub fn build(self) -> Result<Ladder, ParseError> {
        self.text.parse()
    }
}

/// The rows accepted so far.
#[derive(Default)]
pub(super) struct Rows(Vec<Row>);

impl Rows {
    pub(super) fn add(
        &mut self,
        level: usize,
        fixity: Fixity,
        symbol: &str,
        is_custom: bool,
        span: Span,
    ) -> Result<Meaning, Diagnostic> {
        if let Some(fault) = spelling_fault(symbol).or_else(|| self.clash(symbol, fixity)) {
            return Err(Diagnostic::new(span, fault));
        }
        if self.0.len().max(level - 1) >= MAX_OPERATORS {
            let message = format!("a ladder holds at most {MAX_OPERATORS} operators");
            return Err(Diagnostic::new(span, message));
        }
        let meaning = if is_custom { Meaning::Custom } else { Meaning::of(symbol, fixity) };
        let symbol = Cow::Owned(symbol.into());
        self.0.push(Row { symbol, rung_name: "", level: level as u8, fixity, meaning });
        Ok(meaning)
    }

    fn clash(&self, symbol: &str, fixity: Fixity) -> Option<String> {
        let is_prefix = |fixity| fixity == Fixity::Prefix;
        let earlier = (self.0.iter())
            .find(|row| row.symbol == symbol && is_prefix(row.fixity) == is_prefix(fixity))?;
        Some(if earlier.fixity.is_infix() == fixity.is_infix() {
            let position = if fixity.is_infix() { "infix" } else { fixity.keyword() };
            format!(
                "`{symbol}` is already {position}, on rung {}; keep one of the two",
                earlier.level
            )
        } else {
            format!(
                "`{symbol}` cannot be both infix and postfix: `a {symbol} - b` would have two \
                 readings; give one of them another symbol"
            )
        })
    }

    pub(super) fn finish(self) -> Ladder {
        Ladder(Storage::Shared(Arc::new(Table::index(Cow::Owned(self.0)))))
    }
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

//! Collects a ladder's operators, and refuses the ones that could be read in two ways.

use super::rungs::Ladder;
use super::table::{MAX_OPERATORS, Row, Table};
use crate::characters::{is_name, is_punctuation};
use crate::diagnostic::{Diagnostic, excerpt};
use crate::fixity::Fixity;
use crate::meaning::Meaning;
use crate::span::Span;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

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
        Ladder::shared(Table::index(Cow::Owned(self.0)))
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

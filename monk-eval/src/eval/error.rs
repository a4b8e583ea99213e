//! Why evaluation failed.

use crate::expr::{Expr, Node};
use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;
use core::ops::Range;
use monk_runtime::arith::ArithKind;
use monk_syntax::diagnostic::{Diagnostic, Located, excerpt};
use monk_syntax::refusal::refusal;
use monk_syntax::span::Span;

/// The way in which evaluation failed.
///
/// ```
/// use monk::{Env, EvalErrorKind, ast};
///
/// assert_eq!(ast!(1 + true).eval(&Env::new()).unwrap_err().kind(), EvalErrorKind::Type);
/// ```
///
/// Needs the `eval` feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EvalErrorKind {
    /// No such variable, field, function or operator.
    UnknownName,
    /// An operand has the wrong type.
    Type,
    /// Integer arithmetic failed.
    Arithmetic(ArithKind),
    /// An index is out of range.
    Index,
    /// A built-in or a program got the wrong number of values.
    Arguments,
    /// A function of the user's failed, or could not take its arguments.
    Function,
    /// An assignment is not allowed here.
    Assignment,
    /// The data of `Expr::eval_on` is no record, or a part that the rule reads is no `Value`.
    Data,
    /// The strings and arrays that it builds pass the limit of 256 MiB.
    TooLarge,
}

/// Why an expression has no value.
///
/// ```
/// let error = monk::ast!(2 * prise).eval(&monk::Env::new().with("price", 3)).unwrap_err();
/// assert_eq!(error.message(), "unknown variable `prise`; did you mean `price`?");
/// assert_eq!(error.span(), 4..9);
/// ```
///
/// `{}` prints one line, and `{:#}` adds the source with a caret.
///
/// Needs the `eval` feature.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EvalError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: EvalErrorKind,
    located: Located,
    row: Option<usize>,
}

impl EvalError {
    /// The way in which it failed.
    pub fn kind(&self) -> EvalErrorKind {
        self.0.kind
    }

    /// The offending bytes of [`Expr::source`]; empty if there are none.
    pub fn span(&self) -> Range<usize> {
        self.0.located.diagnostic.span.range()
    }

    /// What is wrong and how to fix it, without the position.
    pub fn message(&self) -> &str {
        &self.0.located.diagnostic.message
    }

    /// The row, from 0, at which `Program::run_columns` failed.
    pub fn row(&self) -> Option<usize> {
        self.0.row
    }

    pub(super) fn in_row(mut self, row: usize) -> Self {
        self.0.row = Some(row);
        self
    }
}

impl fmt::Display for EvalError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(row) = self.0.row {
            write!(f, "row {row}: ")?;
        }
        self.0.located.fmt(f)
    }
}

impl core::error::Error for EvalError {}

/// A failure that does not know yet where it happened.
pub(super) struct Fault {
    pub(super) kind: EvalErrorKind,
    pub(super) message: String,
    /// Set where the node that reports it is not the one that failed.
    pub(super) node: Option<usize>,
}

impl Fault {
    pub(super) fn new(kind: EvalErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), node: None }
    }

    /// Places it at a node. A type error that a misleading grouping caused becomes that advice.
    pub(super) fn at(self, expr: &Expr, node: usize) -> EvalError {
        let node = self.node.unwrap_or(node);
        let is_monk_type_error =
            self.kind == EvalErrorKind::Type && expr.ladder().table().has_monks_rules();
        let advice = is_monk_type_error.then(|| refusal(expr.tree(), node)).flatten();
        let message = match (advice, self.kind) {
            (Some(advice), _) => advice.message,
            (None, EvalErrorKind::Type | EvalErrorKind::Arithmetic(_) | EvalErrorKind::Index) => {
                let whole = format!("`{}`", excerpt(&Node { expr, index: node }.to_string()));
                if self.message.starts_with(&whole) {
                    self.message
                } else {
                    format!("in {whole}: {}", self.message)
                }
            }
            (None, _) => self.message,
        };
        let span = expr.source().map_or(Span::default(), |_| expr.tree().nodes[node].span);
        let located = Located::new(Diagnostic::new(span, message), expr.source().unwrap_or(""));
        EvalError(Box::new(Details { kind: self.kind, located, row: None }))
    }

    pub(super) fn nowhere(self) -> EvalError {
        let located = Located::new(Diagnostic::new(Span::default(), self.message), "");
        EvalError(Box::new(Details { kind: self.kind, located, row: None }))
    }
}

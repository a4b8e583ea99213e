//! Puts a parser's decisions into words.

use crate::arguments::Algorithm;
use crate::descent;
use crate::wording::quoted;
use monk::__private::syntax::diagnostic::excerpt;
use monk::__private::syntax::meaning::Meaning;
use monk::__private::syntax::parser::{Event, Observer};
use monk::__private::syntax::print::{Parentheses, Printed};
use monk::__private::syntax::text::parse_observed;
use monk::__private::syntax::token::{Token, TokenKind};
use monk::{Expr, Fixity};

pub struct Trace {
    pub algorithm: Algorithm,
    pub steps: Vec<Step>,
}

/// One decision, with the parser's state after it.
pub struct Step {
    pub text: String,
    /// How many calls are open.
    pub depth: usize,
    /// The innermost of them.
    pub call: Call,
    /// Whether this step is the start of that call.
    pub is_call: bool,
    /// The next token.
    pub cursor: usize,
    /// How many nodes exist.
    pub built: usize,
}

#[derive(Clone)]
pub struct Call {
    pub name: String,
    /// The minimum when climbing, and the rung in a descent.
    pub level: usize,
}

/// Turns events into steps. Both parsers report to one of these.
struct Tracer<'a> {
    expr: &'a Expr,
    tokens: &'a [Token],
    /// A descent calls a rung's rule by name. Empty when climbing.
    rule_names: Vec<String>,
    calls: Vec<Call>,
    cursor: usize,
    built: usize,
    steps: Vec<Step>,
}

/// Parses `expr`'s source again, watching.
pub fn trace(expr: &Expr, tokens: &[Token], algorithm: Algorithm) -> Trace {
    let rule_names = match algorithm {
        Algorithm::Climbing => Vec::new(),
        Algorithm::Descent => [expr.ladder().rule_names(), vec!["primary".into()]].concat(),
    };
    let mut tracer = Tracer {
        expr,
        tokens,
        rule_names,
        calls: Vec::new(),
        cursor: 0,
        built: 0,
        steps: Vec::new(),
    };
    // The text has parsed once already, and both parsers build the same nodes in the same order.
    match algorithm {
        Algorithm::Climbing => {
            drop(parse_observed(expr.tree().text, expr.ladder().table(), &mut tracer))
        }
        Algorithm::Descent => drop(descent::parse(tokens, expr.ladder(), &mut tracer)),
    }
    Trace { algorithm, steps: tracer.steps }
}

impl Observer for Tracer<'_> {
    fn observe(&mut self, event: Event) {
        let is_descent = !self.rule_names.is_empty();
        let text = match event {
            Event::Advance => {
                self.cursor += 1;
                let taken = &self.tokens[self.cursor - 1];
                if !is_descent || matches!(taken.kind, TokenKind::Operand(_)) {
                    return;
                }
                format!("take {}", self.quoted(self.cursor - 1))
            }
            Event::Call { minimum } => {
                let level = usize::from(minimum);
                let name = if is_descent {
                    format!("{}()", self.rule_names[level - 1])
                } else {
                    format!("climb(minimum {level})")
                };
                let text =
                    if is_descent { name.clone() } else { name.clone() + &self.reason_for_call() };
                self.calls.push(Call { name, level });
                text
            }
            Event::Compare { token, level, minimum } if level >= minimum => {
                format!(
                    "{} has level {level} >= minimum {minimum}: take it",
                    self.quoted(token as usize)
                )
            }
            Event::Compare { token, level, minimum } => {
                format!(
                    "{} has level {level} < minimum {minimum}: stop",
                    self.quoted(token as usize)
                )
            }
            Event::NoOperator { token } => {
                format!("{} is no operator: stop", self.quoted(token as usize))
            }
            Event::Build { node } => {
                self.built = node + 1;
                format!(
                    "{} {}",
                    if self.expr.tree().nodes[node].size == 1 { "operand" } else { "build" },
                    self.latest()
                )
            }
            Event::Return if is_descent && self.calls.len() > 1 => return drop(self.calls.pop()),
            Event::Return => format!("return {}", self.latest()),
        };
        let Some(call) = self.calls.last().cloned() else { return };
        let (depth, is_call) = (self.calls.len(), matches!(event, Event::Call { .. }));
        self.steps.push(Step {
            text,
            depth,
            call,
            is_call,
            cursor: self.cursor,
            built: self.built,
        });
        if event == Event::Return {
            self.calls.pop();
        }
    }
}

impl Tracer<'_> {
    fn quoted(&self, token: usize) -> String {
        quoted(&self.tokens[token], self.expr.tree().text)
    }

    fn latest(&self) -> String {
        let (tree, table) = (self.expr.tree(), self.expr.ladder().table());
        excerpt(
            &Printed { tree, node: self.built - 1, table, parentheses: Parentheses::All }
                .to_string(),
        )
        .into()
    }

    /// The climbing parser announces an operator's call before it moves past the operator, and that
    /// of a bracket, a `?` or a `:` after.
    fn reason_for_call(&self) -> String {
        let has_called_here =
            self.steps.last().is_some_and(|step| step.is_call && step.cursor == self.cursor);
        let previous = self.cursor.checked_sub(1).map(|at| self.tokens[at].kind);
        let follows_bracket = match previous {
            Some(TokenKind::Operator(op)) => op.meaning == Meaning::Conditional,
            kind => matches!(kind, Some(TokenKind::Open(_) | TokenKind::Comma)),
        };
        match self.tokens[self.cursor].kind {
            _ if self.calls.is_empty() => String::new(),
            _ if follows_bracket && !has_called_here => {
                format!(" after {}, where any operator may come", self.quoted(self.cursor - 1))
            }
            _ if previous == Some(TokenKind::Colon) && !has_called_here => {
                " after `:`: the level of `?`, as it groups right".into()
            }
            TokenKind::Operator(op) if op.fixity == Fixity::Right => {
                format!(
                    " for the right of {}: its own level, as it groups right",
                    self.quoted(self.cursor)
                )
            }
            _ => format!(" for the right of {}: its level + 1", self.quoted(self.cursor)),
        }
    }
}

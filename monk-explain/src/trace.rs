//! Puts a parser's decisions into words.

use crate::descent;
use crate::view::Algorithm;
use crate::wording::quoted;
use monk::__private::syntax::diagnostic::excerpt;
use monk::__private::syntax::meaning::Meaning;
use monk::__private::syntax::parser::{Event, Observer};
use monk::__private::syntax::print::{Parentheses, Printed};
use monk::__private::syntax::text::parse_observed;
use monk::__private::syntax::token::{Position, Token, TokenKind};
use monk::__private::syntax::tree::NodeKind;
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
    /// How many tokens have been taken. An operator counts from the decision to take it.
    pub taken: usize,
    /// How many nodes exist.
    pub built: usize,
    pub line: Line,
    /// Set for the call that reads what follows an operator.
    pub right_side: Option<RightSide>,
}

/// The level at which what follows an operator is read.
#[derive(Clone, Copy)]
pub enum RightSide {
    /// The next, for an operator that groups to the left or not at all.
    Above,
    /// The operator's, as it groups to the right.
    Own,
    /// The lowest, in brackets or after a `?`.
    Any,
}

impl RightSide {
    pub fn name(self) -> &'static str {
        match self {
            Self::Above => "above",
            Self::Own => "own",
            Self::Any => "any",
        }
    }
}

/// The line of the algorithm that a step is on. Both parsers have these.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Line {
    Start,
    Left,
    While,
    Take,
    Right,
    Build,
    Return,
}

impl Line {
    pub fn name(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Left => "left",
            Self::While => "while",
            Self::Take => "take",
            Self::Right => "right",
            Self::Build => "build",
            Self::Return => "return",
        }
    }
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
        let line = self.line(event);
        let is_next_taken =
            !is_descent && (line == Line::Take || is_call && self.is_for_next_token());
        self.steps.push(Step {
            line,
            right_side: is_call.then(|| self.right_side(line, is_next_taken)).flatten(),
            taken: self.cursor + usize::from(is_next_taken),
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

    fn line(&self, event: Event) -> Line {
        let follows_take = self.steps.last().is_some_and(|step| step.line == Line::Take);
        let is_after_operand = |token: usize| {
            token > 0 && Position::after(&self.tokens[token - 1].kind) == Position::Operator
        };
        match event {
            Event::Call { .. } if self.steps.is_empty() => Line::Start,
            Event::Call { .. } if follows_take => Line::Right,
            Event::Call { .. } => Line::Left,
            Event::Advance if is_after_operand(self.cursor - 1) => Line::Take,
            Event::Advance => Line::Left,
            Event::Compare { level, minimum, .. } if level >= minimum => Line::Take,
            Event::Compare { .. } | Event::NoOperator { .. } => Line::While,
            Event::Build { node } => match self.expr.tree().nodes[node].kind {
                NodeKind::Leaf(_) | NodeKind::Prefix(_) | NodeKind::Array(_) => Line::Left,
                _ => Line::Build,
            },
            Event::Return => Line::Return,
        }
    }

    /// For a call on this `line`, which is for the next token or else follows the last.
    fn right_side(&self, line: Line, is_for_next: bool) -> Option<RightSide> {
        let token = if is_for_next { self.cursor } else { self.cursor.checked_sub(1)? };
        match self.tokens[token].kind {
            TokenKind::Colon if line == Line::Right || self.rule_names.is_empty() => {
                Some(RightSide::Own)
            }
            _ if line != Line::Right => None,
            TokenKind::Operator(op) if op.meaning == Meaning::Conditional => Some(RightSide::Any),
            TokenKind::Operator(op) if op.fixity == Fixity::Right => Some(RightSide::Own),
            TokenKind::Open(_) | TokenKind::Comma => Some(RightSide::Any),
            _ => Some(RightSide::Above),
        }
    }

    /// Whether a call of the climbing parser is for the operator at the cursor. It announces that
    /// before it moves past the operator, and the call for a bracket, a `?` or a `:` after.
    fn is_for_next_token(&self) -> bool {
        let has_called_here =
            self.steps.last().is_some_and(|step| step.is_call && step.cursor == self.cursor);
        let follows_bracket =
            self.cursor.checked_sub(1).is_some_and(|at| match self.tokens[at].kind {
                TokenKind::Operator(op) => op.meaning == Meaning::Conditional,
                kind => matches!(kind, TokenKind::Open(_) | TokenKind::Comma | TokenKind::Colon),
            });
        !self.steps.is_empty() && (has_called_here || !follows_bracket)
    }

    fn reason_for_call(&self) -> String {
        if self.steps.is_empty() {
            return String::new();
        }
        let token = if self.is_for_next_token() { self.cursor } else { self.cursor - 1 };
        let quoted = self.quoted(token);
        match self.tokens[token].kind {
            TokenKind::Colon => " after `:`: the level of `?`, as it groups right".into(),
            _ if token < self.cursor => format!(" after {quoted}, where any operator may come"),
            TokenKind::Operator(op) if op.fixity == Fixity::Right => {
                format!(" for the right of {quoted}: its own level, as it groups right")
            }
            _ => format!(" for the right of {quoted}: its level + 1"),
        }
    }
}

//! Builds an [`Expr`] by hand, under Monk's ladder.

use super::expression::Expr;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use monk_syntax::diagnostic::{Diagnostic, ParseError, excerpt};
use monk_syntax::ladder::{Ladder, Table};
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::span::Span;
use monk_syntax::text::is_name;
use monk_syntax::token::{Leaf, Op, Position};
use monk_syntax::tree::{Node, NodeKind};

fn refuse<T>(message: String) -> Result<T, ParseError> {
    Err(ParseError::new(Diagnostic::new(Span::default(), message), ""))
}

fn monk_op(meaning: Meaning) -> Option<Op> {
    Table::monk().ops().find(|op| op.meaning == meaning)
}

/// Each of these fails on what Monk's text could not say: a name that is no word, an operator that
/// Monk lacks, an assignment as an operand, or a part from `Ladder::calculator()`.
/// Numbers and bools convert with `From`.
impl Expr {
    /// A variable.
    pub fn name(name: &str) -> Result<Self, ParseError> {
        if matches!(name, "true" | "false") || Table::monk().word(name, Position::Operand).is_some()
        {
            return refuse(format!("`{name}` is reserved, so it cannot be a name"));
        }
        Self::EMPTY.push_word(NodeKind::Leaf(Leaf::Name), name)
    }

    /// `op operand`
    pub fn unary(op: UnaryOp, operand: impl Into<Self>) -> Result<Self, ParseError> {
        operand.into().into_operand()?.push_operator(NodeKind::Prefix, Meaning::Unary(op))
    }

    /// `left op right`
    pub fn binary(
        op: BinaryOp,
        left: impl Into<Self>,
        right: impl Into<Self>,
    ) -> Result<Self, ParseError> {
        let operands = left.into().into_operand()?.then(right.into())?;
        operands.push_operator(NodeKind::Infix, Meaning::Binary(op))
    }

    /// `target = value`, or with an `op` a compound assignment.
    pub fn assign(
        op: Option<BinaryOp>,
        target: Self,
        value: impl Into<Self>,
    ) -> Result<Self, ParseError> {
        let root = target.nodes[target.tree().root()].kind;
        if !matches!(root, NodeKind::Leaf(Leaf::Name) | NodeKind::Field | NodeKind::Index) {
            return refuse(format!("cannot assign to `{}`", excerpt(&format!("{target}"))));
        }
        target
            .into_operand()?
            .then(value.into())?
            .push_operator(NodeKind::Infix, Meaning::Assign(op))
    }

    /// `condition ? then : otherwise`
    pub fn conditional(
        condition: impl Into<Self>,
        then: impl Into<Self>,
        otherwise: impl Into<Self>,
    ) -> Result<Self, ParseError> {
        let operands =
            condition.into().into_operand()?.then(then.into())?.then(otherwise.into())?;
        Ok(operands.push(NodeKind::Conditional, "?"))
    }

    /// `function(arguments)`
    pub fn call(
        function: &str,
        arguments: impl IntoIterator<Item = Self>,
    ) -> Result<Self, ParseError> {
        let (mut operands, mut count) = (Self::name(function)?, 0);
        for argument in arguments {
            (operands, count) = (operands.then(argument)?, count + 1);
        }
        Ok(operands.push(NodeKind::Call(count), "("))
    }

    /// `self[index]`
    pub fn index(self, index: impl Into<Self>) -> Result<Self, ParseError> {
        Ok(self.into_operand()?.then(index.into())?.push(NodeKind::Index, "["))
    }

    /// `self.name`
    pub fn field(self, name: &str) -> Result<Self, ParseError> {
        self.into_operand()?.push_word(NodeKind::Field, name)
    }
}

impl Expr {
    /// Not a tree until something is pushed.
    pub(super) const EMPTY: Self = Self {
        ladder: Ladder::from_static(Table::monk()),
        text: Cow::Borrowed(""),
        nodes: Cow::Borrowed(&[]),
        has_source: false,
    };

    /// The same tree with Monk's operators.
    pub(super) fn into_monk(mut self) -> Result<Self, ParseError> {
        let ladder = core::mem::replace(&mut self.ladder, Ladder::monk().clone());
        if ladder.table().is_monk() {
            return Ok(self);
        } else if ladder.table().is_calculator() {
            return refuse("a calculator's tree would mean something else under Monk's ladder; join the texts, and parse them with `Ladder::calculator()`".into());
        }
        let root = self.tree().root();
        for (index, node) in self.nodes.to_mut().iter_mut().enumerate() {
            // The other ladder chose this grouping, so Monk must not take it for a slip.
            node.grouped = true;
            let (NodeKind::Prefix(op) | NodeKind::Infix(op) | NodeKind::Postfix(op)) =
                &mut node.kind
            else {
                continue;
            };
            let is_nested_assignment = matches!(op.meaning, Meaning::Assign(_)) && index != root;
            *op = match monk_op(op.meaning).filter(|_| !is_nested_assignment) {
                Some(op) => op,
                None => {
                    return refuse(format!(
                        "Monk's ladder has no such use of `{}`",
                        ladder.table().symbol(*op)
                    ));
                }
            };
        }
        self.has_source = false;
        Ok(self)
    }

    fn into_operand(self) -> Result<Self, ParseError> {
        let mut operand = self.into_monk()?;
        operand.has_source = false;
        if let Some(root) = operand.nodes.to_mut().last_mut() {
            root.grouped = true;
            if root.kind.op().is_some_and(|op| matches!(op.meaning, Meaning::Assign(_))) {
                return refuse("assignment is a statement, so it cannot be an operand".into());
            }
        }
        Ok(operand)
    }

    /// Adds the next operand.
    fn then(self, next: Self) -> Result<Self, ParseError> {
        let next = next.into_operand()?;
        if u32::try_from(self.text.len() + next.text.len()).is_err() {
            return refuse("the expression passes 4 GiB".into());
        }
        Ok(self.append(&next.nodes, &next.text))
    }

    /// Adds the nodes of one subtree, with the part of `text` that they cover.
    pub(super) fn append(mut self, nodes: &[Node], text: &str) -> Self {
        let Some(covered) = nodes.last().map(|root| root.outer) else { return self };
        let offset = self.text.len() as u32;
        let moved = |span: Span| Span {
            start: span.start - covered.start + offset,
            end: span.end - covered.start + offset,
        };
        self.text.to_mut().push_str(covered.of(text));
        self.nodes.to_mut().extend(nodes.iter().map(|node| Node {
            token: moved(node.token),
            span: moved(node.span),
            outer: moved(node.outer),
            ..*node
        }));
        self
    }

    fn push(mut self, kind: NodeKind, token: &str) -> Self {
        let span = Span::new(self.text.len(), self.text.len() + token.len());
        self.text.to_mut().push_str(token);
        let node = Node::over(&self.nodes, kind, span, span.end);
        self.nodes.to_mut().push(node);
        self
    }

    fn push_word(self, kind: NodeKind, word: &str) -> Result<Self, ParseError> {
        if !is_name(word) {
            return refuse(format!(
                "`{}` is not a name; use letters, digits and `_`",
                excerpt(word)
            ));
        }
        Ok(self.push(kind, word))
    }

    fn push_operator(self, kind: fn(Op) -> NodeKind, meaning: Meaning) -> Result<Self, ParseError> {
        match monk_op(meaning) {
            Some(op) => Ok(self.push(kind(op), Table::monk().symbol(op))),
            None => refuse(format!("Monk's ladder has no operator for {meaning:?}")),
        }
    }

    fn negated_if(self, is_negative: bool) -> Self {
        match monk_op(Meaning::Unary(UnaryOp::Neg)) {
            Some(minus) if is_negative => self.push(NodeKind::Prefix(minus), "-"),
            _ => self,
        }
    }
}

impl From<i64> for Expr {
    fn from(value: i64) -> Self {
        let magnitude = value.unsigned_abs();
        Self::EMPTY
            .push(NodeKind::Leaf(Leaf::Int(magnitude)), &format!("{magnitude}"))
            .negated_if(value < 0)
    }
}

impl From<i32> for Expr {
    fn from(value: i32) -> Self {
        i64::from(value).into()
    }
}

impl From<f64> for Expr {
    /// Infinities and NaN have no literal, so they become `1.0 / 0.0` and `0.0 / 0.0`.
    fn from(value: f64) -> Self {
        let magnitude =
            if value.is_finite() { value.abs() } else { f64::from(u8::from(!value.is_nan())) };
        let literal = |expr: Self, value: f64| {
            expr.push(NodeKind::Leaf(Leaf::Float(value)), &format!("{value:?}"))
        };
        let dividend = literal(Self::EMPTY, magnitude).negated_if(value.is_sign_negative());
        match monk_op(Meaning::Binary(BinaryOp::Div)) {
            Some(divide) if !value.is_finite() => {
                literal(dividend, 0.0).push(NodeKind::Infix(divide), "/")
            }
            _ => dividend,
        }
    }
}

impl From<bool> for Expr {
    fn from(value: bool) -> Self {
        Self::EMPTY.push(NodeKind::Leaf(Leaf::Bool(value)), if value { "true" } else { "false" })
    }
}

impl Expr {
    /// A string literal. To read text as an expression, use `str::parse`.
    pub fn string(value: &str) -> Self {
        Self::EMPTY.push(NodeKind::Leaf(Leaf::Str), &format!("{value:?}"))
    }
}

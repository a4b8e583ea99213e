//! Builds an [`Expr`] by hand, under Monk's ladder.

use super::expression::Expr;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use monk_syntax::diagnostic::{Diagnostic, ParseError, excerpt};
use monk_syntax::ladder::{Fixity, Ladder, Table};
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::span::Span;
use monk_syntax::text::is_name;
use monk_syntax::token::{Leaf, Op, Position};
use monk_syntax::tree::{Node, NodeKind};

pub(super) fn refuse<T>(message: String) -> Result<T, ParseError> {
    Err(ParseError::new(Diagnostic::new(Span::default(), message), ""))
}

fn is_alike(a: Fixity, b: Fixity) -> bool {
    a == b || a.is_infix() && b.is_infix()
}

fn monk_op(meaning: Meaning) -> Option<Op> {
    Table::monk().tree_ops().find(|op| op.meaning == meaning)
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
        target.check_place("assign to")?;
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
        let (operands, count) = Self::name(function)?.then_all(arguments)?;
        Ok(operands.push(NodeKind::Call(count), "("))
    }

    /// `[elements]`
    pub fn array(elements: impl IntoIterator<Item = Self>) -> Result<Self, ParseError> {
        let (operands, count) = Self::EMPTY.then_all(elements)?;
        Ok(operands.push(NodeKind::Array(count), "["))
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

    /// The same tree with the operators of `ladder`.
    pub(super) fn moved_to(mut self, ladder: &Ladder) -> Result<Self, ParseError> {
        let old = core::mem::replace(&mut self.ladder, ladder.clone());
        let (from, to) = (old.table(), ladder.table());
        if from.is_monk() && to.is_monk() || old == *ladder {
            return Ok(self);
        } else if from.is_calculator() && !to.is_calculator() {
            return refuse("a calculator's tree would mean something else under Monk's ladder; join the texts, and parse them with `Ladder::calculator()`".into());
        } else if to.is_calculator() && !from.is_calculator() && self.may_truncate() {
            return refuse("this tree's `/` may truncate, and a calculator's never does; parse it with the calculator's ladder".into());
        }
        let (root, mut is_number) = (self.tree().root(), false);
        for (index, node) in self.nodes.to_mut().iter_mut().enumerate() {
            // The other ladder chose this grouping, so Monk must not take it for a slip.
            node.grouped = true;
            let is_on_number = core::mem::replace(
                &mut is_number,
                matches!(node.kind, NodeKind::Leaf(Leaf::Int(_) | Leaf::Float(_))),
            );
            let Some(op) = node.kind.op() else { continue };
            let is_same = |own: &Op| match op.meaning {
                Meaning::Custom => {
                    own.meaning == op.meaning
                        && to.name(*own) == from.name(op)
                        && is_alike(own.fixity, op.fixity)
                }
                Meaning::Assign(_) if to.has_monks_rules() && index != root => false,
                // A negative number is written with the ladder's own sign, whatever that calls.
                Meaning::Unary(UnaryOp::Neg) if is_on_number => {
                    own.fixity == Fixity::Prefix && to.symbol(*own) == "-"
                }
                meaning => own.meaning == meaning,
            };
            let Some(own) = to.tree_ops().find(is_same) else {
                let whose = if to.is_monk() { "Monk's" } else { "this" };
                return refuse(format!("{whose} ladder has no such use of `{}`", from.symbol(op)));
            };
            node.kind = NodeKind::of(own);
        }
        self.has_source = false;
        Ok(self)
    }

    fn may_truncate(&self) -> bool {
        self.nodes.windows(2).any(|pair| {
            pair[1].kind.meaning() == Some(Meaning::Binary(BinaryOp::Div))
                && !matches!(pair[0].kind, NodeKind::Leaf(Leaf::Float(_)))
        })
    }

    fn into_operand(self) -> Result<Self, ParseError> {
        self.into_operand_on(Ladder::monk())
    }

    fn into_operand_on(self, ladder: &Ladder) -> Result<Self, ParseError> {
        let mut operand = self.moved_to(ladder)?;
        operand.has_source = false;
        if let Some(root) = operand.nodes.to_mut().last_mut() {
            root.grouped = true;
            if ladder.table().has_monks_rules()
                && matches!(root.kind.meaning(), Some(Meaning::Assign(_)))
            {
                return refuse("assignment is a statement, so it cannot be an operand".into());
            }
        }
        Ok(operand)
    }

    /// Refuses to `verb` what is no variable, field or element.
    pub(super) fn check_place(&self, verb: &str) -> Result<(), ParseError> {
        match self.nodes[self.tree().root()].kind {
            NodeKind::Leaf(Leaf::Name) | NodeKind::Field | NodeKind::Index => Ok(()),
            _ => refuse(format!("cannot {verb} `{}`", excerpt(&format!("{self}")))),
        }
    }

    /// Adds the next operand.
    pub(super) fn then(self, next: Self) -> Result<Self, ParseError> {
        let next = next.into_operand_on(&self.ladder)?;
        if u32::try_from(self.text.len() + next.text.len()).is_err() {
            return refuse("the expression passes 4 GiB".into());
        }
        Ok(self.append(&next.nodes, &next.text))
    }

    /// Adds each of `operands`, and counts them.
    fn then_all(self, operands: impl IntoIterator<Item = Self>) -> Result<(Self, u32), ParseError> {
        operands
            .into_iter()
            .try_fold((self, 0), |(all, count), next| Ok((all.then(next)?, count + 1)))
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

    pub(super) fn push(mut self, kind: NodeKind, token: &str) -> Self {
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

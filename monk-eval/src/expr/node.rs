//! A view of one node of an [`Expr`], for matching and walking.

use super::expression::Expr;
use alloc::borrow::Cow;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;
use monk_syntax::ladder::Fixity;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::print::{Parentheses, Printed};
use monk_syntax::token::Leaf;
use monk_syntax::tree;

/// One node of an [`Expr`]. It prints as its subtree.
///
/// ```
/// let expr = monk::ast!(a + b * c);
/// let product = expr.root().children()[1];
/// assert_eq!((product.to_string(), product.span()), ("b * c".into(), Some(4..9)));
/// ```
///
/// Needs the `alloc` feature.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub(crate) expr: &'a Expr,
    pub(crate) index: usize,
}

/// What a [`Node`] is, with its parts.
///
/// ```
/// use monk::{NodeKind, ast};
///
/// let expr = ast!(max(a, 1) + f(b));
/// let calls = expr.nodes().filter(|node| matches!(node.kind(), NodeKind::Call { .. }));
/// assert_eq!(calls.count(), 2);
/// ```
///
/// More kinds may be added, so a `match` needs a `_` arm.
///
/// Needs the `alloc` feature.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum NodeKind<'a> {
    /// An integer. A minus sign is an operator, so this is never negative.
    Int(u64),
    /// A float, likewise never negative.
    Float(f64),
    /// `true` or `false`.
    Bool(bool),
    /// A string, with its escapes resolved.
    Str(Cow<'a, str>),
    /// A variable, or a function that is called.
    Name(&'a str),
    /// `-operand`
    Unary {
        /// The operation.
        op: UnaryOp,
        /// What it applies to.
        operand: Node<'a>,
    },
    /// `left + right`
    Binary {
        /// The operation.
        op: BinaryOp,
        /// The left operand.
        left: Node<'a>,
        /// The right operand.
        right: Node<'a>,
    },
    /// `target = value`, `target += value`
    Assign {
        /// The operation of a compound assignment.
        op: Option<BinaryOp>,
        /// What is assigned to.
        target: Node<'a>,
        /// What is assigned.
        value: Node<'a>,
    },
    /// `condition ? then : otherwise`
    Conditional {
        /// What chooses.
        condition: Node<'a>,
        /// The value where it holds.
        then: Node<'a>,
        /// The value where it does not.
        otherwise: Node<'a>,
    },
    /// An operator whose meaning the user supplies.
    Custom {
        /// How it is written. Spellings that share a meaning have the one that was given it.
        symbol: &'a str,
        /// Where it stands.
        fixity: Fixity,
        /// Its one or two operands.
        operands: Vec<Node<'a>>,
    },
    /// `callee(arguments)`
    Call {
        /// What is called.
        callee: Node<'a>,
        /// The arguments.
        arguments: Vec<Node<'a>>,
    },
    /// `array[index]`
    Index {
        /// What is indexed.
        array: Node<'a>,
        /// The index.
        index: Node<'a>,
    },
    /// `record.name`
    Field {
        /// What has the field.
        record: Node<'a>,
        /// The field's name.
        name: &'a str,
    },
    /// `[first, second]`
    Array(Vec<Node<'a>>),
}

impl Expr {
    /// The outermost node.
    pub fn root(&self) -> Node<'_> {
        Node { expr: self, index: self.tree().root() }
    }

    /// Every node, with operands before their operator.
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = Node<'_>> + ExactSizeIterator {
        (0..self.nodes.len()).map(|index| Node { expr: self, index })
    }

    /// Makes something else of the tree, from the leaves up. `visit` gets each node with what it
    /// made of that node's operands, from left to right.
    ///
    /// ```
    /// use monk::{NodeKind, ast};
    ///
    /// let polish = ast!(f(a, 2) * b).fold(|node, operands: Vec<String>| match node.kind() {
    ///     NodeKind::Binary { op, .. } => Ok(format!("({op:?} {})", operands.join(" "))),
    ///     NodeKind::Call { callee, .. } => Ok(format!("({callee} {})", operands.join(" "))),
    ///     NodeKind::Name(_) | NodeKind::Int(_) => Ok(node.to_string()),
    ///     _ => Err(format!("cannot convert `{node}`")),
    /// });
    /// assert_eq!(polish.as_deref(), Ok("(Mul (f a 2) b)"));
    /// ```
    ///
    /// A call's operands are its arguments, and what it calls is not visited. It does not recurse,
    /// so a tree of any depth is safe.
    ///
    /// # Errors
    ///
    /// The first that `visit` gives. No node is visited after that.
    pub fn fold<'a, T, E>(
        &'a self,
        mut visit: impl FnMut(Node<'a>, Vec<T>) -> Result<T, E>,
    ) -> Result<T, E> {
        let tree = self.tree();
        let is_call = |index: usize| matches!(tree.nodes[index].kind, tree::NodeKind::Call(_));
        // For the first node of what is called: the node after it. An outer call comes later, and wins.
        let mut past_callee = alloc::vec![0; tree.nodes.len()];
        for call in (0..tree.nodes.len()).filter(|&index| is_call(index)) {
            past_callee[tree.start(call)] = tree.callee(call) + 1;
        }
        let (mut made, mut index) = (Vec::new(), 0);
        loop {
            while past_callee[index] > index {
                index = past_callee[index];
            }
            let count = tree.nodes[index].kind.arity() - usize::from(is_call(index));
            let value = visit(Node { expr: self, index }, made.split_off(made.len() - count))?;
            if index == tree.root() {
                return Ok(value);
            }
            made.push(value);
            index += 1;
        }
    }
}

impl<'a> Node<'a> {
    /// What it is, to `match` on.
    pub fn kind(self) -> NodeKind<'a> {
        let tree = self.expr.tree();
        let (kind, token) = (tree.nodes[self.index].kind, tree.token(self.index));
        let first = || Self { index: tree.pair(self.index)[0], ..self };
        let last = || Self { index: self.index - 1, ..self };
        if let Some(op) = kind.op() {
            return match op.meaning {
                Meaning::Unary(op) if kind.arity() == 1 => NodeKind::Unary { op, operand: last() },
                Meaning::Binary(op) => NodeKind::Binary { op, left: first(), right: last() },
                Meaning::Assign(op) => NodeKind::Assign { op, target: first(), value: last() },
                _ => {
                    let symbol = self.expr.ladder.table().name(op);
                    NodeKind::Custom { symbol, fixity: op.fixity, operands: self.children() }
                }
            };
        }
        match kind {
            tree::NodeKind::Leaf(Leaf::Int(value)) => NodeKind::Int(value),
            tree::NodeKind::Leaf(Leaf::Float(value)) => NodeKind::Float(value),
            tree::NodeKind::Leaf(Leaf::Bool(value)) => NodeKind::Bool(value),
            tree::NodeKind::Leaf(Leaf::Str) => {
                NodeKind::Str(monk_syntax::text::string_value(token))
            }
            tree::NodeKind::Field => NodeKind::Field { record: last(), name: token },
            tree::NodeKind::Index => NodeKind::Index { array: first(), index: last() },
            tree::NodeKind::Array(_) => NodeKind::Array(self.children()),
            tree::NodeKind::Conditional => {
                let [condition, then, otherwise] =
                    tree.triple(self.index).map(|index| Self { index, ..self });
                NodeKind::Conditional { condition, then, otherwise }
            }
            tree::NodeKind::Call(_) => {
                let mut arguments = self.children();
                NodeKind::Call { callee: arguments.remove(0), arguments }
            }
            _ => NodeKind::Name(token),
        }
    }

    /// Its operands from left to right.
    pub fn children(self) -> Vec<Self> {
        self.expr
            .tree()
            .operands(self.index)
            .into_iter()
            .map(|index| Self { index, ..self })
            .collect()
    }

    /// Its bytes in [`Expr::source`], without parentheses around it.
    pub fn span(self) -> Option<Range<usize>> {
        self.expr.has_source.then(|| self.expr.nodes[self.index].span.range())
    }

    /// Its subtree as an expression of its own, without a source.
    pub fn to_expr(self) -> Expr {
        let tree = self.expr.tree();
        let nodes = &tree.nodes[tree.start(self.index)..=self.index];
        Expr { ladder: self.expr.ladder.clone(), ..Expr::EMPTY }.append(nodes, tree.text)
    }

    pub(crate) fn printed(self, parentheses: Parentheses) -> Printed<'a> {
        Printed {
            tree: self.expr.tree(),
            node: self.index,
            table: self.expr.ladder.table(),
            parentheses,
        }
    }
}

impl fmt::Display for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let printed =
            self.printed(if f.alternate() { Parentheses::All } else { Parentheses::Fewest });
        if f.width().is_some() { f.pad(&printed.to_string()) } else { printed.fmt(f) }
    }
}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Node({self:#})")
    }
}

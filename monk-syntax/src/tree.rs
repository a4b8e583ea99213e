//! The tree that every generator reads.
//!
//! It is a flat list with operands before their operator, so that cloning, comparing and dropping
//! it never recurse, and so that it can be a `static`.

use crate::fixity::Fixity;
use crate::meaning::Meaning;
use crate::span::Span;
use crate::token::{Leaf, Op, State};
use alloc::vec::Vec;

/// One node. Its subtree is the `size` nodes that end with it.
///
/// Its three spans cost parsing time, which a parser without positions saves. They let every error
/// point at its place.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    /// What it is.
    pub kind: NodeKind,
    /// Its own token: the operand, the operator, the field's name or the opening bracket.
    pub token: Span,
    /// The whole subtree.
    pub span: Span,
    /// The whole subtree with the parentheses around it.
    pub outer: Span,
    /// How many nodes the subtree has.
    pub size: u32,
    /// How many tokens came before its own.
    pub token_index: u32,
    /// Whether it was written in parentheses, or forwarded as a fragment.
    pub grouped: bool,
    /// If it fills a hole of a pattern, the state in which that hole begins. Otherwise 0.
    pub hole: State,
}

/// The kinds of node. Counts are of the items between the brackets.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(u8)]
pub enum NodeKind {
    /// An operand with no parts.
    Leaf(Leaf),
    /// `-a`
    Prefix(Op),
    /// `a + b`
    Infix(Op),
    /// `a!`, `a?`, `a as T`
    Postfix(Op),
    /// A pattern with holes, or one that is an operand. The count is of all its operands: those in
    /// its holes, and those outside it.
    Pattern(u32, Op),
    /// `a.b`
    Field,
    /// `a[i]`
    Index,
    /// `f(x, y)`
    Call(u32),
    /// `c ? a : b`
    Conditional,
    /// `P { x, y }`, in macros only.
    Struct(u32),
    /// `(x, y)`, in macros only.
    Tuple(u32),
    /// `[x, y]`
    Array(u32),
    /// Rust with expressions in it, such as `if c { x } else { y }`, in macros only.
    Construct(u32),
}

impl NodeKind {
    /// The node for an operator.
    pub const fn of(op: Op) -> Self {
        match op.fixity {
            Fixity::Prefix => Self::Prefix(op),
            Fixity::Postfix => Self::Postfix(op),
            _ => Self::Infix(op),
        }
    }

    /// How many operands such a node has.
    #[inline]
    pub const fn arity(&self) -> usize {
        match *self {
            Self::Leaf(_) => 0,
            Self::Prefix(_) | Self::Postfix(_) | Self::Field => 1,
            Self::Infix(_) | Self::Index => 2,
            Self::Conditional => 3,
            Self::Call(count) | Self::Struct(count) => count as usize + 1,
            Self::Tuple(count)
            | Self::Array(count)
            | Self::Construct(count)
            | Self::Pattern(count, _) => count as usize,
        }
    }

    /// What the operator does, if this is one.
    #[inline]
    pub const fn meaning(&self) -> Option<Meaning> {
        match self.op() {
            Some(op) => Some(op.meaning),
            None => None,
        }
    }

    /// The operator, if this is one.
    #[inline]
    pub const fn op(&self) -> Option<Op> {
        match *self {
            Self::Prefix(op) | Self::Infix(op) | Self::Postfix(op) => Some(op),
            _ => None,
        }
    }
}

impl Node {
    /// A node whose operands are the last subtrees of `earlier`. `end` is where its own last
    /// token ends.
    #[inline]
    pub const fn over(earlier: &[Self], kind: NodeKind, token: Span, end: u32) -> Self {
        let mut span = Span { start: token.start, end };
        let (mut size, mut operands) = (1, kind.arity());
        while operands > 0 {
            let operand = &earlier[earlier.len() - size];
            if operand.outer.start < span.start {
                span.start = operand.outer.start;
            }
            if operand.outer.end > span.end {
                span.end = operand.outer.end;
            }
            size += operand.size as usize;
            operands -= 1;
        }
        let size = size as u32;
        Self { kind, token, span, outer: span, size, token_index: 0, grouped: false, hole: 0 }
    }
}

/// Nodes and the text that their spans refer to. Nodes are named by their index.
#[derive(Clone, Copy, Debug)]
pub struct Tree<'a> {
    /// The nodes; the root is last.
    pub nodes: &'a [Node],
    /// The text.
    pub text: &'a str,
}

impl<'a> Tree<'a> {
    /// The root.
    #[inline]
    pub const fn root(&self) -> usize {
        self.nodes.len() - 1
    }

    /// The first node of a subtree.
    #[inline]
    pub const fn start(&self, node: usize) -> usize {
        node + 1 - self.nodes[node].size as usize
    }

    /// Both operands of a node that has two. The only operand of any other is `node - 1`.
    #[inline]
    pub const fn pair(&self, node: usize) -> [usize; 2] {
        [self.start(node - 1) - 1, node - 1]
    }

    /// The condition and the two branches of a conditional.
    pub const fn triple(&self, node: usize) -> [usize; 3] {
        let [then, otherwise] = self.pair(node);
        [self.start(then) - 1, then, otherwise]
    }

    /// A node's operands from right to left.
    pub fn operands_reversed(self, node: usize) -> impl Iterator<Item = usize> + use<'a> {
        let mut end = node;
        (0..self.nodes[node].kind.arity()).map(move |_| {
            let operand = end - 1;
            end = self.start(operand);
            operand
        })
    }

    /// A node's operands from left to right. The first of a call is what is called.
    pub fn operands(&self, node: usize) -> Vec<usize> {
        let mut operands: Vec<_> = self.operands_reversed(node).collect();
        operands.reverse();
        operands
    }

    /// How many items a list of the pattern at `node` has, if each begins in one of `states`.
    #[inline]
    pub fn list_length(&self, node: usize, states: &[State]) -> usize {
        self.operands_reversed(node).filter(|&own| states.contains(&self.nodes[own].hole)).count()
    }

    /// The parent of every node; the root is its own.
    pub fn parents(&self) -> Vec<usize> {
        let mut parents = alloc::vec![self.root(); self.nodes.len()];
        for node in 0..self.nodes.len() {
            self.operands_reversed(node).for_each(|operand| parents[operand] = node);
        }
        parents
    }

    /// The text of a node's own token.
    #[inline]
    pub fn token(&self, node: usize) -> &'a str {
        self.nodes[node].token.of(self.text)
    }

    /// The text of a subtree, without parentheses around it.
    pub fn source(&self, node: usize) -> &'a str {
        self.nodes[node].span.of(self.text)
    }

    /// What a call calls: the `f` of `f(x)`, or the `.len` of `v.len()`.
    #[inline]
    pub const fn callee(&self, call: usize) -> usize {
        let (mut operand, mut left) = (call - 1, self.nodes[call].kind.arity());
        while left > 1 {
            (operand, left) = (self.start(operand) - 1, left - 1);
        }
        operand
    }

    /// The name that a call calls, if what it calls is a bare name.
    #[inline]
    pub fn called_name(&self, call: usize) -> Option<&'a str> {
        let callee = self.callee(call);
        matches!(self.nodes[callee].kind, NodeKind::Leaf(Leaf::Name)).then(|| self.token(callee))
    }
}

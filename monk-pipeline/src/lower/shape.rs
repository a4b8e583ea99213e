//! What kind of expression a node is, by Rust's rules.

use super::plan::Usage;
use crate::fold::Fact;
use crate::read::{CastTarget, ConstructKind, Form, Glue, Language, Source};
use monk_syntax::ladder::Table;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::token::{Bracket, Leaf, TokenKind};
use monk_syntax::tree::{NodeKind, Tree};

#[derive(Clone, Copy)]
pub struct Shapes<'a> {
    pub tree: Tree<'a>,
    pub source: &'a Source,
    pub table: &'a Table,
    pub facts: &'a [Fact],
}

impl<'a> Shapes<'a> {
    pub fn form(&self, node: usize) -> &'a Form {
        if self.is_acted(node) { &Form::Plain } else { self.source.form(&self.tree.nodes[node]) }
    }

    pub fn meaning(&self, node: usize) -> Option<Meaning> {
        self.tree.nodes[node].kind.meaning()
    }

    pub fn binary(&self, node: usize) -> Option<BinaryOp> {
        match self.meaning(node) {
            Some(Meaning::Binary(op)) => Some(op),
            _ => None,
        }
    }

    pub fn is_assignment(&self, node: usize) -> bool {
        matches!(self.meaning(node), Some(Meaning::Assign(_)))
    }

    /// Whether it is written from the code for its operands, which a constant is not.
    pub fn has_operands(&self, node: usize) -> bool {
        self.tree.nodes[node].size > 1 && !self.facts[node].is_opaque()
    }

    pub fn is_constant(&self, node: usize) -> bool {
        matches!(self.facts[node], Fact::Literal(_) | Fact::Computed(_))
            || matches!(self.form(node), Form::Literal(_))
            || self.tree.nodes[node].kind == NodeKind::Leaf(Leaf::Word)
    }

    /// Whether an action runs for it, however much it looks like a variable or a literal.
    fn is_acted(&self, node: usize) -> bool {
        matches!(self.facts[node], Fact::Acted)
    }

    pub fn is_variable(&self, node: usize) -> bool {
        matches!(self.form(node), Form::Variable | Form::Builtin(_))
    }

    /// Whether evaluating it does nothing but read a name.
    pub fn is_inert(&self, node: usize) -> bool {
        matches!(self.form(node), Form::Variable | Form::Builtin(_) | Form::Path | Form::Contextual)
            || self.is_constant(node)
    }

    pub fn is_field(&self, node: usize) -> bool {
        matches!(self.tree.nodes[node].kind, NodeKind::Field)
            && !(self.is_acted(node) || matches!(self.form(node), Form::Await))
    }

    /// Whether it is the `.name` of a call.
    pub fn is_method(&self, node: usize) -> bool {
        let next = self.source.tokens.get(self.tree.nodes[node].token_index as usize + 1);
        self.is_field(node) && next.is_some_and(|next| next.kind == TokenKind::Open(Bracket::Round))
    }

    /// Whether it is a `&` with no `mut`.
    pub fn is_shared_borrow(&self, node: usize) -> bool {
        self.meaning(node) == Some(Meaning::Unary(UnaryOp::Ref))
            && self.source.trees(&self.tree.nodes[node]).len() == 1
    }

    pub fn is_deref(&self, node: usize) -> bool {
        matches!(self.meaning(node), Some(Meaning::Unary(UnaryOp::Deref)))
    }

    /// Whether it is a part of another value: a field, an element or what a pointer points to.
    pub fn is_projection(&self, node: usize) -> bool {
        self.is_field(node) || self.is_deref(node) || self.is_index(node)
    }

    /// Whether borrowing it borrows something that is there already. A path may be a static's.
    pub fn may_be_place(&self, node: usize) -> bool {
        !self.is_constant(node)
            && (self.is_projection(node)
                || self.is_variable(node)
                || matches!(self.form(node), Form::Path | Form::MacroCall { .. }))
    }

    /// What is under the fields of `node`.
    pub fn below_fields(&self, mut node: usize) -> usize {
        while self.is_field(node) {
            node -= 1;
        }
        node
    }

    /// The place that a field, an element or a `*` is taken of.
    pub fn container(&self, node: usize) -> Option<usize> {
        match self.tree.nodes[node].kind {
            NodeKind::Index => Some(self.tree.pair(node)[0]),
            _ => self.is_projection(node).then(|| node - 1),
        }
    }

    /// For `a.b[i].c`: itself, `a.b[i]`, `a.b` and `a`.
    pub fn links(self, place: usize) -> impl Iterator<Item = usize> + Clone + use<'a> {
        std::iter::successors(Some(place), move |&link| self.container(link))
    }

    pub fn is_index(&self, node: usize) -> bool {
        matches!(self.tree.nodes[node].kind, NodeKind::Index)
    }

    /// Whether it is a name with fields and `*`s, which can be written twice and mean the same.
    pub fn is_named_place(&self, mut node: usize) -> bool {
        while self.is_field(node) || self.is_deref(node) {
            node -= 1;
        }
        self.is_inert(node)
    }

    /// Whether it visibly has no destructor.
    pub fn is_scalar(&self, node: usize) -> bool {
        self.is_constant(node)
            || self
                .binary(node)
                .is_some_and(|op| op.is_comparison() || op.short_circuits_on().is_some())
            || matches!(self.form(node), Form::Cast(CastTarget::Primitive(_)))
    }

    /// Whether it is a `let`, or an `&&` with one in its chain. Those stay bare in their condition.
    pub fn binds_pattern(&self, node: usize) -> bool {
        let mut link = node;
        while self.binary(link) == Some(BinaryOp::And) && !self.is_constant(link) {
            if matches!(self.form(link - 1), Form::Glue(Glue::Let)) {
                return true;
            }
            link = self.tree.pair(link)[0];
        }
        matches!(self.form(link), Form::Glue(Glue::Let))
    }

    /// Whether the node itself, apart from its operands, could change a variable or leave.
    pub fn has_side_effects(&self, node: usize) -> bool {
        match self.tree.nodes[node].kind {
            _ if self.is_acted(node) => true,
            _ if self.is_constant(node) => false,
            NodeKind::Leaf(leaf) => leaf == Leaf::Foreign && !self.is_inert(node),
            NodeKind::Call(_) => self.source.builtin(self.tree, node).is_none(),
            NodeKind::Construct(_) | NodeKind::Conditional | NodeKind::Pattern(..) => true,
            NodeKind::Field => !self.is_field(node),
            kind => matches!(
                kind.meaning(),
                Some(
                    Meaning::Assign(_)
                        | Meaning::Custom
                        | Meaning::Glue
                        | Meaning::Unary(UnaryOp::Try | UnaryOp::Await | UnaryOp::Ref)
                )
            ),
        }
    }

    /// Whether its parent borrows a value that is in no place yet and may have a destructor.
    pub fn becomes_temporary(&self, node: usize, usage: Usage) -> bool {
        matches!(usage, Usage::Place | Usage::ComparedPlace)
            && !(self.is_variable(node) || self.is_projection(node) || self.is_scalar(node))
    }

    /// Whether it holds Rust, unseen here, whose temporaries may outlive it.
    pub fn hides_temporaries(&self, node: usize) -> bool {
        match self.form(node) {
            Form::BlockLike | Form::MacroCall { .. } => true,
            // In Rust, a scrutinee with no arithmetic in it is no hole.
            Form::Construct(construct) => {
                !matches!(construct.kind, ConstructKind::If | ConstructKind::Match)
                    || self.source.origin(&self.tree.nodes[node]).language == Language::Rust
            }
            _ => false,
        }
    }
}

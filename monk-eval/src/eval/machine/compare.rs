//! The commonest condition in a rule, a comparison with a literal: `status >= 500`, `region == 'eu'`
//! or `status in [500, 503]`. The literal is read where it stands, so nothing is allocated for it.

use super::state::Machine;
use super::tasks::Stage;
use crate::eval::operators::{self, Atom};
use crate::eval::value::Value;
use alloc::borrow::Cow;
use core::cmp::Ordering;
use monk_syntax::meaning::{BinaryOp, Meaning};
use monk_syntax::text::string_value;
use monk_syntax::token::Leaf;
use monk_syntax::tree::NodeKind;

impl Machine<'_> {
    /// Whether it is a number, a string, or an array of those, and nobody is to be shown its value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn is_plain_literal(&self, node: usize) -> bool {
        let is_plain = |kind| {
            matches!(
                kind,
                NodeKind::Leaf(Leaf::Int(..=0x7fff_ffff_ffff_ffff) | Leaf::Float(_) | Leaf::Str)
            )
        };
        self.observer.is_none()
            && match self.tree.nodes[node].kind {
                NodeKind::Array(_) => self.tree.nodes[self.tree.start(node)..node]
                    .iter()
                    .all(|element| is_plain(element.kind)),
                kind => is_plain(kind),
            }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn compare_to_literal(&mut self, node: usize) {
        match self.outcome(node) {
            Some(holds) => {
                if let Some(left) = self.operands.last_mut() {
                    left.value = Cow::Owned(Value::Bool(holds));
                }
            }
            // The general way has the other types, and the errors.
            None => {
                self.later(Stage::Apply, node);
                self.later(Stage::Visit, node - 1);
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn outcome(&self, node: usize) -> Option<bool> {
        let (Some(Meaning::Binary(op)), literal) = (self.tree.nodes[node].kind.meaning(), node - 1)
        else {
            return None;
        };
        // A bool may come of a chain, such as `a < b in [1]`.
        let left = Atom::of(self.top()).filter(|left| !matches!(left, Atom::Bool(_)))?;
        if op.is_comparison() {
            return self.order(left, literal).map(|order| op.holds(order));
        }
        matches!(self.tree.nodes[literal].kind, NodeKind::Array(_)).then(|| {
            let is_equal =
                |element| self.order(left, element).is_some_and(|order| BinaryOp::Eq.holds(order));
            (self.tree.start(literal)..literal).any(is_equal) == (op == BinaryOp::In)
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn order(&self, left: Atom<'_>, literal: usize) -> Option<Option<Ordering>> {
        match self.tree.nodes[literal].kind {
            NodeKind::Leaf(Leaf::Int(value)) => {
                operators::order(left, Atom::Int(value.cast_signed()))
            }
            NodeKind::Leaf(Leaf::Float(value)) => operators::order(left, Atom::Float(value)),
            NodeKind::Leaf(Leaf::Str) => {
                operators::order(left, Atom::Str(&string_value(self.tree.token(literal))))
            }
            _ => None,
        }
    }
}

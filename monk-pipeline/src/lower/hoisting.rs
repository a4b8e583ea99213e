//! The rules for moving an operand ahead of its parent.
//!
//! In `f() + a * b` the product may go ahead into a `let`, once `f()` has. In
//! `c && a * b > 0` it may not, as it runs only if `c` holds. `Hoisting` says how much of
//! an operand may go ahead.

use super::plan::Variable;
use super::sequencer::Sequencer;
use crate::read::Form;
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::reduction::is_operation;
use monk_syntax::tree::NodeKind;

/// The depth of brackets from which operations become steps, as rustc overflows its stack on a few
/// thousand. No hand-written expression reaches it.
pub const MAX_DEPTH: usize = 64;

/// What may be done with an operand without changing what happens.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Hoisting {
    /// It may not run, or runs at a time of its own, so its steps stay with it.
    None,
    /// Its steps may move ahead of its parent.
    Steps,
    /// So may its value, if it is an operation.
    Operation,
    /// So may any value.
    Value,
}

impl Sequencer<'_> {
    /// `index` counts in the order of evaluation.
    pub(super) fn hoisting(&self, node: usize, index: usize, operand: usize) -> Hoisting {
        let (shapes, parent, own) = (self.shapes, &self.nodes[node], &self.states[operand]);
        let is_chained = index == 0
            && own.borrows_step
            && shapes.meaning(node).is_none()
            && (shapes.is_method(node) || shapes.is_method(operand));
        if self.nodes[operand].demand.is_repeated || is_chained {
            return Hoisting::Steps;
        } else if self.states[node].binds_pattern
            || self.nodes[operand].is_typed_by_cast && !parent.demand.is_rewritten
        {
            return Hoisting::None;
        }
        match shapes.meaning(node) {
            Some(Meaning::Binary(op)) if op.short_circuits_on().is_some() => {
                if index == 0 && !own.steps_hold_temporaries {
                    Hoisting::Operation
                } else {
                    Hoisting::None
                }
            }
            // A compared value is a temporary, and in a variable it would be dropped earlier.
            Some(Meaning::Binary(op)) if op.is_comparison() && !parent.demand.is_rewritten => {
                match self.nodes[operand].is_step {
                    _ if shapes.is_scalar(operand) => Hoisting::Operation,
                    true if self.states[node].has_side_effects => Hoisting::None,
                    _ => Hoisting::Steps,
                }
            }
            Some(Meaning::Binary(_)) => Hoisting::Value,
            Some(Meaning::Unary(UnaryOp::Deref | UnaryOp::Ref)) => Hoisting::None,
            Some(Meaning::Unary(_)) => Hoisting::Value,
            // An argument may need its parameter's type.
            Some(Meaning::Custom) => Hoisting::Operation,
            Some(Meaning::Assign(_)) if index == 1 => Hoisting::None,
            Some(Meaning::Assign(_)) if parent.demand.is_rewritten || parent.gives_value => {
                Hoisting::Value
            }
            // Only on primitives does `+=` run its value before its place.
            Some(Meaning::Assign(Some(_))) if !shapes.is_inert(shapes.tree.pair(node)[0]) => {
                Hoisting::None
            }
            Some(Meaning::Assign(_)) => Hoisting::Steps,
            None if matches!(shapes.tree.nodes[node].kind, NodeKind::Pattern(..)) => {
                Hoisting::Operation
            }
            None if index > 0 && shapes.source.builtin(shapes.tree, node).is_some() => {
                Hoisting::Value
            }
            _ => Hoisting::None,
        }
    }

    pub(super) fn wants_binding(&self, node: usize, operand: usize, hoisting: Hoisting) -> bool {
        let (parent, demand) = (&self.nodes[node], self.nodes[operand].demand);
        if self.states[operand].is_bound || !self.can_bind(operand, hoisting) {
            return false;
        }
        match demand.variable {
            Variable::Wanted => true,
            Variable::Unwanted => false,
            Variable::IfNeeded => {
                parent.gives_value && !parent.demand.is_rewritten
                    || demand.is_rewritten
                    || self.states[operand].depth >= MAX_DEPTH
            }
        }
    }

    pub(super) fn can_bind(&self, operand: usize, hoisting: Hoisting) -> bool {
        match hoisting {
            Hoisting::Value => self.shapes.form(operand).jump().is_none(),
            Hoisting::Operation => is_operation(self.shapes.tree, operand),
            _ => false,
        }
    }

    /// Whether it makes no difference if the steps of later operands run first.
    pub(super) fn can_wait(&self, node: usize, operand: usize) -> bool {
        let shapes = self.shapes;
        let is_callee = operand + 1 < node
            && matches!(shapes.form(operand), Form::Builtin(_))
            && shapes.meaning(node).is_none();
        self.states[operand].is_bound
            || self.nodes[operand].demand.is_repeated
            || is_callee
            || shapes.is_constant(operand)
            || shapes.is_inert(operand) && !self.states[node].has_side_effects
    }
}

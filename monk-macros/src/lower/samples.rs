//! Which variables a failed condition can show, though they are only a call's receiver or argument.
//!
//! What is kept must last until the condition ends. In `first.is_empty() or v.pop().is_some()`,
//! `first` may borrow from `v`, so nothing that borrows may be kept of it.

use super::plan::{NodePlan, Sample, Usage};
use super::shape::Shapes;
use crate::read::{Form, Lending};
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;

/// Those that take `&self` on every collection of the standard library that has them.
const READING_METHODS: &str = "is_ok is_err is_some is_none is_empty is_sorted is_subset \
    is_superset is_disjoint len contains contains_key starts_with ends_with get first last iter \
    keys values chars trim as_ref as_deref as_str as_bytes as_slice";

/// Something that may move or change a variable.
struct Change {
    /// The variable, or Rust that passes through whole.
    cause: usize,
    /// The node by whose end it has happened.
    done_by: usize,
}

struct Condition<'a> {
    shapes: Shapes<'a>,
    parents: Vec<usize>,
}

pub fn mark(shapes: Shapes<'_>, nodes: &mut [NodePlan]) {
    let (tree, condition) = (shapes.tree, Condition { shapes, parents: shapes.tree.parents() });
    let mut changes: Vec<_> =
        (0..nodes.len()).filter_map(|node| condition.change(node, nodes)).collect();
    changes.sort_by_key(|change| change.done_by);
    // What is kept across an `.await` decides whether the future is `Send`.
    let awaits = (0..nodes.len()).any(|node| {
        matches!(shapes.form(node), Form::Await)
            || shapes.meaning(node) == Some(Meaning::Unary(UnaryOp::Await))
    });
    // A variable there may be bound by a pattern, and end with its branch.
    let mut construct_start = usize::MAX;
    for call in (0..nodes.len()).rev() {
        if matches!(shapes.form(call), Form::Construct(_)) {
            construct_start = construct_start.min(tree.start(call));
        }
        if !matches!(tree.nodes[call].kind, NodeKind::Call(_)) || nodes[call].is_compile_time {
            continue;
        }
        for (variable, sample) in condition.variables(call) {
            let mut later = changes.iter().rev().take_while(|change| change.done_by > call);
            let may_borrow = !awaits
                && call < construct_start
                && later.all(|change| condition.is_while_lent(change, variable));
            nodes[variable].sample = Some(if may_borrow { sample } else { Sample::OnlyPlain });
        }
    }
}

impl Condition<'_> {
    /// Those of a call, each with the most that may be kept of it.
    fn variables(&self, call: usize) -> impl Iterator<Item = (usize, Sample)> + '_ {
        let (shapes, operands) = (self.shapes, self.shapes.tree.operands(call));
        operands.into_iter().enumerate().filter_map(move |(index, operand)| {
            let (operand, by_value) = match index {
                0 if self.reads(operand) => (operand - 1, Sample::CopyOrCollection),
                0 if shapes.is_method(operand) => (operand - 1, Sample::AnyCopy),
                0 => return None,
                _ => (operand, Sample::AnyCopy),
            };
            let found = match shapes.is_shared_borrow(operand) {
                true => (operand - 1, Sample::Borrowed),
                false => (operand, by_value),
            };
            shapes.is_variable(found.0).then_some(found)
        })
    }

    /// Whether it is the `.len` of a call, or the like.
    fn reads(&self, method: usize) -> bool {
        let name = self.shapes.tree.token(method);
        self.shapes.is_method(method) && READING_METHODS.split(' ').any(|known| known == name)
    }

    fn change(&self, cause: usize, nodes: &[NodePlan]) -> Option<Change> {
        let shapes = self.shapes;
        let parent = |node: usize| self.parents[node];
        let done_by = match shapes.form(cause) {
            Form::Construct(_) => cause,
            Form::Closure | Form::BlockLike | Form::MacroCall { .. } => parent(cause),
            _ if shapes.is_variable(cause) => {
                let mut place = cause;
                while shapes.container(parent(place)) == Some(place)
                    && !shapes.is_method(parent(place))
                {
                    place = parent(place);
                }
                let user = parent(place);
                let is_read =
                    matches!(nodes[place].usage, Usage::ComparedPlace | Usage::ComparedVariable)
                        || shapes.is_shared_borrow(user)
                        || self.reads(user)
                        || matches!(shapes.form(user), Form::Cast(_))
                        || matches!(shapes.tree.nodes[user].kind, NodeKind::Call(_))
                            && shapes.tree.callee(user) == place;
                let is_lent = shapes.is_method(user)
                    || shapes.meaning(user) == Some(Meaning::Unary(UnaryOp::Ref));
                (!is_read).then_some(if is_lent { parent(user) } else { user })?
            }
            _ => return None,
        };
        Some(Change { cause, done_by })
    }

    /// Whether it is the closure of `v.iter().all(|x| …)`, which runs while `v` is borrowed anyway.
    fn is_while_lent(&self, change: &Change, variable: usize) -> bool {
        let (shapes, tree) = (self.shapes, self.shapes.tree);
        matches!(shapes.form(change.cause), Form::Closure)
            && matches!(shapes.form(self.parents[variable]), Form::Lending(Lending::Always))
            && tree.start(change.done_by) == variable
            && !shapes.has_word(change.cause, tree.token(variable))
    }
}

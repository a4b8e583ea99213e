//! From the leaves up: which values become steps, and how far the steps move.

use super::hoisting::{Hoisting, MAX_DEPTH};
use super::place::bind_target;
use super::plan::{Binding, Plan, Usage};
use super::sequencer::{Sequencer, State};
use super::shape::Shapes;
use crate::read::{ConstructKind, Form, Role};
use monk_syntax::meaning::Meaning;
use monk_syntax::tree::NodeKind;

/// Each `let` is a scope inside the one before, and rustc overflows on thousands of those too.
const MAX_STEPS: usize = 512;

/// Whether every node stays in place. Most calls are like that.
pub fn is_trivial(shapes: Shapes<'_>, root: usize) -> bool {
    let (nodes, mut node) = (shapes.tree.nodes, shapes.tree.start(root));
    if root - node >= MAX_DEPTH {
        return false;
    }
    while node <= root {
        let is_assignment = matches!(nodes[node].kind.meaning(), Some(Meaning::Assign(_)));
        if is_assignment || matches!(shapes.form(node), Form::Builtin(_) | Form::Construct(_)) {
            return false;
        }
        node += 1;
    }
    true
}

pub fn sequence(shapes: Shapes<'_>, plan: &mut Plan) {
    for &node in &plan.order {
        let own = &plan.nodes[node];
        let reads_target = own.gives_value && shapes.meaning(node) != Some(Meaning::Assign(None));
        if reads_target && !own.demand.is_rewritten {
            bind_target(shapes, shapes.tree.pair(node)[0], &mut plan.nodes);
        }
    }
    let root = plan.root();
    let states = vec![State::default(); root + 1];
    let mut sequencer = Sequencer { shapes, nodes: &mut plan.nodes, states };
    let mut operands = Vec::with_capacity(2);
    for &node in &plan.order {
        operands.clear();
        if !shapes.facts[node].is_opaque() {
            let (mut end, arity) = (node, shapes.tree.nodes[node].kind.arity());
            while operands.len() < arity {
                operands.push(end - 1);
                end = shapes.tree.start(end - 1);
            }
        }
        // An assignment runs its value first.
        if !shapes.is_assignment(node) {
            operands.reverse();
        }
        sequencer.node(node, &operands);
    }
    sequencer.enclose(root);
}

impl Sequencer<'_> {
    fn node(&mut self, node: usize, operands: &[usize]) {
        let shapes = self.shapes;
        let mut state = State {
            has_side_effects: shapes.has_side_effects(node),
            holds_temporaries: shapes.hides_temporaries(node)
                || self.nodes[node].demand.hides_temporaries,
            ..State::default()
        };
        if !operands.is_empty() {
            for &operand in operands {
                state.has_side_effects |= self.states[operand].has_side_effects;
            }
            // Only where it can matter, as it looks down the whole chain.
            state.binds_pattern = self.nodes[node].is_before_block && shapes.binds_pattern(node);
            self.states[node] = state;
            self.order_operands(node, operands);
        }
        for &operand in operands {
            let own = self.states[operand];
            state.steps += own.steps;
            state.steps_hold_temporaries |= own.steps_hold_temporaries;
            state.steps_depth = state.steps_depth.max(own.steps_depth);
            state.depth =
                state.depth.max(own.depth + usize::from(shapes.tree.nodes[operand].size > 1));
            state.holds_temporaries |= self.leaves_temporary(operand);
        }
        state.borrows_step = self.nodes[node].binding == Some(Binding::Mutable)
            || operands
                .first()
                .is_some_and(|&first| self.states[first].borrows_step && state.steps > 0);
        self.states[node] = state;
        if self.nodes[node].is_step {
            self.add_step(node);
        }
        let has_too_many = self.states[node].steps > MAX_STEPS && !shapes.may_be_place(node);
        if has_too_many || self.nodes[node].demand.keeps_steps {
            self.enclose(node);
        }
        if let Some(binding) = self.nodes[node].binding {
            self.states[node].holds_temporaries |=
                binding == Binding::Exclusive && !shapes.may_be_place(node);
            self.add_step(node);
        }
    }

    /// Steps move ahead of the operands to their left, so those must be done by then, or not care.
    fn order_operands(&mut self, node: usize, operands: &[usize]) {
        let (mut moving, mut is_blocked) = (0, false);
        for (index, &operand) in operands.iter().enumerate() {
            let hoisting = self.hoisting(node, index, operand);
            let has_steps =
                self.states[operand].steps > 0 || self.wants_binding(node, operand, hoisting);
            if hoisting != Hoisting::None && has_steps && !is_blocked {
                moving = index + 1;
            }
            let can_go_first = self.can_wait(node, operand) || self.can_bind(operand, hoisting);
            is_blocked |=
                !can_go_first || hoisting == Hoisting::None && self.states[operand].steps > 0;
        }
        for (index, &operand) in operands.iter().enumerate() {
            if index >= moving {
                self.enclose(operand);
                self.share_braces(node, index, operand);
                continue;
            }
            let must_go_first = index + 1 < moving && !self.can_wait(node, operand);
            if must_go_first
                || self.wants_binding(node, operand, self.hoisting(node, index, operand))
            {
                self.bind(operand);
            }
        }
        self.mark_compared_variable(node, operands);
    }

    /// Whether an operand leaves a temporary that lives on after its parent has a value.
    fn leaves_temporary(&self, operand: usize) -> bool {
        let (shapes, plan, own) = (self.shapes, &self.nodes[operand], &self.states[operand]);
        let becomes_one = !own.is_bound && shapes.becomes_temporary(operand, plan.usage);
        !plan.ends_temporaries && (own.holds_temporaries || becomes_one)
    }

    fn share_braces(&mut self, node: usize, index: usize, operand: usize) {
        if let (Form::Construct(construct), Some(block)) =
            (self.shapes.form(node), &mut self.nodes[operand].block)
        {
            block.shares_braces = !block.is_const
                && construct.kind != ConstructKind::CalledIf
                && matches!(construct.roles[index], Role::Then | Role::Else);
        }
    }

    /// Rust copies a number on the left of a comparison before it runs the right side.
    fn mark_compared_variable(&mut self, node: usize, operands: &[usize]) {
        if let (&[left, right], NodeKind::Infix(_)) = (operands, self.shapes.tree.nodes[node].kind)
        {
            let is_compared = self.nodes[left].usage == Usage::ComparedPlace;
            if is_compared
                && self.states[right].has_side_effects
                && self.shapes.is_named_place(left)
            {
                self.nodes[left].usage = Usage::ComparedVariable;
            }
        }
    }
}

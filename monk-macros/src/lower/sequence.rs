//! From the leaves up: which values become steps, and how far the steps move.

use super::hoisting::{Hoisting, MAX_DEPTH};
use super::plan::{Access, Binding, OnFailure, Plan, Usage};
use super::sequencer::{Sequencer, State};
use super::shape::Shapes;
use crate::fold::Fact;
use crate::output::Output;
use crate::read::{ConstructKind, Form, Governed, Role};
use crate::whole::Computation;
use monk_runtime::builtin::Builtin;
use monk_syntax::meaning::Meaning;
use monk_syntax::reduction::is_operation;
use monk_syntax::tree::NodeKind;

/// Each `let` is a scope inside the one before, and rustc overflows on thousands of those too.
const MAX_STEPS: usize = 512;

/// Whether every node stays in place. Most calls are like that.
pub fn is_trivial(shapes: Shapes<'_>, output: Output, root: usize) -> bool {
    let (nodes, mut node) = (shapes.tree.nodes, shapes.tree.start(root));
    if !matches!(output, Output::Value) || root - node >= MAX_DEPTH {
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

pub fn arrange(shapes: Shapes<'_>, output: Output, is_function: bool, plan: &mut Plan) {
    let root = plan.root();
    let states = vec![State::default(); root + 1];
    let mut sequencer = Sequencer { shapes, output, nodes: &mut plan.nodes, states };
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
        if !matches!(shapes.meaning(node), Some(Meaning::Assign(_))) {
            operands.reverse();
        }
        sequencer.node(node, &operands);
    }
    sequencer.enclose(root);
    if !is_function {
        sequencer.nodes[root].passes_result_on = sequencer.gives_result(root);
        sequencer.states[root].needs_imports |= matches!(output, Output::Whole(_));
        sequencer.place_imports(root);
    }
    let leaves =
        |&node: &usize| plan.nodes[node].governed.is_some() && !plan.nodes[node].passes_result_on;
    plan.has_early_exit = output.gives_result() && plan.order.iter().any(leaves);
}

impl Sequencer<'_> {
    fn node(&mut self, node: usize, operands: &[usize]) {
        let shapes = self.shapes;
        let mut state = State {
            has_side_effects: shapes.has_side_effects(node),
            is_pure: self.is_pure(node, operands),
            holds_temporaries: shapes.hides_temporaries(node),
            ..State::default()
        };
        if !operands.is_empty() {
            state.needs_imports = self.needs_imports(node);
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
            state.needs_imports |= own.needs_imports;
        }
        if matches!(self.nodes[node].governed, Some(Governed::Method(_))) {
            state.holds_temporaries |= self.nodes[node].access == Access::Value;
        }
        state.borrows_step = self.nodes[node].binding == Some(Binding::Mutable)
            || operands
                .first()
                .is_some_and(|&first| self.states[first].borrows_step && state.steps > 0);
        self.states[node] = state;
        if matches!(self.output, Output::Steps) && self.is_shown_as_step(node)
            || self.is_last_whole_step(node)
        {
            self.nodes[node].is_step = true;
            self.add_step(node);
        }
        if self.states[node].steps > MAX_STEPS && !shapes.may_be_place(node) {
            self.enclose(node);
        }
        let is_const = self.nodes[node].block.is_some_and(|block| block.is_const);
        if is_const || self.nodes[node].ordered_by.is_some() {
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
        if moving > 0 && matches!(self.nodes[node].governed, Some(Governed::Operator(_))) {
            // Nothing may run between a failure and the operation that hands it on.
            let (last, rest) = (operands[moving - 1], &operands[moving..]);
            let is_next =
                self.states[last].is_bound && rest.iter().all(|&later| self.shapes.is_inert(later));
            self.nodes[last].passes_result_on = is_next && self.gives_result(last);
        }
        if let Some(step) = self.shapes.computation(node) {
            self.pass_whole_results_on(step, operands);
        }
        self.mark_compared_variable(node, operands);
    }

    fn is_pure(&self, node: usize, operands: &[usize]) -> bool {
        match self.shapes.computation(node) {
            Some(
                Computation::Operation(_)
                | Computation::Same
                | Computation::Complement
                | Computation::Cast,
            ) => operands.iter().all(|&operand| self.states[operand].is_pure),
            _ => !self.shapes.parts.is_empty() && self.shapes.is_inert(node),
        }
    }

    /// A whole number carries its failure to the next step, unless that would let something run.
    fn pass_whole_results_on(&mut self, step: Computation, operands: &[usize]) {
        let mut is_rest_pure = true;
        for &operand in operands.iter().rev() {
            let part = self.shapes.parts[operand];
            self.nodes[operand].passes_result_on =
                is_rest_pure && part.is_whole_number() && !part.is_read;
            // Of a choice, only one branch runs.
            is_rest_pure &= self.states[operand].is_pure || step == Computation::Choice;
        }
    }

    /// The `-` of `exact!(a + b * c - d)` reads best as a step like the others, where nothing can tell.
    /// A shorter expression is clear without that `let`, and quicker to check.
    fn is_last_whole_step(&self, node: usize) -> bool {
        node + 1 == self.nodes.len()
            && matches!(self.shapes.computation(node), Some(Computation::Operation(operation)) if !operation.compares())
            && self.states[node].is_pure
            && self.states[node].steps >= 2
    }

    fn is_shown_as_step(&self, node: usize) -> bool {
        let tree = self.shapes.tree;
        let is_folded_operation = || {
            self.shapes.is_constant(node)
                && (tree.start(node)..=node).any(|inner| is_operation(tree, inner))
        };
        let is_skipped = matches!(self.shapes.facts[node], Fact::Skipped);
        (is_operation(tree, node) || is_folded_operation())
            && !(is_skipped || self.nodes[node].is_typed_by_cast || self.states[node].binds_pattern)
    }

    /// Whether an operand leaves a temporary that lives on after its parent has a value.
    fn leaves_temporary(&self, operand: usize) -> bool {
        let (shapes, plan, own) = (self.shapes, &self.nodes[operand], &self.states[operand]);
        let becomes_one = !own.is_bound && shapes.becomes_temporary(operand, plan.usage);
        !plan.ends_temporaries && (own.holds_temporaries || becomes_one)
    }

    fn gives_result(&self, node: usize) -> bool {
        let own = &self.nodes[node];
        let is_read = self.shapes.parts.get(node).is_some_and(|part| part.is_read);
        let is_assignment = matches!(self.shapes.meaning(node), Some(Meaning::Assign(_)));
        self.output.gives_result()
            && own.governed.is_some()
            && own.on_failure != OnFailure::LeaveIfTypesAllow
            && !(own.block.is_some_and(|block| block.is_const) || is_read || is_assignment)
    }

    pub(super) fn needs_imports(&self, node: usize) -> bool {
        let own = &self.nodes[node];
        let is_found_by_type = || {
            matches!(
                self.shapes.source.builtin(self.shapes.tree, node),
                Some(Builtin::Pow | Builtin::Min | Builtin::Max)
            )
        };
        own.governed.is_some()
            || own.gives_value
            || !own.is_compile_time
                && !matches!(self.output, Output::Constant)
                && is_found_by_type()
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

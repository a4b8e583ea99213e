//! What is known of each subtree while steps are placed, and the two moves: bind, and enclose.

use super::plan::{Binding, NodePlan};
use super::shape::Shapes;

/// What a subtree leaves to its parent.
#[derive(Clone, Copy, Default)]
pub struct State {
    /// How many steps wait for a block.
    pub steps: usize,
    pub steps_hold_temporaries: bool,
    pub steps_depth: usize,
    /// Whether the code that has stayed in place leaves temporaries.
    pub holds_temporaries: bool,
    /// How deep the brackets of that code are.
    pub depth: usize,
    /// Whether that code is only a variable of ours.
    pub is_bound: bool,
    pub has_side_effects: bool,
    pub binds_pattern: bool,
    /// Whether it is a chain of calls that starts from a step of ours, which the result may borrow.
    pub borrows_step: bool,
}

pub struct Sequencer<'a> {
    pub shapes: Shapes<'a>,
    pub nodes: &'a mut [NodePlan],
    pub states: Vec<State>,
}

impl Sequencer<'_> {
    pub(super) fn bind(&mut self, node: usize) {
        if !self.states[node].is_bound {
            self.nodes[node].binding = Some(Binding::Value);
            self.add_step(node);
        }
    }

    pub(super) fn add_step(&mut self, node: usize) {
        let (state, ends_temporaries) = (&mut self.states[node], self.nodes[node].ends_temporaries);
        state.steps += 1;
        state.steps_hold_temporaries |=
            std::mem::take(&mut state.holds_temporaries) && !ends_temporaries;
        state.steps_depth = state.steps_depth.max(std::mem::take(&mut state.depth));
        state.is_bound = true;
    }

    /// Puts a block around a node, if it has steps.
    pub(super) fn enclose(&mut self, node: usize) {
        let state = &mut self.states[node];
        if state.steps == 0 {
            return;
        }
        let keeps_temporaries = std::mem::take(&mut state.steps_hold_temporaries);
        let block = self.nodes[node].block.get_or_insert_default();
        (block.steps, block.keeps_temporaries) = (state.steps, keeps_temporaries);
        state.holds_temporaries |= keeps_temporaries;
        state.depth = state.depth.max(std::mem::take(&mut state.steps_depth)) + 1;
        (state.steps, state.is_bound) = (0, false);
    }
}

//! What a mode does at each node, beside what the core's plan says.

use crate::features::modes::function::Signature;
use crate::features::modes::governed::Governed;
use crate::features::modes::mode::Mode;
use monk_pipeline::lower::{Plan, Shapes};

pub struct ModePlan {
    pub mode: Mode,
    /// Whether an operation gives a `Result`.
    pub can_fail: bool,
    /// The function whose whole body the tree is.
    pub function: Option<Signature>,
    /// One for each node.
    pub nodes: Vec<ModeNode>,
}

#[derive(Clone, Copy, Default)]
pub struct ModeNode {
    pub governed: Option<Governed>,
    /// Whether it is the `.pow` of a governed call, which stands for its receiver until that is written.
    pub is_governed_method: bool,
    /// Whether its `Result` goes on as it is, to the next operation or as the macro's value.
    pub passes_result_on: bool,
    pub on_failure: OnFailure,
    pub is_in_closure: bool,
    /// For a governed assignment or method.
    pub access: Access,
    pub argument_has_temporaries: bool,
    /// Whether it is an assignment whose types decide which side runs first.
    pub has_two_orders: bool,
    /// The assignment of that kind whose place it computes.
    pub ordered_by: Option<usize>,
}

impl ModePlan {
    /// A plan that governs nothing yet.
    pub fn new(mode: Mode, function: Option<Signature>) -> Self {
        Self { mode, can_fail: mode == Mode::Checked, function, nodes: Vec::new() }
    }

    /// Finds what the mode governs. `skipped` is as in folding.
    pub fn govern(&mut self, shapes: Shapes<'_>, plan: &Plan, skipped: &[bool]) {
        self.nodes = vec![ModeNode::default(); plan.nodes.len()];
        // A length cannot fail at run time, and in a function's body it is left to rustc.
        let skips_lengths = self.function.is_some() || self.mode == Mode::Checked;
        for &node in &plan.order {
            let is_skipped = skipped.get(node) == Some(&true)
                || skips_lengths && plan.nodes[node].is_compile_time;
            if shapes.has_operands(node) && !is_skipped {
                self.nodes[node].governed =
                    Governed::at(shapes.tree, shapes.source, node, self.mode);
            }
        }
    }

    /// Whether a failure has to leave the expression before its end.
    pub fn has_early_exit(&self, plan: &Plan) -> bool {
        let leaves = |&node: &usize| {
            plan.nodes[node].demand.is_rewritten && !self.nodes[node].passes_result_on
        };
        self.can_fail && plan.order.iter().any(leaves)
    }

    /// Whether the code for a node is a `Result` that could go on as it is.
    pub fn gives_result(&self, shapes: Shapes<'_>, plan: &Plan, node: usize) -> bool {
        self.can_fail
            && plan.nodes[node].demand.is_rewritten
            && self.nodes[node].on_failure != OnFailure::LeaveIfTypesAllow
            && !plan.nodes[node].block.is_some_and(|block| block.is_const)
            && !shapes.is_assignment(node)
    }
}

/// How a mode gets at the target of an assignment, or the receiver of a method.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Access {
    /// `x` or `*x` can always be borrowed.
    #[default]
    Borrow,
    /// `x.count` may be in a packed struct, and `COUNT` a `static mut`.
    Unaligned,
    /// `x.parts[i]` may be too, if `parts` is an array. This many indexes are in that doubt.
    ThroughIndexes(usize),
    /// `make()` is no place.
    Value,
}

/// Where the failure of a checked operation goes.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum OnFailure {
    /// Out of the macro or the function.
    #[default]
    Leave,
    /// The same if the operands' types allow a failure. `x as u64` on a `u32` needs no way out, so it
    /// compiles in a closure and in a function that gives no `Result`.
    LeaveIfTypesAllow,
    /// Nowhere: it is arithmetic on literals, and runs while compiling.
    FailToCompile,
}

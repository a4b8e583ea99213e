//! Decides the order of evaluation, for every output.
//!
//! Rust's own operators run in the right order, so most nodes stay where they are. An output may
//! also want a value in a variable: to show it, to use it twice, or because rustc cannot take deep
//! brackets. Such a *step* moves ahead of the expression that it came from, as far as nothing can
//! tell the difference. Where it must stop, a *block* holds the steps. A block goes around a value,
//! never around a place.

mod argument;
mod hoisting;
mod imports;
mod keeping;
mod mentions;
mod on_failure;
mod order;
mod place;
mod plan;
mod position;
mod samples;
mod sequence;
mod sequencer;
mod shape;

pub use plan::{Access, Binding, Block, Field, Keeping, OnFailure, Plan, Sample, Usage};

use crate::fold::Fact;
use crate::output::Output;
use crate::read::{Signature, Source};
use crate::whole::Part;
use monk_syntax::ladder::Table;
use monk_syntax::tree::Tree;
use shape::Shapes;

/// What is being lowered.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub tree: Tree<'a>,
    pub source: &'a Source,
    pub parts: &'a [Part],
    pub facts: &'a [Fact],
    pub table: &'a Table,
    pub output: Output,
    /// The function whose body the tree is, under `#[mode]`.
    pub function: Option<Signature>,
}

/// The plan for the subtree at `root`.
pub fn lower(input: Input<'_>, root: usize) -> Plan {
    let Input { tree, source, parts, facts, table, output, function } = input;
    let shapes = Shapes { tree, source, parts, facts };
    let mut plan = Plan::leaving_all_in_place(tree, facts, root);
    if !sequence::is_trivial(shapes, output, root) {
        position::mark(shapes, table, output, function, &mut plan);
        argument::mark(shapes, &plan.order, &mut plan.nodes);
        sequence::arrange(shapes, output, function.is_some(), &mut plan);
    }
    if output == Output::Verify {
        keeping::mark(shapes, &mut plan.nodes);
    }
    if matches!(output, Output::Verify | Output::Explain) {
        samples::mark(shapes, &mut plan.nodes);
    }
    plan
}

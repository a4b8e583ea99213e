//! Decides the order of evaluation, for every output.
//!
//! Rust's own operators run in the right order, so most nodes stay where they are. An output may
//! also want a value in a variable: to show it, to use it twice, or because rustc cannot take deep
//! brackets. Such a *step* moves ahead of the expression that it came from, as far as nothing can
//! tell the difference. Where it must stop, a *block* holds the steps. A block goes around a value,
//! never around a place.

mod freedom;
mod governed;
mod keeping;
mod mentions;
mod place;
mod plan;
mod position;
mod sequence;
mod sequencer;
mod shape;

pub use plan::{Access, Arithmetic, Binding, Block, Governed, Keeping, Plan, Usage};

use crate::fold::Fact;
use crate::output::Output;
use crate::read::Source;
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
    /// Whether the tree is the body of a function under `#[mode]`.
    pub is_function: bool,
}

/// The plan for the subtree at `root`.
pub fn lower(input: Input<'_>, root: usize) -> Plan {
    let Input { tree, source, parts, facts, table, output, is_function } = input;
    let shapes = Shapes { tree, source, parts, facts };
    let mut plan = Plan::leaving_all_in_place(tree, facts, root);
    if !sequence::is_trivial(shapes, output, root) {
        position::mark(shapes, table, output, is_function, &mut plan);
        sequence::arrange(shapes, output, is_function, &mut plan);
    }
    if output == Output::Verify {
        keeping::mark(shapes, &mut plan.nodes);
    }
    plan
}

//! `steps!`: one `let` for each operator, with the reason for its place in a doc comment.
//!
//! `steps!(a + b * c)` becomes `{ let step1 = b * c; let step2 = a + step1; step2 }`.

mod unfolded;
mod write;

use monk_pipeline::fold::{self, Fact, Folded};
use monk_pipeline::lower::{self, NodePlan, Plan, Shapes};
use monk_pipeline::write::Context;
use monk_pipeline::{Parsed, Target};
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::reduction::is_operation;
use proc_macro2::TokenStream;

pub struct Steps;

impl Target for Steps {
    fn fold(&mut self, parsed: Parsed<'_>, errors: &mut Vec<Diagnostic>) -> Folded {
        let mut folded = fold::fold(parsed, fold::Options::default(), errors);
        unfolded::unfold(parsed.tree, &mut folded.facts);
        folded
    }

    fn lower(&mut self, shapes: Shapes<'_>, _: &mut Vec<Diagnostic>) -> Plan {
        let mut plan = lower::position(shapes, shapes.tree.root());
        for &node in &plan.order {
            plan.nodes[node].is_step = is_shown(shapes, node, &plan.nodes[node]);
        }
        lower::arrange(shapes, &mut plan);
        plan
    }

    fn write(&mut self, context: &Context<'_>) -> TokenStream {
        write::write(context)
    }
}

fn is_shown(shapes: Shapes<'_>, node: usize, own: &NodePlan) -> bool {
    let tree = shapes.tree;
    let is_folded_operation = || {
        shapes.is_constant(node) && (tree.start(node)..=node).any(|inner| is_operation(tree, inner))
    };
    let must_stay = matches!(shapes.facts[node], Fact::Skipped)
        || own.is_typed_by_cast
        || own.is_before_block && shapes.binds_pattern(node);
    (is_operation(tree, node) || is_folded_operation()) && !must_stay
}

//! What is written beside a mistake, so that an editor still has something to work on.

use super::context::Context;
use crate::read::{Construct, Form};
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::meaning::Meaning;
use monk_syntax::token::Leaf;
use monk_syntax::tree::NodeKind;

/// How fit a subtree is to be written.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fitness {
    Sound,
    /// It has operators, which could only add errors, or is no value by itself.
    InParts,
    Mistaken,
}

/// The operands that have no mistake in them. `errors` are in the order of their spans.
pub fn recoverable(context: &Context<'_>, errors: &[Diagnostic]) -> Vec<usize> {
    let tree = context.tree;
    if tree.nodes.is_empty() {
        return Vec::new();
    }
    let (parents, mut fitness) = (tree.parents(), vec![Fitness::Sound; tree.nodes.len()]);
    for node in 0..tree.nodes.len() {
        fitness[node] = fitness[node].max(own_fitness(context, node, errors));
        // Its patterns may bind the names in it, so it is written whole or not at all.
        if matches!(context.form(node), Form::Construct(_)) && fitness[node] == Fitness::InParts {
            fitness[node] = Fitness::Sound;
        }
        fitness[parents[node]] = fitness[parents[node]].max(fitness[node]);
    }
    let (mut recovered, mut next) = (Vec::new(), tree.nodes.len());
    while let Some(node) = next.checked_sub(1) {
        let (parent, is_sound) = (parents[node], fitness[node] == Fitness::Sound);
        let is_head = node != parent && tree.start(node) == tree.start(parent);
        let is_called =
            is_head && matches!(tree.nodes[parent].kind, NodeKind::Call(_) | NodeKind::Struct(_));
        let is_value =
            !matches!(
                tree.nodes[node].kind,
                NodeKind::Leaf(Leaf::Literal | Leaf::Bool(_) | Leaf::Word)
            ) && !matches!(context.form(node), Form::Contextual | Form::Closure | Form::Jump(_));
        if is_sound && is_value && !is_called {
            recovered.push(node);
        }
        let is_done = is_sound && !is_called || matches!(context.form(node), Form::Construct(_));
        next = if is_done { tree.start(node) } else { node };
    }
    recovered.reverse();
    recovered
}

fn own_fitness(context: &Context<'_>, node: usize, errors: &[Diagnostic]) -> Fitness {
    let own = &context.tree.nodes[node];
    let next_error = errors.get(errors.partition_point(|error| error.span.start < own.span.start));
    let is_mistaken = own.kind == NodeKind::Leaf(Leaf::Missing)
        || matches!(own.kind.meaning(), Some(Meaning::Mistake(_)))
        || matches!(
            context.form(node),
            Form::Keyword | Form::Construct(Construct { is_broken: true, .. })
        )
        || own.size > 1 && next_error.is_some_and(|error| error.span.start < own.span.end);
    if is_mistaken {
        Fitness::Mistaken
    } else if own.kind.op().is_some()
        || matches!(own.kind, NodeKind::Pattern(..))
        || context.source.builtin(context.tree, node).is_some()
    {
        Fitness::InParts
    } else {
        Fitness::Sound
    }
}

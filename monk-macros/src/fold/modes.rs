//! Constants in a mode. Its operators run in their operands' type, so little is folded: only under
//! `as`, where Rust would give unsuffixed integers the type `i32` for want of any other.

use super::constant::Constant;
use super::fact::{Fact, Folded};
use super::folder::{Folder, Folding};
use crate::primitive::IntType;
use crate::read::{Form, Source};
use crate::whole::{Part, is_on_whole_numbers};
use ethnum::I256;
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::tree::Tree;

pub fn fold(
    tree: Tree<'_>,
    source: &Source,
    parts: &[Part],
    errors: &mut Vec<Diagnostic>,
) -> Folded {
    let mut folded = Folder::run(tree, source, parts, Folding::Literals, errors);
    if folded.facts.iter().all(|fact| matches!(fact, Fact::Unknown)) {
        return folded;
    }
    // What fails here is left to fail when it runs, as the mode says.
    let exact = Folder::run(tree, source, parts, Folding::Everything, &mut Vec::new());
    for (cast, own) in tree.nodes.iter().enumerate() {
        if !matches!(source.form(own), Form::Cast(target) if target.may_be_number())
            || is_on_whole_numbers(parts, cast)
        {
            continue;
        }
        let Some(values) = unsuffixed_values(tree, source, &exact.facts, cast - 1) else {
            continue;
        };
        let holds_all = |type_: &IntType| values.iter().all(|&(_, value)| type_.holds(value));
        // Only a `u8` can be cast to an alias of `char`.
        let Some(type_) = [IntType::U8, IntType::I128, IntType::U128].into_iter().find(holds_all)
        else {
            let message =
                "this constant is too large for any Rust integer type; the widest have 128 bits";
            errors.push(Diagnostic::new(tree.nodes[cast - 1].span, message));
            continue;
        };
        for (node, value) in values {
            folded.facts[node] = Fact::Computed(Constant::Int(value, Some(type_)));
        }
    }
    Folded { truncated: exact.truncated, ..folded }
}

/// The nodes that can give `root` its value, if all of them are unsuffixed integer constants.
fn unsuffixed_values(
    tree: Tree<'_>,
    source: &Source,
    facts: &[Fact],
    root: usize,
) -> Option<Vec<(usize, I256)>> {
    let (mut values, mut waiting) = (Vec::new(), vec![root]);
    while let Some(node) = waiting.pop() {
        if let Some(Constant::Int(value, None)) = facts[node].constant() {
            values.push((node, value));
            continue;
        }
        let construct =
            source.construct(&tree.nodes[node]).filter(|construct| construct.is_choice)?;
        let holes = tree.operands(node).into_iter().zip(&construct.roles);
        waiting.extend(holes.filter(|(_, role)| role.is_branch()).map(|(hole, _)| hole));
    }
    Some(values)
}

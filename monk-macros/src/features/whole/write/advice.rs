//! What a failed proof suggests, going by its operands.

use crate::features::whole::known::{Known, named_constant};
use crate::features::whole::method::MethodCall;
use crate::features::whole::part::Part;
use monk_pipeline::write::Context;
use monk_syntax::diagnostic::excerpt;

/// Of each kind.
const MOST_OPERANDS: usize = 3;

/// How to make the ranges under `node` narrower, or nothing.
pub fn advice(context: &Context<'_>, parts: &[Part], node: usize) -> String {
    let (tree, source) = (context.tree, context.source);
    let (mut constants, mut methods) = (Vec::new(), Vec::new());
    for (operand, part) in parts[..=node].iter().enumerate().skip(tree.start(node)) {
        if !part.is_read || part.known != Known::ByType {
            continue;
        } else if let Some(call) = MethodCall::at(tree, source, operand) {
            add(&mut methods, || format!("`{}`", excerpt(&call.rewritten())));
        } else if named_constant(tree, source, operand) {
            add(&mut constants, || format!("`const {{ {} }}`", excerpt(tree.source(operand))));
        }
    }
    let reasons = [
        ("a method's result has the range of its type", methods),
        ("the value of a constant counts only in a `const` block", constants),
    ];
    let advice = reasons.iter().filter(|(_, fixes)| !fixes.is_empty());
    let advice =
        advice.map(|(reason, fixes)| format!("{reason}, so write {}", fixes.join(" and ")));
    advice.collect::<Vec<_>>().join("; ")
}

fn add(fixes: &mut Vec<String>, fix: impl FnOnce() -> String) {
    fixes.extend((fixes.len() < MOST_OPERANDS).then(fix).filter(|fix| !fixes.contains(fix)));
}

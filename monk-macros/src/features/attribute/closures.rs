//! What `#[mode(checked)]` refuses: a failure in a closure would leave the closure alone, and its
//! caller could drop it unseen.

use crate::features::modes::lower::{ModePlan, OnFailure};
use monk_syntax::diagnostic::{Diagnostic, excerpt};
use monk_syntax::tree::Tree;

pub fn arithmetic_in_closures(tree: Tree<'_>, modes: &ModePlan, errors: &mut Vec<Diagnostic>) {
    let mut covered_from = usize::MAX;
    // From the root down, so that one expression gets one error.
    for (node, own) in modes.nodes.iter().enumerate().rev() {
        let is_certain = own.governed.is_some() && own.on_failure == OnFailure::Leave;
        if own.is_in_closure && is_certain && node < covered_from {
            covered_from = tree.start(node);
            let text = excerpt(tree.source(node));
            let message = format!(
                "`#[mode(checked)]` cannot return a failure from a closure or an `async` block; \
                 write `checked!({text})` here and handle its `Result`, or `monk!({text})` to leave it unchecked\n\
                 if another attribute has put the body in one, put `#[mode]` above that attribute"
            );
            errors.push(Diagnostic::new(tree.nodes[node].token, message));
        }
    }
}

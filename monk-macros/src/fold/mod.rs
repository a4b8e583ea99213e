//! Finds the constant subtrees and their values.

mod built;
mod builtins;
mod choice;
mod constant;
mod fact;
mod folder;
mod modes;
mod operators;
mod unfolded;

pub use built::built;
pub use constant::{Constant, Float};
pub use fact::{Fact, Folded};

use crate::output::Output;
use crate::read::Source;
use crate::whole::Part;
use folder::Folder;
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::tree::Tree;

pub fn fold(
    tree: Tree<'_>,
    source: &Source,
    parts: &[Part],
    output: Output,
    errors: &mut Vec<Diagnostic>,
) -> Folded {
    if output == Output::Ast {
        return Folded { facts: vec![Fact::Unknown; tree.nodes.len()], truncated: Vec::new() };
    }
    let mut folded = Folder::run(tree, source, parts, output, errors);
    if output.mode().is_some() {
        modes::unfold(tree, source, parts, &mut folded.facts, errors);
    } else if output == Output::Steps {
        unfolded::unfold(tree, &mut folded.facts);
    }
    folded
}

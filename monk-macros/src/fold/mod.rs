//! Finds the constant subtrees and their values.

mod builtins;
mod choice;
mod constant;
mod fact;
mod folder;
mod modes;
mod operators;
mod unfolded;

pub use constant::Constant;
pub use fact::{Fact, Folded};

use crate::output::Output;
use crate::read::Source;
use crate::whole::Part;
use folder::{Folder, Folding};
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::tree::Tree;

pub fn fold(
    tree: Tree<'_>,
    source: &Source,
    parts: &[Part],
    output: Output,
    errors: &mut Vec<Diagnostic>,
) -> Folded {
    match output {
        Output::Ast => {
            Folded { facts: vec![Fact::Unknown; tree.nodes.len()], truncated: Vec::new() }
        }
        Output::Mode(_) | Output::Whole(_) => modes::fold(tree, source, parts, errors),
        Output::Steps => {
            let mut folded = Folder::run(tree, source, parts, Folding::Everything, errors);
            unfolded::unfold(tree, &mut folded.facts);
            folded
        }
        _ => Folder::run(tree, source, parts, Folding::Everything, errors),
    }
}

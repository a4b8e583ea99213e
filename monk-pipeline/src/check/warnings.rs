//! Finds what compiles, but is likely to be a mistake.

use crate::read::{Language, Source};
use crate::warning::Warning;
use monk_syntax::light::sort_few;
use monk_syntax::lookalike::xor_as_power;
use monk_syntax::tree::{NodeKind, Tree};

/// Each warning with the operand that is to carry it, in the order of the nodes. `truncated` are
/// the divisions whose remainder a float would have kept.
pub fn warnings(tree: Tree<'_>, source: &Source, truncated: &[usize]) -> Vec<(usize, Warning)> {
    let at = |node: usize, name| Warning { name, span: source.origin(&tree.nodes[node]).span };
    let mut warnings: Vec<_> = Vec::new();
    for &division in truncated {
        warnings.push((tree.start(division), at(division, "__truncating_division")));
    }
    let mut node = 0;
    while node < tree.nodes.len() {
        let own = &tree.nodes[node];
        if let Some(warning) = source.origin(own).warning {
            // A method's warning goes on its receiver.
            warnings.push((tree.start(node), warning));
        } else if matches!(own.kind, NodeKind::Infix(_))
            && xor_as_power(tree, node).is_some()
            && source.origin(own).language != Language::Rust
        {
            warnings.push((tree.start(node - 1), at(node, "__xor_for_power")));
        }
        node += 1;
    }
    sort_few(&mut warnings, |(node, _)| *node);
    warnings
}

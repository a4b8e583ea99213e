//! Finds what compiles, but is likely to be a mistake.

use crate::pipeline::read::{Form, Language, LiteralValue, Source};
use crate::pipeline::warning::Warning;
use monk_syntax::meaning::{BinaryOp, Meaning};
use monk_syntax::token::Op;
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
        } else if matches!(
            own.kind,
            NodeKind::Infix(Op { meaning: Meaning::Binary(BinaryOp::BitXor), .. })
        ) && looks_like_power(tree, source, node)
        {
            warnings.push((tree.start(node - 1), at(node, "__xor_for_power")));
        }
        node += 1;
    }
    warnings.sort_by_key(|(node, _)| *node);
    warnings
}

/// Goes by the tokens beside the `^`, as it binds more loosely than `3 * 10 ^ 6` supposes.
fn looks_like_power(tree: Tree<'_>, source: &Source, xor: usize) -> bool {
    let own = &tree.nodes[xor];
    let decimal_at = |token: u32| match source.form_of_token(token) {
        Form::Literal(LiteralValue::Int { digits, is_decimal: true, .. }) => Some(digits.as_str()),
        _ => None,
    };
    // In `x << 2 ^ 8` the 2 belongs to other work on bits, so the `^` is meant.
    let is_on_bits = matches!(
        tree.nodes[tree.pair(xor)[0]].kind.meaning(),
        Some(Meaning::Binary(BinaryOp::Shl | BinaryOp::Shr | BinaryOp::BitAnd))
    );
    source.origin(own).language != Language::Rust
        && !is_on_bits
        && matches!(decimal_at(own.token_index.saturating_sub(1)), Some("2" | "10"))
        && decimal_at(own.token_index + 1).is_some()
}

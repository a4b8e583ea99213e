//! An operator that is likely to have been taken for another, in a macro or in text.

use crate::meaning::{BinaryOp, Meaning};
use crate::token::Leaf;
use crate::tree::{NodeKind, Tree};

/// The base and the exponent, if `node` is an exclusive or that is written like a power of 2 or 10.
///
/// It goes by the operands beside the `^`, as that binds more loosely than `3 * 10 ^ 6` supposes.
pub fn xor_as_power(tree: Tree<'_>, node: usize) -> Option<[usize; 2]> {
    use BinaryOp::{BitAnd, BitXor, Shl, Shr};
    if tree.nodes[node].kind.meaning() != Some(Meaning::Binary(BitXor)) {
        return None;
    }
    let [left, right] = tree.pair(node);
    let (base, exponent) = (last_operand(tree, left), tree.start(right));
    // In `x << 2 ^ 8` the 2 belongs to other work on bits, so the `^` is meant.
    let is_on_bits =
        matches!(tree.nodes[left].kind.meaning(), Some(Meaning::Binary(Shl | Shr | BitAnd)));
    let stands_before_exponent = |inner: usize| {
        let own = &tree.nodes[inner];
        tree.start(inner) == exponent && (own.grouped || matches!(own.kind, NodeKind::Prefix(_)))
    };
    // A macro's `$n` is in brackets that have no text, and whoever wrote the `^` did not see it.
    let is_forwarded = tree.nodes[base].grouped && tree.nodes[base].outer == tree.nodes[base].token;
    let is_power = matches!(decimal_digits(tree, base), Some("2" | "10"))
        && decimal_digits(tree, exponent).is_some()
        && !(is_on_bits || is_forwarded || (exponent..=right).any(stands_before_exponent));
    is_power.then_some([base, exponent])
}

/// Those of an integer in base 10, without its suffix.
fn decimal_digits<'a>(tree: Tree<'a>, node: usize) -> Option<&'a str> {
    let digits = tree.token(node).split(['u', 'i']).next()?.trim_end_matches('_');
    let is_number = matches!(tree.nodes[node].kind, NodeKind::Leaf(Leaf::Int(_) | Leaf::Literal));
    (is_number && digits.bytes().all(|byte| byte.is_ascii_digit() || byte == b'_'))
        .then_some(digits)
}

/// The operand in which a subtree ends, as far as no parentheses close after it.
pub fn last_operand(tree: Tree<'_>, mut node: usize) -> usize {
    while matches!(tree.nodes[node].kind, NodeKind::Infix(_) | NodeKind::Prefix(_))
        && !tree.nodes[node].grouped
    {
        node -= 1;
    }
    node
}

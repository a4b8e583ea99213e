//! Finds an exclusive or that is written like a power.
//!
//! `x^2` gets the advice to write `pow(x, 2)`. `flags ^ 0xff` and `a ^ b` look like work on bits,
//! and get none.

use super::warning::Warning;
use monk::__private::syntax::diagnostic::excerpt;
use monk::__private::syntax::hint::Hint;
use monk::__private::syntax::lookalike::{last_operand, xor_as_power};
use monk::__private::syntax::meaning::{BinaryOp, Meaning};
use monk::__private::syntax::token::Leaf;
use monk::__private::syntax::tree::{NodeKind, Tree};
use monk::{Env, Expr, Value};

/// How such a warning starts, here and in the library.
pub const XOR_WARNING: &str = "`^` is exclusive or";

/// Without those that the library warns of.
pub fn xors_like_powers(expr: &Expr, env: &Env) -> Vec<Warning> {
    let tree = expr.tree();
    let warning = |node| {
        let operands = base_and_exponent(tree, node, env)?;
        let [base, exponent] = operands.map(|operand| excerpt(tree.source(operand)));
        let [first, last] = operands.map(|operand| tree.nodes[operand].outer);
        let message = format!(
            "{XOR_WARNING}; for a power write `pow({base}, {exponent})`{}",
            Hint::Calculator
        );
        Some(Warning { message, span: first.to(last).range() })
    };
    (0..tree.nodes.len()).filter_map(warning).collect()
}

/// They are the operands beside the `^`, which binds more loosely than `3 * x^2 + 1` supposes.
fn base_and_exponent(tree: Tree<'_>, node: usize, env: &Env) -> Option<[usize; 2]> {
    let is_xor = tree.nodes[node].kind.meaning() == Some(Meaning::Binary(BinaryOp::BitXor));
    if !is_xor || xor_as_power(tree, node).is_some() {
        return None;
    }
    let [left, right] = tree.pair(node);
    let [base, exponent] = [last_operand(tree, left), first_operand(tree, right)];
    let is_number = |node: usize| matches!(tree.nodes[node].kind, NodeKind::Leaf(Leaf::Int(_)));
    let is_unspaced = tree.nodes[base].outer.end + 1 == tree.nodes[exponent].outer.start;
    let looks_like_power = is_number(base) || is_number(exponent) || is_unspaced;
    let is_meant = [left, base, exponent, right].iter().any(|&node| suits_xor(tree, node, env));
    (looks_like_power && !is_meant).then_some([base, exponent])
}

/// The operand with which a subtree starts, as far as no parentheses open before it.
fn first_operand(tree: Tree<'_>, mut node: usize) -> usize {
    while matches!(tree.nodes[node].kind, NodeKind::Infix(_)) && !tree.nodes[node].grouped {
        node = tree.pair(node)[0];
    }
    node
}

/// Whether a node is a bool, a number in a base other than 10, or other work on bits.
fn suits_xor(tree: Tree<'_>, node: usize, env: &Env) -> bool {
    use BinaryOp::{BitAnd, BitOr, Shl, Shr};
    let (kind, token) = (tree.nodes[node].kind, tree.token(node));
    match (kind, kind.meaning()) {
        (NodeKind::Leaf(Leaf::Bool(_)), _) => true,
        (NodeKind::Leaf(Leaf::Name), _) => matches!(env.get(token), Some(Value::Bool(_))),
        (NodeKind::Leaf(Leaf::Int(_)), _) => token.contains(['x', 'o', 'b']),
        (_, Some(Meaning::Binary(op))) => {
            op.is_comparison() || matches!(op, BitAnd | BitOr | Shl | Shr)
        }
        _ => false,
    }
}

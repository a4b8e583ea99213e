//! The groupings that Monk's table allows but that a Rust programmer would misread.

use crate::diagnostic::{Diagnostic, excerpt};
use crate::light::both;
use crate::meaning::{BinaryOp, Meaning};
use crate::tree::{NodeKind, Tree};
use alloc::format;
use alloc::string::String;

fn binary(tree: Tree<'_>, node: usize) -> Option<BinaryOp> {
    let NodeKind::Infix(op) = tree.nodes[node].kind else { return None };
    // `a < b < c` misleads as much where `<` calls a function.
    let meaning = match op.meaning {
        Meaning::Custom => Meaning::of(tree.token(node), op.fixity),
        meaning => meaning,
    };
    if let Meaning::Binary(op) = meaning { Some(op) } else { None }
}

/// Whether it is on the rung of `<`, where a chain is no range.
fn orders(op: BinaryOp) -> bool {
    op.is_ordering() || op.is_membership()
}

/// Whether `operand` needs parentheses under `parent` to say that this grouping is meant.
pub fn misleads(tree: Tree<'_>, parent: usize, operand: usize) -> bool {
    match (binary(tree, parent), binary(tree, operand)) {
        (Some(outer), Some(inner)) if outer.is_bitwise() => inner.is_comparison(),
        (Some(outer), Some(inner)) => orders(outer) && orders(inner),
        _ => false,
    }
}

/// Whether `node` is the second comparison of a chain, as in `a < b < c`.
pub fn is_chain(tree: Tree<'_>, node: usize) -> bool {
    binary(tree, node).is_some_and(orders) && {
        let [left, _] = tree.pair(node);
        !tree.nodes[left].grouped && misleads(tree, node, left)
    }
}

/// The objection to `node` under Monk's ladder, with both readings in the user's own operands.
pub fn refusal(tree: Tree<'_>, node: usize) -> Option<Diagnostic> {
    let op = binary(tree, node).filter(|op| op.is_bitwise() || orders(*op))?;
    let [left, right] = tree.pair(node);
    let is_bare = |operand: &usize| !tree.nodes[*operand].grouped && misleads(tree, node, *operand);
    let inner = [right, left].into_iter().find(is_bare)?;
    let quote = |node: usize| excerpt(tree.nodes[node].outer.of(tree.text));
    let [first, second] = both(tree.pair(inner), quote);
    let (outer, compare) = (tree.token(node), tree.token(inner));
    let whole = excerpt(tree.source(node));
    let both = |monk: String, rust: String| {
        format!(
            "`{whole}` is ambiguous: Monk reads it as `{monk}`, Rust as `{rust}`; \
             write the parentheses that you mean"
        )
    };
    let message = if orders(op) {
        let third = quote(right);
        format!(
            "comparisons cannot be chained: `{whole}` would mean `({first} {compare} {second}) \
             {outer} {third}`; write `{first} {compare} {second} && {second} {outer} {third}`"
        )
    } else if inner == right {
        let other = quote(left);
        both(
            format!("{other} {outer} ({first} {compare} {second})"),
            format!("({other} {outer} {first}) {compare} {second}"),
        )
    } else {
        let other = quote(right);
        both(
            format!("({first} {compare} {second}) {outer} {other}"),
            format!("{first} {compare} ({second} {outer} {other})"),
        )
    };
    Some(Diagnostic::new(tree.nodes[node].span, message))
}

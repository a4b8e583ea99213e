//! Whether a constant can be left unfolded, as `steps!` wants, without changing its value.

use monk_pipeline::fold::{Constant, Fact, Float, operators};
use monk_pipeline::primitive::{FloatType, IntType};
use monk_runtime::arith::Big;
use monk_syntax::light::both;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::reduction::is_operation;
use monk_syntax::tree::{NodeKind, Tree};
use std::ops::RangeInclusive;

/// Forgets the values of the operators that can be left to run.
pub fn unfold(tree: Tree<'_>, facts: &mut [Fact]) {
    let mut next = facts.len();
    while let Some(root) = next.checked_sub(1) {
        next = if facts[root].is_opaque() { tree.start(root) } else { root };
        if facts[root].constant().is_some() && runs_as_folded(tree, facts, root) {
            for node in (next..=root).filter(|&node| is_operation(tree, node)) {
                facts[node] = Fact::Unknown;
            }
        }
    }
}

/// Whether Rust, running the operators under `root` in whatever types it infers, gets the value
/// that folding gives.
fn runs_as_folded(tree: Tree<'_>, facts: &[Fact], root: usize) -> bool {
    let safe = safe_range(&facts[tree.start(root)..=root]);
    let is_safe = |value: Big| safe.contains(&value) && IntType::I32.holds(value);
    (tree.start(root)..=root).all(|node| {
        let Some(value) = facts[node].constant() else { return false };
        if matches!(value, Constant::Int(value, None) if !is_safe(value)) {
            return false;
        } else if !is_operation(tree, node) {
            return !matches!(tree.nodes[node].kind, NodeKind::Call(_) | NodeKind::Construct(_));
        }
        let last = facts[node - 1];
        match (value, tree.nodes[node].kind.meaning(), last.constant()) {
            (
                Constant::Int(_, None),
                Some(Meaning::Binary(BinaryOp::Shl | BinaryOp::Shr)),
                Some(Constant::Int(count, _)),
            ) => count.count() < 8 || is_safe(Big::ONE.shl(count.count())),
            (Constant::Float(float @ Float { type_: None, .. }), Some(Meaning::Binary(op)), _) => {
                let narrow = in_f32(op, both(tree.pair(node), |operand| facts[operand]));
                narrow.map(f32::to_bits) == Some(float.narrow.to_bits())
            }
            // Otherwise it is an integer operation whose result became a float.
            (Constant::Float(Float { type_: None, .. }), _, operand) => {
                matches!(operand, Some(Constant::Float(_)))
            }
            // A `let` would give the operand the type `i32`.
            (_, Some(Meaning::Unary(UnaryOp::Cast)), _) => {
                !matches!(last, Fact::Computed(Constant::Int(_, None)))
            }
            _ => true,
        }
    })
}

/// What every type that the unsuffixed integers of a subtree could take is sure to hold.
fn safe_range(facts: &[Fact]) -> RangeInclusive<Big> {
    let has_suffix =
        facts.iter().any(|fact| matches!(fact.constant(), Some(Constant::Int(_, Some(_)))));
    let (zero, byte) = (Big::ZERO, Big::signed(i8::MAX.into()));
    match facts.last().and_then(Fact::constant) {
        _ if has_suffix => zero..=byte,
        Some(Constant::Int(result, None)) if result.is_negative() => {
            result.min(Big::signed(i8::MIN.into()))..=byte
        }
        Some(Constant::Int(result, None)) => zero..=result.max(byte),
        _ => IntType::I32.min()..=IntType::I32.max(),
    }
}

fn in_f32(op: BinaryOp, operands: [Fact; 2]) -> Option<f32> {
    let [a, b] = both(operands, |operand| match operand.constant() {
        Some(Constant::Float(float)) => Some(Constant::Float(float.typed(Some(FloatType::F32)))),
        _ => None,
    });
    match operators::binary(op, "", a?, b?) {
        Ok(Constant::Float(result)) => Some(result.narrow),
        _ => None,
    }
}

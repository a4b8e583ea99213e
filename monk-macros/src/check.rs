//! What the evaluating macros refuse in a tree that parsed.

use crate::read::{MAX_OPERATORS, too_many_operators};
use monk_runtime::builtin::Builtin;
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::ladder::Table;
use monk_syntax::meaning::{BinaryOp, Meaning};
use monk_syntax::refusal::refusal;
use monk_syntax::token::Op;
use monk_syntax::tree::{NodeKind, Tree};

/// Calls, indexes and fields count as operators where they pile up, which is what rustc feels.
pub fn height(tree: Tree<'_>) -> Option<Diagnostic> {
    if tree.nodes.len() <= MAX_OPERATORS {
        return None;
    }
    let mut heights = vec![0; tree.nodes.len()];
    for (node, parent) in tree.parents().into_iter().enumerate() {
        if heights[node] > MAX_OPERATORS {
            return Some(Diagnostic::new(tree.nodes[node].token, too_many_operators()));
        }
        let is_method = tree.nodes[node].kind == NodeKind::Field
            && matches!(tree.nodes[parent].kind, NodeKind::Call(_))
            && tree.start(node) == tree.start(parent);
        // A few calls inside an operand do not count against a chain that is at the limit.
        let is_operand =
            tree.nodes[node].kind.op().is_none() && tree.nodes[parent].kind.op().is_some();
        let height = if is_operand && heights[node] < 16 { 0 } else { heights[node] };
        heights[parent] = heights[parent].max(height + usize::from(!is_method));
    }
    None
}

pub fn evaluation(tree: Tree<'_>, table: &Table, errors: &mut Vec<Diagnostic>) {
    let mut last_refused = None;
    let mut node = 0;
    while node < tree.nodes.len() {
        match tree.nodes[node].kind {
            NodeKind::Infix(Op { meaning: Meaning::Binary(op), .. })
                if is_suspect(op) && table.is_monk() =>
            {
                if let Some(refused) = refusal(tree, node) {
                    // `a < b < c < d` is one mistake.
                    if last_refused != Some(tree.pair(node)[0]) {
                        errors.push(refused);
                    }
                    last_refused = Some(node);
                }
            }
            NodeKind::Call(count) => {
                let name = tree.called_name(node).unwrap_or_default();
                if let Some(builtin) =
                    builtin(tree, node).filter(|builtin| builtin.arity() != count as usize)
                {
                    let message = builtin.arity_message(name, count as usize);
                    let message =
                        format!("{message}, or `self::{name}(…)` for a function of your own");
                    errors.push(Diagnostic::new(tree.nodes[node].span, message));
                }
            }
            _ => {}
        }
        node += 1;
    }
}

fn is_suspect(op: BinaryOp) -> bool {
    op.is_bitwise() || op.is_ordering()
}

/// The built-in that a call means. `(sqrt)(x)` is not a bare call, so it means the user's `sqrt`.
pub fn builtin(tree: Tree<'_>, call: usize) -> Option<Builtin> {
    if !matches!(tree.nodes[call].kind, NodeKind::Call(_)) || tree.nodes[tree.start(call)].grouped {
        return None;
    }
    Builtin::named(tree.called_name(call)?)
}

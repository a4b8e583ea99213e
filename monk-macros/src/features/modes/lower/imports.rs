//! Where the blocks with imports go, and with them where a mode's temporaries end.
//!
//! | Call | The block is around | Because |
//! |---|---|---|
//! | `wrapping!(*lock() + 1)` | All of it | The lock must be free for the next call |
//! | `wrapping!(v[i + 1])` | `i + 1` | The element must stay a place |
//! | `wrapping!(make().iter().skip(n + 1))` | `n + 1` | The result borrows what `make()` gave |

use super::plan::{Access, ModePlan};
use crate::features::modes::governed::Governed;
use crate::features::shared::lending::Lending;
use monk_pipeline::lower::{self, Plan, Shapes};
use monk_pipeline::read::Form;
use monk_syntax::tree::NodeKind;

pub fn place_imports(shapes: Shapes<'_>, modes: &ModePlan, plan: &mut Plan) {
    let (tree, root) = (shapes.tree, plan.root());
    let lends = modes.nodes[root].governed.is_none() && lends(shapes, root);
    let is_in_chain = |node: usize| lends && tree.start(node) == tree.start(root);
    lower::place_imports(shapes, plan, &|plan, node| {
        let is_link = is_in_chain(node)
            && plan.nodes[node].block.is_none()
            && !matches!(shapes.form(node), Form::Construct(_));
        // A `Result` is never a place.
        is_link || !modes.can_fail && lower::is_place(shapes, node)
    });
    for &node in &plan.order {
        if let Some(block) = plan.nodes[node].block.as_mut().filter(|block| block.has_imports) {
            block.ends_temporaries = match lends {
                true => !is_in_chain(node) && modes.nodes[node].governed.is_some(),
                false => node == root && !has_only_receivers(shapes, modes),
            };
        }
    }
}

/// Whether it visibly may borrow a temporary of its own, as `make().iter().skip(1)` does. What
/// ends in a `.count()` or a `.copied()` must not count, as its temporary may be a lock's guard.
fn lends(shapes: Shapes<'_>, call: usize) -> bool {
    let tree = shapes.tree;
    let receiver = |node: usize| match tree.nodes[node].kind {
        NodeKind::Call(_) => Some(tree.callee(node)),
        _ => shapes.container(node),
    };
    let chain = std::iter::successors(Some(call), |&node| receiver(node));
    let mut methods =
        chain.clone().filter(|&node| shapes.is_field(node)).map(|node| Lending::of(shapes, node));
    let is_collection = |node: usize| {
        let own = &tree.nodes[node];
        matches!(own.kind, NodeKind::Array(_)) || shapes.source.calls_macro(own, &["vec", "format"])
    };
    matches!(tree.nodes[call].kind, NodeKind::Call(_))
        && (methods.find(|&lending| lending != Some(Lending::AsItsReceiver)).flatten().is_some()
            || chain.last().is_some_and(is_collection))
}

/// Whether all that is governed is like `make().abs()`, which may be a method of the user's that
/// borrows from `make()`.
fn has_only_receivers(shapes: Shapes<'_>, modes: &ModePlan) -> bool {
    modes.nodes.iter().enumerate().all(|(node, own)| match own.governed {
        Some(Governed::Method(_)) => {
            let mut receiver = shapes.tree.start(node)..shapes.tree.callee(node);
            own.access == Access::Value && !receiver.any(|inner| shapes.is_projection(inner))
        }
        governed => governed.is_none(),
    })
}

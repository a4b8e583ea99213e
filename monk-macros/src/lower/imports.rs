//! Where the blocks with imports go, and with them where a mode's temporaries end.
//!
//! | Call | The block is around | Because |
//! |---|---|---|
//! | `wrapping!(*lock() + 1)` | All of it | The lock must be free for the next call |
//! | `wrapping!(v[i + 1])` | `i + 1` | The element must stay a place |
//! | `wrapping!(make().iter().skip(n + 1))` | `n + 1` | The result borrows what `make()` gave |

use super::plan::Access;
use super::sequencer::Sequencer;
use crate::output::{Mode, Output};
use crate::read::{Form, Governed};
use monk_syntax::meaning::{Meaning, UnaryOp};

impl Sequencer<'_> {
    /// Gives imports to the outermost values that need them. Some macros always give a value.
    pub(super) fn place_imports(&mut self, root: usize) {
        let (shapes, tree) = (self.shapes, self.shapes.tree);
        let is_mode = matches!(self.output, Output::Mode(_));
        let gives_value = matches!(self.output, Output::Mode(Mode::Checked) | Output::Whole(_));
        let lends = is_mode && self.nodes[root].governed.is_none() && shapes.lends(root);
        let frees_root =
            self.output.mode().is_some() && !(lends || is_mode && self.has_only_receivers(root));
        let mut waiting = vec![root];
        while let Some(node) = waiting.pop() {
            if !self.states[node].needs_imports {
                continue;
            }
            let is_place = shapes.is_projection(node)
                || shapes.meaning(node) == Some(Meaning::Unary(UnaryOp::Ref));
            let is_in_chain = lends && tree.start(node) == tree.start(root);
            let is_link = is_in_chain
                && !self.needs_imports(node)
                && self.nodes[node].block.is_none()
                && !matches!(shapes.form(node), Form::Construct(_));
            if is_place && !gives_value || is_link {
                waiting.extend(tree.operands_reversed(node));
            } else {
                let is_argument = lends && !is_in_chain && self.nodes[node].governed.is_some();
                let block = self.nodes[node].block.get_or_insert_default();
                block.has_imports = true;
                block.ends_temporaries = node == root && frees_root || is_argument;
            }
        }
    }

    /// Whether all that is governed is like `make().abs()`, which may be a method of the user's that
    /// borrows from `make()`.
    fn has_only_receivers(&self, root: usize) -> bool {
        let (shapes, tree) = (self.shapes, self.shapes.tree);
        (0..=root).all(|node| match self.nodes[node].governed {
            Some(Governed::Method(_)) => {
                let callee = tree.callee(node);
                self.nodes[node].access == Access::Value
                    && !(tree.start(node)..callee).any(|inner| shapes.is_projection(inner))
            }
            governed => governed.is_none(),
        })
    }
}

//! What an action may need to know of its node, besides its operands.

use alloc::vec::Vec;
use core::ops::Range;
use monk_syntax::token::{Leaf, State};
use monk_syntax::tree::{Node, NodeKind, Tree};

/// The node whose action is to run.
pub struct Place<'step, 'text> {
    nodes: &'step [Node],
    /// From where the expression starts.
    text: &'text str,
    /// Where that is in the whole text.
    offset: usize,
    node: usize,
    /// Where the operands start that `take_name` has passed.
    passed: usize,
}

impl<'step, 'text> Place<'step, 'text> {
    #[inline(always)]
    pub(super) fn new(nodes: &'step [Node], node: usize, text: &'text str, offset: usize) -> Self {
        Self { nodes, text, offset, node, passed: node }
    }

    /// Its bytes in the whole text.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        let own = self.nodes[self.node].span.range();
        self.offset + own.start..self.offset + own.end
    }

    /// How many items its pattern's list has, if each begins in one of `states`.
    #[inline]
    pub fn list_length(&self, states: &[State]) -> usize {
        Tree { nodes: self.nodes, text: self.text }.list_length(self.node, states)
    }

    /// Takes the last of its `$name`s.
    #[inline]
    pub fn take_name(&mut self) -> &'text str {
        loop {
            let operand = &self.nodes[self.passed - 1];
            self.passed -= operand.size as usize;
            if let NodeKind::Leaf(Leaf::Word) = operand.kind {
                return operand.token.of(self.text);
            }
        }
    }
}

/// A list in the order of the text, of items that are taken from the last to the first.
#[inline]
pub fn list_from_last<T>(length: usize, take: impl FnMut() -> T) -> Vec<T> {
    let mut items: Vec<T> = core::iter::repeat_with(take).take(length).collect();
    items.reverse();
    items
}

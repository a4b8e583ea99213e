//! What is left to do, last first.

use alloc::vec::Vec;

#[derive(Clone, Copy)]
pub(super) struct Task {
    pub stage: Stage,
    pub node: u32,
}

/// What is next for a node.
#[derive(Clone, Copy)]
#[repr(u32)]
pub(super) enum Stage {
    Visit,
    /// The left operand of `&&` or `||` is ready.
    Decide,
    /// So is the right one.
    Decided,
    /// The condition before a `?` is ready.
    Choose,
    /// The chosen branch is ready.
    Chosen,
    /// The left operand of a comparison is ready, and the right one is a literal.
    CompareToLiteral,
    /// The left operand of `in` is ready, and the right one is a written list.
    Search,
    /// An element of that list is next.
    Element,
    /// It is ready.
    Match,
    /// The last has been matched.
    Searched,
    /// The indexes in a path such as `a.b[i]` are ready, for its value or for `has`.
    Read,
    Test,
    /// All operands are ready.
    Apply,
}

/// How many tasks may wait before any is allocated.
const FEW: usize = 16;

pub(super) struct Tasks {
    count: usize,
    first: [Task; FEW],
    rest: Vec<Task>,
}

impl Tasks {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new() -> Self {
        Self { count: 0, first: [Task { stage: Stage::Visit, node: 0 }; FEW], rest: Vec::new() }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn push(&mut self, task: Task) {
        match self.first.get_mut(self.count) {
            Some(place) => *place = task,
            None => self.rest.push(task),
        }
        self.count += 1;
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pop(&mut self) -> Option<Task> {
        self.count = self.count.checked_sub(1)?;
        self.first.get(self.count).copied().or_else(|| self.rest.pop())
    }

    pub fn next_first(&self) -> impl Iterator<Item = &Task> {
        self.rest.iter().rev().chain(self.first[..self.count.min(FEW)].iter().rev())
    }
}

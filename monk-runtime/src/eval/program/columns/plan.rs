//! Turns steps into passes over blocks.
//!
//! Nothing is skipped: both branches of a conditional run on every row, and a last pass picks. Where
//! arithmetic can fail, a block of bools says in which rows a failure counts.

use super::pass::{Pass, Work};
use crate::eval::program::operation::Operation;
use crate::eval::program::step::{Action, Step};
use alloc::vec::Vec;
use monk_syntax::meaning::BinaryOp;

/// With more, blocks would leave the cache, and memory would grow with a chain of conditionals.
const MOST_BLOCKS: usize = 256;

#[derive(Clone, Default)]
pub(in crate::eval::program) struct Passes {
    pub(super) list: Vec<Pass>,
    /// Each block with the word that fills it once.
    pub(super) constants: Vec<(usize, u64)>,
    pub(super) blocks: usize,
    pub(super) result: usize,
}

#[derive(Default)]
struct Planner {
    passes: Passes,
    /// The block that each input has been copied to.
    inputs: Vec<(usize, usize)>,
    operands: Vec<usize>,
    /// For each open branch, the rows in which it runs. Empty if nothing can fail.
    masks: Vec<usize>,
    /// The blocks that hold results, and those of them that can be used again.
    temporary: Vec<usize>,
    free: Vec<usize>,
}

impl Passes {
    /// `None` for a program that is too large, or that has calls, which must run only in the rows
    /// that reach them and in the order of those rows.
    pub fn new(steps: &[Step]) -> Option<Self> {
        let mut planner = Planner::default();
        let can_fail = |step: &Step| matches!(step.action, Action::Unary(operation) | Action::Binary(operation) if operation.can_fail());
        if steps.iter().any(can_fail) {
            let every_row = planner.constant(1);
            planner.masks.push(every_row);
        }
        for step in steps {
            planner.step(step.action)?;
            if step.widens {
                planner.step(Action::Unary(Operation::Widen))?;
            }
            if planner.passes.blocks > MOST_BLOCKS {
                return None;
            }
        }
        Some(Self { result: planner.operands.pop()?, ..planner.passes })
    }
}

const AND: Operation = Operation::Integer(BinaryOp::BitAnd);
const OR: Operation = Operation::Integer(BinaryOp::BitOr);
/// On bools, only true is greater than false.
const AND_NOT: Operation = Operation::IntegerCompare(BinaryOp::Gt);

impl Planner {
    fn step(&mut self, action: Action) -> Option<()> {
        let result = match action {
            Action::Nothing => return Some(()),
            Action::Argument | Action::Call(..) => return None,
            Action::Input(input) => self.input(input),
            Action::Constant(word) => self.constant(word),
            Action::Unary(operation) => {
                let [a] = self.pop()?;
                self.apply(operation, a, a, &[a])
            }
            Action::Binary(operation) => {
                let [a, b] = self.pop()?;
                self.apply(operation, a, b, &[a, b])
            }
            Action::SkipIf(value) => return self.open_branch(*self.operands.last()?, !value),
            Action::Then => return self.open_branch(*self.operands.last()?, true),
            Action::Otherwise => {
                self.close_branch();
                return self.open_branch(*self.operands.iter().nth_back(1)?, false);
            }
            Action::EndSkip(value) => {
                self.close_branch();
                return self.step(Action::Binary(if value { OR } else { AND }));
            }
            Action::EndConditional => {
                self.close_branch();
                let operands @ [condition, then, otherwise] = self.pop()?;
                self.pass(Work::Pick { condition, then, otherwise }, &operands)
            }
        };
        self.operands.push(result);
        Some(())
    }

    fn pop<const N: usize>(&mut self) -> Option<[usize; N]> {
        let last = *self.operands.last_chunk()?;
        self.operands.truncate(self.operands.len() - N);
        Some(last)
    }

    fn new_block(&mut self) -> usize {
        self.passes.blocks += 1;
        self.passes.blocks - 1
    }

    fn constant(&mut self, word: u64) -> usize {
        if let Some(&(block, _)) = self.passes.constants.iter().find(|constant| constant.1 == word)
        {
            return block;
        }
        let block = self.new_block();
        self.passes.constants.push((block, word));
        block
    }

    fn input(&mut self, input: usize) -> usize {
        if let Some(&(_, block)) = self.inputs.iter().find(|copied| copied.0 == input) {
            return block;
        }
        let target = self.new_block();
        self.inputs.push((input, target));
        self.passes.list.push(Pass { work: Work::Copy { input }, target });
        target
    }

    fn apply(&mut self, operation: Operation, a: usize, b: usize, used_up: &[usize]) -> usize {
        let mask = self.masks.last().copied().unwrap_or(a);
        self.pass(Work::Apply { operation, a, b, mask }, used_up)
    }

    /// Its target is none of the blocks that it reads.
    fn pass(&mut self, work: Work, used_up: &[usize]) -> usize {
        let target = self.free.pop().unwrap_or_else(|| {
            let block = self.new_block();
            self.temporary.push(block);
            block
        });
        self.passes.list.push(Pass { work, target });
        used_up.iter().for_each(|&block| self.release(block));
        target
    }

    fn release(&mut self, block: usize) {
        if self.temporary.contains(&block) {
            self.free.push(block);
        }
    }

    /// What follows runs in the rows where `condition` has this `value`.
    fn open_branch(&mut self, condition: usize, value: bool) -> Option<()> {
        if let Some(&outer) = self.masks.last() {
            let mask = self.apply(if value { AND } else { AND_NOT }, outer, condition, &[]);
            self.masks.push(mask);
        }
        Some(())
    }

    fn close_branch(&mut self) {
        if let Some(mask) = self.masks.pop() {
            self.release(mask);
        }
    }
}

//! Turns steps into passes over blocks.
//!
//! Nothing is skipped: both branches of a conditional run on every row, and a last pass picks. Where
//! arithmetic can fail or a function is called, a block of bools says in which rows that counts.

use super::pass::Pass;
use super::site::Site;
use super::stages::Stages;
use super::work::Work;
use crate::eval::block::{MAX_PARAMETERS, Wiring};
use crate::eval::program::call::{Argument, Call, Callee};
use crate::eval::program::operation::Operation;
use crate::eval::program::step::{Action, Step};
use crate::eval::scalar::Type;
use alloc::borrow::Cow;
use alloc::vec::Vec;
use monk_syntax::meaning::BinaryOp;

/// Each `u8` names a block.
#[derive(Clone, Default)]
pub(in crate::eval::program) struct Passes {
    pub(super) stages: Stages,
    /// One for each call, in their order.
    pub(super) sites: Vec<Site>,
    /// Each word with the block that it fills once.
    pub(super) constants: Vec<(u64, u8)>,
    /// Each input with the block that its rows are copied to.
    pub(super) inputs: Vec<(usize, u8)>,
    pub(super) result: u8,
}

/// Its methods give `None` where they run out of blocks.
#[derive(Default)]
struct Planner<'a> {
    calls: &'a [Call],
    /// Whether a block may be used again, which it may not if passes will change their order.
    reuses_blocks: bool,
    list: Vec<Pass>,
    passes: Passes,
    next_block: u8,
    operands: Vec<u8>,
    /// For each open branch, the rows in which it runs. Empty if that does not matter.
    masks: Vec<u8>,
    /// The blocks that hold results, and those of them that can be used again.
    temporary: Vec<u8>,
    free: Vec<u8>,
}

impl Passes {
    /// `None` for a program that is too large.
    pub fn new(steps: &[Step], calls: &[Call]) -> Option<Self> {
        let reuses_blocks = !calls.iter().any(Call::is_users);
        let mut planner = Planner { calls, reuses_blocks, ..Planner::default() };
        let can_fail = |step: &Step| matches!(step.action, Action::Unary(operation) | Action::Binary(operation) if operation.can_fail());
        if !calls.is_empty() || steps.iter().any(can_fail) {
            let every_row = planner.constant(1)?;
            planner.masks.push(every_row);
        }
        for step in steps {
            planner.step(step.action)?;
            if step.widens {
                planner.step(Action::Unary(Operation::Widen))?;
            }
        }
        let stages = Stages::new(planner.list, &planner.passes.sites);
        Some(Self { stages, result: planner.operands.pop()?, ..planner.passes })
    }
}

const AND: Operation = Operation::Integer(BinaryOp::BitAnd);
const OR: Operation = Operation::Integer(BinaryOp::BitOr);
/// On bools, only true is greater than false.
const AND_NOT: Operation = Operation::IntegerCompare(BinaryOp::Gt);

impl Planner<'_> {
    fn step(&mut self, action: Action) -> Option<()> {
        let result = match action {
            Action::Nothing | Action::Argument => return Some(()),
            Action::Call(number, computed) => self.call(number, computed),
            Action::Input(input) => block_for(input, &mut self.passes.inputs, &mut self.next_block),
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
                let operands = self.pop()?;
                self.pass(Work::Pick, operands, &operands)
            }
        };
        self.operands.push(result?);
        Some(())
    }

    fn pop<const N: usize>(&mut self) -> Option<[u8; N]> {
        let last = *self.operands.last_chunk()?;
        self.operands.truncate(self.operands.len() - N);
        Some(last)
    }

    fn constant(&mut self, word: u64) -> Option<u8> {
        block_for(word, &mut self.passes.constants, &mut self.next_block)
    }

    fn apply(&mut self, operation: Operation, a: u8, b: u8, used_up: &[u8]) -> Option<u8> {
        let mask = self.masks.last().copied().unwrap_or(a);
        self.joined_with_last(operation, a, b)
            .or_else(|| self.pass(Work::Apply(operation), [a, b, mask], used_up))
    }

    fn call(&mut self, number: usize, computed: usize) -> Option<u8> {
        let call = &self.calls[number];
        let computed = self.operands.split_off(self.operands.len().checked_sub(computed)?);
        let types = call.computed_types();
        let is_computed_float =
            |&(block, type_): &(&u8, Type)| type_ == Type::Float && self.temporary.contains(block);
        let floats =
            computed.iter().zip(types).filter(is_computed_float).map(|(&block, _)| block).collect();
        let sources = self.sources(call, &computed);
        let mask = self.masks[1..].last().copied();
        let target = self.pass(Work::Call(number.try_into().ok()?), [0; 3], &[])?;
        computed.iter().for_each(|&block| self.release(block));
        let wiring = sources.map(|sources| Wiring { sources, target });
        self.passes.sites.push(Site { call: call.clone(), computed, wiring, floats, mask, target });
        Some(target)
    }

    /// A block of each parameter's own type, if the function has a loop and the arguments allow it.
    fn sources(&mut self, call: &Call, computed: &[u8]) -> Option<[u8; MAX_PARAMETERS]> {
        let Callee::Function(function) = &call.callee else { return None };
        let (mut sources, mut computed) = ([0; MAX_PARAMETERS], computed.iter());
        let parameters = &function.on_rows.as_ref()?.0;
        for ((source, parameter), argument) in
            sources.iter_mut().zip(parameters).zip(&call.arguments)
        {
            let widens = |type_| parameter.widens && type_ == Type::Int;
            *source = match *argument {
                Argument::Computed(type_) if type_ == parameter.type_ => *computed.next()?,
                Argument::Computed(type_) if widens(type_) => {
                    let integer = *computed.next()?;
                    self.pass(Work::Apply(Operation::Widen), [integer; 3], &[])?
                }
                Argument::Computed(_) | Argument::Nested(_) => return None,
                Argument::Constant(ref value) => {
                    let mut value = Cow::Borrowed(value);
                    call.taking.convert(&mut value);
                    match Type::and_word(&value)? {
                        (type_, word) if type_ == parameter.type_ => self.constant(word)?,
                        (type_, word) if widens(type_) => {
                            self.constant(Operation::Widen.of(word, word)?)?
                        }
                        _ => return None,
                    }
                }
            };
        }
        Some(sources)
    }

    /// Has the last pass do `operation` too, if it can and `a` or `b` is its result.
    fn joined_with_last(&mut self, operation: Operation, a: u8, b: u8) -> Option<u8> {
        let last = self.list.last_mut().filter(|last| a != b && [a, b].contains(&last.target))?;
        let Pass { work, sources: [first, second, _], target, .. } = *last;
        let other = if target == a { b } else { a };
        *last = Pass::new(work.then(operation, target == a)?, [first, second, other], target);
        self.release(other);
        Some(target)
    }

    fn pass(&mut self, work: Work, sources: [u8; 3], used_up: &[u8]) -> Option<u8> {
        used_up.iter().for_each(|&block| self.release(block));
        if self.free.is_empty() {
            let block = new_block(&mut self.next_block)?;
            self.temporary.push(block);
            self.free.push(block);
        }
        let target = self.free.pop()?;
        self.list.push(Pass::new(work, sources, target));
        Some(target)
    }

    fn release(&mut self, block: u8) {
        if self.reuses_blocks && self.temporary.contains(&block) {
            self.free.push(block);
        }
    }

    /// What follows runs in the rows where `condition` has this `value`.
    fn open_branch(&mut self, condition: u8, value: bool) -> Option<()> {
        if let Some(&outer) = self.masks.last() {
            let mask = self.apply(if value { AND } else { AND_NOT }, outer, condition, &[])?;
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

fn new_block(next: &mut u8) -> Option<u8> {
    Some(core::mem::replace(next, next.checked_add(1)?))
}

/// The block that `key` has among `known`, or else a new one.
fn block_for<Key: PartialEq>(key: Key, known: &mut Vec<(Key, u8)>, next: &mut u8) -> Option<u8> {
    if let Some(&(_, block)) = known.iter().find(|(other, _)| *other == key) {
        return Some(block);
    }
    let block = new_block(next)?;
    known.push((key, block));
    Some(block)
}

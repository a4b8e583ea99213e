//! Turns steps into instructions. Constants and inputs cost nothing until an operator needs them.

use super::code::{Code, Side, Source};
use super::instruction::Instruction;
use super::jumps;
use crate::eval::program::operation::Operation;
use crate::eval::program::step::{Action, Step};
use crate::eval::scalar::Type;
use alloc::vec::Vec;

#[derive(Clone, Copy)]
struct Operand {
    /// `Slot` for any result, though the latest is in the register.
    source: Source,
    word: u64,
    is_float: bool,
}

#[derive(Default)]
struct Assembler {
    instructions: Vec<Instruction>,
    slots: usize,
    operands: Vec<Operand>,
    /// For each result that is still needed, whether it is a float.
    live: Vec<bool>,
    /// False once a jump has used the register up: the last of `live` is then in its slot already.
    register_is_live: bool,
    /// The jumps that wait for their target.
    jumps: Vec<usize>,
}

/// The instructions, and how many slots they need.
pub(super) fn assemble(steps: &[Step]) -> (Vec<Instruction>, usize) {
    let mut assembler = Assembler::default();
    for step in steps {
        assembler.step(step);
        if step.widens {
            assembler.step(&Step {
                action: Action::Unary(Operation::Widen),
                gives: Type::Float,
                ..*step
            });
        }
    }
    assembler.load_last();
    jumps::shorten(&mut assembler.instructions);
    (assembler.instructions, assembler.slots)
}

impl Assembler {
    fn step(&mut self, step: &Step) {
        let is_float = step.gives == Type::Float;
        match step.action {
            Action::Nothing => return,
            Action::Input(index) => {
                return self.operands.push(Operand {
                    source: Source::Input,
                    word: index as u64,
                    is_float,
                });
            }
            Action::Constant(word) => {
                return self.operands.push(Operand { source: Source::Constant, word, is_float });
            }
            Action::Unary(operation) => {
                let is_on_float = self.load_last().is_float;
                let instruction =
                    Instruction::new(Code::Apply(operation, Side::Left), Source::Register, 0);
                self.instructions.push(Instruction {
                    is_on_float,
                    node: step.node as u32,
                    ..instruction
                });
            }
            Action::Binary(operation) => self.binary(operation, step.node),
            Action::Argument => drop(self.load_last()),
            Action::Call(call, arguments) => self.call(call, arguments),
            Action::SkipIf(value) => return self.jump(Code::JumpIf, value.into()),
            Action::Then => return self.jump(Code::JumpIf, false.into()),
            Action::Otherwise => {
                self.jump(Code::Jump, 0);
                let to_otherwise = self.jumps.swap_remove(self.jumps.len() - 2);
                return self.land(Some(to_otherwise));
            }
            Action::EndSkip(_) | Action::EndConditional => {
                self.load_last();
                let jump = self.jumps.pop();
                self.land(jump);
            }
        }
        // The register now holds its result.
        self.live.pop();
        self.operands.push(Operand {
            source: Source::Slot,
            word: self.live.len() as u64,
            is_float,
        });
        self.live.push(is_float);
    }

    fn pop(&mut self) -> Operand {
        self.operands.pop().expect("operands come before their operator")
    }

    fn load_last(&mut self) -> Operand {
        let operand = self.pop();
        self.load(operand);
        operand
    }

    /// Puts `operand` in the register, moving what is there to its slot.
    fn load(&mut self, operand: Operand) {
        if operand.source == Source::Slot {
            return;
        }
        let (slot, is_on_float) = match self.live.last().filter(|_| self.register_is_live) {
            Some(&is_float) => (self.live.len() - 1, is_float),
            // There is nothing to keep, so it names a free slot.
            None => (self.live.len(), true),
        };
        let load = Instruction::new(Code::Load, operand.source, operand.word);
        self.instructions.push(Instruction { target: slot as u32, is_on_float, ..load });
        self.slots = self.slots.max(slot + 1);
        self.register_is_live = true;
        self.live.push(operand.is_float);
    }

    fn binary(&mut self, operation: Operation, node: usize) {
        let (right, left) = (self.pop(), self.pop());
        let (register, other, side) = match right.source {
            Source::Slot => (right, left, Side::Right),
            _ => (left, right, Side::Left),
        };
        self.load(register);
        let instruction = Instruction::new(Code::Apply(operation, side), other.source, other.word);
        let instruction =
            Instruction { is_on_float: register.is_float, node: node as u32, ..instruction };
        let just_loaded = self.instructions.last_mut().filter(|_| register.source == Source::Input);
        match just_loaded.and_then(|load| Some((instruction.after(load)?, load))) {
            Some((fused, load)) => *load = fused,
            None => self.instructions.push(instruction),
        }
        if other.source == Source::Slot {
            self.live.pop();
        }
    }

    fn call(&mut self, call: usize, arguments: usize) {
        // Loading anything moves the last argument to its slot, beside the others.
        self.load(Operand { source: Source::Constant, word: 0, is_float: false });
        let first = self.live.len() - 1 - arguments;
        self.operands.truncate(self.operands.len() - arguments);
        self.live.truncate(first + 1);
        let instruction = Instruction::new(Code::Call, Source::Constant, call as u64);
        self.instructions.push(Instruction { target: first as u32, ..instruction });
    }

    /// Uses up the last operand.
    fn jump(&mut self, code: Code, operand: u64) {
        self.load_last();
        self.live.pop();
        self.register_is_live = false;
        self.jumps.push(self.instructions.len());
        self.instructions.push(Instruction::new(code, Source::Constant, operand));
    }

    fn land(&mut self, jump: Option<usize>) {
        if let Some(jump) = jump {
            self.instructions[jump].target = self.instructions.len() as u32;
        }
    }
}

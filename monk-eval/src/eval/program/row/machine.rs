//! The machine that runs a row.
//!
//! It keeps the latest result in a register, one for floats and one for integers and bools. Each
//! instruction combines that with one other operand, so most formulas never touch memory.

use super::assemble::assemble;
use super::code::{Code, Source};
use super::instruction::Instruction;
use super::shortcut::{JUMP, JUMP_IF, Quick, Shortcuts};
use crate::eval::error::{EvalError, Fault};
use crate::eval::node;
use crate::eval::operators::OVERFLOW;
use crate::eval::program::call::Call;
use crate::eval::program::operation::Operation;
use crate::eval::program::step::Step;
use crate::eval::scalar::{Scalar, Type};
use crate::expr::Expr;
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec::Vec;

/// How many results may wait at once before a run allocates.
const INLINE_SLOTS: usize = 16;

#[derive(Clone)]
pub(in crate::eval::program) struct Routine {
    instructions: Box<[Instruction]>,
    /// How many results wait at once, at most.
    slots: usize,
    calls: Vec<Call>,
    /// What errors point into.
    pub expr: Expr,
}

impl Routine {
    pub fn new(expr: Expr, steps: &[Step], calls: Vec<Call>) -> Self {
        let (instructions, slots) = assemble(steps);
        Self { instructions: instructions.into(), slots, calls, expr }
    }

    /// `made` has the results of the first calls, if the user's functions have had those already.
    #[inline]
    pub fn run<In: Scalar, Out: Scalar>(
        &self,
        inputs: &[In],
        made: &[u64],
    ) -> Result<Out, EvalError> {
        match self.slots {
            ..=INLINE_SLOTS => self.execute(inputs, made, &mut [0; INLINE_SLOTS]),
            slots => self.execute(inputs, made, &mut alloc::vec![0; slots]),
        }
    }

    /// Dispatch is most of the cost, so common float instructions take one jump, by their `shortcut`.
    // One copy serves every caller, so that all get the same NaN.
    #[inline(never)]
    fn execute<In: Scalar, Out: Scalar>(
        &self,
        inputs: &[In],
        made: &[u64],
        slots: &mut [u64],
    ) -> Result<Out, EvalError> {
        let (mut float, mut integer) = (0.0f64, 0i64);
        let mut rest = &self.instructions[..];
        while let [instruction, later @ ..] = rest {
            rest = later;
            let input = |index: usize| float_of(inputs[index].to_word());
            let (index, constant) =
                (instruction.operand as usize, f64::from_bits(instruction.operand));
            macro_rules! dispatch {
                ($($quick:ident: |$other:ident| $operation:expr;)+) => {
                    match instruction.shortcut {
                        $(
                            Shortcuts::<{ Quick::$quick as u8 }>::INPUT => { let $other = input(index); $operation }
                            Shortcuts::<{ Quick::$quick as u8 }>::CONSTANT => { let $other = constant; $operation }
                            Shortcuts::<{ Quick::$quick as u8 }>::SLOT => { let $other = f64::from_bits(slots[index]); $operation }
                            Shortcuts::<{ Quick::$quick as u8 }>::LOAD_THEN_INPUT => { dispatch!(preload); let $other = input(index); $operation }
                            Shortcuts::<{ Quick::$quick as u8 }>::LOAD_THEN_CONSTANT => { dispatch!(preload); let $other = constant; $operation }
                        )+
                        JUMP_IF => rest = self.after_jump_if(instruction, integer, later),
                        JUMP => rest = &self.instructions[instruction.target as usize..],
                        _ => {
                            let register = if instruction.is_on_float { float.to_bits() } else { integer.cast_unsigned() };
                            let word = self.step(instruction, inputs, made, slots, register)?;
                            (float, integer) = (float_of(word), word.cast_signed());
                        }
                    }
                };
                (preload) => {
                    slots[instruction.target as usize] = float.to_bits();
                    float = input(instruction.preload as usize);
                };
            }
            dispatch! {
                Add: |other| float += other;
                Multiply: |other| float *= other;
                Subtract: |other| float -= other;
                SubtractFrom: |other| float = other - float;
                Divide: |other| float /= other;
                DivideInto: |other| float = other / float;
                Compare: |other| integer = instruction.outcomes.test(float, other);
                CompareThenJump: |other| {
                    integer = instruction.outcomes.test(float, other);
                    rest = self.after_jump_if(&later[0], integer, &later[1..]);
                };
            }
        }
        Ok(Out::from_registers(float, integer))
    }

    /// What is left to run, where `later` is what follows the jump.
    #[inline(always)]
    fn after_jump_if<'a>(
        &'a self,
        jump: &Instruction,
        condition: i64,
        later: &'a [Instruction],
    ) -> &'a [Instruction] {
        let is_taken = condition.cast_unsigned() == jump.operand;
        if is_taken { &self.instructions[jump.target as usize..] } else { later }
    }

    /// Runs an instruction that has no shortcut, and gives its result.
    #[inline(always)]
    fn step<In: Scalar>(
        &self,
        instruction: &Instruction,
        inputs: &[In],
        made: &[u64],
        slots: &mut [u64],
        register: u64,
    ) -> Result<u64, EvalError> {
        let other = match instruction.source {
            Source::Input => inputs[instruction.operand as usize].to_word(),
            Source::Constant => instruction.operand,
            Source::Slot => slots[instruction.operand as usize],
            Source::Register => register,
        };
        match instruction.code {
            Code::Apply(Operation::IntegerCompare(_), _) => Ok(instruction
                .outcomes
                .test(register.cast_signed(), other.cast_signed())
                .cast_unsigned()),
            Code::Apply(operation, side) => {
                let (a, b) = side.arrange(register, other);
                let result = match operation {
                    Operation::Integer(_) => operation.of(a, b),
                    _ => out_of_line(operation, a, b),
                };
                result.ok_or_else(|| self.arithmetic_error(instruction, a, b))
            }
            Code::Call => self.call(instruction, made, slots),
            _ => {
                slots[instruction.target as usize] = register;
                Ok(other)
            }
        }
    }

    #[inline(never)]
    fn call(
        &self,
        instruction: &Instruction,
        made: &[u64],
        slots: &[u64],
    ) -> Result<u64, EvalError> {
        let call = &self.calls[instruction.operand as usize];
        match made.get(instruction.operand as usize) {
            Some(&result) if call.is_users() => Ok(result),
            _ => call
                .run(&slots[instruction.target as usize..])
                .map_err(|fault| fault.at(&self.expr, call.node)),
        }
    }

    /// The error that `eval` gives for an operation on these integers.
    #[cold]
    fn arithmetic_error(&self, instruction: &Instruction, a: u64, b: u64) -> EvalError {
        let (node, a) = (instruction.node as usize, Cow::Owned(Type::Int.value(a)));
        let result = match instruction.source {
            Source::Register => node::unary(&self.expr, node, a, false),
            _ => node::binary(&self.expr, node, a, &Type::Int.value(b), false),
        };
        result
            .err()
            .unwrap_or_else(|| Fault::new(OVERFLOW, "integer overflow"))
            .at(&self.expr, node)
    }
}

/// `f64::from_bits`, through a pointer that the optimiser removes. Called directly, it makes rustc
/// store the bits, and the loop then keeps its float in an integer register, at two moves a step.
#[inline(always)]
fn float_of(word: u64) -> f64 {
    (f64::from_bits as fn(u64) -> f64)(word)
}

/// These may call the math library. Inlined, they would cost the loop its registers.
#[inline(never)]
fn out_of_line(operation: Operation, a: u64, b: u64) -> Option<u64> {
    operation.of(a, b)
}

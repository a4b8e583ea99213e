//! The machine that programs run on.
//!
//! It keeps the latest result in a register, one for floats and one for integers and bools. Each
//! instruction combines that with one other operand, so most formulas never touch memory.

use super::Scalar;
use crate::arith::number::Wide;
use crate::arith::{kernel, ops};
use crate::builtin::Builtin;
use crate::eval::operators::{float_builtin, floats, integer_builtin, integers};
use core::cmp::Ordering;
use monk_syntax::meaning::BinaryOp;

pub(super) const NO_INPUT: usize = usize::MAX;

#[derive(Clone, Copy, Debug)]
pub(super) struct Instruction {
    pub(super) code: Code,
    pub(super) source: Source,
    /// The slot that a spill writes, or the instruction that a jump goes to.
    pub(super) target: u32,
    /// The index of the input to read, or `NO_INPUT`: its bounds check also tests for an input.
    pub(super) input: usize,
    /// A constant's bits, or the index of a slot or of an input to widen.
    pub(super) operand: u64,
}

/// Where the other operand comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Source {
    Input,
    Constant,
    Slot,
    /// An integer input beside a float.
    WidenedInput,
    /// A waiting integer beside a float.
    WidenedSlot,
}

/// Which operand the register holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Left,
    Right,
}

#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub(super) enum Code {
    Load,
    SpillFloatAndLoad,
    SpillIntegerAndLoad,
    // The common float operations have codes of their own, to save a second dispatch.
    FloatAdd,
    FloatSub,
    FloatSubFrom,
    FloatMul,
    FloatDiv,
    FloatDivInto,
    FloatNeg,
    Float(BinaryOp, Side),
    FloatCompare(Outcomes),
    FloatBuiltin(Builtin, Side),
    /// A float to the power of an integer, which stays one.
    FloatPowInteger(Side),
    Widen,
    Integer(BinaryOp, Side),
    IntegerCompare(Outcomes),
    IntegerBuiltin(Builtin, Side),
    IntegerNeg,
    JumpIf(bool),
}

/// A comparison as one bit for each way in which the register can relate to the other operand.
#[derive(Clone, Copy, Debug)]
pub(super) struct Outcomes(u8);

impl Outcomes {
    pub(super) fn of(op: BinaryOp, side: Side) -> Self {
        let orders = [None, Some(Ordering::Less), Some(Ordering::Greater), Some(Ordering::Equal)];
        let holds = |order: Option<Ordering>| {
            op.holds(if side == Side::Left { order } else { order.map(Ordering::reverse) })
        };
        Self(orders.into_iter().enumerate().map(|(bit, order)| u8::from(holds(order)) << bit).sum())
    }

    #[inline(always)]
    fn test<T: PartialOrd>(self, register: T, other: T) -> i64 {
        let bit = u8::from(register <= other) | u8::from(register >= other) << 1;
        i64::from(self.0 >> bit & 1)
    }
}

impl Side {
    #[inline(always)]
    fn arrange<T>(self, register: T, other: T) -> (T, T) {
        if self == Self::Left { (register, other) } else { (other, register) }
    }
}

/// Runs a program. `None` if integer arithmetic failed.
pub(super) fn execute<In: Scalar, Out: Scalar>(
    program: &[Instruction],
    inputs: &[In],
    slots: &mut [u64],
) -> Option<Out> {
    let (mut float, mut integer) = (0.0f64, 0i64);
    let mut rest = program.iter();
    while let Some(instruction) = rest.next() {
        let word = match inputs.get(instruction.input) {
            Some(input) => input.to_word(),
            None if instruction.source == Source::Constant => instruction.operand,
            None if instruction.source == Source::Slot => {
                *slots.get(instruction.operand as usize)?
            }
            None => widened(instruction, inputs, slots)?,
        };
        let (other_float, other_integer) = (f64::from_bits(word), word.cast_signed());
        match instruction.code {
            Code::Load => (float, integer) = (other_float, other_integer),
            Code::SpillFloatAndLoad => {
                *slots.get_mut(instruction.target as usize)? = float.to_bits();
                (float, integer) = (other_float, other_integer);
            }
            Code::SpillIntegerAndLoad => {
                *slots.get_mut(instruction.target as usize)? = integer.cast_unsigned();
                (float, integer) = (other_float, other_integer);
            }
            Code::FloatAdd => float += other_float,
            Code::FloatSub => float -= other_float,
            Code::FloatSubFrom => float = other_float - float,
            Code::FloatMul => float *= other_float,
            Code::FloatDiv => float /= other_float,
            Code::FloatDivInto => float = other_float / float,
            Code::FloatNeg => float = -float,
            Code::FloatCompare(outcomes) => integer = outcomes.test(float, other_float),
            Code::Float(..) | Code::FloatBuiltin(..) | Code::FloatPowInteger(_) => {
                float = call(instruction.code, float, integer, word)?;
            }
            Code::Widen => float = integer as f64,
            Code::Integer(op, side) => {
                let (a, b) = side.arrange(integer, other_integer);
                integer = integers(op, a, b)?;
            }
            Code::IntegerCompare(outcomes) => integer = outcomes.test(integer, other_integer),
            Code::IntegerBuiltin(builtin, side) => {
                let (a, b) = side.arrange(integer, other_integer);
                integer = integer_builtin(builtin, a, b)?;
            }
            Code::IntegerNeg => integer = kernel::checked_unary::<ops::Neg, _>(integer)?,
            Code::JumpIf(value) => {
                if (integer != 0) == value {
                    rest = program.get(instruction.target as usize..)?.iter();
                }
            }
        }
    }
    Some(Out::from_registers(float, integer))
}

#[inline(always)]
fn widened<In: Scalar>(instruction: &Instruction, inputs: &[In], slots: &[u64]) -> Option<u64> {
    let index = instruction.operand as usize;
    let word = if instruction.source == Source::WidenedSlot {
        *slots.get(index)?
    } else {
        inputs.get(index)?.to_word()
    };
    Some((word.cast_signed() as f64).to_bits())
}

/// The operations that call the math library. Out of line, so that the loop keeps its registers.
#[cold]
#[inline(never)]
fn call(code: Code, float: f64, integer: i64, word: u64) -> Option<f64> {
    let other = f64::from_bits(word);
    Some(match code {
        Code::Float(op, side) => {
            let (a, b) = side.arrange(float, other);
            floats(op, a, b)?
        }
        Code::FloatBuiltin(builtin, side) => {
            let (a, b) = side.arrange(float, other);
            float_builtin(builtin, a, Wide::Float(b), false)
        }
        Code::FloatPowInteger(Side::Left) => {
            float_builtin(Builtin::Pow, float, Wide::of(word.cast_signed()), false)
        }
        _ => float_builtin(Builtin::Pow, other, Wide::of(integer), false),
    })
}

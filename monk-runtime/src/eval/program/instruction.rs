//! The machine that programs run on.
//!
//! It keeps the latest result in a register, one for floats and one for integers and bools. Each
//! instruction combines that with one other operand, so most formulas never touch memory.

use super::code::{Code, Side, Source};
use super::scalar::Scalar;
use super::shortcut::{self, JUMP_IF_FALSE, JUMP_IF_TRUE, Quick, Shortcuts};
use crate::arith::number::Wide;
use crate::arith::{kernel, ops};
use crate::builtin::Builtin;
use crate::eval::operators::{float_builtin, floats, integer_builtin, integers};

#[derive(Clone, Copy, Debug)]
pub(super) struct Instruction {
    code: Code,
    source: Source,
    /// The code and the source as one number, for the commonest pairs; see [`execute`].
    shortcut: u8,
    /// The slot that a spill writes, or the instruction that a jump goes to.
    pub(super) target: u32,
    /// The input that a fused instruction loads first.
    preload: usize,
    /// A constant's bits, or the index of an input or a slot.
    operand: u64,
}

impl Instruction {
    pub(super) fn new(code: Code, source: Source, operand: u64) -> Self {
        let shortcut = shortcut::of(code, source);
        Self { code, source, shortcut, target: 0, preload: 0, operand }
    }

    /// One instruction that does `load` and then `self`, if there is one.
    pub(super) fn after(self, load: &Self) -> Option<Self> {
        let loads_input = matches!(load.code, Code::Load | Code::SpillFloatAndLoad)
            && load.source == Source::Input;
        let shortcut = shortcut::after_load(self.code, self.source).filter(|_| loads_input)?;
        Some(Self { shortcut, preload: load.operand as usize, target: load.target, ..self })
    }
}

/// Runs a program. `None` if integer arithmetic failed.
///
/// Dispatch is most of the cost, so common float instructions take one jump, by their `shortcut`.
pub(super) fn execute<In: Scalar, Out: Scalar>(
    program: &[Instruction],
    inputs: &[In],
    slots: &mut [u64],
) -> Option<Out> {
    let (mut float, mut integer) = (0.0f64, 0i64);
    let mut rest = program;
    while let [instruction, later @ ..] = rest {
        rest = later;
        let input = |index: usize| Some(f64::from_bits(inputs.get(index)?.to_word()));
        let (index, constant) = (instruction.operand as usize, f64::from_bits(instruction.operand));
        macro_rules! dispatch {
            ($($quick:ident: |$other:ident| $operation:expr;)+) => {
                match instruction.shortcut {
                    $(
                        Shortcuts::<{ Quick::$quick as u8 }>::INPUT => { let $other = input(index)?; $operation }
                        Shortcuts::<{ Quick::$quick as u8 }>::CONSTANT => { let $other = constant; $operation }
                        Shortcuts::<{ Quick::$quick as u8 }>::SLOT => { let $other = f64::from_bits(*slots.get(index)?); $operation }
                        Shortcuts::<{ Quick::$quick as u8 }>::LOAD_THEN_INPUT => { dispatch!(preload); let $other = input(index)?; $operation }
                        Shortcuts::<{ Quick::$quick as u8 }>::LOAD_THEN_CONSTANT => { dispatch!(preload); let $other = constant; $operation }
                    )+
                    JUMP_IF_FALSE if integer == 0 => rest = program.get(instruction.target as usize..)?,
                    JUMP_IF_TRUE if integer != 0 => rest = program.get(instruction.target as usize..)?,
                    JUMP_IF_FALSE | JUMP_IF_TRUE => {}
                    _ => (float, integer) = step(instruction, inputs, slots, float, integer)?,
                }
            };
            (preload) => {
                *slots.get_mut(instruction.target as usize)? = float.to_bits();
                float = input(instruction.preload)?;
            };
        }
        dispatch! {
            Add: |other| float += other;
            Multiply: |other| float *= other;
            Subtract: |other| float -= other;
            SubtractFrom: |other| float = other - float;
            Divide: |other| float /= other;
            DivideInto: |other| float = other / float;
            Compare: |other| if let Code::FloatCompare(outcomes) = instruction.code {
                integer = outcomes.test(float, other);
            };
        }
    }
    Some(Out::from_registers(float, integer))
}

/// Runs any instruction but a jump or a fused one, and gives the registers.
#[inline(always)]
fn step<In: Scalar>(
    instruction: &Instruction,
    inputs: &[In],
    slots: &mut [u64],
    float: f64,
    integer: i64,
) -> Option<(f64, i64)> {
    let index = instruction.operand as usize;
    let widen = |word: u64| (word.cast_signed() as f64).to_bits();
    let word = match instruction.source {
        Source::Input => inputs.get(index)?.to_word(),
        Source::Constant => instruction.operand,
        Source::Slot => *slots.get(index)?,
        Source::WidenedInput => widen(inputs.get(index)?.to_word()),
        Source::WidenedSlot => widen(*slots.get(index)?),
    };
    let (other_float, other_integer) = (f64::from_bits(word), word.cast_signed());
    let integers_on = |side: Side| side.arrange(integer, other_integer);
    Some(match instruction.code {
        Code::Load => (other_float, other_integer),
        Code::SpillFloatAndLoad | Code::SpillIntegerAndLoad => {
            let is_float = matches!(instruction.code, Code::SpillFloatAndLoad);
            *slots.get_mut(instruction.target as usize)? =
                if is_float { float.to_bits() } else { integer.cast_unsigned() };
            (other_float, other_integer)
        }
        Code::FloatNeg => (-float, 0),
        Code::FloatCompare(outcomes) => (0.0, outcomes.test(float, other_float)),
        Code::Widen => (integer as f64, 0),
        Code::Integer(op, side) => (0.0, integers(op, integers_on(side).0, integers_on(side).1)?),
        Code::IntegerCompare(outcomes) => (0.0, outcomes.test(integer, other_integer)),
        Code::IntegerBuiltin(builtin, side) => {
            (0.0, integer_builtin(builtin, integers_on(side).0, integers_on(side).1)?)
        }
        Code::IntegerNeg => (0.0, kernel::checked_unary::<ops::Neg, _>(integer)?),
        _ => (call(instruction.code, float, integer, word)?, 0),
    })
}

/// The operations that may call the math library. Out of line, so that the loop keeps its registers.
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

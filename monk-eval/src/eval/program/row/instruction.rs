//! One instruction of the machine that runs rows.

use super::code::{Code, Outcomes, Source};
use super::shortcut;
use crate::eval::program::operation::Operation;

#[derive(Clone, Copy, Debug)]
pub(super) struct Instruction {
    pub code: Code,
    pub source: Source,
    /// The code and the source as one number, for the commonest pairs.
    pub shortcut: u8,
    /// For a comparison.
    pub outcomes: Outcomes,
    /// Which of the two registers it reads.
    pub is_on_float: bool,
    /// The slot that a load writes, or the instruction that a jump goes to.
    pub target: u32,
    /// The input that a fused instruction loads first.
    pub preload: u32,
    /// Where a failure is reported.
    pub node: u32,
    /// A constant's bits, or the index of an input or a slot.
    pub operand: u64,
}

impl Instruction {
    pub(super) fn new(code: Code, source: Source, operand: u64) -> Self {
        let outcomes = match code {
            Code::Apply(Operation::FloatCompare(op) | Operation::IntegerCompare(op), side) => {
                Outcomes::of(op, side)
            }
            _ => Outcomes::default(),
        };
        let shortcut = shortcut::of(code, source);
        Self {
            code,
            source,
            shortcut,
            outcomes,
            is_on_float: true,
            target: 0,
            preload: 0,
            node: 0,
            operand,
        }
    }

    /// One instruction that does `load` and then `self`, if there is one.
    pub(super) fn after(self, load: &Self) -> Option<Self> {
        let loads_input =
            matches!((load.code, load.source), (Code::Load, Source::Input)) && load.is_on_float;
        let shortcut = shortcut::after_load(self.code, self.source).filter(|_| loads_input)?;
        Some(Self { shortcut, preload: load.operand as u32, target: load.target, ..self })
    }
}

//! What a pass does to each row, given its words `a`, `b` and `c`.

use crate::eval::program::operation::Operation::{self, *};
use monk_runtime::builtin::Builtin::{self, Abs, Max, Min};
use monk_runtime::builtin::FloatFunction::{Ceil, Floor, Sqrt};
use monk_syntax::meaning::BinaryOp::{self, *};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Work {
    /// On `a` and `b`. A failure counts in the rows where `c` is true.
    Apply(Operation),
    /// `(a first b) second c`, on floats. Two operations at once save a pass.
    Both(BinaryOp, BinaryOp),
    /// `c second (a first b)`
    Reversed(BinaryOp, BinaryOp),
    /// `a ? b : c`
    Pick,
    /// The call of this number, which has its own loop.
    Call(u8),
}

use Work::*;

/// The work that is quick enough to deserve a loop of its own.
#[rustfmt::skip]
pub(super) const QUICK: [Work; 59] = [
    Apply(Float(Add)), Both(Add, Add), Both(Add, Sub), Both(Add, Mul), Both(Add, Div), Reversed(Add, Sub), Reversed(Add, Div),
    Apply(Float(Sub)), Both(Sub, Add), Both(Sub, Sub), Both(Sub, Mul), Both(Sub, Div), Reversed(Sub, Sub), Reversed(Sub, Div),
    Apply(Float(Mul)), Both(Mul, Add), Both(Mul, Sub), Both(Mul, Mul), Both(Mul, Div), Reversed(Mul, Sub), Reversed(Mul, Div),
    Apply(Float(Div)), Both(Div, Add), Both(Div, Sub), Both(Div, Mul), Both(Div, Div), Reversed(Div, Sub), Reversed(Div, Div),
    Pick, Apply(FloatNeg), Apply(Widen),
    Apply(FloatBuiltin(Abs)), Apply(FloatBuiltin(Min)), Apply(FloatBuiltin(Max)),
    Apply(FloatBuiltin(Builtin::Float(Sqrt))), Apply(FloatBuiltin(Builtin::Float(Floor))), Apply(FloatBuiltin(Builtin::Float(Ceil))),
    Apply(FloatCompare(Eq)), Apply(FloatCompare(Ne)), Apply(FloatCompare(Lt)),
    Apply(FloatCompare(Le)), Apply(FloatCompare(Gt)), Apply(FloatCompare(Ge)),
    Apply(Integer(Add)), Apply(Integer(Sub)), Apply(Integer(Mul)), Apply(Integer(Div)), Apply(Integer(Rem)),
    Apply(Integer(BitAnd)), Apply(Integer(BitOr)), Apply(Integer(BitXor)), Apply(IntegerBuiltin(Min)), Apply(IntegerBuiltin(Max)),
    Apply(IntegerCompare(Eq)), Apply(IntegerCompare(Ne)), Apply(IntegerCompare(Lt)),
    Apply(IntegerCompare(Le)), Apply(IntegerCompare(Gt)), Apply(IntegerCompare(Ge)),
];

impl Work {
    /// This work and then `second` on its result, if one quick pass can do both.
    pub(super) fn then(self, second: Operation, is_left_operand: bool) -> Option<Self> {
        let (Apply(Float(first)), Float(second)) = (self, second) else { return None };
        let both = if is_left_operand || matches!(second, Add | Mul) { Both } else { Reversed };
        Some(both(first, second)).filter(|work| QUICK.contains(work))
    }

    /// The row's word, and whether it failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn of(self, a: u64, b: u64, c: u64) -> (u64, bool) {
        match self {
            Apply(operation) => {
                let result = operation.of(a, b);
                (result.unwrap_or(0), result.is_none() & (c != 0))
            }
            Both(first, second) => (on_floats(second, on_floats(first, a, b), c), false),
            Reversed(first, second) => (on_floats(second, c, on_floats(first, a, b)), false),
            Pick => (if a != 0 { b } else { c }, false),
            Call(_) => (0, true),
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn on_floats(op: BinaryOp, a: u64, b: u64) -> u64 {
    Float(op).of(a, b).unwrap_or(0)
}

//! An operator whose operands' types are known. A value is a word: a float's bits, an integer, or a
//! bool as 0 or 1.

use crate::eval::operators::{float_builtin, floats, integer_builtin, mixed_order};
use crate::expr::integers::integers;
use core::cmp::Ordering;
use monk_runtime::arith::number::Wide;
use monk_runtime::arith::{kernel, ops};
use monk_runtime::builtin::Builtin;
use monk_syntax::meaning::BinaryOp;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operation {
    Float(BinaryOp),
    FloatNeg,
    FloatBuiltin(Builtin),
    /// A float to the power of an integer, which stays one.
    FloatPowInteger,
    FloatCompare(BinaryOp),
    Widen,
    Integer(BinaryOp),
    IntegerNeg,
    IntegerBuiltin(Builtin),
    IntegerCompare(BinaryOp),
    IntegerWithFloat(BinaryOp),
    FloatWithInteger(BinaryOp),
}

impl Operation {
    /// `None` if integer arithmetic fails. An operation on one value gets it as both `a` and `b`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn of(self, a: u64, b: u64) -> Option<u64> {
        let (x, y, m, n) = (f64::from_bits(a), f64::from_bits(b), a.cast_signed(), b.cast_signed());
        Some(match self {
            Self::Float(op) => floats(op, x, y)?.to_bits(),
            Self::FloatNeg => (-x).to_bits(),
            Self::FloatBuiltin(builtin) => {
                float_builtin(builtin, x, Wide::Float(y), false).to_bits()
            }
            Self::FloatPowInteger => float_builtin(Builtin::Pow, x, Wide::of(n), false).to_bits(),
            Self::FloatCompare(op) => op.holds(x.partial_cmp(&y)).into(),
            Self::Widen => (m as f64).to_bits(),
            Self::Integer(op) => integers(op, m, n)?.cast_unsigned(),
            Self::IntegerNeg => kernel::checked_unary::<ops::Neg, _>(m)?.cast_unsigned(),
            Self::IntegerBuiltin(builtin) => integer_builtin(builtin, m, n)?.cast_unsigned(),
            Self::IntegerCompare(op) => op.holds(m.partial_cmp(&n)).into(),
            Self::IntegerWithFloat(op) => op.holds(mixed_order(m, y)).into(),
            Self::FloatWithInteger(op) => op.holds(mixed_order(n, x).map(Ordering::reverse)).into(),
        })
    }

    #[inline(always)]
    pub(super) fn can_fail(self) -> bool {
        match self {
            Self::Integer(op) => op.can_overflow(),
            _ => {
                matches!(self, Self::IntegerNeg | Self::IntegerBuiltin(Builtin::Abs | Builtin::Pow))
            }
        }
    }
}

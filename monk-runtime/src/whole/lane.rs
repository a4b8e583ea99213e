//! Runs an operation in the narrowest machine type that is right for its ranges.

use super::operation::Operation;
use super::range::Range;
use crate::arith::Big;

/// What an operation runs in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    U64,
    I64,
    U128,
    I128,
    Big,
}

impl Lane {
    pub const fn holding(range: Range) -> Self {
        let is_signed = range.low.is_negative();
        let (low, high) = (range.low.length(), range.high.length());
        match (is_signed, if low > high { low } else { high } + is_signed as u32) {
            (false, ..=64) => Self::U64,
            (true, ..=64) => Self::I64,
            (false, ..=128) => Self::U128,
            (true, ..=128) => Self::I128,
            _ => Self::Big,
        }
    }

    pub const fn of(operation: Operation, a: Range, b: Range, result: Range) -> Self {
        use Operation::*;
        Self::holding(match operation {
            // The low bits of these results depend on the low bits of the operands alone.
            Add | Sub | Mul | Neg | Pow | Shl | And | Or | Xor => result,
            Shr | Abs => result.union(a),
            _ => result.union(a).union(b),
        })
    }
}

macro_rules! lanes {
    ($($function:ident: $type:ident, $widen:ident, $magnitude:ident;)+) => {$(
        /// `Operation::of`, for ranges that have this lane.
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[allow(unused_comparisons, reason = "the signed lanes need them")]
        pub const fn $function(operation: Operation, first: Big, second: Big) -> Big {
            use Operation::*;
            const fn magnitude(x: $type) -> $magnitude {
                x.abs_diff(0)
            }
            let (a, b) = (first.low as $type, second.low as $type);
            let result = match operation {
                Add => a.wrapping_add(b),
                Sub => a.wrapping_sub(b),
                Mul => a.wrapping_mul(b),
                Rem => a.wrapping_rem(b),
                Div | DivFloor | DivCeil | DivRound => {
                    let (quotient, rest) = (a.wrapping_div(b), magnitude(a.wrapping_rem(b)));
                    let change = operation.rounding((a < 0) != (b < 0), rest == 0, rest < magnitude(b) - rest);
                    quotient.wrapping_add(change as $type)
                }
                Pow => a.wrapping_pow(second.count()),
                Shl => a.unbounded_shl(second.count()),
                Shr => a.unbounded_shr(second.count()),
                And => a & b,
                Or => a | b,
                Xor => a ^ b,
                Min => if b < a { b } else { a },
                Max => if a < b { b } else { a },
                Neg => a.wrapping_neg(),
                Abs => magnitude(a) as $type,
                Eq | Ne | Lt | Le | Gt | Ge => operation.holds(a < b, a == b, a > b) as $type,
            };
            Big::$widen(result as _)
        }
    )+};
}

lanes! {
    in_u64: u64, unsigned, u64;
    in_i64: i64, signed, u64;
    in_u128: u128, unsigned, u128;
    in_i128: i128, signed, u128;
}

impl Lane {
    /// `operation.of(a, b)`. Inlined with a constant lane and operation, it is one instruction or few.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn run(self, operation: Operation, a: Big, b: Big) -> Big {
        match self {
            Self::U64 => in_u64(operation, a, b),
            Self::I64 => in_i64(operation, a, b),
            Self::U128 => in_u128(operation, a, b),
            Self::I128 => in_i128(operation, a, b),
            Self::Big => operation.of(a, b),
        }
    }
}

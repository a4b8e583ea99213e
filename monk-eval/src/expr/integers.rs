//! The operators on a tree's integers, which have 64 bits.

use monk_runtime::arith::{kernel, ops};
use monk_syntax::meaning::BinaryOp;

/// An arithmetic, shift or bitwise operation on two integers, unless it fails.
#[inline]
pub(crate) fn integers(op: BinaryOp, a: i64, b: i64) -> Option<i64> {
    match op {
        BinaryOp::Add => kernel::checked::<ops::Add, _>(a, b),
        BinaryOp::Sub => kernel::checked::<ops::Sub, _>(a, b),
        BinaryOp::Mul => kernel::checked::<ops::Mul, _>(a, b),
        BinaryOp::Div => kernel::checked::<ops::Div, _>(a, b),
        BinaryOp::Rem => kernel::checked::<ops::Rem, _>(a, b),
        BinaryOp::Shl => kernel::checked_counted::<ops::Shl, _, _>(a, b),
        BinaryOp::Shr => kernel::checked_counted::<ops::Shr, _, _>(a, b),
        BinaryOp::BitAnd => Some(a & b),
        BinaryOp::BitXor => Some(a ^ b),
        BinaryOp::BitOr => Some(a | b),
        _ => None,
    }
}

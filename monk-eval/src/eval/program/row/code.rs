//! What an instruction does, and to what.

use crate::eval::program::operation::Operation;
use core::cmp::Ordering;
use monk_syntax::meaning::BinaryOp;

/// Where the other operand comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Source {
    Input,
    Constant,
    Slot,
    /// There is no other.
    Register,
}

/// Which operand the register holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Left,
    Right,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Code {
    /// Moves the register to a slot, and the other operand to the register.
    Load,
    Apply(Operation, Side),
    /// The call with the operand's number, whose arguments are in the slots from the target on.
    Call,
    /// Jumps if the bool in the register is the operand.
    JumpIf,
    Jump,
}

/// A comparison as one bit for each way in which the register can relate to the other operand.
#[derive(Clone, Copy, Debug, Default)]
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
    pub(super) fn test<T: PartialOrd>(self, register: T, other: T) -> i64 {
        let bit = u8::from(register <= other) | u8::from(register >= other) << 1;
        i64::from(self.0 >> bit & 1)
    }
}

impl Side {
    #[inline(always)]
    pub(super) fn arrange<T>(self, register: T, other: T) -> (T, T) {
        if self == Self::Left { (register, other) } else { (other, register) }
    }
}

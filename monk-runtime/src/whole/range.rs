//! The values that a step can have. A range may hold more than can occur, and never less.

use super::operation::Operation;
use crate::arith::Big;

/// The numbers from `low` to `high`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Range {
    pub low: Big,
    pub high: Big,
    /// False also for a range around zero that leaves it out, as a `NonZeroI8` does.
    pub has_zero: bool,
}

impl Range {
    pub const fn new(low: Big, high: Big) -> Self {
        Self { low, high, has_zero: !Big::ZERO.is_less(low) && !high.is_negative() }
    }

    pub const fn only(value: Big) -> Self {
        Self::new(value, value)
    }

    pub const fn without_zero(self) -> Self {
        if self.is_one_value() {
            return self;
        }
        let low = if self.low.is_zero() { Big::ONE } else { self.low };
        let high = if self.high.is_zero() { Big::MINUS_ONE } else { self.high };
        Self { low, high, has_zero: false }
    }

    pub const fn is_one_value(self) -> bool {
        self.low.equals(self.high)
    }

    pub const fn is_within(self, other: Self) -> bool {
        !self.low.is_less(other.low) && !other.high.is_less(self.high)
    }

    pub const fn is_within_limit(self) -> bool {
        self.low.is_within_limit() && self.high.is_within_limit()
    }

    /// The smallest range that holds both.
    pub const fn union(self, other: Self) -> Self {
        let has_zero = self.has_zero || other.has_zero;
        Self { low: self.low.min(other.low), high: self.high.max(other.high), has_zero }
    }

    /// What is left once the values outside `bounds` have failed. If all do, any range is right.
    pub const fn clamped(self, bounds: Self) -> Self {
        let (low, high) = (self.low.max(bounds.low), self.high.max(bounds.low));
        let clamped = Self::new(low.min(bounds.high), high.min(bounds.high));
        if self.has_zero { clamped } else { clamped.without_zero() }
    }

    pub const fn clamped_to_limit(self) -> Self {
        self.clamped(Self::new(Big::LIMIT.neg(), Big::LIMIT))
    }

    /// The values of `operation` where neither its divisor nor its count makes it fail. Some may be
    /// past the limit.
    pub const fn of(operation: Operation, a: Self, b: Self) -> Self {
        use Operation::*;
        let b = match operation {
            _ if operation.counts() => b.clamped(Self::new(Big::ZERO, Big::LIMIT)),
            _ if operation.divides() && b.is_one_value() && b.has_zero => {
                return Self::only(Big::ZERO);
            }
            _ if operation.divides() => b.without_zero(),
            _ => b,
        };
        if a.is_one_value() && b.is_one_value() {
            return Self::only(operation.of(a.low, b.low));
        }
        let range = match operation {
            Add | Sub | Mul | Shl | Shr | Min | Max | Neg => at_corners(operation, a, b),
            Eq | Ne | Lt | Le | Gt | Ge => Self::new(Big::ZERO, Big::ONE),
            _ => sign_by_sign(operation, a, b),
        };
        let is_never_zero = match operation {
            Neg | Abs | Shl | Pow => !a.has_zero,
            Mul | Min | Max => !a.has_zero && !b.has_zero,
            Or => !a.has_zero || !b.has_zero,
            _ => false,
        };
        if is_never_zero { range.without_zero() } else { range }
    }

    /// Its negative values and the rest, or itself twice if it has only one of the two.
    const fn by_sign(self) -> [Self; 2] {
        if self.low.is_negative() == self.high.is_negative() {
            return [self; 2];
        }
        let least = if self.has_zero { Big::ZERO } else { Big::ONE };
        [Self::new(self.low, Big::MINUS_ONE), Self::new(least, self.high)]
    }

    /// The range of `!x`.
    pub const fn complement(self) -> Self {
        Self::new(self.high.not(), self.low.not())
    }

    /// For a range of one sign: ones in every place where a bit may differ from the sign.
    const fn mask(self) -> Big {
        let longest = if self.low.is_negative() { self.low } else { self.high };
        Big::ONE.shl(longest.length()).sub(Big::ONE)
    }
}

/// For an operation that only rises or only falls with each operand, while the other stands still.
const fn at_corners(operation: Operation, a: Range, b: Range) -> Range {
    let hull = Range::only(operation.of(a.low, b.low))
        .union(Range::only(operation.of(a.low, b.high)))
        .union(Range::only(operation.of(a.high, b.low)))
        .union(Range::only(operation.of(a.high, b.high)));
    Range::new(hull.low, hull.high)
}

const fn sign_by_sign(operation: Operation, a: Range, b: Range) -> Range {
    let ([a_first, a_second], [b_first, b_second]) = (a.by_sign(), b.by_sign());
    let mut range = of_one_sign(operation, a_first, b_first);
    // Where a range has one sign, as most do, the compiler is spared the repeats.
    if !a_first.low.equals(a_second.low) {
        range = range.union(sign_by_sign(operation, a_second, b));
    }
    if !b_first.low.equals(b_second.low) {
        range = range.union(of_one_sign(operation, a_first, b_second));
    }
    range
}

/// For operands that are each negative throughout, or nowhere.
const fn of_one_sign(operation: Operation, a: Range, b: Range) -> Range {
    let signs = (a.low.is_negative(), b.low.is_negative());
    match operation {
        Operation::Rem => {
            let most = b.low.abs().max(b.high.abs()).sub(Big::ONE);
            Range::new(a.low.max(most.neg()).min(Big::ZERO), a.high.min(most).max(Big::ZERO))
        }
        // The extremes are at the least and the greatest exponent that is odd, or that is even.
        Operation::Pow if !b.is_one_value() => {
            let inner = Range::new(b.low.add(Big::ONE), b.high.sub(Big::ONE));
            at_corners(operation, a, b).union(at_corners(operation, a, inner))
        }
        Operation::And => match signs {
            (false, false) => Range::new(Big::ZERO, a.high.min(b.high)),
            (false, true) => Range::new(Big::ZERO, a.high),
            (true, false) => Range::new(Big::ZERO, b.high),
            (true, true) => Range::new(a.mask().or(b.mask()).not(), a.high.min(b.high)),
        },
        Operation::Or => of_one_sign(Operation::And, a.complement(), b.complement()).complement(),
        Operation::Xor => {
            let differing = Range::new(Big::ZERO, a.mask().or(b.mask()));
            if signs.0 == signs.1 { differing } else { differing.complement() }
        }
        _ => at_corners(operation, a, b),
    }
}

//! What the ranges of its operands leave an operation to check.

use super::lane::Lane;
use super::operation::Operation;
use super::range::Range;

/// A failure that the ranges do not rule out.
#[derive(Clone, Copy)]
pub enum Doubt {
    PastLimit,
    ZeroDivisor(Range),
    NegativeCount(Operation, Range),
    DoesNotFit { found: Range, type_name: &'static str, holds: Range },
}

impl Doubt {
    pub(super) const fn of_cast(
        found: Range,
        type_name: &'static str,
        holds: Range,
    ) -> Option<Self> {
        if found.is_within(holds) {
            None
        } else {
            Some(Self::DoesNotFit { found, type_name, holds })
        }
    }
}

pub(super) const fn first(a: Option<Doubt>, b: Option<Doubt>) -> Option<Doubt> {
    if a.is_some() { a } else { b }
}

/// How an operation runs.
#[derive(Clone, Copy)]
pub struct Plan {
    pub lane: Lane,
    pub checks_divisor: bool,
    pub checks_count: bool,
    pub checks_limit: bool,
}

impl Plan {
    /// `result` is `Range::of` the other three.
    pub(super) const fn of(operation: Operation, a: Range, b: Range, result: Range) -> Self {
        Self {
            lane: Lane::of(operation, a, b, result),
            checks_divisor: operation.divides() && b.has_zero,
            checks_count: operation.counts() && b.low.is_negative(),
            checks_limit: !result.is_within_limit(),
        }
    }

    pub(super) const fn doubt(self, operation: Operation, b: Range) -> Option<Doubt> {
        match self {
            Self { checks_divisor: true, .. } => Some(Doubt::ZeroDivisor(b)),
            Self { checks_count: true, .. } => Some(Doubt::NegativeCount(operation, b)),
            Self { checks_limit: true, .. } => Some(Doubt::PastLimit),
            _ => None,
        }
    }
}

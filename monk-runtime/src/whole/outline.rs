//! An expression as data, so that its range can follow from the values of its `const { }`s.
//!
//! In `proven!(a / 2 + const { N })` no type can hold the value, as `N` may be a const generic. The
//! type says only `Constant<u8, 3>`. A `const` block in the expansion, which can name `N`, then goes
//! through the outline with the value in hand.

use super::operation::Operation;
use super::plan::{Doubt, Plan, first};
use super::range::Range;
use crate::arith::Big;

/// Each variant stands for the type of that name.
#[allow(clippy::large_enum_variant, reason = "it exists only while compiling")]
pub enum Outline {
    /// What no constant's value changes.
    Fixed(Range, Option<Doubt>),
    Constant(usize),
    Applied(Operation, &'static Self, &'static Self),
    Complement(&'static Self),
    /// With the name and the range of the type.
    Cast(&'static Self, &'static str, Range),
    Either(&'static Self, &'static Self),
    Claimed(&'static Self),
}

/// The value of the `Constant` with this id.
pub struct ConstantValue {
    pub id: usize,
    pub value: Big,
}

impl Outline {
    /// `values` has each of its constants.
    pub const fn range_and_doubt(&self, values: &[ConstantValue]) -> (Range, Option<Doubt>) {
        match *self {
            Self::Fixed(range, doubt) => (range, doubt),
            Self::Constant(id) => {
                let mut at = 0;
                while values[at].id != id {
                    at += 1;
                }
                (Range::only(values[at].value), None)
            }
            Self::Applied(operation, a, b) => {
                let ((a, of_a), (b, of_b)) = (a.range_and_doubt(values), b.range_and_doubt(values));
                let result = Range::of(operation, a, b);
                let own = Plan::of(operation, a, b, result).doubt(operation, b);
                (result.clamped_to_limit(), first(first(of_a, of_b), own))
            }
            Self::Complement(a) => {
                let (a, doubt) = a.range_and_doubt(values);
                (a.complement(), doubt)
            }
            Self::Cast(a, type_name, holds) => {
                let (a, doubt) = a.range_and_doubt(values);
                (a.clamped(holds), first(doubt, Doubt::of_cast(a, type_name, holds)))
            }
            Self::Either(a, b) => {
                let ((a, of_a), (b, of_b)) = (a.range_and_doubt(values), b.range_and_doubt(values));
                (a.union(b), first(of_a, of_b))
            }
            Self::Claimed(a) => (a.range_and_doubt(values).0, None),
        }
    }
}

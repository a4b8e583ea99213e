//! Expressions as types, each with its range and with what could go wrong in it.

use super::big::Big;
use super::lane::Lane;
use super::operation::Operation;
use super::range::Range;
use crate::arith::number::{Integer, Wide};
use core::marker::PhantomData;
use core::num::NonZero;

/// An expression.
pub trait Bounded {
    /// Its values, where it has one.
    const RANGE: Range;
    /// The first way in which it could fail.
    const DOUBT: Option<Doubt> = None;
}

/// A failure that the ranges do not rule out.
#[derive(Clone, Copy)]
pub enum Doubt {
    PastLimit,
    ZeroDivisor(Range),
    NegativeCount(Operation, Range),
    DoesNotFit { found: Range, type_name: &'static str, holds: Range },
}

const fn first(a: Option<Doubt>, b: Option<Doubt>) -> Option<Doubt> {
    if a.is_some() { a } else { b }
}

/// A type that a result can have.
#[diagnostic::on_unimplemented(
    message = "the result of `exact!` or `proven!` needs an integer type",
    label = "here it would be `{Self}`",
    note = "end the expression in `as u64` or another integer type, or give its variable one",
    note = "for floats use `checked!`",
    note = "rustc takes `!` or `()` where nothing says which type is meant"
)]
pub trait IntegerResult: Integer + Bounded {
    const NAME: &str;
}

macro_rules! integers {
    ($($type:ident)+) => {$(
        impl Bounded for $type {
            const RANGE: Range = Range::new(Big::of(Wide::of($type::MIN)), Big::of(Wide::of($type::MAX)));
        }

        impl Bounded for NonZero<$type> {
            const RANGE: Range = $type::RANGE.without_zero();
        }

        #[diagnostic::do_not_recommend]
        impl IntegerResult for $type {
            const NAME: &str = stringify!($type);
        }
    )+};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl Bounded for bool {
    const RANGE: Range = Range::new(Big::ZERO, Big::ONE);
}

impl Bounded for char {
    const RANGE: Range = Range::new(Big::ZERO, Big::unsigned(char::MAX as u128));
}

/// `HIGH · 2¹²⁸ + LOW`
pub struct Literal<const LOW: u128, const HIGH: u128 = 0>;

impl<const LOW: u128, const HIGH: u128> Bounded for Literal<LOW, HIGH> {
    const RANGE: Range = Range::only(Big { top: 0, high: HIGH, low: LOW });
}

/// An `Operation` as a type.
pub trait Operator {
    const OPERATION: Operation;
}

/// `O` on `A` and `B`.
pub struct Applied<O, A, B>(PhantomData<fn(O, A, B)>);

/// How an operation runs.
#[derive(Clone, Copy)]
pub struct Plan {
    pub lane: Lane,
    pub checks_divisor: bool,
    pub checks_count: bool,
    pub checks_limit: bool,
}

impl<O: Operator, A: Bounded, B: Bounded> Applied<O, A, B> {
    const UNLIMITED: Range = Range::of(O::OPERATION, A::RANGE, B::RANGE);

    pub const PLAN: Plan = Plan {
        lane: Lane::of(O::OPERATION, A::RANGE, B::RANGE, Self::UNLIMITED),
        checks_divisor: O::OPERATION.divides() && B::RANGE.has_zero,
        checks_count: O::OPERATION.counts() && B::RANGE.low.is_negative(),
        checks_limit: !Self::UNLIMITED.is_within_limit(),
    };
}

impl<O: Operator, A: Bounded, B: Bounded> Bounded for Applied<O, A, B> {
    const RANGE: Range = Self::UNLIMITED.clamped_to_limit();
    const DOUBT: Option<Doubt> = first(
        first(A::DOUBT, B::DOUBT),
        match Self::PLAN {
            Plan { checks_divisor: true, .. } => Some(Doubt::ZeroDivisor(B::RANGE)),
            Plan { checks_count: true, .. } => Some(Doubt::NegativeCount(O::OPERATION, B::RANGE)),
            Plan { checks_limit: true, .. } => Some(Doubt::PastLimit),
            _ => None,
        },
    );
}

/// `A as T`
pub struct Cast<A, T>(PhantomData<fn(A, T)>);

impl<A: Bounded, T: IntegerResult> Bounded for Cast<A, T> {
    const RANGE: Range = A::RANGE.clamped(T::RANGE);
    const DOUBT: Option<Doubt> = first(
        A::DOUBT,
        match A::RANGE.is_within(T::RANGE) {
            true => None,
            false => {
                Some(Doubt::DoesNotFit { found: A::RANGE, type_name: T::NAME, holds: T::RANGE })
            }
        },
    );
}

/// Two branches of an `if` or a `match`.
pub struct Either<A, B>(PhantomData<fn(A, B)>);

impl<A: Bounded, B: Bounded> Bounded for Either<A, B> {
    const RANGE: Range = A::RANGE.union(B::RANGE);
    const DOUBT: Option<Doubt> = first(A::DOUBT, B::DOUBT);
}

/// An `A` whose doubt has had its error, so that one mistake does not get a second.
pub struct Claimed<A>(PhantomData<fn(A)>);

impl<A: Bounded> Bounded for Claimed<A> {
    const RANGE: Range = A::RANGE;
}

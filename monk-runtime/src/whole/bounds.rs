//! Expressions as types, each with its range and with what could go wrong in it.

use super::operation::Operation;
use super::outline::Outline;
use super::plan::{Doubt, Plan, first};
use super::range::Range;
use crate::arith::Big;
use crate::arith::number::{Integer, Wide};
use core::marker::PhantomData;
use core::num::NonZero;

/// An expression.
pub trait Bounded {
    /// Its values, where it has one.
    const RANGE: Range;
    /// The first way in which it could fail.
    const DOUBT: Option<Doubt> = None;
    /// How those two come about, for a proof that has a `const { }` in it.
    const OUTLINE: &'static Outline = &Outline::Fixed(Self::RANGE, Self::DOUBT);
}

/// A type that a result can have.
#[diagnostic::on_unimplemented(
    message = "the result of `exact!` or `proven!` needs an integer type; add `as`, as in `exact!((a * b) as u64)`",
    label = "here it would be `{Self}`",
    note = "rustc takes `!` or `()` where nothing says which type is meant, as beside a `+`; its errors about that type have the same cure",
    note = "for floats use `checked!`"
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

/// The `T` that is `BITS` when cast to a `u128`, as `u8::MAX` is.
pub struct Known<T, const BITS: u128>(PhantomData<fn(T)>);

impl<T: Bounded, const BITS: u128> Bounded for Known<T, BITS> {
    const RANGE: Range = Range::only(match T::RANGE.low.is_negative() {
        true => Big::signed(BITS as i128),
        false => Big::unsigned(BITS),
    });
}

/// A `const { }` that gives a `T`. `ID` tells it from the others in its expression.
pub struct Constant<T, const ID: usize>(PhantomData<fn(T)>);

impl<T: Bounded, const ID: usize> Bounded for Constant<T, ID> {
    const RANGE: Range = T::RANGE;
    const OUTLINE: &'static Outline = &Outline::Constant(ID);
}

/// An `Operation` as a type.
pub trait Operator {
    const OPERATION: Operation;
}

/// `O` on `A` and `B`.
pub struct Applied<O, A, B>(PhantomData<fn(O, A, B)>);

impl<O: Operator, A: Bounded, B: Bounded> Applied<O, A, B> {
    const UNLIMITED: Range = Range::of(O::OPERATION, A::RANGE, B::RANGE);

    pub const PLAN: Plan = Plan::of(O::OPERATION, A::RANGE, B::RANGE, Self::UNLIMITED);
}

impl<O: Operator, A: Bounded, B: Bounded> Bounded for Applied<O, A, B> {
    const RANGE: Range = Self::UNLIMITED.clamped_to_limit();
    const DOUBT: Option<Doubt> =
        first(first(A::DOUBT, B::DOUBT), Self::PLAN.doubt(O::OPERATION, B::RANGE));
    const OUTLINE: &'static Outline = &Outline::Applied(O::OPERATION, A::OUTLINE, B::OUTLINE);
}

/// The `!A` of `x & !A`: its bits are flipped without end, so it is `-A - 1`.
pub struct Complement<A>(PhantomData<fn(A)>);

impl<A: Bounded> Bounded for Complement<A> {
    const RANGE: Range = A::RANGE.complement();
    const DOUBT: Option<Doubt> = A::DOUBT;
    const OUTLINE: &'static Outline = &Outline::Complement(A::OUTLINE);
}

/// `A as T`
pub struct Cast<A, T>(PhantomData<fn(A, T)>);

impl<A: Bounded, T: IntegerResult> Bounded for Cast<A, T> {
    const RANGE: Range = A::RANGE.clamped(T::RANGE);
    const DOUBT: Option<Doubt> = first(A::DOUBT, Doubt::of_cast(A::RANGE, T::NAME, T::RANGE));
    const OUTLINE: &'static Outline = &Outline::Cast(A::OUTLINE, T::NAME, T::RANGE);
}

/// Two branches of an `if` or a `match`.
pub struct Either<A, B>(PhantomData<fn(A, B)>);

impl<A: Bounded, B: Bounded> Bounded for Either<A, B> {
    const RANGE: Range = A::RANGE.union(B::RANGE);
    const DOUBT: Option<Doubt> = first(A::DOUBT, B::DOUBT);
    const OUTLINE: &'static Outline = &Outline::Either(A::OUTLINE, B::OUTLINE);
}

/// An `A` whose doubt has had its error, so that one mistake does not get a second.
pub struct Claimed<A>(PhantomData<fn(A)>);

impl<A: Bounded> Bounded for Claimed<A> {
    const RANGE: Range = A::RANGE;
    const OUTLINE: &'static Outline = &Outline::Claimed(A::OUTLINE);
}

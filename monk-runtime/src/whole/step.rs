//! The steps of an expansion, and how it ends under `exact!`.

use super::bounds::{Applied, Bounded, Cast, Complement, Either, IntegerResult, Literal, Operator};
use super::lane::Lane;
use super::operand::literal;
use super::operation::{Operation, binary_operations};
use super::range::Range;
use super::value::Whole;
use crate::arith::Big;
use crate::arith::error::{ArithError, ArithKind};
use crate::arith::number::Wide;
use core::ffi::CStr;

type Site = &'static CStr;

/// Without optimisation, inlining would only make a long expression's stack frame huge.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn apply<O: Operator, A: Bounded, B: Bounded>(
    a: Whole<A>,
    b: Whole<B>,
    site: Site,
) -> Whole<Applied<O, A, B>> {
    if let (Some(earlier), _) | (_, Some(earlier)) = (a.failure, b.failure) {
        return Whole::failed(earlier);
    }
    let (plan, a, b) = (Applied::<O, A, B>::PLAN, a.value, b.value);
    if plan.checks_divisor && b.is_zero() {
        return Whole::failed(ArithError::from_c_str(ArithKind::DivisionByZero, site));
    } else if plan.checks_count && b.is_negative() {
        return Whole::failed(ArithError::from_c_str(ArithKind::Overflow, site));
    }
    let value = match (plan.lane, O::OPERATION) {
        (Lane::Big, Operation::Mul) if !plan.checks_limit => a.wrapping_mul(b),
        (lane, operation) => lane.run(operation, a, b),
    };
    if plan.checks_limit && !value.is_within_limit() {
        return Whole::failed(ArithError::from_c_str(ArithKind::Overflow, site));
    }
    Whole::new(value)
}

macro_rules! operator {
    ($name:ident) => {
        pub enum $name {}

        impl Operator for $name {
            const OPERATION: Operation = Operation::$name;
        }
    };
}

macro_rules! binary_steps {
    ($($name:ident $function:ident),+) => {$(
        operator!($name);

        #[inline(always)]
        pub const fn $function<A: Bounded, B: Bounded>(a: Whole<A>, b: Whole<B>, site: Site) -> Whole<Applied<$name, A, B>> {
            apply(a, b, site)
        }
    )+};
}

binary_operations!(binary_steps);
operator!(Neg);
operator!(Abs);

#[inline(always)]
pub const fn neg<A: Bounded>(a: Whole<A>, site: Site) -> Whole<Applied<Neg, A, Literal<0>>> {
    apply(a, literal(), site)
}

#[inline(always)]
pub const fn abs<A: Bounded>(a: Whole<A>, site: Site) -> Whole<Applied<Abs, A, Literal<0>>> {
    apply(a, literal(), site)
}

#[inline(always)]
pub const fn complement<A>(mut mask: Whole<A>) -> Whole<Complement<A>> {
    mask.value = mask.value.not();
    mask.retyped()
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn cast<T: IntegerResult, A: Bounded>(a: Whole<A>, site: Site) -> Whole<Cast<A, T>> {
    // Those bounds of `T` that are tested lie between `A`'s range and zero.
    let lane = const { Lane::holding(A::RANGE.union(Range::only(Big::ZERO))) };
    let is_below = const { A::RANGE.low.is_less(T::RANGE.low) }
        && is_true(lane.run(Operation::Lt, a.value, T::RANGE.low));
    let is_above = const { T::RANGE.high.is_less(A::RANGE.high) }
        && is_true(lane.run(Operation::Gt, a.value, T::RANGE.high));
    if a.failure.is_none() && (is_below || is_above) {
        return Whole::failed(ArithError::from_c_str(ArithKind::Overflow, site));
    }
    a.retyped()
}

#[inline(always)]
const fn is_true(comparison: Big) -> bool {
    comparison.low != 0
}

/// The first of two branches, with a type that both share.
#[inline(always)]
pub const fn first<A, B>(branch: Whole<A>) -> Whole<Either<A, B>> {
    branch.retyped()
}

#[inline(always)]
pub const fn second<A, B>(branch: Whole<B>) -> Whole<Either<A, B>> {
    branch.retyped()
}

/// Takes the failure out, for an expansion that must leave before it runs the next operand.
#[inline(always)]
pub const fn settled<A>(a: Whole<A>) -> Result<Whole<A>, ArithError> {
    match a.failure {
        None => Ok(a),
        Some(error) => Err(error),
    }
}

/// The result of a comparison.
#[inline(always)]
pub const fn truth<A>(comparison: Whole<A>) -> Result<bool, ArithError> {
    match comparison.failure {
        None => Ok(is_true(comparison.value)),
        Some(error) => Err(error),
    }
}

/// The result of a cast.
#[inline(always)]
pub(super) const fn integer<T: IntegerResult, A>(cast: Whole<Cast<A, T>>) -> Result<T, ArithError> {
    match cast.failure {
        None => Ok(Wide::Unsigned(cast.value.low).cast()),
        Some(error) => Err(error),
    }
}

/// The result of `exact!`. rustc names the first parameter when it cannot infer it.
#[inline(always)]
pub const fn exact<TypeOfResult: IntegerResult, A: Bounded>(
    a: Whole<A>,
    site: Site,
) -> Result<TypeOfResult, ArithError> {
    integer(cast(a, site))
}

//! A checked operation whose operand may be an earlier step's failure.
//!
//! Handing the failure on costs rustc far less to check than a `match` after each step.
//! `then_add(step, b)` takes a step on the left, and `add_step(a, step)` one on the right. Each gives
//! a `Pending`: the two operands, which wait for `.checked(site)` to compute.

use super::pair::{Counted, Pair, Same, Unary, pair};
use crate::arith::error::ArithError;
use crate::arith::error::Site;
use crate::arith::number::{Integer, IntegerPrimitive, Number, Operand, Primitive};
use crate::arith::operation::{
    Abs, Add, Arithmetic, Div, Mul, Neg, Operation, Pow, Rem, Shl, Shr, Sub,
};
use core::marker::PhantomData;

pub(super) type Fallible<T> = Result<T, ArithError>;

/// A `Pair` whose operands may be failures.
pub struct Pending<F, O, A, B>(pub(super) Operands<O, A, B>, PhantomData<F>);

/// What a `Pending` derefs to, which gives method look-up one more place to try.
pub struct Operands<O, A, B>(Fallible<A>, Fallible<B>, PhantomData<O>);

macro_rules! binary {
    ($family:ident, $op:ident, $of_values:ident, $of_left_step:ident, $of_right_step:ident) => {
        #[inline(always)]
        pub const fn $of_values<A, B>(a: A, b: B) -> Pending<$family, $op, A, B> {
            Pending(Operands(Ok(a), Ok(b), PhantomData), PhantomData)
        }

        #[inline(always)]
        pub const fn $of_left_step<A, B>(a: Fallible<A>, b: B) -> Pending<$family, $op, A, B> {
            Pending(Operands(a, Ok(b), PhantomData), PhantomData)
        }

        #[inline(always)]
        pub const fn $of_right_step<A, B>(a: A, b: Fallible<B>) -> Pending<$family, $op, A, B> {
            Pending(Operands(Ok(a), b, PhantomData), PhantomData)
        }
    };
}

binary!(Same, Add, add, then_add, add_step);
binary!(Same, Sub, sub, then_sub, sub_step);
binary!(Same, Mul, mul, then_mul, mul_step);
binary!(Same, Div, div, then_div, div_step);
binary!(Same, Rem, rem, then_rem, rem_step);
binary!(Counted, Shl, shl, then_shl, shl_step);
binary!(Counted, Shr, shr, then_shr, shr_step);
binary!(Counted, Pow, pow, then_pow, pow_step);

#[inline(always)]
pub const fn neg<A>(a: A) -> Pending<Unary, Neg, A, ()> {
    then_neg(Ok(a))
}

#[inline(always)]
pub const fn then_neg<A>(a: Fallible<A>) -> Pending<Unary, Neg, A, ()> {
    Pending(Operands(a, Ok(()), PhantomData), PhantomData)
}

#[inline(always)]
pub const fn abs<A>(a: A) -> Pending<Unary, Abs, A, ()> {
    then_abs(Ok(a))
}

#[inline(always)]
pub const fn then_abs<A>(a: Fallible<A>) -> Pending<Unary, Abs, A, ()> {
    Pending(Operands(a, Ok(()), PhantomData), PhantomData)
}

impl<F, O, A, B> Pending<F, O, A, B> {
    #[inline]
    pub(super) fn operands(self) -> Fallible<Pair<F, O, A, B>> {
        Ok(pair(self.0.0?, self.0.1?))
    }
}

impl<O, A, B> Operands<O, A, B> {
    #[cfg(feature = "num-traits")]
    pub(super) fn borrowed(&self) -> Fallible<(&A, &B)> {
        Ok((self.0.as_ref().map_err(|error| *error)?, self.1.as_ref().map_err(|error| *error)?))
    }
}

impl<O: Arithmetic, A: Primitive, B: Primitive> Pending<Same, O, A, B> {
    #[inline]
    pub const fn checked<T: Number>(self, site: Site) -> Fallible<T>
    where
        A: Operand<T>,
        B: Operand<T>,
    {
        match (self.0.0, self.0.1) {
            (Ok(a), Ok(b)) => pair::<Same, O, A, B>(a, b).checked(site),
            (Err(error), _) | (_, Err(error)) => Err(error),
        }
    }
}

impl<O: Operation, A: IntegerPrimitive, B: IntegerPrimitive> Pending<Counted, O, A, B> {
    #[inline]
    pub const fn checked<T: Integer, C: Integer>(self, site: Site) -> Fallible<T>
    where
        A: Operand<T>,
        B: Operand<C>,
    {
        match (self.0.0, self.0.1) {
            (Ok(a), Ok(b)) => pair::<Counted, O, A, B>(a, b).checked(site),
            (Err(error), _) | (_, Err(error)) => Err(error),
        }
    }
}

impl<O: Operation, A: Primitive> Pending<Unary, O, A, ()> {
    #[inline]
    pub const fn checked<T: Number>(self, site: Site) -> Fallible<T>
    where
        A: Operand<T>,
    {
        match self.0.0 {
            Ok(a) => pair::<Unary, O, A, ()>(a, ()).checked(site),
            Err(error) => Err(error),
        }
    }
}

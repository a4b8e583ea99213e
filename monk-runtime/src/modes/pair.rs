//! An operation with its operands, and what it gives on primitives.

use crate::arith::error::ArithError;
use crate::arith::error::Site;
use crate::arith::kernel;
use crate::arith::number::{Integer, IntegerPrimitive, Number, Operand, Primitive, value};
use crate::arith::operation::{
    Abs, Add, Arithmetic, Div, Mul, Neg, Operation, Pow, Rem, Shl, Shr, Sub,
};
use core::marker::PhantomData;

/// The operation `O` of family `F`, with its operands.
pub struct Pair<F, O, A, B>(pub(super) A, pub(super) B, pub(super) PhantomData<(F, O)>);

/// The family whose operands have one type.
pub enum Same {}
/// The family whose right operand is a count of any integer type.
pub enum Counted {}
/// The family with one operand.
pub enum Unary {}

#[inline(always)]
pub(super) const fn pair<F, O, A, B>(a: A, b: B) -> Pair<F, O, A, B> {
    Pair(a, b, PhantomData)
}

macro_rules! constructors {
    ($($name:ident: $family:ident $op:ident;)+) => {$(
        #[inline(always)]
        pub const fn $name<A, B>(a: A, b: B) -> Pair<$family, $op, A, B> {
            pair(a, b)
        }
    )+};
}

constructors! {
    add: Same Add;
    sub: Same Sub;
    mul: Same Mul;
    div: Same Div;
    rem: Same Rem;
    shl: Counted Shl;
    shr: Counted Shr;
    pow: Counted Pow;
}

#[inline(always)]
pub const fn neg<A>(a: A) -> Pair<Unary, Neg, A, ()> {
    pair(a, ())
}

#[inline(always)]
pub const fn abs<A>(a: A) -> Pair<Unary, Abs, A, ()> {
    pair(a, ())
}

/// The value, or the failure of the operation `O` whose last operand was `last`.
#[inline(always)]
const fn located<O: Operation, T: Number>(
    result: Option<T>,
    last: T,
    site: Site,
) -> Result<T, ArithError> {
    // Made before the branch, a division's two kinds of failure share the code that returns them.
    let error = ArithError::new(kernel::failure::<O, T>(last), site);
    match result {
        Some(number) => Ok(number),
        None => Err(error),
    }
}

impl<O: Arithmetic, A: Primitive, B: Primitive> Pair<Same, O, A, B> {
    #[inline]
    pub const fn checked<T: Number>(self, site: Site) -> Result<T, ArithError>
    where
        A: Operand<T>,
        B: Operand<T>,
    {
        located::<O, T>(kernel::checked::<O, T>(value(self.0), value(self.1)), value(self.1), site)
    }

    #[inline(always)]
    #[track_caller]
    pub const fn wrapping<T: Number>(self) -> T
    where
        A: Operand<T>,
        B: Operand<T>,
    {
        kernel::wrapping::<O, T>(value(self.0), value(self.1))
    }

    #[inline(always)]
    #[track_caller]
    pub const fn saturating<T: Number>(self) -> T
    where
        A: Operand<T>,
        B: Operand<T>,
    {
        kernel::saturating::<O, T>(value(self.0), value(self.1))
    }
}

impl<O: Operation, A: IntegerPrimitive, B: IntegerPrimitive> Pair<Counted, O, A, B> {
    #[inline]
    pub const fn checked<T: Integer, C: Integer>(self, site: Site) -> Result<T, ArithError>
    where
        A: Operand<T>,
        B: Operand<C>,
    {
        let result = kernel::checked_counted::<O, T, C>(value(self.0), value(self.1));
        located::<O, T>(result, value(self.0), site)
    }

    #[inline(always)]
    #[track_caller]
    pub const fn wrapping<T: Integer, C: Integer>(self) -> T
    where
        A: Operand<T>,
        B: Operand<C>,
    {
        kernel::wrapping_counted::<O, T, C>(value(self.0), value(self.1))
    }

    #[inline(always)]
    #[track_caller]
    pub const fn saturating<T: Integer, C: Integer>(self) -> T
    where
        A: Operand<T>,
        B: Operand<C>,
    {
        kernel::saturating_counted::<O, T, C>(value(self.0), value(self.1))
    }

    /// `pow` outside a mode.
    #[inline(always)]
    #[track_caller]
    pub const fn plain<T: Integer, C: Integer>(self) -> T
    where
        A: Operand<T>,
        B: Operand<C>,
    {
        kernel::plain_pow::<T, C>(value(self.0), value(self.1))
    }
}

impl<O: Operation, A: Primitive> Pair<Unary, O, A, ()> {
    #[inline]
    pub const fn checked<T: Number>(self, site: Site) -> Result<T, ArithError>
    where
        A: Operand<T>,
    {
        located::<O, T>(kernel::checked_unary::<O, T>(value(self.0)), value(self.0), site)
    }

    #[inline(always)]
    pub const fn wrapping<T: Number>(self) -> T
    where
        A: Operand<T>,
    {
        kernel::wrapping_unary::<O, T>(value(self.0))
    }

    #[inline(always)]
    pub const fn saturating<T: Number>(self) -> T
    where
        A: Operand<T>,
    {
        kernel::saturating_unary::<O, T>(value(self.0))
    }
}

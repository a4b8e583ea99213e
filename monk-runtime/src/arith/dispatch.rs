//! Finds the implementation of an operation from its operands' types.
//!
//! `a + b` expands to `add(a, b).checked(site)`, and Rust's method look-up takes the first of:
//!
//! 1. the inherent `const fn`, for primitives;
//! 2. a trait on `Pair`, for the traits in [`ops`] and for powers of floats;
//! 3. a trait on `&Pair`, for types that implement `num-traits`;
//! 4. a trait on `&mut Pair` whose bound cannot hold by then, to get our own error message.
//!
//! Blanket impls could not do this: they would overlap, and are not `const`.

use super::kernel::{self, Arithmetic, Operation};
use super::number::{Integer, IntegerPrimitive, Number, Operand, Primitive, Wide, value};
use super::ops::{self, Checked, Saturating, Wrapping};
use super::{ArithError, ArithKind};
use crate::builtin::variable::{Exponent, Float, float_pow};
use core::ffi::CStr;
use core::marker::PhantomData;
pub use core::option::Option::Some;
pub use core::result::Result::{Err, Ok};

/// A checked operation's value, and the error to give if it has none. A `Result` would overlay the
/// two, which costs stores that a hand-written chain does not have.
pub type Outcome<T> = (Option<T>, ArithError);

/// The operation `O` of family `F`, with its operands.
pub struct Pair<F, O, A, B>(pub(super) A, pub(super) B, PhantomData<(F, O)>);

/// The family whose operands have one type.
pub enum Same {}
/// The family whose right operand is a count of any integer type.
pub enum Counted {}
/// The family with one operand.
pub enum Unary {}

macro_rules! constructors {
    ($($family:ident: $($name:ident $op:ident)+;)+) => {$($(
        /// Holds the operands until a mode is chosen.
        #[inline(always)]
        pub const fn $name<A, B>(a: A, b: B) -> Pair<$family, ops::$op, A, B> {
            Pair(a, b, PhantomData)
        }
    )+)+};
}

constructors! {
    Same: add Add sub Sub mul Mul div Div rem Rem;
    Counted: shl Shl shr Shr pow Pow;
    Unary: neg Neg abs Abs;
}

/// The three modes as inherent methods.
macro_rules! modes {
    ([$($generics:tt)+] [$($bounds:tt)+] $checked:ident $wrapping:ident $saturating:ident
        [$($types:ty),+] [$($operand:tt)+] $last:tt) => {
        /// Fails instead of overflowing.
        #[inline(always)]
        pub const fn checked<$($generics)+>(self, site: &'static CStr) -> Outcome<T>
        where $($bounds)+ {
            let result = kernel::$checked::<$($types),+>($(value(self.$operand)),+);
            (result, ArithError::new(kernel::failure::<O, T>(value(self.$last)), site))
        }

        /// Wraps around.
        #[inline(always)]
        #[track_caller]
        pub const fn wrapping<$($generics)+>(self) -> T where $($bounds)+ {
            kernel::$wrapping::<$($types),+>($(value(self.$operand)),+)
        }

        /// Stops at the bounds.
        #[inline(always)]
        #[track_caller]
        pub const fn saturating<$($generics)+>(self) -> T where $($bounds)+ {
            kernel::$saturating::<$($types),+>($(value(self.$operand)),+)
        }
    };
}

impl<O: Arithmetic, A: Primitive, B: Primitive> Pair<Same, O, A, B> {
    modes!([T: Number] [A: Operand<T>, B: Operand<T>] checked wrapping saturating [O, T] [0 1] 1);
}

impl<O: Operation, A: IntegerPrimitive, B: Primitive> Pair<Counted, O, A, B> {
    modes!([T: Integer, C: Integer] [A: Operand<T>, B: Operand<C>]
        checked_counted wrapping_counted saturating_counted [O, T, C] [0 1] 0);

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
    modes!([T: Number] [A: Operand<T>] checked_unary wrapping_unary saturating_unary [O, T] [0] 0);
}

/// Powers of floats, which the standard library cannot compute in a `const fn`.
pub trait FloatPow<T: Float, E>: Sized {
    /// Outside a mode.
    fn plain(self) -> T;

    /// Fails unless the power is finite.
    #[inline]
    fn checked(self, site: &'static CStr) -> Outcome<T> {
        finite(self.plain(), site)
    }

    /// Floats do not wrap.
    #[inline]
    fn wrapping(self) -> T {
        self.plain()
    }

    /// Floats do not saturate.
    #[inline]
    fn saturating(self) -> T {
        self.plain()
    }
}

impl<T: Float, E: Exponent<T>, A: Operand<T>, B: Operand<E>> FloatPow<T, E>
    for Pair<Counted, ops::Pow, A, B>
{
    #[inline]
    fn plain(self) -> T {
        float_pow(value(self.0), Wide::of::<E>(value(self.1)))
    }
}

/// The result of a `checked!` in which nothing could fail.
#[inline(always)]
pub const fn succeed<T>(value: T) -> Result<T, ArithError> {
    Ok(value)
}

/// Checks the result of a built-in.
#[inline(always)]
pub const fn finite<T: Number>(number: T, site: &'static CStr) -> Outcome<T> {
    (kernel::finite(number), ArithError::new(ArithKind::NotFinite, site))
}

/// A module for one mode, with the traits that its expansions bring into scope.
macro_rules! fallbacks {
    ($mode:ident $trait:ident $ecosystem:ident ($($site:ident: $site_type:ty)?) -> $result:ty, $finish:expr) => {
        #[doc = concat!("What `", stringify!($mode), "!` brings into scope.")]
        pub mod $mode {
            use super::*;

            #[cfg(feature = "num-traits")]
            pub use super::super::ecosystem::$ecosystem as _;
            pub use super::super::dispatch as __monk;
            pub use super::FloatPow as _;
            pub use tiers::{Refused as _, Users as _};

            #[allow(missing_docs)]
            mod tiers {
                use super::*;

                pub trait Users<T> {
                    fn $mode(self $(, $site: $site_type)?) -> $result;
                }

                impl<F, O, A: $trait<O, B, Output = T>, B, T> Users<T> for Pair<F, O, A, B> {
                    #[inline]
                    #[track_caller]
                    fn $mode(self $(, $site: $site_type)?) -> $result {
                        $finish(self.0.$mode(self.1) $(, $site)?)
                    }
                }

                pub trait Refused<O, A, B>: Sized {
                    fn $mode<T>(self $(, _: $site_type)?) -> $result
                    where
                        A: $trait<O, B, Output = T>,
                    {
                        unreachable!("`Users` comes first wherever this bound holds")
                    }
                }

                impl<F, O, A, B> Refused<O, A, B> for &mut Pair<F, O, A, B> {}
            }
        }
    };
}

fallbacks!(checked Checked CheckedByNum (site: &'static CStr) -> Outcome<T>, locate);
fallbacks!(wrapping Wrapping WrappingByNum () -> T, core::convert::identity);
fallbacks!(saturating Saturating SaturatingByNum () -> T, core::convert::identity);

#[inline]
pub(super) fn locate<T>(result: Result<T, ArithKind>, site: &'static CStr) -> Outcome<T> {
    let kind = result.as_ref().err().copied().unwrap_or(ArithKind::Overflow);
    (result.ok(), ArithError::new(kind, site))
}

/// The target of a compound assignment, read without moving it so that a failure leaves it whole.
pub struct Place<'a, T>(pub &'a T);

impl<T: Copy> Place<'_, T> {
    /// Copies it, which a `const fn` may do.
    #[inline(always)]
    pub const fn current(self) -> T {
        *self.0
    }
}

/// Reads a [`Place`] that is not `Copy`.
pub trait ClonePlace<T> {
    /// Clones it.
    fn current(self) -> T;
}

impl<T: Clone> ClonePlace<T> for Place<'_, T> {
    fn current(self) -> T {
        self.0.clone()
    }
}

//! `min` and `max`: a `const fn` on primitives, and `Ord`'s on anything else.

use super::exit::finite;
use super::pending::Fallible;
use crate::arith::error::Site;
use crate::arith::kernel;
use crate::arith::number::{Number, Operand, Primitive, value};

pub struct Extreme<A, B> {
    a: A,
    b: B,
    wants_larger: bool,
}

#[inline(always)]
pub const fn min<A, B>(a: A, b: B) -> Extreme<A, B> {
    Extreme { a, b, wants_larger: false }
}

#[inline(always)]
pub const fn max<A, B>(a: A, b: B) -> Extreme<A, B> {
    Extreme { a, b, wants_larger: true }
}

impl<A: Primitive, B: Primitive> Extreme<A, B> {
    #[inline(always)]
    pub const fn plain<T: Number>(self) -> T
    where
        A: Operand<T>,
        B: Operand<T>,
    {
        kernel::extreme(value(self.a), value(self.b), self.wants_larger)
    }

    #[inline(always)]
    pub const fn checked<T: Number>(self, site: Site) -> Fallible<T>
    where
        A: Operand<T>,
        B: Operand<T>,
    {
        finite(self.plain(), site)
    }
}

#[diagnostic::on_unimplemented(
    message = "`min` and `max` cannot choose between `{Self}` and `{B}`",
    label = "these have no order between them",
    note = "the arguments are numbers of one type, or of any one type that is `Ord`"
)]
pub trait Ordered<B> {
    fn extreme(self, other: B, wants_larger: bool) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Ord> Ordered<T> for T {
    #[inline]
    fn extreme(self, other: T, wants_larger: bool) -> T {
        if wants_larger { self.max(other) } else { self.min(other) }
    }
}

pub trait ByOrder<A, B>: Sized {
    fn plain(self) -> A
    where
        A: Ordered<B>;

    #[inline]
    fn checked(self, _: Site) -> Fallible<A>
    where
        A: Ordered<B>,
    {
        Ok(self.plain())
    }
}

impl<A, B> ByOrder<A, B> for Extreme<A, B> {
    #[inline]
    fn plain(self) -> A
    where
        A: Ordered<B>,
    {
        self.a.extreme(self.b, self.wants_larger)
    }
}

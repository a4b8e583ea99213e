//! Reaching a place that may be in a packed struct, or be a `static mut`.
//!
//! rustc refuses `&header.count` there, even in dead code. Naming the place by value is no better:
//! if it turned out to be a `String`, a closure around the expansion would move it. A method call is
//! the one form that takes a number by value and borrows anything else, so each use here is one.
//!
//! The methods are declared with `self`, also where they borrow, as a `&mut self` on a `static mut`
//! is refused by a lint.

use super::place::Place;
use super::probe::{Never, Possible};
use crate::arith::number::{Number, from_bytes};

/// `header.count += 1` reads its target as `header.count.__number_or_place().current()`.
pub trait NumberByValue: Sized {
    #[inline(always)]
    fn __number_or_place(self) -> Copied<Self> {
        Copied(self)
    }
}

impl<T: Number> NumberByValue for T {}

pub trait OtherByReference<'a, T> {
    fn __number_or_place(self) -> Place<'a, T>;
}

impl<'a, T> OtherByReference<'a, T> for &'a mut T {
    #[inline(always)]
    fn __number_or_place(self) -> Place<'a, T> {
        Place(self)
    }
}

pub struct Copied<T>(T);

impl<T> Copied<T> {
    #[inline(always)]
    pub fn current(self) -> T {
        self.0
    }

    /// A trait's method is not `const`, so where that may matter a number is read by `in_const`.
    pub fn unless_number(self, proof: Never) -> Self {
        match proof {}
    }
}

impl<T> Place<'_, T> {
    #[inline(always)]
    pub fn unless_number(self, _: Possible) -> Self {
        self
    }
}

/// The only methods that a `const fn` can call on a number are the standard library's. These traits
/// give every other type a method of the same name, so an expansion has them in scope for one call.
pub mod in_const {
    use crate::arith::number::{Number, to_bytes};

    /// `x.unbounded_shl(0)` is the integer `x` itself. Of anything else it is a copy or a reference.
    pub trait Unshifted: Copy {
        #[inline(always)]
        fn unbounded_shl(self, _: u32) -> Self {
            self
        }
    }

    impl<T: Copy> Unshifted for T {}

    /// `x.to_ne_bytes()` serves floats too. This is for a literal whose type is still open.
    pub trait BytesOfLiteral: Number {
        #[inline(always)]
        fn to_ne_bytes(self) -> [u8; 16] {
            to_bytes(self)
        }
    }

    impl<T: Number> BytesOfLiteral for T {}

    pub trait NoBytes: Sized {
        fn to_ne_bytes(self) {}
    }

    impl<T: ?Sized> NoBytes for &mut T {}
}

impl Possible {
    #[inline(always)]
    pub const fn number<T: Number, const N: usize>(self, bytes: [u8; N]) -> T {
        from_bytes(&bytes)
    }
}

impl Never {
    pub fn number<T, Bytes>(self, _: Bytes) -> T {
        match self {}
    }
}

/// `header.parts[i] += 1` asks `header.parts.__container().unless_built_in(proof)`. An array or a
/// slice is then indexed twice, to read and to write, and anything else is borrowed once.
pub trait ArrayByValue: Sized {
    fn __container<'a>(self) -> Container<'a, Self> {
        Container(None)
    }
}

impl<T: Copy, const N: usize> ArrayByValue for [T; N] {}

pub trait ContainerByReference<'a, C: ?Sized> {
    fn __container(self) -> Container<'a, C>;
}

impl<'a, C: ?Sized> ContainerByReference<'a, C> for &'a mut C {
    #[inline(always)]
    fn __container(self) -> Container<'a, C> {
        Container(Some(self))
    }
}

/// It is `None` only for an array, and so only in dead code.
pub struct Container<'a, C: ?Sized>(Option<&'a mut C>);

/// What the language indexes by itself, also in a `const fn`.
pub trait BuiltIn {}

impl<T, const N: usize> BuiltIn for [T; N] {}
impl<T> BuiltIn for [T] {}
impl<C: BuiltIn + ?Sized> BuiltIn for &mut C {}
#[cfg(feature = "alloc")]
impl<C: BuiltIn + ?Sized> BuiltIn for alloc::boxed::Box<C> {}

impl<'a, C: BuiltIn + ?Sized> Container<'a, C> {
    pub fn unless_built_in(self, proof: Never) -> &'a mut C {
        match proof {}
    }
}

pub trait Overloaded<'a, C: ?Sized> {
    fn unless_built_in(self, proof: Possible) -> &'a mut C;
}

impl<'a, C: ?Sized> Overloaded<'a, C> for Container<'a, C> {
    #[inline(always)]
    fn unless_built_in(self, _: Possible) -> &'a mut C {
        self.0.expect("an array is built in")
    }
}

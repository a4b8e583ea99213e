//! Keeps the `r` of `r.is_ok()` and the `n` of `contains(&n)`, where their types allow it.
//!
//! Method look-up cannot choose here: after `let v = Vec::new()` it would take `v` for `Debug`, and
//! a later `v.push(…)` could prove it wrong. So [`sample`] is given the literal `0`, and an impl for
//! each of two types that it may have. If only that for `u8` applies, rustc takes it. If both do, it
//! waits until it knows every type, and then falls back to `i32`.

use super::kept::{Copied, Kept, Plain};
use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet, VecDeque};
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::Debug;
use core::ops::{Range, RangeInclusive};

/// Keeps a copy that borrows nothing.
pub enum OnlyPlain {}

/// Keeps a copy.
pub enum AnyCopy {}

/// Keeps the reference.
pub enum Borrowed {}

/// Keeps the reference if the type is one whose `len`, `is_ok` and the like take `&self`.
pub enum IfCollection {}

/// A reference, from which something is kept in the way `How` if `Choice` is `i32`.
pub trait Sample<How, Choice> {
    /// What is kept.
    type Kept: Kept;

    /// Keeps it.
    fn sample(self) -> Self::Kept;
}

/// What can be kept of a variable in the way `How`.
#[inline]
pub fn sample<How, Choice, R: Sample<How, Choice>>(reference: R, _: Choice) -> R::Kept {
    reference.sample()
}

/// Shows an argument on its way. rustc hands the parameter's type on to `argument`, so a reference is
/// reborrowed there as it would have been.
#[inline]
pub fn passing<T>(argument: T, look: impl FnOnce(&T)) -> T {
    look(&argument);
    argument
}

/// Borrows a variable as a method that takes `&self` would.
pub trait Receiver {
    /// The variable if it is a shared reference, and else a reference to it.
    #[inline]
    fn __receiver(&self) -> &Self {
        self
    }
}

impl<T: ?Sized> Receiver for T {}

impl<How, T: ?Sized> Sample<How, u8> for &T {
    type Kept = ();

    fn sample(self) {}
}

macro_rules! samples {
    ($([$($parameters:tt)+] $how:ident: $reference:ty => $kept:ty, $keep:expr;)+) => {$(
        impl<$($parameters)+> Sample<$how, i32> for $reference {
            type Kept = Copied<$kept>;

            fn sample(self) -> Self::Kept {
                Copied($keep(self))
            }
        }
    )+};
}

samples! {
    [T: Plain] OnlyPlain: &T => T, |value: &T| *value;
    [T: Copy + Debug] AnyCopy: &T => T, |value: &T| *value;
    ['a, T: Debug + ?Sized] Borrowed: &'a T => &'a T, core::convert::identity;
    ['a, T: Collection + Debug + ?Sized] IfCollection: &'a T => &'a T, core::convert::identity;
    // These are iterators, whose `last` takes `self`.
    [T: Plain] IfCollection: &Range<T> => Range<T>, Clone::clone;
    [T: Plain] IfCollection: &RangeInclusive<T> => RangeInclusive<T>, Clone::clone;
}

/// A type of the standard library that holds values.
pub trait Collection {}

impl Collection for str {}
impl Collection for String {}
impl<T> Collection for [T] {}
impl<T, const N: usize> Collection for [T; N] {}
impl<T> Collection for Option<T> {}
impl<T, E> Collection for Result<T, E> {}
impl<T> Collection for Vec<T> {}
impl<T> Collection for VecDeque<T> {}
impl<T> Collection for BTreeSet<T> {}
impl<K, V> Collection for BTreeMap<K, V> {}
#[cfg(feature = "std")]
impl<T, S> Collection for std::collections::HashSet<T, S> {}
#[cfg(feature = "std")]
impl<K, V, S> Collection for std::collections::HashMap<K, V, S> {}
impl<C: Collection + ?Sized> Collection for Box<C> {}
impl<C: Collection + ?Sized> Collection for &C {}
impl<C: Collection + ?Sized> Collection for &mut C {}

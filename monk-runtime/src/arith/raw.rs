//! All of the project's `unsafe`, and the sealed traits that it relies on.
//!
//! Trait methods cannot be `const`, so generic `const fn`s find out which primitive they have from
//! an associated constant, and reinterpret the value as that type. This is sound because the
//! traits here cannot be implemented elsewhere, and each constant states a fact about its impl.

#![allow(unsafe_code)]

use core::ffi::{CStr, c_char};
use core::mem::transmute_copy;
use core::ptr::NonNull;

/// A primitive number. No two have the same `ID`.
pub trait Identified: Copy + 'static {
    const ID: u8;
}

macro_rules! identify {
    ($($type:ident $id:literal)+) => {$(
        impl Identified for $type {
            const ID: u8 = $id;
        }
    )+};
}

identify!(u8 0 u16 1 u32 2 u64 3 u128 4 usize 5 i8 6 i16 7 i32 8 i64 9 i128 10 isize 11 f32 12 f64 13);

/// `value` as the type that it already has.
#[inline(always)]
pub const fn same<A: Identified, B: Identified>(value: A) -> B {
    assert!(A::ID == B::ID);
    // SAFETY: IDs are unique, so `A` is `B`.
    unsafe { transmute_copy(&value) }
}

/// `T` itself, or `&T` if `IS_REFERENCE`.
pub trait Holds<T>: Copy {
    const IS_REFERENCE: bool;
}

impl<T: Identified> Holds<T> for T {
    const IS_REFERENCE: bool = false;
}

impl<T: Identified> Holds<T> for &T {
    const IS_REFERENCE: bool = true;
}

/// The number that `operand` is or refers to.
#[inline(always)]
pub const fn value<T: Copy, A: Holds<T>>(operand: A) -> T {
    // SAFETY: by the two impls of `Holds`, `A` is `&T` in the first branch and `T` in the second.
    unsafe {
        if A::IS_REFERENCE { *transmute_copy::<A, &T>(&operand) } else { transmute_copy(&operand) }
    }
}

/// Says whether `T` is a primitive number: if `IS_NUMBER`, `T` is `Number`.
pub trait Verdict<T> {
    type Number: super::number::Number;
    const IS_NUMBER: bool;
}

/// The verdict on primitive numbers.
pub struct IsNumber;

/// The verdict that claims nothing.
pub struct IsOther;

impl<T: super::number::Number> Verdict<T> for IsNumber {
    type Number = T;
    const IS_NUMBER: bool = true;
}

impl<T> Verdict<T> for IsOther {
    type Number = u8;
    const IS_NUMBER: bool = false;
}

/// A copy of `value`, if it is a number.
#[inline(always)]
pub const fn number<T, V: Verdict<T>>(value: &T) -> Option<V::Number> {
    // SAFETY: only `IsNumber` sets the flag, and there `Number` is `T`, which is `Copy`.
    if V::IS_NUMBER { Some(unsafe { transmute_copy(value) }) } else { None }
}

/// A `&'static CStr` in one word, which the standard library's is not.
#[derive(Clone, Copy)]
pub struct ThinText(NonNull<c_char>);

// SAFETY: it stands for a `&'static CStr`, which is `Send`.
unsafe impl Send for ThinText {}
// SAFETY: it stands for a `&'static CStr`, which is `Sync`.
unsafe impl Sync for ThinText {}

impl ThinText {
    /// `text` without its first `skip` bytes, or all of it if it is shorter.
    #[inline(always)]
    pub const fn new(text: &'static CStr, skip: usize) -> Self {
        let skip = if skip <= text.count_bytes() { skip } else { 0 };
        // SAFETY: the offset is at most that of the terminator, so it stays inside `text`.
        Self(unsafe { NonNull::new_unchecked(text.as_ptr().add(skip).cast_mut()) })
    }

    pub const fn bytes(self) -> &'static [u8] {
        // SAFETY: the pointer is into a `&'static CStr`, at or before its terminator.
        unsafe { CStr::from_ptr(self.0.as_ptr()) }.to_bytes()
    }
}

//! All of the `unsafe` under the macros, and the sealed traits that it relies on.
//!
//! Trait methods cannot be `const`, so generic `const fn`s find out which primitive they have from
//! an associated constant, and reinterpret the value as that type. This is sound because the
//! traits here cannot be implemented elsewhere, and each constant states a fact about its impl.

#![allow(unsafe_code)]

use core::any::TypeId;
use core::ffi::{CStr, c_char};
use core::marker::PhantomData;
use core::mem::{transmute, transmute_copy};
use core::num::NonZero;
use core::ptr::NonNull;

/// Names a primitive number type, where a `const fn` can match on it.
#[derive(Clone, Copy)]
#[allow(non_camel_case_types, reason = "a type's name is also its variant")]
pub enum Id {
    u8,
    u16,
    u32,
    u64,
    u128,
    usize,
    i8,
    i16,
    i32,
    i64,
    i128,
    isize,
    f32,
    f64,
}

/// A primitive number.
pub trait Identified: Copy + 'static {
    /// The variant with this type's name.
    const ID: Id;
}

macro_rules! identify {
    ($($type:ident)+) => {$(
        impl Identified for $type {
            const ID: Id = Id::$type;
        }
    )+};
}

identify!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);

/// `value` as the type that it already has.
#[inline(always)]
pub const fn same<A: Identified, B: Identified>(value: A) -> B {
    assert!(A::ID as u8 == B::ID as u8);
    // SAFETY: IDs are unique, so `A` is `B`.
    unsafe { transmute_copy(&value) }
}

/// The `TypeId` of `S` with its lifetimes ignored, so that it need not be `'static`.
#[inline(always)]
pub fn type_id<S>() -> TypeId {
    trait Erased {
        fn type_id(&self) -> TypeId
        where
            Self: 'static;
    }

    impl<S> Erased for PhantomData<S> {
        fn type_id(&self) -> TypeId
        where
            Self: 'static,
        {
            TypeId::of::<S>()
        }
    }

    // SAFETY: this only lengthens lifetimes, for a call that holds no data and ignores them.
    let erased = unsafe { transmute::<&dyn Erased, &(dyn Erased + 'static)>(&PhantomData::<S>) };
    Erased::type_id(erased)
}

/// The function that gives a `T` as an `S`, if they are one type.
#[inline(always)]
pub fn conversion<T: Identified, S>() -> Option<impl Fn(T) -> S> {
    // SAFETY: but for its lifetimes `S` is `T`, and a primitive number has none.
    (type_id::<S>() == TypeId::of::<T>()).then_some(|number: T| unsafe { transmute_copy(&number) })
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

/// An integer behind `REFERENCES` references, as a method's receiver may be.
pub trait ReachesInteger {
    type Integer: Identified;
    const REFERENCES: u8;
}

impl<T: ReachesInteger> ReachesInteger for &T {
    type Integer = T::Integer;
    const REFERENCES: u8 = T::REFERENCES + 1;
}

impl<T: ReachesInteger> ReachesInteger for &mut T {
    type Integer = T::Integer;
    const REFERENCES: u8 = T::REFERENCES + 1;
}

/// The same, but it may also end in a `NonZero`, a `bool` or a `char`, each of which is guaranteed
/// the layout of its `Integer`.
pub trait ReachesWhole {
    type Integer: Identified;
    const REFERENCES: u8;
}

impl<T: ReachesWhole> ReachesWhole for &T {
    type Integer = T::Integer;
    const REFERENCES: u8 = T::REFERENCES + 1;
}

impl<T: ReachesWhole> ReachesWhole for &mut T {
    type Integer = T::Integer;
    const REFERENCES: u8 = T::REFERENCES + 1;
}

macro_rules! reach_themselves {
    ($($type:ident)+) => {$(
        impl ReachesInteger for $type {
            type Integer = Self;
            const REFERENCES: u8 = 0;
        }

        impl ReachesWhole for $type {
            type Integer = Self;
            const REFERENCES: u8 = 0;
        }

        impl ReachesWhole for NonZero<$type> {
            type Integer = $type;
            const REFERENCES: u8 = 0;
        }
    )+};
}

reach_themselves!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl ReachesWhole for bool {
    type Integer = u8;
    const REFERENCES: u8 = 0;
}

impl ReachesWhole for char {
    type Integer = u32;
    const REFERENCES: u8 = 0;
}

/// Says whether a `T` leads to a primitive number, and through how many references.
pub trait Verdict<T: ?Sized> {
    type Number: Identified;
    const REFERENCES: Option<u8>;
}

/// The verdict on a primitive number itself.
pub struct IsNumber;

/// The verdict on an integer, or a reference that leads to one.
pub struct IsInteger;

/// The verdict on a reference to a `ReachesWhole`. Being on a reference, it never lets
/// `replace_number` write.
pub struct IsWhole;

/// The verdict that claims nothing. `Why` is for those who act on it.
pub struct IsOther<Why = ()>(pub PhantomData<Why>);

impl<T: Identified> Verdict<T> for IsNumber {
    type Number = T;
    const REFERENCES: Option<u8> = Some(0);
}

impl<T: ReachesInteger> Verdict<T> for IsInteger {
    type Number = T::Integer;
    const REFERENCES: Option<u8> = Some(T::REFERENCES);
}

impl<T: ReachesWhole> Verdict<&T> for IsWhole {
    type Number = T::Integer;
    const REFERENCES: Option<u8> = Some(T::REFERENCES + 1);
}

impl<T: ?Sized, Why> Verdict<T> for IsOther<Why> {
    type Number = u8;
    const REFERENCES: Option<u8> = None;
}

/// A copy of the number that `value` leads to, if `V` says that it leads to one.
#[inline(always)]
pub const fn number<T: ?Sized, V: Verdict<T>>(value: View<'_, T>) -> Option<V::Number> {
    let Some(mut references) = V::REFERENCES else { return None };
    let mut address = value.0.cast::<()>();
    while references > 0 {
        // SAFETY: by the impls of `Verdict`, a thin reference is at `address`.
        address = unsafe { address.cast::<*const ()>().read_unaligned() };
        references -= 1;
    }
    // SAFETY: by the impls of `Verdict`, a `V::Number` is past the last reference, and is `Copy`.
    Some(unsafe { address.cast::<V::Number>().read_unaligned() })
}

/// A `&T` that need not be aligned. A macro cannot tell whether a field is in a packed struct, and
/// there rustc refuses a reference even in code that never runs.
pub struct View<'a, T: ?Sized>(*const T, PhantomData<&'a T>);

/// A `View` of what can be borrowed.
#[inline(always)]
pub const fn view<T: ?Sized>(value: &T) -> View<'_, T> {
    View(value, PhantomData)
}

/// # Safety
///
/// But for its alignment, `field` must be fit to be a `&'a T`.
#[inline(always)]
pub const unsafe fn view_field<'a, T: ?Sized>(field: *const T) -> View<'a, T> {
    View(field, PhantomData)
}

/// A `&mut T` that need not be aligned, for the same reason.
pub struct Place<'a, T>(*mut T, PhantomData<&'a mut T>);

/// A `Place` for what can be borrowed.
#[inline(always)]
pub const fn place<T>(value: &mut T) -> Place<'_, T> {
    Place(value, PhantomData)
}

/// # Safety
///
/// But for its alignment, `field` must be fit to be a `&'a mut T`.
#[inline(always)]
pub const unsafe fn field<'a, T>(field: *mut T) -> Place<'a, T> {
    Place(field, PhantomData)
}

impl<T: Copy> Place<'_, T> {
    #[inline(always)]
    pub const fn current(self) -> T {
        // SAFETY: it stands for a `&mut T`, and this read needs no alignment.
        unsafe { self.0.read_unaligned() }
    }
}

impl<T> Place<'_, T> {
    /// Rust's own `+=` does not compile where this panics.
    pub(crate) fn borrow(&self) -> &T {
        assert!(self.0.is_aligned(), "only a `Copy` field of a packed struct can be assigned to");
        // SAFETY: it stands for a `&mut T`, and is aligned.
        unsafe { &*self.0 }
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn borrow_mut(&mut self) -> &mut T {
        self.borrow();
        // SAFETY: as in `borrow`, which has checked the alignment.
        unsafe { &mut *self.0 }
    }
}

/// `number` if `V` says that a `T` is one, and otherwise `value`.
#[inline(always)]
pub const fn replace_number<T: Copy, V: Verdict<T>>(value: T, number: V::Number) -> T {
    // SAFETY: by the impls of `Verdict`, with no references between them `T` is `V::Number`.
    if matches!(V::REFERENCES, Some(0)) { unsafe { transmute_copy(&number) } } else { value }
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

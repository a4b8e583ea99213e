//! All of the `unsafe` that the macros' functions need, and the sealed traits that it relies on.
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
use core::ptr::{NonNull, from_ref};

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

        #[diagnostic::do_not_recommend]
        impl CastTarget for $type {
            type Number = Self;
            const IS_NUMBER: bool = true;
        }
    )+};
}

identify!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);

/// `value` as the type that it already has.
#[inline(always)]
pub const fn same<A: Identified, B: Identified>(value: A) -> B {
    // In a constant, `transmute_copy` would be several calls towards rustc's limit.
    #[repr(C)]
    union Either<A: Copy, B: Copy> {
        before: A,
        after: B,
    }

    assert!(A::ID as u8 == B::ID as u8);
    // SAFETY: IDs are unique, so `A` is `B`.
    unsafe { Either { before: value }.after }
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

/// An integer behind `REFERENCES` references. In its place there may be a `NonZero`, a `bool` or a
/// `char`, each of which is guaranteed the layout of its `Integer`.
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

macro_rules! laid_out_as {
    ($($type:ty => $integer:ty),+) => {$(
        impl ReachesWhole for $type {
            type Integer = $integer;
            const REFERENCES: u8 = 0;
        }
    )+};
    (themselves: $($integer:ident)+) => {
        laid_out_as!($($integer => $integer, NonZero<$integer> => $integer),+);
    };
}

laid_out_as!(bool => u8, char => u32);
laid_out_as!(themselves: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// The integer that `value` leads to.
#[inline(always)]
pub const fn whole<T: ReachesWhole>(value: &T) -> T::Integer {
    let (mut address, mut references) = (from_ref(value).cast::<()>(), T::REFERENCES);
    while references > 0 {
        // SAFETY: by the impls of `ReachesWhole`, a thin reference is at `address`.
        address = unsafe { *address.cast::<*const ()>() };
        references -= 1;
    }
    // SAFETY: by the same impls, what is past the last reference is laid out as a `T::Integer`.
    unsafe { *address.cast::<T::Integer>() }
}

/// What `as` can make of a number. It is its own `Number` if `IS_NUMBER`.
#[diagnostic::on_unimplemented(message = "cannot cast a number to `{Self}`")]
pub trait CastTarget: Copy {
    type Number: Identified;
    const IS_NUMBER: bool = false;
}

impl CastTarget for char {
    type Number = u8;
}

impl<T> CastTarget for *const T {
    type Number = u8;
}

impl<T> CastTarget for *mut T {
    type Number = u8;
}

/// `number` if a `T` is one, and otherwise `value`.
#[inline(always)]
pub const fn replace_number<T: CastTarget>(value: T, number: T::Number) -> T {
    // SAFETY: by the impls of `CastTarget`, `T` is `T::Number` in this branch.
    if T::IS_NUMBER { unsafe { transmute_copy(&number) } } else { value }
}

/// A `&'static [u8]` that ends in a NUL, in one word.
#[derive(Clone, Copy)]
pub struct ThinText(NonNull<c_char>);

// SAFETY: it stands for a `&'static [u8]`, which is `Send`.
unsafe impl Send for ThinText {}
// SAFETY: it stands for a `&'static [u8]`, which is `Sync`.
unsafe impl Sync for ThinText {}

impl ThinText {
    /// `text` without its first `skip` bytes. It is empty unless a NUL ends it, after those.
    #[inline(always)]
    pub const fn new(text: &'static [u8], skip: usize) -> Self {
        let is_fit = matches!(text, [.., 0]) && skip < text.len();
        let rest = if is_fit { text.split_at(skip).1 } else { b"\0" };
        // SAFETY: a slice does not start at null.
        Self(unsafe { NonNull::new_unchecked(rest.as_ptr().cast_mut().cast()) })
    }

    pub const fn bytes(self) -> &'static [u8] {
        // SAFETY: the pointer is into a `&'static [u8]` that ends in a NUL, at or before that.
        unsafe { CStr::from_ptr(self.0.as_ptr()) }.to_bytes()
    }
}

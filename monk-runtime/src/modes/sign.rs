//! The sign of an enum of 128 bits, whose value `as i128` may be negative or may be huge.
//!
//! No wider type exists to cast it to. Only the `Hash` of its discriminant tells, and a `const fn`
//! cannot call that.

use core::hash::{Hash, Hasher};

/// How to read an enum's value `as i128`.
#[derive(Clone, Copy)]
pub enum Sign {
    Signed,
    Unsigned,
}

/// `Asking::<true>::sign(&value)` finds out, and the other can be called in a `const fn`.
pub struct Asking<const ASKS: bool>;

impl Asking<false> {
    #[inline(always)]
    pub const fn sign<S>(_: &S) -> Sign {
        Sign::Signed
    }
}

impl Asking<true> {
    #[inline(always)]
    pub fn sign<S>(value: &S) -> Sign {
        let mut sign = Sign::Signed;
        core::mem::discriminant(value).hash(&mut sign);
        sign
    }
}

/// Whether the sign matters for a variant with this value `as i128`.
pub const fn is_ambiguous<S>(variant: S, bits: i128) -> bool {
    core::mem::forget(variant);
    size_of::<S>() == 16 && bits < 0
}

impl Hasher for Sign {
    fn finish(&self) -> u64 {
        0
    }

    fn write(&mut self, _: &[u8]) {}

    #[inline(always)]
    fn write_u128(&mut self, _: u128) {
        *self = Self::Unsigned;
    }

    #[inline(always)]
    fn write_i128(&mut self, _: i128) {}
}

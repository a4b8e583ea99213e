//! Folded floats whose digits clippy would fault, as an expansion writes them.

use crate::arith::number::{Number, Wide};

/// An `f32`, by its bits.
pub struct F32<const BITS: u32>;

impl<const BITS: u32> F32<BITS> {
    /// The float.
    pub const VALUE: f32 = f32::from_bits(BITS);
}

/// An `f64`, by its bits.
pub struct F64<const BITS: u64>;

impl<const BITS: u64> F64<BITS> {
    /// The float.
    pub const VALUE: f64 = f64::from_bits(BITS);
}

/// The same where the context gives the type, as it does to the first argument.
pub const fn float_like<T: Number>(_: T, narrow: u32, wide: u64) -> T {
    let value =
        if size_of::<T>() == 4 { f32::from_bits(narrow) as f64 } else { f64::from_bits(wide) };
    Wide::Float(value).cast()
}

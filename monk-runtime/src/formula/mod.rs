//! What `formula!` and `tabulate!` call.
//!
//! An expansion imports one module of this as `__monk`, by its prefix. `sqrt(x) / 2` is then
//! `__monk::sqrt(__monk::number(&x)) / 2.0`, whichever that is.

#![allow(missing_docs, reason = "most items are named for the function that they stand for")]

pub mod any;

#[cfg(all(feature = "num-traits", any(feature = "std", feature = "libm")))]
pub mod in_any_float;
mod lists;
mod mended;
mod operand;
mod primitive;
mod real;
mod table;

pub use lists::{BINARY, FURTHER_BINARY, FURTHER_UNARY, UNARY};
pub use primitive::{in_const_f32, in_const_f64, in_f32, in_f64};
pub use table::Table;

/// Gives the first of two expressions if `in_any_float` is there. A `cfg` in an expansion would test
/// the user's features instead.
#[cfg(all(feature = "num-traits", any(feature = "std", feature = "libm")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_any_float {
    ({ $($then:tt)* } $otherwise:tt) => { $($then)* };
}

#[cfg(not(all(feature = "num-traits", any(feature = "std", feature = "libm"))))]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_any_float {
    ($then:tt { $($otherwise:tt)* }) => { $($otherwise)* };
}

pub use __if_any_float as if_any_float;

//! What expansions and `monk-explain` call. Not a public interface: it changes without notice.

#[doc(hidden)]
pub use crate::__on_ladder as on_ladder;
#[doc(hidden)]
pub use crate::__with_alloc as with_alloc;
pub use monk_macros as macros;
pub use monk_macros::inherited_mode;
pub use monk_runtime::builtin::{constant, variable as builtin};
#[cfg(feature = "alloc")]
pub use monk_runtime::explanation::{Recorder, Show, ShowNothing};
pub use monk_runtime::logic::only_bool;
pub use monk_runtime::mode::scope::on_values::succeed;
pub use monk_runtime::mode::scope::{checked, in_const, plain, probes, saturating, wrapping};
#[cfg(feature = "alloc")]
pub use monk_runtime::verification as verify;
pub use monk_runtime::whole::scope as whole;
#[cfg(feature = "alloc")]
pub use monk_syntax as syntax;

use monk_runtime::arith::number::{Number, Wide};

/// A folded float, where clippy would fault its digits.
pub struct F32<const BITS: u32>;

impl<const BITS: u32> F32<BITS> {
    pub const VALUE: f32 = f32::from_bits(BITS);
}

/// The same for an `f64`.
pub struct F64<const BITS: u64>;

impl<const BITS: u64> F64<BITS> {
    pub const VALUE: f64 = f64::from_bits(BITS);
}

/// The same where the context gives the type, as it does to the first argument.
pub const fn float_like<T: Number>(_: T, narrow: u32, wide: u64) -> T {
    let value =
        if size_of::<T>() == 4 { f32::from_bits(narrow) as f64 } else { f64::from_bits(wide) };
    Wide::Float(value).cast()
}

#[cfg(feature = "alloc")]
pub mod tree {
    pub use monk_eval::expr::{Expr, Splice, spliced};
    pub use monk_syntax::assemble::{Part, Part::*, assemble};
    pub use monk_syntax::ladder::{Fixity, Ladder, Row, Rules, Table};
    pub use monk_syntax::tree::Node;
}

/// What a declared macro calls. Its own `$crate` would have the edition of `monk-macros`, and a mode's
/// temporaries would then outlive the call.
#[doc(hidden)]
#[macro_export]
macro_rules! __on_ladder {
    ($($input:tt)*) => {
        $crate::__private::macros::on_ladder! { $crate $($input)* }
    };
}

/// `return`, where an attribute that wraps each returned value in `Ok` cannot see it.
#[doc(hidden)]
#[macro_export]
macro_rules! __return {
    ($value:expr) => {
        return $value
    };
}

/// Keeps its items only if this crate has `Ladder`. A `cfg` in an expansion would test the user's
/// features instead.
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_alloc {
    ($($item:tt)*) => { $($item)* };
}

#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_alloc {
    ($($item:tt)*) => {};
}

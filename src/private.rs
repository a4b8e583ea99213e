//! What expansions and `monk-explain` call. Not a public interface: it changes without notice.

#[doc(hidden)]
pub use crate::__on_ladder as on_ladder;
#[doc(hidden)]
pub use crate::__with_alloc as with_alloc;
pub use monk_macros as macros;
pub use monk_macros::inherited_mode;
pub use monk_runtime::builtin::{constant, variable as builtin};
#[cfg(feature = "alloc")]
pub use monk_runtime::explain::{self, Recorder};
pub use monk_runtime::formula;
pub use monk_runtime::logic::only_bool;
pub use monk_runtime::modes::scope::on_values::succeed;
pub use monk_runtime::modes::scope::{checked, in_const, plain, probes, saturating, wrapping};
#[cfg(feature = "alloc")]
pub use monk_runtime::verify;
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

pub mod ladder {
    #[cfg(feature = "alloc")]
    pub use monk_eval::ladder::*;
    pub use monk_runtime::ladder::*;
}

#[cfg(feature = "alloc")]
pub mod tree {
    pub use monk_eval::expr::{Expr, Splice, spliced};
    pub use monk_syntax::assemble::{Part, Part::*, assemble};
    pub use monk_syntax::ladder::{
        Comment, Cow, Edge, Fixity, Ladder, Notation, On, Row, Rules, Table,
    };
    pub use monk_syntax::tree::Node;
}

//! What expansions and `monk-explain` call. Not a public interface: it changes without notice.

#[doc(hidden)]
pub use crate::__with_alloc as with_alloc;
pub use monk_macros as macros;
pub use monk_macros::on_ladder;
pub use monk_runtime::arith::cast;
pub use monk_runtime::arith::dispatch::{
    self as op, ClonePlace, Place, checked, saturating, wrapping,
};
pub use monk_runtime::builtin::{constant, variable as builtin};
#[cfg(feature = "alloc")]
pub use monk_runtime::explanation::{Recorder, Show, ShowNothing};
pub use monk_runtime::logic::only_bool;
#[cfg(feature = "alloc")]
pub use monk_syntax as syntax;

#[cfg(feature = "alloc")]
pub mod tree {
    pub use monk_runtime::expr::Expr;
    pub use monk_syntax::assemble::{Part, Part::*, assemble};
    pub use monk_syntax::ladder::{Fixity, Ladder, Row, Table};
    pub use monk_syntax::tree::Node;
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

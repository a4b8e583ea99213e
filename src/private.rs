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
pub use monk_runtime::literal::*;
pub use monk_runtime::logic::only_bool;
pub use monk_runtime::modes::scope::on_values::succeed;
pub use monk_runtime::modes::scope::{checked, in_const, plain, probes, saturating, wrapping};
#[cfg(feature = "alloc")]
pub use monk_runtime::verify;
pub use monk_runtime::whole::scope as whole;
#[cfg(feature = "alloc")]
pub use monk_syntax as syntax;

pub mod ladder {
    pub use crate::__integer_literal as integer_literal;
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

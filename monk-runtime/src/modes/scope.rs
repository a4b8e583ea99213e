//! What each kind of expansion brings into scope, with one `use`. Everything is reached through
//! `__monk`, as short paths compile faster and a glob must not hide a name of the user's.

/// What every expansion may name.
mod shared {
    pub use crate::arith::operation::{Abs, Add, DivEuclid, Mul, Pow, RemEuclid};
    pub use crate::modes::exit::{
        cannot_fail, fail, finite, in_closure, of_literals, quotient, succeed,
    };
    pub use crate::modes::extreme::{max, min};
    pub use crate::modes::method::integer;
    pub use crate::modes::order::ordering;
    pub use crate::modes::place::{Assigned, Place};
    pub use crate::modes::probe::{
        InChecked, InClosure, InSaturating, InWrapping, Inferred, ask, either, enter,
    };
    pub use crate::modes::sign::{Asking, Sign::Signed, is_ambiguous};
    pub use crate::modes::total::Written;
    pub use core::option::Option::None;
    pub use core::result::Result::{Err, Ok};
}

pub mod on_values {
    pub use super::shared::*;
    pub use crate::modes::pair::{abs, add, div, mul, neg, pow, rem, shl, shr, sub};
}

pub mod on_steps {
    pub use super::shared::*;
    pub use crate::modes::pending::*;
}

/// Outside a mode, for `pow`, `min`, `max` and the value of an assignment.
pub mod plain {
    pub use super::on_values as __monk;
    pub use crate::modes::extreme::ByOrder as _;
    pub use crate::modes::fallback::FloatPow as _;
    pub use crate::modes::place::DuplicateByClone as _;
}

pub mod checked {
    pub use super::on_steps as __monk;
    #[cfg(feature = "num-traits")]
    pub use crate::modes::ecosystem::{
        CheckedByNum as _, RemainderByParts as _, RemainderByQuotient as _,
    };
    pub use crate::modes::fallback::{CheckedByImpl as _, CheckedFloatPow as _};
}

pub mod wrapping {
    pub use super::on_values as __monk;
    #[cfg(feature = "num-traits")]
    pub use crate::modes::ecosystem::WrappingByNum as _;
    pub use crate::modes::fallback::{FloatPow as _, WrappingByImpl as _};
}

pub mod saturating {
    pub use super::on_values as __monk;
    #[cfg(feature = "num-traits")]
    pub use crate::modes::ecosystem::SaturatingByNum as _;
    pub use crate::modes::fallback::{FloatPow as _, SaturatingByImpl as _};
}

/// What a mode needs for anything but its operators. Each import costs compile time, so this one is
/// only added where it is used.
pub mod probes {
    #[cfg(feature = "alloc")]
    pub use crate::modes::append::ByTaking as _;
    pub use crate::modes::cast::{
        FromKnownRange as _, FromNoNumber as _, ToNoNumber as _, ToNumber as _,
    };
    #[cfg(feature = "num-traits")]
    pub use crate::modes::ecosystem_methods::{
        OfFraction as _, PowerOutOfReach as _, TotalByNum as _,
    };
    pub use crate::modes::exit::MayNotDivide as _;
    pub use crate::modes::extreme::ByOrder as _;
    pub use crate::modes::method::{BehindPointer as _, NotInteger as _};
    pub use crate::modes::order::ByMethod as _;
    pub use crate::modes::place::{ByClone as _, DuplicateByClone as _, NotAtAll as _};
    pub use crate::modes::total::{
        IteratorByValue as _, NoArithmetic as _, NoIterator as _, OfNothing as _,
        OfReferences as _, OfValues as _, OutOfReach as _, ReferencesOutOfReach as _,
        WrappedOutOfReach as _,
    };
    pub use crate::modes::unaligned::{
        ArrayByValue as _, ContainerByReference as _, NumberByValue as _, OtherByReference as _,
        Overloaded as _,
    };
}

/// These would hide methods of the user's, so they are imported around one call of ours.
pub mod in_const {
    pub use crate::modes::unaligned::in_const::{
        BytesOfLiteral as _, NoBytes as _, Unshifted as _,
    };
}

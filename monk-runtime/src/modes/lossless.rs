//! Which casts cannot fail, whatever the value, and so need no way out under `#[mode(checked)]`.

#![allow(non_camel_case_types, reason = "the table's entries are short, so that it lines up")]

use super::probe::{Never, Possible};
use crate::arith::number::Integer;

/// `Risk` is `Never` if every `Self` fits a `T`.
pub trait CastsTo<T> {
    type Risk;
}

/// The values of an enum are not known by its type.
pub enum AnyEnum {}

type ok = Never;
type no = Possible;

/// `usize` counts as having from 32 to 64 bits, so that what compiles on one target does on the next.
#[cfg(not(target_pointer_width = "16"))]
type ok32 = Never;
#[cfg(target_pointer_width = "16")]
type ok32 = Possible;

macro_rules! table {
    (@row $source:ident [$($target:ident)+] [$($risk:ident)+]) => {$(
        impl CastsTo<$target> for $source {
            type Risk = $risk;
        }
    )+};
    ($targets:tt $($source:ident: $risks:tt)+) => {
        $(table!(@row $source $targets $risks);)+
    };
}

// An infinite float fails in every cast.
table! {
             [u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64]
    u8:      [ok ok  ok  ok  ok   ok    no ok  ok  ok  ok   ok    ok  ok ]
    u16:     [no ok  ok  ok  ok   ok    no no  ok  ok  ok   ok32  ok  ok ]
    u32:     [no no  ok  ok  ok   ok32  no no  no  ok  ok   no    ok  ok ]
    u64:     [no no  no  ok  ok   no    no no  no  no  ok   no    ok  ok ]
    u128:    [no no  no  no  ok   no    no no  no  no  no   no    no  ok ]
    usize:   [no no  no  ok  ok   ok    no no  no  no  ok   no    ok  ok ]
    i8:      [no no  no  no  no   no    ok ok  ok  ok  ok   ok    ok  ok ]
    i16:     [no no  no  no  no   no    no ok  ok  ok  ok   ok    ok  ok ]
    i32:     [no no  no  no  no   no    no no  ok  ok  ok   ok32  ok  ok ]
    i64:     [no no  no  no  no   no    no no  no  ok  ok   no    ok  ok ]
    i128:    [no no  no  no  no   no    no no  no  no  ok   no    ok  ok ]
    isize:   [no no  no  no  no   no    no no  no  ok  ok   ok    ok  ok ]
    f32:     [no no  no  no  no   no    no no  no  no  no   no    no  no ]
    f64:     [no no  no  no  no   no    no no  no  no  no   no    no  no ]
    bool:    [ok ok  ok  ok  ok   ok    ok ok  ok  ok  ok   ok    ok  ok ]
    char:    [no no  ok  ok  ok   ok32  no no  ok  ok  ok   ok32  ok  ok ]
}

impl<T> CastsTo<T> for AnyEnum {
    type Risk = Possible;
}

/// An alias may stand for these, which have no range to leave.
impl CastsTo<char> for u8 {
    type Risk = Never;
}

impl<T, S: Integer> CastsTo<*const T> for S {
    type Risk = Never;
}

impl<T, S: Integer> CastsTo<*mut T> for S {
    type Risk = Never;
}

#[cfg(test)]
mod tests {
    use super::CastsTo;
    use crate::arith::number::{Number, Wide};
    use crate::modes::cast::fits;
    use crate::modes::probe::Proof;

    fn compare<S: Number + CastsTo<T, Risk: Proof>, T: Number>(names: [&str; 2]) {
        let is_safe = S::Risk::EITHER.is_err();
        let always_fits = !S::IS_FLOAT && [S::MIN, S::MAX].map(Wide::of).into_iter().all(fits::<T>);
        let depends_on_target = names.iter().any(|name| name.ends_with("size"));
        assert!(is_safe == always_fits || depends_on_target && !is_safe, "{names:?}");
    }

    #[test]
    fn a_cast_is_safe_exactly_if_both_ends_of_its_source_fit() {
        macro_rules! pairs {
            ($($type:ident)+) => { pairs!([$($type)+] $($type)+) };
            ($targets:tt $($source:ident)+) => { $(row!($source $targets);)+ };
        }
        macro_rules! row {
            ($source:ident [$($target:ident)+]) => {
                $(compare::<$source, $target>([stringify!($source), stringify!($target)]);)+
            };
        }
        pairs!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);
    }
}

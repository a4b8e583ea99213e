//! Impls that never apply. rustc reports the bound that stops them, which names a forgotten `?`.

use crate::arith::error::{ArithError, ArithKind};
use crate::arith::number::Number;
use crate::arith::ops::{Checked, Saturating, Wrapping};

#[diagnostic::on_unimplemented(
    message = "this operand is the `Result` of a `checked!`; put `?` after it",
    label = "one operand is a `Result<{T}, ArithError>`",
    note = "inside another `checked!`, the inner one is not needed at all"
)]
pub trait Unwrapped<T> {
    fn absurd<R>() -> R;
}

macro_rules! refuse_results {
    ($mode:ident, $method:ident, $result:ty) => {
        impl<O, T, B> $mode<O, B> for Result<T, ArithError>
        where
            ArithError: Unwrapped<T>,
        {
            type Output = T;

            fn $method(self, _: B) -> $result {
                ArithError::absurd()
            }
        }

        impl<O, T: Number, B> $mode<O, Result<B, ArithError>> for T
        where
            ArithError: Unwrapped<B>,
        {
            type Output = T;

            fn $method(self, _: Result<B, ArithError>) -> $result {
                ArithError::absurd()
            }
        }
    };
}

refuse_results!(Checked, checked, Result<T, ArithKind>);
refuse_results!(Wrapping, wrapping, T);
refuse_results!(Saturating, saturating, T);

//! A step's value, or its failure.

use super::bounds::Bounded;
use super::range::Range;
use crate::arith::Big;
use crate::arith::error::ArithError;
use core::marker::PhantomData;

/// The value of the expression `N`. A failure travels in it, from step to step.
///
/// Whatever the range, there is room for a `Big`. The optimiser keeps only the words that are used.
pub struct Whole<N> {
    pub(super) value: Big,
    pub(super) failure: Option<ArithError>,
    /// Invariant, or rustc would copy every unknown type in it at each step.
    expression: PhantomData<fn(N) -> N>,
}

impl<N> Whole<N> {
    #[inline(always)]
    pub(super) const fn new(value: Big) -> Self {
        Self { value, failure: None, expression: PhantomData }
    }

    #[inline(always)]
    pub(super) const fn failed(error: ArithError) -> Self {
        Self { value: Big::ZERO, failure: Some(error), expression: PhantomData }
    }

    /// The same, as an expression whose range holds that of `N`.
    #[inline(always)]
    pub const fn retyped<M>(self) -> Whole<M> {
        Whole { value: self.value, failure: self.failure, expression: PhantomData }
    }
}

impl<N: Bounded> Whole<N> {
    /// The range that was computed for it while compiling.
    pub const fn range(&self) -> Range {
        N::RANGE
    }
}

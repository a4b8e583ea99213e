//! What `explain!` gives, and what its expansion records values with.

use alloc::format;
use alloc::string::String;
use core::fmt;
use monk_syntax::reduction::{Reduction, Slot};
use monk_syntax::span::Span;

/// A value, and how the expression came to it.
///
/// ```
/// let explanation = monk::explain!(8 - 3 - 2);
/// assert_eq!(explanation.value, 3);
/// assert_eq!(explanation.to_string(), "8 - 3 - 2\n= 5 - 2\n= 3");
/// ```
///
/// `Display` prints the source, then the operands filled in, then one line for each operator.
///
/// Needs the `alloc` feature.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation<T> {
    /// What `monk!` gives for the same expression.
    pub value: T,
    reduction: Reduction,
}

impl<T> fmt::Display for Explanation<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.reduction.fmt(f)
    }
}

/// Collects values while the expression runs.
pub struct Recorder(Reduction);

impl Recorder {
    /// A recorder for the expression `source`.
    pub fn new(source: &'static str) -> Self {
        Self(Reduction::new(source))
    }

    /// Notes the value of the bytes `start..end`, if it can be shown.
    pub fn note(
        &mut self,
        [start, end]: [u32; 2],
        is_step: bool,
        guards_minus: bool,
        value: Option<impl Into<String>>,
    ) {
        if let Some(value) = value {
            self.0.record(Slot { span: Span { start, end }, is_step, guards_minus }, value.into());
        }
    }

    /// Ends the recording. The value comes first because computing it borrows the recorder.
    pub fn finish<T>(value: T, recorder: Self) -> Explanation<T> {
        Explanation { value, reduction: recorder.0 }
    }
}

/// A value that may or may not implement `Debug`.
pub struct Show<'a, T: ?Sized>(pub &'a T);

impl<T: fmt::Debug + ?Sized> Show<'_, T> {
    /// Wins over the trait's method where it applies.
    pub fn text(self) -> Option<String> {
        Some(format!("{:?}", self.0))
    }
}

/// Leaves a value without `Debug` as its source.
pub trait ShowNothing: Sized {
    /// Applies where the inherent method does not.
    fn text(self) -> Option<String> {
        None
    }
}

impl<T: ?Sized> ShowNothing for Show<'_, T> {}

//! What `explain!` gives, and what its expansion records values with.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;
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
/// `Display` prints the source, then the operands filled in, then one line for each operator. If the
/// last is `false`, the variables that went into calls follow.
///
/// Needs the `alloc` feature.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation<T> {
    /// What `monk!` gives for the same expression.
    pub value: T,
    reduction: Reduction,
    variables: Vec<Variable>,
}

/// A call's receiver or argument.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Variable {
    name: &'static str,
    value: String,
}

impl<T> fmt::Display for Explanation<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.reduction.fmt(f)?;
        if !self.variables.is_empty() && self.reduction.lines().last().as_deref() == Some("false") {
            for Variable { name, value } in &self.variables {
                write!(f, "\nwhere {name} = {value}")?;
            }
        }
        Ok(())
    }
}

/// Collects values while the expression runs.
pub struct Recorder {
    reduction: Reduction,
    variables: Vec<Variable>,
}

impl Recorder {
    /// A recorder for the expression `source`.
    pub fn new(source: &'static str) -> Self {
        Self { reduction: Reduction::new(source), variables: Vec::new() }
    }

    /// Notes the value of these bytes of the source, if it can be shown.
    pub fn operand(&mut self, bytes: Range<u32>, value: Option<String>) {
        self.note(bytes, false, false, value);
    }

    /// The same for an operation, which gets a line of its own.
    pub fn step(&mut self, bytes: Range<u32>, value: Option<String>) {
        self.note(bytes, true, false, value);
    }

    /// The same where a negative value needs parentheses, as before `**`.
    pub fn guarding_minus(&mut self, bytes: Range<u32>, is_step: bool, value: Option<String>) {
        self.note(bytes, is_step, true, value);
    }

    fn note(
        &mut self,
        Range { start, end }: Range<u32>,
        is_step: bool,
        guards_minus: bool,
        value: Option<String>,
    ) {
        if let Some(value) = value {
            self.reduction.record(Slot { span: Span { start, end }, is_step, guards_minus }, value);
        }
    }

    /// Notes the value of a call's receiver or argument, if it can be shown.
    pub fn note_variable(&mut self, name: &'static str, value: Option<String>) {
        let variable = value.map(|value| Variable { name, value });
        self.variables.extend(variable.filter(|variable| !self.variables.contains(variable)));
    }

    /// Ends the recording. The value comes first because computing it borrows the recorder.
    pub fn finish<T>(value: T, recorder: Self) -> Explanation<T> {
        Explanation { value, reduction: recorder.reduction, variables: recorder.variables }
    }
}

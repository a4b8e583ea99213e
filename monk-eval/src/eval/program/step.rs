//! A checked expression, as steps for a stack of values. Rows and columns are each compiled from it.

use super::operation::Operation;
use crate::eval::scalar::Type;

#[derive(Clone, Copy)]
pub(super) struct Step {
    pub action: Action,
    /// The type of the value that it leaves on top.
    pub gives: Type,
    /// Whether that integer then becomes a float.
    pub widens: bool,
    /// Where a failure is reported.
    pub node: usize,
}

#[derive(Clone, Copy)]
pub(super) enum Action {
    /// What is left of a constant that has been folded, or has gone into a call.
    Nothing,
    Input(usize),
    Constant(u64),
    Unary(Operation),
    Binary(Operation),
    /// The value on top is an argument of a call to come.
    Argument,
    /// The call of this number, which takes so many such arguments.
    Call(usize, usize),
    /// The bool on top is the left side of `&&` or `||`. If it has this value, so has the whole.
    SkipIf(bool),
    EndSkip(bool),
    /// The bool on top is the condition of a conditional.
    Then,
    Otherwise,
    EndConditional,
}

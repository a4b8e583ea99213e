//! The operators that a macro call may use.

use monk_syntax::ladder::Ladder;

#[derive(Clone)]
pub struct Operators {
    pub ladder: Ladder,
    /// Whether the core leaves its operands' meaning alone: it has no built-ins, and folds nothing.
    pub builds: bool,
    /// Whether an `if` is an operator, which runs all of its operands.
    pub has_eager_if: bool,
    /// Whether `c ? a : b` is read, as that operator.
    pub has_conditional: bool,
}

impl Operators {
    pub fn of(ladder: Ladder) -> Self {
        Self { ladder, builds: false, has_eager_if: false, has_conditional: false }
    }

    pub fn monk() -> Self {
        Self::of(Ladder::monk().clone())
    }
}

//! The parts that a node can play.

use super::known::Known;
use monk_pipeline::primitive::IntType;
use monk_runtime::whole::operation::Operation;

/// The macros that compute with whole numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Whole {
    Exact,
    Proven,
}

impl Whole {
    pub fn name(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Proven => "proven",
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Part {
    pub action: Action,
    /// Whether it gives a Rust value that is then read as a whole number.
    pub is_read: bool,
    pub known: Known,
    /// The type that it must have, so that the `n.into()` of `10u64.pow(n.into())` has one.
    pub expected: Option<IntType>,
    pub branch: Option<Branch>,
}

impl Part {
    pub fn computation(self) -> Option<Computation> {
        if let Action::Compute(computation) = self.action { Some(computation) } else { None }
    }

    /// Whether its code gives a whole number, which no Rust type holds yet.
    pub fn is_whole_number(self) -> bool {
        match self.action {
            _ if self.is_read => true,
            Action::Compute(Computation::Operation(operation)) => !operation.compares(),
            Action::Compute(Computation::Assignment(_)) => false,
            action => matches!(action, Action::Compute(_) | Action::Literal),
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Action {
    /// It is an operand, or inside one.
    #[default]
    Checked,
    /// Rust's own operator on bools, or the name of a built-in.
    Plain,
    /// A `!`, whose operand must turn out to be a bool.
    Not,
    Literal,
    Compute(Computation),
    Refused(Refusal),
}

/// What is done to whole numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Computation {
    Operation(Operation),
    /// A prefix `+`, the `floor` of a division that has rounded already, or the `.pow` of a literal.
    Same,
    /// The `!` of `x & !mask`.
    Complement,
    Cast,
    Assignment(Option<Operation>),
    /// An `if` or a `match` whose branches are whole numbers.
    Choice,
}

/// One of the branches of a `Computation::Choice` that give a value.
#[derive(Clone, Copy)]
pub struct Branch {
    pub index: usize,
    pub count: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    FloatLiteral,
    FloatFunction,
    FloatCast,
    /// A `floor`, `ceil` or `round` of what is no division.
    NothingToRound,
    /// A cast to `char`, a pointer or the like.
    OtherCast,
    /// An `as _` that is not outermost.
    InferredCast,
    Complement,
    BoolAsInteger,
    IntegerAsBool,
}

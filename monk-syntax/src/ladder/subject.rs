//! What a ladder can have an action for, besides its operators.

/// What the action of a `names`, `calls`, `if` or `literals` line is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    /// `user.age`
    Name,
    /// `sin(x)`
    Call,
    /// `if c { a } else { b }`, or `c ? a : b`
    Choice,
    /// Any literal, for an action that names no type.
    Literal,
    /// A literal, for `|n: i64|`.
    Integer,
    /// A literal, for `|n: f64|`.
    Float,
    /// A literal, for `|b: bool|`.
    Bool,
    /// A literal, for `|s: &str|`.
    Text,
}

impl Subject {
    pub(super) const KINDS_OF_LITERAL: [Self; 4] =
        [Self::Integer, Self::Float, Self::Bool, Self::Text];

    /// The word that starts its line.
    pub const fn keyword(self) -> &'static str {
        match self {
            Self::Name => "names",
            Self::Call => "calls",
            Self::Choice => "if",
            _ => "literals",
        }
    }

    /// The type of a kind of literal.
    pub const fn literal_type(self) -> Option<&'static str> {
        match self {
            Self::Integer => Some("i64"),
            Self::Float => Some("f64"),
            Self::Bool => Some("bool"),
            Self::Text => Some("&str"),
            _ => None,
        }
    }

    /// As a message names one.
    pub const fn noun(self) -> &'static str {
        match self {
            Self::Name => "a name",
            Self::Call => "a call",
            Self::Choice => "a conditional",
            Self::Literal => "a literal",
            Self::Integer => "an integer",
            Self::Float => "a float",
            Self::Bool => "a bool",
            Self::Text => "a string",
        }
    }
}

/// Those that a ladder has actions for.
#[derive(Clone, Copy, Debug)]
pub struct Subjects(u8);

impl Subjects {
    /// None of them.
    pub const NONE: Self = Self(0);

    /// These, and one more.
    #[must_use]
    pub const fn with(self, subject: Subject) -> Self {
        Self(self.0 | 1 << subject as u8)
    }

    /// Whether it is among them.
    #[inline]
    pub const fn has(self, subject: Subject) -> bool {
        self.0 == self.with(subject).0
    }

    /// Whether there is a `literals` line.
    pub fn has_literals(self) -> bool {
        self.has(Subject::Literal) || Subject::KINDS_OF_LITERAL.iter().any(|&kind| self.has(kind))
    }

    /// Whose action takes a literal of this kind.
    #[inline]
    pub const fn taker_of(self, kind: Subject) -> Option<Subject> {
        match kind {
            _ if self.has(kind) => Some(kind),
            Subject::Integer if self.has(Subject::Float) => Some(Subject::Float),
            _ if self.has(Subject::Literal) => Some(Subject::Literal),
            _ => None,
        }
    }
}

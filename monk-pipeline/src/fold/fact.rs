//! What folding finds out.

use super::constant::Constant;

pub struct Folded {
    /// One for each node.
    pub facts: Vec<Fact>,
    /// The divisions that dropped a remainder on the way to a float.
    pub truncated: Vec<usize>,
}

impl Folded {
    pub fn nothing(nodes: usize) -> Self {
        Self { facts: vec![Fact::Unknown; nodes], truncated: Vec::new() }
    }
}

/// What is known of a node's value.
#[derive(Clone, Copy, Debug)]
pub enum Fact {
    Unknown,
    /// Not constant, but visibly a float.
    Float,
    /// A literal, or a minus sign on one, which is best left as it was written.
    Literal(Constant),
    Computed(Constant),
    /// Constant, but with no value.
    Failed,
    /// It never runs, and has arithmetic in it that would fail.
    Skipped,
    /// The ladder's actions write it as one operand, as they may `user.age` or `-2.5`.
    Acted,
}

impl Fact {
    pub fn constant(&self) -> Option<Constant> {
        match *self {
            Self::Literal(constant) | Self::Computed(constant) => Some(constant),
            _ => None,
        }
    }

    /// Whether it is written as one thing, whatever is inside it.
    pub fn is_opaque(&self) -> bool {
        !matches!(self, Self::Unknown | Self::Float | Self::Failed)
    }

    pub fn is_float(&self) -> bool {
        matches!(
            self,
            Self::Float | Self::Literal(Constant::Float(_)) | Self::Computed(Constant::Float(_))
        )
    }
}

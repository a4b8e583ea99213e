//! Where an operator stands, and how it groups.

/// Where the operators of a rung stand, and how they group.
///
/// ```
/// use monk::{Expr, Fixity, Ladder};
///
/// let ladder = Ladder::builder().rung(Fixity::Right, ["-"]).build()?;
/// assert_eq!(format!("{:#}", Expr::parse_with("a - b - c", &ladder)?), "(a - (b - c))");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Needs the `alloc` feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fixity {
    /// Infix: `a - b - c` is `(a - b) - c`.
    Left,
    /// Infix: `a ** b ** c` is `a ** (b ** c)`.
    Right,
    /// Infix: `a == b == c` is an error.
    None,
    /// Before the operand.
    Prefix,
    /// After the operand.
    Postfix,
    /// With no operand outside it, as `null` or `[ _ ]`. Such a rung has no level.
    Operand,
}

impl Fixity {
    pub(crate) const ALL: [Self; 6] =
        [Self::Left, Self::Right, Self::None, Self::Prefix, Self::Postfix, Self::Operand];

    /// The word that declares such a rung.
    pub const fn keyword(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
            Self::None => "none",
            Self::Prefix => "prefix",
            Self::Postfix => "postfix",
            Self::Operand => "operand",
        }
    }

    /// Whether such operators stand between two operands.
    pub const fn is_infix(self) -> bool {
        matches!(self, Self::Left | Self::Right | Self::None)
    }
}

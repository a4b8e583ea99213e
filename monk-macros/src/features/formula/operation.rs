//! What a formula computes with: its operators, and the functions that it knows by name.

use monk_runtime::formula::{BINARY, UNARY};
use monk_syntax::meaning::BinaryOp;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    Negate,
    /// The `+` of `+x`.
    Plus,
    /// One of Rust's operators. The user's are `+ - * / %`, and a gradient also compares and joins.
    Binary(BinaryOp),
    Modulo,
    /// `a ^ b`, or `pow(a, b)`.
    Power,
    /// The same where the exponent is a whole literal, and so is no operand.
    WholePower(i128),
    /// This entry of `UNARY`.
    OfOne(usize),
    /// This entry of `BINARY`.
    OfTwo(usize),
    Abs,
    Sign,
    /// Of two. A longer list is taken in pairs.
    Min,
    Max,
    Clamp,
    /// `if a { b } else { c }` of three values with no side effects. Only a gradient makes it.
    Select,
}

const OTHERS: [(&str, Operation); 6] = [
    ("pow", Operation::Power),
    ("abs", Operation::Abs),
    ("sign", Operation::Sign),
    ("min", Operation::Min),
    ("max", Operation::Max),
    ("clamp", Operation::Clamp),
];

impl Operation {
    /// The function that a bare call of `name` means.
    pub fn named(name: &str) -> Option<Self> {
        if let Some(&(_, function)) = OTHERS.iter().find(|(known, _)| *known == name) {
            return Some(function);
        }
        let of_two = || BINARY.iter().position(|known| known.name == name);
        (UNARY.iter().position(|known| known.name == name).map(Self::OfOne))
            .or_else(|| of_two().map(Self::OfTwo))
    }

    /// The function of `monk_runtime::formula` that computes it. An operator of Rust's has none.
    pub fn function(self) -> &'static str {
        match self {
            Self::Modulo => "modulo",
            Self::Power => "powf",
            Self::OfOne(at) => UNARY[at].name,
            Self::OfTwo(at) => BINARY[at].name,
            _ => OTHERS.iter().find(|(_, known)| *known == self).map_or("", |(name, _)| name),
        }
    }

    /// A function's arguments, as a message names them.
    pub fn parameters(self) -> &'static [&'static str] {
        match self {
            Self::OfOne(_) | Self::Abs | Self::Sign => &["x"],
            Self::Clamp => &["x", "low", "high"],
            _ => &["a", "b"],
        }
    }

    pub fn takes(self, count: usize) -> bool {
        count == self.parameters().len() || count > 2 && matches!(self, Self::Min | Self::Max)
    }
}

/// Whole numbers of at most `bits` significant bits each, whose sum is `exponent`.
///
/// An `f32` would round the exponent of `x^16777217` to an even number. `x^16777216 * x^1` keeps it.
pub fn exact_parts(exponent: i128, bits: u32) -> Vec<i128> {
    let (mut parts, mut rest) = (Vec::new(), exponent.unsigned_abs());
    while rest != 0 {
        let dropped = (u128::BITS - rest.leading_zeros()).saturating_sub(bits);
        let part = rest >> dropped << dropped;
        parts.push(part as i128 * exponent.signum());
        rest -= part;
    }
    parts
}

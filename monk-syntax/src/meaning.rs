//! What each operator symbol stands for, whatever its rung.

use crate::fixity::Fixity;

/// What an operator does. Spellings share one: `and` and `&&` are both [`BinaryOp::And`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Meaning {
    /// An operation on two values.
    Binary(BinaryOp),
    /// An operation on one value.
    Unary(UnaryOp),
    /// `=`, or a compound assignment with its operation.
    Assign(Option<BinaryOp>),
    /// The `?` of `condition ? a : b`.
    Conditional,
    /// Whatever function the user supplies.
    Custom,
    /// Rust punctuation that only joins its neighbours: `..`, the `;` of an array, `field:`.
    Glue,
    /// Stands in for a mistyped operator, so that parsing can go on.
    Mistake(Mistake),
}

/// An operation on two values.
///
/// ```
/// use monk::{BinaryOp, Expr, ast};
///
/// assert_eq!(Expr::binary(BinaryOp::Mul, ast!(a + b), 2)?.to_string(), "(a + b) * 2");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// `Expr::binary` refuses `Pow`, which Monk's ladder lacks.
///
/// Needs the `alloc` feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BinaryOp {
    /// `||`, `or`
    Or,
    /// `&&`, `and`
    And,
    /// `|`
    BitOr,
    /// `^`
    BitXor,
    /// `&`
    BitAnd,
    /// `==`, `is`
    Eq,
    /// `!=`
    Ne,
    /// `<`
    Lt,
    /// `>`
    Gt,
    /// `<=`
    Le,
    /// `>=`
    Ge,
    /// `<<`
    Shl,
    /// `>>`
    Shr,
    /// `+`
    Add,
    /// `-`
    Sub,
    /// `*`
    Mul,
    /// `/`
    Div,
    /// `%`
    Rem,
    /// `^` and `**` in `Ladder::calculator()`
    Pow,
    /// `in`: an element of an array, a key of a record or a part of a string.
    In,
    /// `not in`
    NotIn,
}

/// An operation on one value.
///
/// ```
/// use monk::{Expr, UnaryOp, ast};
///
/// assert_eq!(Expr::unary(UnaryOp::Neg, ast!(a + b))?.to_string(), "-(a + b)");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// `Expr::unary` refuses those that Monk's ladder lacks, such as `Await`.
///
/// Needs the `alloc` feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UnaryOp {
    /// `-`
    Neg,
    /// `!`: as in Rust, on a bool or an integer.
    Not,
    /// `~`: on an integer.
    Complement,
    /// `not`: on a bool.
    LogicalNot,
    /// `+`, in ladders that have it: the number itself.
    Plus,
    /// `await`, in ladders that have it.
    Await,
    /// Rust's prefix `*`.
    Deref,
    /// Rust's `&` and `&mut`.
    Ref,
    /// Rust's `?`.
    Try,
    /// Rust's `as`.
    Cast,
}

/// Punctuation that is no operator here. The parser reports it and goes on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mistake {
    /// `a ** b`
    Power,
    /// `===`
    StrictEqual,
    /// `!==`, `<>`, `~=`
    NotEqual,
    /// `=>`
    FatArrow,
    /// `->`
    Arrow,
    /// `:=`
    Walrus,
    /// `++`
    Increment,
    /// `+a`
    Plus,
    /// The `?` of `c ? a : b`, in a macro that evaluates.
    Conditional,
    /// A lone `:`.
    Colon,
    /// Anything else that the ladder lacks.
    Unknown,
    /// No operator at all, or one that has been reported.
    Reported,
}

impl Meaning {
    /// The meaning that `symbol` has in Monk or Rust, or else `Custom`.
    pub const fn of(symbol: &str, fixity: Fixity) -> Self {
        use BinaryOp::*;
        use Meaning::{Assign, Binary, Custom, Unary};
        match (fixity, symbol.as_bytes()) {
            (Fixity::Prefix, b"-") => Unary(UnaryOp::Neg),
            (Fixity::Prefix, b"!") => Unary(UnaryOp::Not),
            (Fixity::Prefix, b"~") => Unary(UnaryOp::Complement),
            (Fixity::Prefix, b"not") => Unary(UnaryOp::LogicalNot),
            (Fixity::Prefix, b"+") => Unary(UnaryOp::Plus),
            (Fixity::Prefix, b"*") => Unary(UnaryOp::Deref),
            (Fixity::Prefix, b"&") => Unary(UnaryOp::Ref),
            (Fixity::Prefix | Fixity::Postfix, b"await") => Unary(UnaryOp::Await),
            (Fixity::Postfix, b"?") => Unary(UnaryOp::Try),
            (Fixity::Postfix | Fixity::Left, b"as") => Unary(UnaryOp::Cast),
            (Fixity::Prefix | Fixity::Postfix | Fixity::Operand, _) => Custom,
            (_, b"=") => Assign(None),
            (_, b"+=") => Assign(Some(Add)),
            (_, b"-=") => Assign(Some(Sub)),
            (_, b"*=") => Assign(Some(Mul)),
            (_, b"/=") => Assign(Some(Div)),
            (_, b"%=") => Assign(Some(Rem)),
            (_, b"&=") => Assign(Some(BitAnd)),
            (_, b"|=") => Assign(Some(BitOr)),
            (_, b"^=") => Assign(Some(BitXor)),
            (_, b"<<=") => Assign(Some(Shl)),
            (_, b">>=") => Assign(Some(Shr)),
            (_, b"||" | b"or") => Binary(Or),
            (_, b"&&" | b"and") => Binary(And),
            (_, b"|") => Binary(BitOr),
            (_, b"^") => Binary(BitXor),
            (_, b"&") => Binary(BitAnd),
            (_, b"==" | b"is") => Binary(Eq),
            (_, b"!=") => Binary(Ne),
            (_, b"<") => Binary(Lt),
            (_, b">") => Binary(Gt),
            (_, b"<=") => Binary(Le),
            (_, b">=") => Binary(Ge),
            (_, b"<<") => Binary(Shl),
            (_, b">>") => Binary(Shr),
            (_, b"+") => Binary(Add),
            (_, b"-") => Binary(Sub),
            (_, b"*") => Binary(Mul),
            (_, b"/") => Binary(Div),
            (_, b"%") => Binary(Rem),
            _ => Custom,
        }
    }
}

#[doc(hidden)]
impl BinaryOp {
    /// Whether this is `<`, `>`, `<=` or `>=`.
    pub const fn is_ordering(self) -> bool {
        matches!(self, Self::Lt | Self::Gt | Self::Le | Self::Ge)
    }

    /// Whether this is an ordering, `==` or `!=`.
    pub const fn is_comparison(self) -> bool {
        matches!(self, Self::Eq | Self::Ne) || self.is_ordering()
    }

    /// Whether this is `in` or `not in`.
    pub const fn is_membership(self) -> bool {
        matches!(self, Self::In | Self::NotIn)
    }

    /// Whether this is `&`, `^` or `|`.
    pub const fn is_bitwise(self) -> bool {
        matches!(self, Self::BitAnd | Self::BitXor | Self::BitOr)
    }

    /// Whether this is `+`, `-`, `*`, `/` or `%`.
    pub const fn is_arithmetic(self) -> bool {
        matches!(self, Self::Add | Self::Sub | Self::Mul | Self::Div | Self::Rem)
    }

    /// Whether this is arithmetic or a shift, which is what a mode governs.
    pub const fn can_overflow(self) -> bool {
        self.is_arithmetic() || matches!(self, Self::Shl | Self::Shr)
    }

    /// The value of the left operand that skips the right one, for `&&` and `||`.
    pub const fn short_circuits_on(self) -> Option<bool> {
        match self {
            Self::And => Some(false),
            Self::Or => Some(true),
            _ => None,
        }
    }

    /// The outcome of this comparison, given how its operands are ordered (`None` for a NaN).
    #[inline]
    pub fn holds(self, order: Option<core::cmp::Ordering>) -> bool {
        let Some(order) = order else { return self == Self::Ne };
        match self {
            Self::Eq => order.is_eq(),
            Self::Ne => order.is_ne(),
            Self::Lt => order.is_lt(),
            Self::Gt => order.is_gt(),
            Self::Le => order.is_le(),
            Self::Ge => order.is_ge(),
            _ => false,
        }
    }
}

//! What the parser reads. Run-time text and the compiler's tokens both become these.

use crate::fixity::Fixity;
use crate::meaning::{Meaning, Mistake};
use crate::span::Span;

/// One token and where it stands.
#[derive(Clone, Copy, Debug)]
pub struct Token {
    /// What it is.
    pub kind: TokenKind,
    /// Its text. For a field, the name without the dot.
    pub span: Span,
}

/// The kinds of token.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(u8)]
pub enum TokenKind {
    /// A whole operand.
    Operand(Leaf),
    /// An operator, already looked up in the ladder.
    Operator(Op),
    /// A part of a pattern that has holes, or that is an operand.
    Part(Part),
    /// `.name`
    Field,
    /// An opening bracket.
    Open(Bracket),
    /// A closing bracket.
    Close(Bracket),
    /// `,`
    Comma,
    /// The `:` of a conditional.
    Colon,
    /// What has no reading in this place, for the parser to refuse.
    Stray,
    /// The end of the input.
    End,
}

/// How far the patterns that start alike have got. No hole leaves state 0.
pub type State = u16;

/// A word, a symbol or a bracket of a pattern, or the word for its `$name`. Where only the next
/// token shows that a pattern is complete, its last part is an empty one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    /// The pattern. Before the last part, it is any of those that start alike, which share a rung.
    pub op: Op,
    /// The state before it.
    pub from: State,
    /// The state after it.
    pub to: State,
    /// Whether the pattern starts with it.
    pub is_first: bool,
    /// Whether the pattern ends with it.
    pub is_last: bool,
    /// Whether it is a `$name`.
    pub is_name: bool,
}

impl Part {
    /// Whether it starts a pattern that stands at `position`.
    #[inline]
    pub const fn starts_at(self, position: Position) -> bool {
        self.is_first && self.op.fixity.stands_at(position)
    }
}

/// An operand with no operators in it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Leaf {
    /// An integer in run-time text.
    Int(u64),
    /// A float in run-time text.
    Float(f64),
    /// `true` or `false`.
    Bool(bool),
    /// A string in run-time text.
    Str,
    /// A name.
    Name,
    /// The word in a pattern's `$name`.
    Word,
    /// What the function of this `scan` line has taken.
    Scanned(u8),
    /// A Rust literal, which the macros read themselves, or in text an integer of over 64 bits.
    Literal,
    /// Rust that passes through: a path, a block, a closure, a macro call.
    Foreign,
    /// Stands in for an operand that is absent or wrong, and has been reported.
    Missing,
}

/// The kinds of bracket. A forwarded macro fragment counts as round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    /// `( )`
    Round,
    /// `[ ]`
    Square,
    /// `{ }`, around the fields of a struct literal or the parts of an `if`, a `match` or the like.
    Curly,
}

impl Bracket {
    /// The closing character.
    pub const fn closer(self) -> char {
        match self {
            Self::Round => ')',
            Self::Square => ']',
            Self::Curly => '}',
        }
    }
}

/// An operator with its place on a ladder.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
// Aligned so that copying one is a single move.
#[repr(C, align(8))]
pub struct Op {
    /// What it does.
    pub meaning: Meaning,
    /// Its rung, from 1 for the loosest. Glue is at 0.
    pub level: u8,
    /// Where it stands and how it groups.
    pub fixity: Fixity,
    /// Its row in the ladder, which has its symbol.
    pub row: u8,
}

impl Op {
    const NO_ROW: u8 = u8::MAX;

    /// An operator that is on no ladder.
    pub const fn unlisted(meaning: Meaning, level: u8, fixity: Fixity) -> Self {
        Self { meaning, level, fixity, row: Self::NO_ROW }
    }

    /// Whether it comes from a ladder's row.
    pub const fn is_listed(self) -> bool {
        self.row != Self::NO_ROW
    }

    /// The minimum with which the operand to its right is parsed.
    #[inline]
    pub const fn right_minimum(self) -> u8 {
        match self.fixity {
            Fixity::Right => self.level,
            _ => self.level + 1,
        }
    }
}

impl Mistake {
    /// An operator that keeps the parser going without setting off further errors.
    pub const fn stand_in(self, position: Position) -> Op {
        let (level, fixity) = match (self, position) {
            (_, Position::Operand) => (u8::MAX - 3, Fixity::Prefix),
            (Self::Increment, _) => (u8::MAX - 2, Fixity::Postfix),
            // Tight, so that the advice quotes the operands next to it.
            (Self::Power, _) => (u8::MAX - 3, Fixity::Left),
            _ => (1, Fixity::Left),
        };
        Op::unlisted(Meaning::Mistake(self), level, fixity)
    }
}

/// What a lexer expects next. It decides whether `-` is prefix or infix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    /// An operand, or a prefix operator.
    Operand,
    /// An infix or postfix operator.
    Operator,
}

impl Fixity {
    #[inline]
    #[doc(hidden)]
    pub const fn stands_at(self, position: Position) -> bool {
        matches!(self, Self::Prefix | Self::Operand) == matches!(position, Position::Operand)
    }
}

impl Position {
    /// The position that follows a token of this kind.
    #[inline]
    pub const fn after(kind: &TokenKind) -> Self {
        match kind {
            TokenKind::Operand(_)
            | TokenKind::Field
            | TokenKind::Close(_)
            | TokenKind::Operator(Op { fixity: Fixity::Postfix, .. })
            | TokenKind::Part(Part {
                is_last: true,
                op: Op { fixity: Fixity::Postfix | Fixity::Operand, .. },
                ..
            }) => Self::Operator,
            _ => Self::Operand,
        }
    }

    /// The position that is not this one.
    pub const fn other(self) -> Self {
        match self {
            Self::Operand => Self::Operator,
            Self::Operator => Self::Operand,
        }
    }
}

/// A supply of tokens.
pub trait Tokens {
    /// Overwrites `token` with the next one, which is `End` for ever once there are none. In place,
    /// because moving tokens about is most of the cost of parsing.
    fn advance(&mut self, token: &mut Token);

    /// The next token.
    #[inline]
    fn next_token(&mut self) -> Token {
        let mut token = Token { kind: TokenKind::End, span: Span::default() };
        self.advance(&mut token);
        token
    }
}

impl Tokens for &[Token] {
    /// The slice's last token is its `End`.
    fn advance(&mut self, token: &mut Token) {
        if let [first, rest @ ..] = *self {
            (*token, *self) = (*first, rest);
        }
    }
}

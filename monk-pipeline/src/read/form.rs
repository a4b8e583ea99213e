//! What a token is in Rust. Later stages go by this, and never by its text.

use super::literal::LiteralValue;
use crate::primitive::Type;
use monk_runtime::builtin::Builtin;
use proc_macro2::{Group, TokenTree};

/// Whose rules a token was read by.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Language {
    /// The ladder's operators, the built-ins and exact constants.
    Monk,
    /// The same, but grouped as Rust groups: a forwarded `$e:expr`.
    Forwarded,
    /// Rust alone, read only because a macro asks for that.
    Rust,
}

impl Language {
    /// That of a fragment in this one.
    pub fn forwarded(self) -> Self {
        if self == Self::Rust { Self::Rust } else { Self::Forwarded }
    }
}

pub enum Form {
    /// An operator, a bracket, a bool or a field, of which the parser's token says it all.
    Plain,
    /// A name that starts in lower case, and so by Rust's conventions is a variable or a function.
    Variable,
    /// Another name or a path. A constant is made anew at each use, and a static may be shared.
    Path,
    /// A name that a bare call gives to a built-in.
    Builtin(Builtin),
    /// A keyword that starts no operand. A tree may still use it as a name.
    Keyword,
    /// `_` or `None`, which take their meaning from their context.
    Contextual,
    Literal(LiteralValue),
    /// The `..` that has no operands.
    FullRange,
    Closure,
    /// A block, a loop or the like that passes through whole.
    BlockLike,
    MacroCall {
        has_braces: bool,
    },
    /// A `return`, `break` or `continue` with no value.
    Jump(Jump),
    /// `.await`, which the parser takes for a field.
    Await,
    Cast(CastTarget),
    Glue(Glue),
    Construct(Construct),
}

impl Form {
    /// The `return`, `break` or `continue` that it is, with a value or without.
    pub fn jump(&self) -> Option<Jump> {
        match *self {
            Form::Jump(jump) | Form::Glue(Glue::Jump(jump)) => Some(jump),
            _ => None,
        }
    }

    /// The form of a word that is no operator and starts nothing longer.
    pub fn of_name(name: &str, has_builtins: bool) -> Form {
        match name.as_bytes() {
            [b'a'..=b'z'] => Form::Variable,
            b"_" | b"None" => Form::Contextual,
            b"as" | b"else" | b"enum" | b"extern" | b"fn" | b"impl" | b"in" | b"mod" | b"mut"
            | b"pub" | b"ref" | b"static" | b"struct" | b"trait" | b"type" | b"use" | b"where" => {
                Form::Keyword
            }
            _ if name.starts_with(char::is_uppercase) => Form::Path,
            _ if !has_builtins => Form::Variable,
            _ => Builtin::named(name).map_or(Form::Variable, Form::Builtin),
        }
    }

    /// Whether it needs parentheses to be an operand.
    pub fn is_loose(&self) -> bool {
        use Form::{BlockLike, Closure, FullRange, Jump, MacroCall};
        matches!(self, FullRange | Closure | BlockLike | MacroCall { has_braces: true } | Jump(_))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CastTarget {
    Primitive(Type),
    /// A path, which may be an alias of a number.
    Named,
    /// `_`
    Inferred,
    /// A pointer, a reference or a function.
    Other,
}

impl CastTarget {
    pub fn may_be_number(self) -> bool {
        !matches!(self, Self::Other | Self::Primitive(Type::Bool | Type::Char))
    }
}

/// Rust punctuation that only joins its neighbours.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Glue {
    Range {
        is_inclusive: bool,
    },
    /// The `;` of `[value; length]`.
    Repeat,
    /// The `name:` of a struct literal's field.
    Label,
    Attribute,
    /// The `let pattern =` of a condition.
    Let,
    /// A `return` or a `break` with a value.
    Jump(Jump),
    /// A closure up to its body.
    Closure,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Jump {
    /// A `break` with no label, out of a loop around the macro call.
    BreakOut,
    /// A `continue` of that kind.
    ContinueOut,
    Other,
}

/// Rust with expressions in it, which are the operands of its node.
pub struct Construct {
    pub kind: ConstructKind,
    pub pieces: Vec<Piece>,
    /// One for each `Piece::Hole`.
    pub roles: Vec<Role>,
    /// Whether its value is always that of one of its holes.
    pub is_choice: bool,
    /// Whether a mistake may have left its pieces short of Rust.
    pub is_broken: bool,
}

impl Construct {
    pub fn is_macro_call(&self) -> bool {
        matches!(self.kind, ConstructKind::MacroCall { .. })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ConstructKind {
    If,
    /// An `if` for which the ladder calls a function.
    CalledIf,
    Match,
    /// A loop, or a block.
    Block,
    /// An `async` block, which a `return` cannot leave.
    Async,
    MacroCall {
        has_braces: bool,
    },
}

pub enum Piece {
    Rust(Vec<TokenTree>),
    Open,
    /// Ends what the last `Open` began, with the brackets of this group.
    Close(Group),
    Hole,
}

/// What an expression is to its construct.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Of an `if` or a `while`, or a guard.
    Condition,
    /// Of a `match`, or what a `for` iterates.
    Scrutinee,
    /// All that is between the braces after a condition.
    Then,
    /// All that is between the braces after a last `else`, or of an arm.
    Else,
    /// The body of a `match` arm.
    Arm,
    /// A statement, or the last expression of a block.
    Statement,
    /// What a `let` is given.
    Initializer { has_else: bool },
    /// An argument of a macro, which may borrow it.
    Argument,
}

impl Role {
    pub fn is_branch(self) -> bool {
        matches!(self, Self::Then | Self::Else | Self::Arm)
    }
}

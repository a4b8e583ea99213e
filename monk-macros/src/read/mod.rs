//! Turns the compiler's tokens into the parser's, each with what it is in Rust.
//!
//! `expression` walks the tokens and hands each kind to the file of its name. All add to one
//! `Reader`. Wherever Rust's grammar decides how far something reaches, they ask `rust`.

mod angles;
mod branches;
mod cast;
mod closure;
mod construct;
mod dot;
mod expression;
mod form;
mod fragment;
mod governed;
mod hollow;
mod items;
mod lexeme;
mod limits;
mod literal;
mod macro_call;
mod operand;
mod operator;
mod path;
mod reader;
pub mod rust;
mod source;
mod spelling;
mod statements;
mod template;
mod unreached;

pub use angles::{UNCLOSED, strip_angles};
pub use expression::{read, read_body};
pub use form::{
    CastTarget, Construct, ConstructKind, Form, Glue, Jump, Language, Lending, Method, Piece, Role,
};
pub use fragment::{keep_grouping, pass_through, with_declarations_spliced};
pub use governed::{Arithmetic, Governed, Harmless, is_complemented_literal};
pub use items::{Gives, Item, Signature, hand_down};
pub use lexeme::{Lexeme, Peek, lexemes, punctuation};
pub use limits::{MAX_OPERATORS, TOO_MANY_OPERATORS};
pub use literal::LiteralValue;
pub use source::Source;

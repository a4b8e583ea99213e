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
mod hollow;
mod lexeme;
mod limits;
mod literal;
mod number_end;
mod operand;
mod operator;
mod path;
mod pattern;
mod reader;
pub mod rust;
mod source;
pub mod spelling;
mod template;

pub use angles::{UNCLOSED, strip_angles};
pub use construct::label_length;
pub use expression::{Options, Reading, read};
pub use form::{CastTarget, Construct, ConstructKind, Form, Glue, Jump, Language, Piece, Role};
pub use fragment::{keep_grouping, pass_pattern, pass_through};
pub use lexeme::{Class, Lexeme, Peek, lexemes, punctuation};
pub use limits::{TOO_MANY_OPERATORS, check_brackets};
pub use literal::LiteralValue;
pub use reader::{Opaque, Progress, Reach, Reader, Surroundings, Until};
pub use source::{Name, Origin, Source};

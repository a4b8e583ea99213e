//! The one production parser. Its algorithm is `climb.rs`, and each file after that serves the
//! ones before it: `brackets`, `conditional`, `recovery`, `calls`, `checks`, `messages`, `state`,
//! `observer`.

mod brackets;
mod calls;
mod checks;
mod climb;
mod conditional;
mod messages;
mod observer;
mod recovery;
mod state;

pub use observer::{Event, Observer};
pub use state::Dialect;

use crate::diagnostic::Diagnostic;
use crate::ladder::Table;
use crate::span::Span;
use crate::token::Tokens;
use crate::tree::Node;
use alloc::vec::Vec;
use state::Parser;

/// What the parser made of its input.
#[derive(Debug)]
pub struct Parsed {
    /// The tree, with stand-ins where there were mistakes. Empty if parsing could not go on.
    pub nodes: Vec<Node>,
    /// The mistakes.
    pub errors: Vec<Diagnostic>,
}

/// Parses `tokens`, whose spans refer to `text`, and tells `observer` of each decision.
pub fn parse(
    tokens: &mut dyn Tokens,
    text: &str,
    table: &Table,
    dialect: Dialect,
    observer: Option<&mut dyn Observer>,
) -> Parsed {
    let mut parser = Parser {
        token: tokens.next_token(),
        tokens,
        observer: observer.map(|observer| observer as &mut dyn Observer),
        text,
        table,
        dialect,
        token_index: 0,
        previous: Span::default(),
        minimum: 0,
        depth: 0,
        callers: Vec::with_capacity(8),
        // Enough for spaced text, which is the usual kind.
        nodes: Vec::with_capacity(text.len() / 2 + 1),
        errors: Vec::new(),
        recovering: false,
        in_conditional: false,
    };
    parser.observe(Event::Call { minimum: 0 });
    if parser.climb().is_err() {
        parser.nodes.clear();
    }
    Parsed { nodes: parser.nodes, errors: parser.errors }
}

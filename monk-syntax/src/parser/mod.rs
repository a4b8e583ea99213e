//! The one production parser. Its algorithm is `climb.rs`, and each file after that serves the
//! ones before it: `brackets`, `patterns`, `conditional`, `recovery`, `calls`, `checks`,
//! `messages`, `meant`, `state`, `observer`.

mod brackets;
mod calls;
mod checks;
mod climb;
mod conditional;
mod meant;
mod messages;
mod observer;
mod patterns;
mod recovery;
mod state;

pub use observer::{Event, Observer};
pub use state::Dialect;

use crate::diagnostic::Diagnostic;
use crate::follower::Follower;
use crate::ladder::Table;
use crate::span::Span;
use crate::token::Tokens;
use crate::tree::Node;
use alloc::vec::Vec;
use core::mem::take;
use state::{Caller, Parser};

/// What the parser made of its input.
#[derive(Debug)]
pub struct Parsed {
    /// The tree, with stand-ins where there were mistakes. Empty if parsing could not go on.
    pub nodes: Vec<Node>,
    /// The mistakes.
    pub errors: Vec<Diagnostic>,
}

/// The memory that the parser works in, which a caller may keep for the next text.
#[derive(Default)]
pub struct Room {
    /// Those of the last text.
    pub nodes: Vec<Node>,
    callers: Vec<Caller>,
    pub(crate) follower: Follower,
}

impl Room {
    /// Enough for spaced text, which is the usual kind.
    #[inline]
    pub fn for_text(text: &str) -> Self {
        let (nodes, callers) = (Vec::with_capacity(text.len() / 2 + 1), Vec::with_capacity(8));
        Self { nodes, callers, follower: Follower::default() }
    }
}

/// Parses `tokens`, whose spans refer to `text`, and tells `observer` of each decision.
#[inline]
pub fn parse(
    tokens: &mut dyn Tokens,
    text: &str,
    table: &Table,
    dialect: Dialect,
    observer: Option<&mut dyn Observer>,
) -> Parsed {
    let mut room = Room::for_text(text);
    let errors = parse_in(&mut room, tokens, text, table, dialect, observer);
    Parsed { nodes: room.nodes, errors }
}

/// The same, but it leaves the nodes in `room`, and gives the mistakes.
pub fn parse_in(
    room: &mut Room,
    tokens: &mut dyn Tokens,
    text: &str,
    table: &Table,
    dialect: Dialect,
    observer: Option<&mut dyn Observer>,
) -> Vec<Diagnostic> {
    room.nodes.clear();
    room.callers.clear();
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
        callers: take(&mut room.callers),
        nodes: take(&mut room.nodes),
        errors: Vec::new(),
        recovering: false,
        in_conditional: false,
    };
    parser.observe(Event::Call { minimum: 0 });
    if parser.climb().is_err() {
        parser.nodes.clear();
    }
    (room.nodes, room.callers) = (parser.nodes, parser.callers);
    parser.errors
}

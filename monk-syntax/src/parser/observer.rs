//! Lets a caller watch the parser's decisions.

/// One thing that the parser did. Tokens and nodes are named by their index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// It began to parse an expression whose operators must reach `minimum`.
    Call {
        /// The lowest level that this call takes.
        minimum: u8,
    },
    /// It moved on to the next token.
    Advance,
    /// It held an operator against the minimum, and takes it if `level >= minimum`.
    Compare {
        /// The operator.
        token: u32,
        /// The operator's level.
        level: u8,
        /// The minimum of the current call.
        minimum: u8,
    },
    /// It met a token that is no operator, which ends the loop at any minimum.
    NoOperator {
        /// That token.
        token: u32,
    },
    /// It added a node to the tree.
    Build {
        /// That node.
        node: usize,
    },
    /// The current call returned the last node built.
    Return,
}

/// Receives the parser's events.
pub trait Observer {
    /// Called for each event, in order.
    fn observe(&mut self, event: Event);
}

impl Observer for alloc::vec::Vec<Event> {
    fn observe(&mut self, event: Event) {
        self.push(event);
    }
}

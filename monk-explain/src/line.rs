//! A line of input.

use monk::__private::syntax::limits::MAX_TEXT;
use monk::__private::syntax::text::LanguageLexer;
use monk::__private::syntax::token::{TokenKind, Tokens};
use monk::Ladder;

/// Text, and where it came from.
#[derive(Clone)]
pub struct Line {
    pub text: String,
    /// The file, if it came from one.
    pub origin: Option<String>,
    pub number: usize,
}

impl Line {
    pub fn argument(text: &str) -> Self {
        Self { text: text.into(), origin: None, number: 1 }
    }

    pub fn starts_with_hash(&self) -> bool {
        self.text.trim_start().starts_with('#')
    }

    /// Whether each ladder finds only white space and comments in it. A `#` starts a comment unless
    /// a ladder has a use for it.
    pub fn is_skipped<'a>(&self, ladders: impl IntoIterator<Item = &'a Ladder>) -> bool {
        if self.starts_with_hash() {
            let mut symbols =
                ladders.into_iter().flat_map(Ladder::rungs).flat_map(|rung| rung.symbols());
            return !symbols
                .any(|symbol| !symbol.is_empty() && self.text.trim_start().starts_with(symbol));
        }
        let finds_nothing = |ladder: &Ladder| {
            let mut lexer = LanguageLexer::new(&self.text, ladder.table());
            lexer.next_token().kind == TokenKind::End && lexer.error().is_none()
        };
        self.text.len() <= MAX_TEXT && ladders.into_iter().all(finds_nothing)
    }
}

//! Makes a ladder out of rungs, in code.

use crate::diagnostic::ParseError;
use crate::fixity::Fixity;
use crate::ladder::rungs::Ladder;
use alloc::string::String;
use core::fmt::Write;

/// Builds a [`Ladder`] in code, loosest rung first.
///
/// ```
/// use monk::{Fixity, Ladder};
///
/// let sums = Ladder::builder().rung(Fixity::Left, ["+", "-"]);
/// assert!(sums.clone().rung(Fixity::Prefix, ["-"]).build().is_ok());
/// assert!(sums.rung(Fixity::Left, ["-"]).build().is_err());
/// ```
///
/// An operator has the meaning that it has in Monk. `Env` can give it another, and must for one
/// that Monk lacks.
///
/// `build` refuses an empty rung, and a symbol that is there twice in one position.
///
/// Needs the `alloc` feature.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct LadderBuilder {
    /// The rungs as a declaration, so that code and text share their checks and their errors.
    text: String,
}

impl Ladder {
    /// Starts a ladder in code. Add its rungs loosest first.
    pub fn builder() -> LadderBuilder {
        LadderBuilder::default()
    }
}

impl LadderBuilder {
    /// Adds a rung that binds tighter than those before it.
    pub fn rung(
        mut self,
        fixity: Fixity,
        symbols: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Self {
        self.text.push_str(fixity.keyword());
        for (index, symbol) in symbols.into_iter().enumerate() {
            let comma = if index == 0 { "" } else { "," };
            let _ = write!(self.text, "{comma} {:?}", symbol.as_ref());
        }
        self.text.push_str(";\n");
        self
    }

    /// Checks the rungs and makes the ladder.
    ///
    /// # Errors
    ///
    /// An empty rung, a symbol that cannot be an operator, or one that is there twice.
    pub fn build(self) -> Result<Ladder, ParseError> {
        self.text.parse()
    }
}

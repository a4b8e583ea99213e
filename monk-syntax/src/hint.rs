//! The endings of messages that are for the programmer, and that `monk-explain` has its own words for.

use core::fmt;

/// What to use in the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hint {
    /// The text probably wanted the calculator's ladder.
    Calculator,
    /// The unknown name is in `Env::math()`.
    Math,
    /// It is in `Env::rules()`.
    Rules,
}

impl Hint {
    const fn ending(self) -> &'static str {
        match self {
            Self::Calculator => ", or parse with `Ladder::calculator()`",
            Self::Math => "; `Env::math()` has it",
            Self::Rules => "; `Env::rules()` has it",
        }
    }

    /// A message without its hint, and the hint.
    pub fn split(message: &str) -> (&str, Option<Self>) {
        let split = |hint: Self| Some((message.strip_suffix(hint.ending())?, Some(hint)));
        [Self::Calculator, Self::Math, Self::Rules]
            .into_iter()
            .find_map(split)
            .unwrap_or((message, None))
    }
}

impl fmt::Display for Hint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.ending())
    }
}

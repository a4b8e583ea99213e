//! What to show of an expression, and to whom.

use clap::ValueEnum;
use monk::__private::syntax::hint::Hint;

#[derive(Clone, Copy, Default)]
pub struct View {
    pub format: Format,
    pub audience: Audience,
    pub has_tokens: bool,
    pub has_rust: bool,
    pub has_grammar: bool,
    /// The parser to trace, if any.
    pub trace: Option<Algorithm>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Algorithm {
    /// One loop and a minimum level: the parser that the macros use
    #[default]
    Climbing,
    /// One function for each rung, as in textbooks
    Descent,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// For a terminal
    #[default]
    Text,
    /// One object on a line for each expression
    Json,
    /// The tree, for Graphviz
    Dot,
    /// One page that steps through the trace
    Html,
}

/// Where the expression was typed, which decides how advice is worded.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Audience {
    #[default]
    CommandLine,
    Prompt,
    Page,
}

impl Algorithm {
    pub fn name(self) -> &'static str {
        if self == Self::Climbing { "climbing" } else { "descent" }
    }
}

impl Audience {
    /// How to give a name a value.
    pub fn binding(self) -> &'static str {
        match self {
            Self::CommandLine => "--let ",
            Self::Prompt => ":let ",
            Self::Page => "",
        }
    }

    /// A message of the library's, with its hint for programmers put in this audience's terms.
    pub fn advise(self, message: &str) -> String {
        let calculator = match self {
            Self::CommandLine => "use `--ladder calculator`",
            Self::Prompt => "use `:ladder calculator`",
            Self::Page => "pick the calculator's ladder",
        };
        match Hint::split(message) {
            (message, Some(Hint::Calculator)) => format!("{message}, or {calculator}"),
            (message, Some(Hint::Math)) => format!("{message}; {calculator}"),
            (message, Some(Hint::Rules) | None) => message.into(),
        }
    }
}

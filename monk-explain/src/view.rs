//! What to show of an expression, and to whom.

use clap::ValueEnum;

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

    /// A message of the library's, with its advice for programmers put in this audience's terms.
    pub fn reworded(self, message: &str) -> String {
        let advice = match self {
            Self::CommandLine => "use `--ladder calculator`",
            Self::Prompt => "use `:ladder calculator`",
            Self::Page => "pick the calculator's ladder",
        };
        message
            .replace("parse with `Ladder::calculator()`", advice)
            .replace("`Env::math()` has it", advice)
    }
}

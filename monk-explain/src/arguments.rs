//! The command line.

use clap::{Parser, ValueEnum};
use std::path::PathBuf;

/// Shows how a parser groups an expression by precedence: the grouping, the tree and the value.
#[derive(Parser)]
#[command(
    version,
    after_help = "Example: monk-explain 'a + b * c' --let a=1 --let b=2 --let c=3 --trace"
)]
pub struct Arguments {
    /// The expression. Without one, each line of standard input is read
    #[arg(allow_hyphen_values = true, conflicts_with = "file")]
    pub expression: Option<String>,

    /// Read an expression from each line of this file
    #[arg(long)]
    pub file: Option<PathBuf>,

    /// Give a name a value: a number, a bool or a "string"
    #[arg(long = "let", value_name = "NAME=VALUE")]
    pub bindings: Vec<String>,

    /// monk, flat, arithmetic, poster, or a ladder file. Give it twice to compare two readings
    #[arg(long = "ladder", value_name = "LADDER", default_value = "monk")]
    pub ladders: Vec<String>,

    /// The parser to trace. Implies --trace [default: climbing]
    #[arg(long)]
    pub algorithm: Option<Algorithm>,

    /// The form of the output
    #[arg(long, default_value = "text")]
    pub format: Format,

    /// Also show the tokens
    #[arg(long)]
    tokens: bool,

    /// Also show the Rust that the grouping stands for
    #[arg(long)]
    rust: bool,

    /// Also show the ladder and its grammar
    #[arg(long)]
    grammar: bool,

    /// Also show each decision of the parser
    #[arg(long)]
    trace: bool,

    /// Show all four of those
    #[arg(long)]
    all: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Algorithm {
    /// One loop and a minimum level: the parser that the macros use
    #[default]
    Climbing,
    /// One function for each rung, as in textbooks
    Descent,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// For a terminal
    Text,
    /// One object on a line for each expression
    Json,
    /// The tree, for Graphviz
    Dot,
    /// One page that steps through the trace
    Html,
}

impl Arguments {
    pub fn shows_tokens(&self) -> bool {
        self.tokens || self.all
    }

    pub fn shows_rust(&self) -> bool {
        self.rust || self.all
    }

    pub fn shows_grammar(&self) -> bool {
        self.grammar || self.all
    }

    pub fn shows_trace(&self) -> bool {
        self.trace || self.all || self.algorithm.is_some() || self.format == Format::Html
    }
}

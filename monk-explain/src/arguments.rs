//! The command line.

use crate::view::{Algorithm, Audience, Format, View};
use clap::Parser;
use std::path::PathBuf;

/// Shows how a parser groups an expression by precedence: the grouping, the tree and the value.
#[derive(Parser)]
#[command(
    version,
    after_help = "Example: monk-explain 'a + b * c' --let a=1 --let b=2 --let c=3 --trace"
)]
pub struct Arguments {
    /// The expression. Without one, a terminal gets a prompt, and other input is read line by line
    #[arg(allow_hyphen_values = true, conflicts_with = "file")]
    pub expression: Option<String>,

    /// Read an expression from each line of this file
    #[arg(long)]
    pub file: Option<PathBuf>,

    /// Give a name a value: a number, a bool or a "string"
    #[arg(long = "let", value_name = "NAME=VALUE")]
    pub bindings: Vec<String>,

    /// monk, rust, calculator, flat, arithmetic, poster, or a ladder file. Give it twice to compare two readings
    #[arg(long = "ladder", value_name = "LADDER", default_value = "monk")]
    pub ladders: Vec<String>,

    /// The parser to trace. Implies --trace [default: climbing]
    #[arg(long)]
    pub algorithm: Option<Algorithm>,

    /// The form of the output
    #[arg(long, default_value = "text")]
    pub format: Format,

    /// Serve a page on this machine, to type expressions and edit ladders in
    #[arg(long, conflicts_with_all = ["file", "format"])]
    pub serve: bool,

    /// The port to serve on; 0 picks a free one
    #[arg(long, default_value_t = 8013, requires = "serve")]
    pub port: u16,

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

impl Arguments {
    pub fn view(&self) -> View {
        let is_traced = self.trace || self.all || self.format == Format::Html;
        View {
            format: self.format,
            audience: Audience::CommandLine,
            has_tokens: self.tokens || self.all,
            has_rust: self.rust || self.all,
            has_grammar: self.grammar || self.all,
            trace: self.algorithm.or(is_traced.then(Algorithm::default)),
        }
    }
}

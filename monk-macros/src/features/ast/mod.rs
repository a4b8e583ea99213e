//! `ast!`: the tree as a list of parts, operands first, that a `const fn` links while compiling.
//!
//! `ast!(a + 1)` becomes an `Expr` of the parts `[Name("a", 0), Int(1, "1", 4), Infix("+", 2)]`.

mod part;
mod write;

use monk_pipeline::lower::{Plan, Shapes};
use monk_pipeline::read::{self, Lexeme, Reading};
use monk_pipeline::write::Context;
use monk_pipeline::{Call, Parsed, Target};
use monk_syntax::diagnostic::Diagnostic;
use proc_macro2::TokenStream;

/// Its expression does not run, so it is not checked as Rust, folded or lowered.
pub struct Ast;

impl Target for Ast {
    fn read(&mut self, call: Call<'_>, input: &[Lexeme]) -> Reading {
        let options = read::Options { has_text_syntax: true, ..Default::default() };
        read::read(input, call.operators, options)
    }

    fn check(&mut self, parsed: Parsed<'_>, errors: &mut Vec<Diagnostic>) {
        part::check(parsed, errors);
    }

    fn evaluates(&self) -> bool {
        false
    }

    fn lower(&mut self, _: Shapes<'_>, _: &mut Vec<Diagnostic>) -> Plan {
        Plan::default()
    }

    fn write(&mut self, context: &Context<'_>) -> TokenStream {
        write::write(context)
    }

    /// Its names are not Rust's variables.
    fn recover(&mut self, _: &Context<'_>, _: usize) -> Option<TokenStream> {
        None
    }
}

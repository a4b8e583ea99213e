//! `verify!`: the code of `explain!`, but each value waits in a variable until the outcome is known.
//!
//! `verify!(a * b < 5, "in row {row}")` keeps `a`, `b` and their product as they go by. Only if the
//! condition fails does it format them, and panic with the message.

mod field;
mod hidden;
mod keeping;
mod write;

use crate::features::explain::Explain;
use monk_pipeline::errors::Error;
use monk_pipeline::fold::{self, Folded};
use monk_pipeline::lower::{Plan, Shapes};
use monk_pipeline::read::{self, Lexeme, Reading};
use monk_pipeline::write::Context;
use monk_pipeline::{Call, Parsed, Target};
use monk_syntax::diagnostic::Diagnostic;
use proc_macro2::TokenStream;

#[derive(Default)]
pub struct Verify {
    kept: Vec<keeping::Kept>,
}

impl Target for Verify {
    fn read(&mut self, call: Call<'_>, input: &[Lexeme]) -> Reading {
        let options = read::Options { ends_at_separator: true, ..Default::default() };
        let (source, mut errors) = read::read(input, call.operators, options)?;
        if let Some(semicolon) = source.rest.first().filter(|separator| separator.is(b';')) {
            errors.push(Error::new(semicolon.span(), "expected `,` before the message, found `;`"));
        }
        Ok((source, errors))
    }

    /// An `f32` must have the value that it has in `assert!`.
    fn fold(&mut self, parsed: Parsed<'_>, errors: &mut Vec<Diagnostic>) -> Folded {
        fold::fold(parsed, fold::Options { folds_floats: false, ..Default::default() }, errors)
    }

    fn lower(&mut self, shapes: Shapes<'_>, errors: &mut Vec<Diagnostic>) -> Plan {
        let mut plan = Explain.lower(shapes, errors);
        self.kept = keeping::decide(shapes, &mut plan.nodes);
        plan
    }

    fn write(&mut self, context: &Context<'_>) -> TokenStream {
        write::write(context, &self.kept)
    }
}

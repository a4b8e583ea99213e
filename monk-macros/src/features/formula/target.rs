//! A formula's way through the pipeline. The core reads and parses it, and then it has its own tree.

use super::build::{self, Built};
use super::operation::Operation;
use super::precision::Precision;
use super::read::{self, Statements};
use super::settings::{Purpose, Settings};
use super::{fold, gradient, operators, write};
use monk_pipeline::lower::{self, Plan, Shapes};
use monk_pipeline::read::{Lexeme, Reading};
use monk_pipeline::write::Context;
use monk_pipeline::{Call, Parsed, Target, errors};
use monk_syntax::diagnostic::Diagnostic;
use proc_macro2::TokenStream;

pub fn expand(
    call: Call<'_>,
    precision: &Precision,
    purpose: Purpose<'_>,
    input: &[Lexeme],
) -> TokenStream {
    let settings = Settings { precision, purpose, has_plain_loops: false };
    let call = Call { operators: &operators::operators(), ..call };
    monk_pipeline::expand(&mut Stages { settings, built: None }, call, input)
}

struct Stages<'a> {
    settings: Settings<'a>,
    built: Option<Built>,
}

impl Target for Stages<'_> {
    fn read(&mut self, call: Call<'_>, input: &[Lexeme]) -> Reading {
        let (settings, is_one) =
            (&mut self.settings, read::is_one_expression(call.operators, input));
        settings.has_plain_loops =
            is_one && !(settings.precision.is_any() || settings.is_gradient());
        Statements::new(is_one, settings.has_plain_loops).read(call.operators, input)
    }

    fn check(&mut self, parsed: Parsed<'_>, errors: &mut Vec<Diagnostic>) {
        if parsed.tree.nodes.is_empty() {
            return;
        }
        monk_pipeline::check::evaluation(parsed, errors);
        let mut built = build::build(parsed, self.settings, errors);
        if let Some(float) = self.settings.precision.float() {
            fold::fold(&mut built.tree, float, parsed.tree, errors);
        }
        self.built = Some(built);
    }

    /// The core only says where each piece of Rust stands. Nothing moves.
    fn lower(&mut self, shapes: Shapes<'_>, _: &mut Vec<Diagnostic>) -> Plan {
        lower::position(shapes, shapes.tree.root())
    }

    fn write(&mut self, context: &Context<'_>) -> TokenStream {
        let Some(mut built) = self.built.take() else { return TokenStream::new() };
        if !built.token_errors.is_empty() {
            return errors::with_recovered(built.token_errors, Vec::new());
        } else if let Purpose::Gradient(parameters) = self.settings.purpose {
            let (count, float) = (parameters.names.len(), self.settings.precision.float());
            match gradient::differentiate(
                &mut built.tree,
                built.root,
                count,
                float,
                context.parsed(),
            ) {
                Ok(root) => built.root = root,
                Err(mistakes) => return errors::with_recovered(mistakes, Vec::new()),
            }
        }
        write::write(context, self.settings, &built)
    }

    fn recover(&mut self, context: &Context<'_>, node: usize) -> Option<TokenStream> {
        // The `sin` of `sin^2(x)` is no value.
        if Operation::named(context.tree.source(node)).is_some() {
            return None;
        }
        let mut mistakes = Vec::new();
        let built = build::build_as_written(context.parsed(), self.settings, node, &mut mistakes);
        let plan = &lower::position(context.shapes(), node);
        mistakes
            .is_empty()
            .then(|| write::write(&Context { plan, ..*context }, self.settings, &built))
    }
}

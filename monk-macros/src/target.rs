//! What each output adds to the pipeline: its own checks, and its generator.

use crate::check;
use crate::output::{Mode, Output, Whole};
use crate::read::Source;
use crate::warning::WordedWarning;
use crate::whole::{self, Part};
use crate::write::{self, Context};
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::tree::Tree;
use proc_macro2::TokenStream;

/// The methods are in the order in which the pipeline calls them.
pub trait Target {
    /// Whether the expression runs. If not, it is neither checked as Rust nor lowered.
    fn evaluates(&self) -> bool {
        true
    }

    /// Which nodes work on whole numbers, if any do.
    fn parts(&self, _: Tree<'_>, _: &Source, _errors: &mut Vec<Diagnostic>) -> Vec<Part> {
        Vec::new()
    }

    fn warnings(&self, _: &Context<'_>) -> Vec<WordedWarning> {
        Vec::new()
    }

    fn refuse(&self, _: &Context<'_>, _errors: &mut Vec<Diagnostic>) {}

    fn write(&self, context: &Context<'_>) -> TokenStream;
}

pub fn of(output: &Output) -> &dyn Target {
    match output {
        Output::Value => &Simple(write::value),
        Output::Constant => &Simple(write::constant),
        Output::Steps => &Simple(write::steps::write),
        Output::Explain => &Simple(write::explain::write),
        Output::Mode(mode) => mode,
        Output::Whole(whole) => whole,
        Output::Ast => &Ast,
        Output::Verify => &Verify,
    }
}

/// A generator with no checks of its own.
struct Simple(fn(&Context<'_>) -> TokenStream);

impl Target for Simple {
    fn write(&self, context: &Context<'_>) -> TokenStream {
        self.0(context)
    }
}

impl Target for Mode {
    fn refuse(&self, context: &Context<'_>, errors: &mut Vec<Diagnostic>) {
        if *self == Self::Checked && context.function.is_some() {
            check::arithmetic_in_closures(context.tree, context.plan, errors);
        }
    }

    fn write(&self, context: &Context<'_>) -> TokenStream {
        write::mode::write(context, *self)
    }
}

impl Target for Whole {
    fn parts(&self, tree: Tree<'_>, source: &Source, errors: &mut Vec<Diagnostic>) -> Vec<Part> {
        let parts = whole::parts(tree, source, *self);
        check::whole_numbers(tree, &parts, *self, errors);
        parts
    }

    fn warnings(
        &self,
        &Context { tree, source, parts, facts, .. }: &Context<'_>,
    ) -> Vec<WordedWarning> {
        let mut warnings = check::overflowing_methods(tree, source, parts);
        warnings.extend(check::early_truncations(tree, source, parts, facts));
        warnings
    }

    fn refuse(
        &self,
        &Context { tree, source, parts, plan, .. }: &Context<'_>,
        errors: &mut Vec<Diagnostic>,
    ) {
        if *self == Self::Proven {
            check::unproven_arithmetic(tree, source, parts, plan, errors);
        }
    }

    fn write(&self, context: &Context<'_>) -> TokenStream {
        write::whole::write(context, *self)
    }
}

struct Ast;

impl Target for Ast {
    fn evaluates(&self) -> bool {
        false
    }

    fn refuse(&self, context: &Context<'_>, errors: &mut Vec<Diagnostic>) {
        write::ast::check(context, errors);
    }

    fn write(&self, context: &Context<'_>) -> TokenStream {
        write::ast::write(context)
    }
}

struct Verify;

impl Target for Verify {
    fn warnings(&self, context: &Context<'_>) -> Vec<WordedWarning> {
        check::hidden_functions(context.tree, context.source)
    }

    fn write(&self, context: &Context<'_>) -> TokenStream {
        write::verify::write(context)
    }
}

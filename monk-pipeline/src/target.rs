//! The seam between the core and the features: what a macro is, and what it may override.

use super::check;
use super::fold::{self, Folded};
use super::lower::{self, Plan, Shapes};
use super::operators::Operators;
use super::parsed::Parsed;
use super::read::{self, Lexeme, Reading};
use super::tokens::Root;
use super::write::{self, Actions, Context};
use monk_syntax::diagnostic::Diagnostic;
use proc_macro2::TokenStream;

/// What an expression becomes. Each method is a stage, and does what `monk!` does unless it is
/// overridden. A target serves one call, so it can keep what it finds for its later stages.
pub trait Target {
    fn read(&mut self, call: Call<'_>, input: &[Lexeme]) -> Reading {
        read::read(input, call.operators, read::Options::default())
    }

    /// Runs even after a mistake, so that all are reported at once.
    fn check(&mut self, parsed: Parsed<'_>, errors: &mut Vec<Diagnostic>) {
        check::evaluation(parsed, errors);
    }

    /// Whether its expression runs. If not, nothing is folded, and a ladder's actions are not used.
    fn evaluates(&self) -> bool {
        true
    }

    /// Runs after a mistake too, but not on a ladder that builds.
    fn fold(&mut self, parsed: Parsed<'_>, errors: &mut Vec<Diagnostic>) -> Folded {
        fold::fold(parsed, fold::Options::default(), errors)
    }

    fn lower(&mut self, shapes: Shapes<'_>, _errors: &mut Vec<Diagnostic>) -> Plan {
        lower::lower(shapes, shapes.tree.root())
    }

    fn write(&mut self, context: &Context<'_>) -> TokenStream {
        write::value(context)
    }

    /// The operand at `node`, if it is to be written beside a mistake for an editor to work on.
    fn recover(&mut self, context: &Context<'_>, node: usize) -> Option<TokenStream> {
        let plan = &lower::lower(context.shapes(), node);
        Some(write::value(&Context { plan, ..*context }))
    }
}

/// `monk!`
pub struct Monk;

impl Target for Monk {}

/// An entry of the list in `lib.rs`.
pub struct Macro {
    pub name: &'static str,
    pub kind: Kind,
}

pub enum Kind {
    /// It takes one expression, on any ladder.
    Expression(Prefix, fn() -> Box<dyn Target>),
    Other(fn(Call<'_>, &[Lexeme]) -> TokenStream),
}

/// When a macro's name, before a `:`, chooses it in the macro of a ladder.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Prefix {
    Always,
    /// Not if that `:` starts an operator. Older programs may have a variable of the name.
    UnlessOperator,
}

/// What a macro is given, apart from its input.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub root: &'a Root,
    pub operators: &'a Operators,
    pub actions: Option<&'a dyn Actions>,
    /// All that there are.
    pub macros: &'static [Macro],
}

impl Call<'_> {
    pub fn macro_named(&self, name: &str) -> Option<&'static Kind> {
        self.macros.iter().find(|known| known.name == name).map(|known| &known.kind)
    }

    pub fn is_expression_macro(&self, name: &str) -> bool {
        matches!(self.macro_named(name), Some(Kind::Expression(..)))
    }
}

//! `exact!` and `proven!`, which compute with whole numbers of any size.
//!
//! From the root down, operators work on whole numbers until an operand is reached. In
//! `exact!(a * v[i + 1])` the product becomes `__whole::mul(read(&a), take(v[…]), site)`. The `i + 1`
//! inside the operand needs a Rust type, and is as in `checked!`.
//!
//! `assign` gives each node its `Part`, and every later stage goes by that.

mod assign;
mod known;
mod lower;
mod method;
mod part;
mod refusals;
mod sort;
mod truncation;
mod write;

pub use part::Whole;

use super::modes::lower::ModePlan;
use super::modes::{self, Mode};
use monk_pipeline::fold::{self, Failure, Folded};
use monk_pipeline::lower::{Plan, Shapes};
use monk_pipeline::read::{Lexeme, Reading};
use monk_pipeline::write::Context;
use monk_pipeline::{Call, Parsed, Target, check};
use monk_syntax::diagnostic::Diagnostic;
use part::{Action, Part};
use proc_macro2::TokenStream;

pub struct OnWholeNumbers {
    whole: Whole,
    parts: Vec<Part>,
    /// For each node, whether it is on whole numbers, so that the mode leaves it alone.
    is_whole: Vec<bool>,
    /// For what is inside the operands.
    modes: ModePlan,
}

impl OnWholeNumbers {
    pub fn new(whole: Whole) -> Self {
        let modes =
            ModePlan { can_fail: whole == Whole::Exact, ..ModePlan::new(Mode::Checked, None) };
        Self { whole, parts: Vec::new(), is_whole: Vec::new(), modes }
    }
}

impl Target for OnWholeNumbers {
    fn read(&mut self, call: Call<'_>, input: &[Lexeme]) -> Reading {
        modes::read::read(Mode::Checked, call, input)
    }

    fn check(&mut self, parsed: Parsed<'_>, errors: &mut Vec<Diagnostic>) {
        check::evaluation(parsed, errors);
        self.parts = assign::parts(parsed.tree, parsed.source, self.whole);
        self.is_whole = self.parts.iter().map(|part| part.action != Action::Checked).collect();
        refusals::whole_numbers(parsed.tree, &self.parts, self.whole, errors);
    }

    /// Whole numbers are not folded. Their ranges make them constants, by their one definition.
    fn fold(&mut self, parsed: Parsed<'_>, errors: &mut Vec<Diagnostic>) -> Folded {
        let folded = modes::fold::fold(parsed, &self.is_whole, errors);
        // A whole number has no Rust type in which rustc could find that it is too large.
        let is_unread =
            |&node: &usize| self.is_whole[node] && folded.facts[node].constant().is_none();
        for node in (0..self.parts.len()).filter(is_unread) {
            if let Err(Failure::Type(message)) = fold::literal(parsed.tree, parsed.source, node) {
                errors.push(Diagnostic::new(parsed.tree.nodes[node].span, message));
            }
        }
        folded
    }

    fn lower(&mut self, shapes: Shapes<'_>, errors: &mut Vec<Diagnostic>) -> Plan {
        let plan = lower::lower(shapes, self.whole, &self.parts, &self.is_whole, &mut self.modes);
        if self.whole == Whole::Proven {
            refusals::unproven_arithmetic(
                shapes.tree,
                shapes.source,
                &self.parts,
                &plan,
                &self.modes,
                errors,
            );
        }
        plan
    }

    fn write(&mut self, context: &Context<'_>) -> TokenStream {
        let (Context { tree, source, facts, .. }, parts) = (*context, &self.parts);
        let mut warnings = refusals::overflowing_methods(tree, source, parts);
        warnings.extend(truncation::early_truncations(tree, source, parts, facts));
        write::write(context, self.whole, parts, &self.modes, &warnings)
    }
}

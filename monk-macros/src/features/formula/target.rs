//! A formula's way through the pipeline.

use super::parameters::Parameters;
use super::part::{self, Kind, Part, Wanted};
use super::precision::Precision;
use super::statements::Statements;
use super::write::FormulaWriter;
use super::{check, fold, operators};
use monk_pipeline::fold::Folded;
use monk_pipeline::lower::{self, Plan, Shapes, Variable};
use monk_pipeline::read::{self, Lexeme, Reading};
use monk_pipeline::write::{Context, walk};
use monk_pipeline::{Call, Parsed, Target};
use monk_syntax::diagnostic::Diagnostic;
use proc_macro2::TokenStream;

pub struct Formula<'a> {
    precision: &'a Precision,
    /// Those of the `tabulate!` that it is in.
    table: Option<&'a Parameters>,
    parts: Vec<Part>,
}

impl<'a> Formula<'a> {
    pub fn new(precision: &'a Precision, table: Option<&'a Parameters>) -> Self {
        Self { precision, table, parts: Vec::new() }
    }

    pub fn expand(mut self, call: Call<'_>, input: &[Lexeme]) -> TokenStream {
        monk_pipeline::expand(&mut self, Call { operators: &operators::operators(), ..call }, input)
    }

    /// The plan for the subtree at `root`.
    fn plan(&self, shapes: Shapes<'_>, root: usize) -> Plan {
        let mut plan = lower::position(shapes, root);
        for &node in &plan.order {
            // An assignment is a statement, as in Rust.
            plan.nodes[node].gives_value = false;
            // A link stays in its chain, and what follows it runs only if it holds.
            if self.parts[node].kind == Kind::Comparison
                && self.parts[shapes.tree.pair(node)[0]].is_link
            {
                for operand in shapes.tree.pair(node) {
                    plan.nodes[operand].demand.variable = Variable::Unwanted;
                }
                plan.nodes[node - 1].demand.keeps_steps = true;
            }
        }
        lower::sequence(shapes, &mut plan);
        plan.nodes[root].block.get_or_insert_default().has_imports = true;
        plan
    }
}

impl Target for Formula<'_> {
    fn read(&mut self, call: Call<'_>, input: &[Lexeme]) -> Reading {
        let options = read::Options {
            resumes_rust: true,
            has_no_builtins: true,
            reach: Some(&Statements),
            ..Default::default()
        };
        read::read(input, call.operators, options)
    }

    fn check(&mut self, parsed: Parsed<'_>, errors: &mut Vec<Diagnostic>) {
        let wanted = if self.table.is_some() { Wanted::Number } else { Wanted::Any };
        self.parts = part::parts(parsed.tree, parsed.source, wanted);
        monk_pipeline::check::evaluation(parsed, errors);
        check::check(parsed, &self.parts, errors);
        if let Some(table) = self.table {
            errors.extend(table.variables(parsed, &self.parts));
        }
    }

    fn fold(&mut self, parsed: Parsed<'_>, errors: &mut Vec<Diagnostic>) -> Folded {
        Folded {
            facts: fold::facts(parsed, &self.parts, self.precision.float(), errors),
            truncated: Vec::new(),
        }
    }

    fn lower(&mut self, shapes: Shapes<'_>, _: &mut Vec<Diagnostic>) -> Plan {
        let root = shapes.tree.root();
        // A literal needs no block, so it can stand wherever a literal can.
        if shapes.facts[root].is_opaque() {
            lower::lower(shapes, root)
        } else {
            self.plan(shapes, root)
        }
    }

    fn write(&mut self, context: &Context<'_>) -> TokenStream {
        walk(context, &mut FormulaWriter::new(context, self.precision, self.table, &self.parts))
            .into_stream()
    }

    fn recover(&mut self, context: &Context<'_>, node: usize) -> Option<TokenStream> {
        let span = context.tree.nodes[node].span;
        let variables = self.table.map(|table| table.variables(context.parsed(), &self.parts));
        if variables
            .unwrap_or_default()
            .iter()
            .any(|error| (span.start..span.end).contains(&error.span.start))
        {
            return None;
        }
        // What its parent would have wanted is in doubt.
        self.parts[node].wanted = Wanted::AsWritten;
        let plan = &self.plan(context.shapes(), node);
        Some(self.write(&Context { plan, ..*context }))
    }
}

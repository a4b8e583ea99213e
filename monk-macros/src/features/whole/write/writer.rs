//! The generator of `exact!` and `proven!`. What is inside an operand goes to that of `checked!`.

use super::abbreviation::Abbreviations;
use super::claim::{claimed, has_claim};
use super::names::{self, call, generic_path, path};
use super::operand::handed_over;
use crate::features::modes::ModeWriter;
use crate::features::modes::lower::ModePlan;
use crate::features::shared::worded_warning::WordedWarning;
use crate::features::whole::part::{Action, Computation, Part, Whole};
use monk_pipeline::fold::Constant;
use monk_pipeline::tokens::{punct, word};
use monk_pipeline::write::builtin::in_pairs;
use monk_pipeline::write::code::{self, Code, last};
use monk_pipeline::write::{Context, Generator, Step, plain, walk};
use monk_runtime::whole::operation::Operation;
use monk_syntax::light::both;
use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use std::ffi::CStr;

pub fn write(
    context: &Context<'_>,
    whole: Whole,
    parts: &[Part],
    modes: &ModePlan,
    warnings: &[WordedWarning],
) -> TokenStream {
    let mut writer = WholeWriter {
        whole,
        parts,
        abbreviations: Abbreviations::new(whole, parts),
        warnings: warnings.iter().flat_map(WordedWarning::statement).collect(),
        checked: ModeWriter::new(context, modes),
    };
    let code = walk(context, &mut writer);
    writer.checked.exit.around(code).into_stream()
}

struct WholeWriter<'a> {
    whole: Whole,
    parts: &'a [Part],
    abbreviations: Abbreviations<'a>,
    /// They go with the first imports.
    warnings: Vec<TokenTree>,
    checked: ModeWriter<'a>,
}

impl WholeWriter<'_> {
    fn site(&self, context: &Context<'_>, node: usize) -> Code {
        Code::atom(match self.whole {
            Whole::Exact => {
                let text = self.checked.site_text(context, node, node);
                let text = CStr::from_bytes_until_nul(text.as_bytes()).unwrap_or_default();
                vec![Literal::c_string(text).into()]
            }
            Whole::Proven => path("PROVEN", Span::call_site()),
        })
    }

    fn computation(
        &mut self,
        context: &Context<'_>,
        node: usize,
        step: Computation,
        mut operands: Vec<Code>,
    ) -> Code {
        let span = context.own_span(node);
        let value = match step {
            Computation::Assignment(operation) => {
                return self.assignment(context, node, operation, operands);
            }
            Computation::Same => last(&mut operands),
            Computation::Complement => call("complement", operands, span),
            Computation::Choice => plain::node(context, node, operands),
            Computation::Cast if node == context.plan.root() => {
                return self.integer(
                    context,
                    node,
                    node - 1,
                    &context.written(node)[1..],
                    last(&mut operands),
                );
            }
            Computation::Cast => {
                self.cast(context, node, node - 1, &context.written(node)[1..], last(&mut operands))
            }
            Computation::Operation(operation) => {
                if context.source.builtin(context.tree, node).is_some() {
                    operands.remove(0);
                }
                let value = self.operation(context, node, operation, operands);
                if operation.compares() {
                    return self.truth(context, node, value);
                }
                value
            }
        };
        let value = self.abbreviations.apply(context, node, value);
        match self.must_leave(node) {
            true => self.checked.exit.or_leave(call("settled", vec![value], span)),
            false => value,
        }
    }

    fn must_leave(&self, node: usize) -> bool {
        self.whole == Whole::Exact && !self.checked.plan.nodes[node].passes_result_on
    }

    fn or_leave(&self, node: usize, result: Code) -> Code {
        if self.must_leave(node) { self.checked.exit.or_leave(result) } else { result }
    }

    fn operation(
        &self,
        context: &Context<'_>,
        node: usize,
        operation: Operation,
        operands: Vec<Code>,
    ) -> Code {
        let (span, site) = (context.own_span(node), self.site(context, node));
        let value = in_pairs(operands, &|mut arguments| {
            arguments.push(site.clone());
            call(operation.name(), arguments, span)
        });
        match has_claim(context, self.parts, self.whole, node) {
            true => claimed(context, self.parts, node, node - 1, value),
            false => value,
        }
    }

    /// `value`, which is that of `subject`, held against the type `target`.
    fn cast(
        &self,
        context: &Context<'_>,
        node: usize,
        subject: usize,
        target: &[TokenTree],
        value: Code,
    ) -> Code {
        let cast = self.with_type(context, node, "cast", target, value);
        if self.whole == Whole::Proven {
            claimed(context, self.parts, node, subject, cast)
        } else {
            cast
        }
    }

    /// `value` as the Rust type `target`: in a `Result`, under `exact!`.
    fn integer(
        &self,
        context: &Context<'_>,
        node: usize,
        subject: usize,
        target: &[TokenTree],
        value: Code,
    ) -> Code {
        match self.whole {
            Whole::Exact => self.with_type(context, node, "exact", target, value),
            Whole::Proven => {
                let cast = self.cast(context, node, subject, target, value);
                call("proven", vec![cast], context.own_span(node))
            }
        }
        .stretched(context.own_ends(node))
    }

    /// `function::<target, _>(value, site)`. With no `target`, rustc infers it.
    fn with_type(
        &self,
        context: &Context<'_>,
        node: usize,
        function: &str,
        target: &[TokenTree],
        value: Code,
    ) -> Code {
        let span = context.own_span(node);
        let function = match target {
            [] => path(function, span),
            _ => generic_path(
                function,
                [target, &[punct(',', span), word("_", span)]].concat(),
                span,
            ),
        };
        code::call(function, vec![value, self.site(context, node)], span)
    }

    fn truth(&self, context: &Context<'_>, node: usize, comparison: Code) -> Code {
        let span = context.own_span(node);
        match self.whole {
            Whole::Exact => self.or_leave(node, call("truth", vec![comparison], span)),
            Whole::Proven => call(
                "proven_truth",
                vec![claimed(context, self.parts, node, node, comparison)],
                span,
            ),
        }
    }

    fn assignment(
        &self,
        context: &Context<'_>,
        node: usize,
        operation: Option<Operation>,
        mut operands: Vec<Code>,
    ) -> Code {
        let (mut value, target, span) =
            (last(&mut operands), last(&mut operands), context.own_span(node));
        let mut subject = node - 1;
        if let Some(operation) = operation {
            let current = call("take", vec![target.clone()], span);
            (value, subject) =
                (self.operation(context, node, operation, vec![current, value]), node);
        }
        let value = self.or_leave(node, self.integer(context, node, subject, &[], value));
        plain::store(context, node, &target, value)
    }
}

impl Generator for WholeWriter<'_> {
    fn node(&mut self, context: &Context<'_>, node: usize, mut operands: Vec<Code>) -> Code {
        let code = match self.parts[node].action {
            Action::Compute(step) => self.computation(context, node, step, operands),
            Action::Not => {
                let operand = call("only_bool", vec![last(&mut operands)], context.own_span(node));
                plain::node(context, node, vec![operand])
            }
            _ => self.checked.node(context, node, operands),
        };
        handed_over(context, self.parts, self.whole, node, code)
    }

    fn constant(&mut self, context: &Context<'_>, node: usize, mut code: Code) -> Code {
        if let (Action::Literal, Some(Constant::Int(value, _))) =
            (self.parts[node].action, context.facts[node].constant())
        {
            let (span, [low, high]) = (context.own_span(node), value.low_and_high());
            let [high_digit, low] =
                both([high, low], |digit| TokenTree::from(Literal::u128_unsuffixed(digit)));
            let function = match high {
                0 => generic_path("literal", vec![low], span),
                _ => generic_path("large_literal", vec![low, punct(',', span), high_digit], span),
            };
            code = code::call(function, Vec::new(), span);
        }
        handed_over(context, self.parts, self.whole, node, code)
    }

    fn assignment_steps(&mut self, node: usize, place: Vec<Step>, value: Vec<Step>) -> Vec<Step> {
        self.checked.assignment_steps(node, place, value)
    }

    fn result(&mut self, context: &Context<'_>, value: Code) -> Code {
        let root = context.plan.root();
        match self.parts[root] {
            part if part.is_whole_number() && part.action != Action::Compute(Computation::Cast) => {
                self.integer(context, root, root, &[], value)
            }
            _ if self.whole == Whole::Exact => self.checked.result(context, value),
            _ => value,
        }
    }

    fn imports(&mut self, context: &Context<'_>) -> Vec<TokenTree> {
        let mut imports = Vec::from(code::comment(match self.whole {
            Whole::Exact => {
                "Each step runs in a type that holds its whole range. The text is for its error."
            }
            Whole::Proven => {
                "Each step's type carries its range. `PROVEN` stands where `exact!` has an error's text."
            }
        }));
        imports.append(&mut names::import(context));
        let has_assigned_value = context.plan.nodes.iter().any(|node| node.gives_value);
        let ModeWriter { has_operations, has_probes, exit, .. } = &self.checked;
        if *has_operations || *has_probes || exit.is_taken() || has_assigned_value {
            imports.append(&mut self.checked.imports(context));
        }
        imports.append(&mut self.warnings);
        imports
    }
}

//! Runs the stages: read, parse, check, fold, lower, write.

use super::check;
use super::errors::{self, Error};
use super::fold::{Fact, Folded};
use super::lower::{Plan, Shapes};
use super::operators::Operators;
use super::parsed::Parsed;
use super::read::{self, Lexeme, Peek, Source};
use super::target::{Call, Kind, Macro, Target};
use super::tokens::Root;
use super::write::{self, Context};
use monk_syntax::light::sort_few;
use monk_syntax::parser::{self, Dialect};
use monk_syntax::tree::Tree;
use proc_macro2::TokenStream;

/// Expands a call of the macro `name`. The first token of `input` is the path to the `monk` crate.
pub fn run(macros: &'static [Macro], name: &str, input: TokenStream) -> TokenStream {
    let input = read::lexemes(input);
    let (root, input) = input.split_at(input.len().min(1));
    let call =
        Call { root: &Root(root.trees()), operators: &Operators::monk(), actions: None, macros };
    match call.macro_named(name).filter(|_| !root.is_empty()) {
        Some(Kind::Expression(_, target)) => expand(&mut *target(), call, input),
        Some(Kind::Other(expand)) => expand(call, input),
        None => errors::at_call_site("call this macro through the `monk` crate"),
    }
}

/// Expands one expression.
pub fn expand(target: &mut dyn Target, call: Call<'_>, input: &[Lexeme]) -> TokenStream {
    let (input, unclosed) = read::strip_angles(input, call.operators.ladder.table());
    let (source, mut errors) = match target.read(call, input) {
        Ok(read) => read,
        Err(limit) => return limit.into_compile_error(),
    };
    errors.extend(unclosed);
    compile(target, call, &source, errors)
        .unwrap_or_else(|failed| errors::with_recovered(failed.errors, failed.operands))
}

pub struct Failed {
    pub errors: Vec<Error>,
    /// Those that could still be written.
    pub operands: Vec<TokenStream>,
}

/// The stages after reading. `errors` are the reader's.
pub fn compile(
    target: &mut dyn Target,
    Call { root, operators, actions, .. }: Call<'_>,
    source: &Source,
    mut errors: Vec<Error>,
) -> Result<TokenStream, Failed> {
    let table = operators.ladder.table();
    let parse = parser::parse(&mut &source.tokens[..], &source.text, table, Dialect::Rust, None);
    let (tree, mut diagnostics) = (Tree { nodes: &parse.nodes, text: &source.text }, parse.errors);
    if let Some(too_long) = check::height(tree) {
        return Err(Failed { errors: vec![source.error(&too_long)], operands: Vec::new() });
    }

    let parsed = Parsed { tree, source, operators };
    target.check(parsed, &mut diagnostics);

    let mut folded = match operators.builds || !target.evaluates() {
        true => Folded::nothing(tree.nodes.len()),
        false => target.fold(parsed, &mut diagnostics),
    };
    if let Some(actions) = actions.filter(|_| target.evaluates()) {
        for node in actions.check(parsed, &mut diagnostics) {
            folded.facts[node] = Fact::Acted;
        }
    }
    let (facts, warnings) = (&folded.facts, &check::warnings(tree, source, &folded.truncated));

    let plan = &match errors.is_empty() && diagnostics.is_empty() {
        true => target.lower(Shapes { tree, source, table, facts }, &mut diagnostics),
        false => Plan::default(),
    };

    let context = Context { root, operators, actions, source, tree, facts, plan, warnings };
    if errors.is_empty() && diagnostics.is_empty() {
        return Ok(target.write(&context));
    }
    sort_few(&mut diagnostics, |diagnostic| diagnostic.span.start);
    errors.extend(diagnostics.iter().map(|diagnostic| source.error(diagnostic)));
    let context = Context { warnings: &[], ..context };
    let operands = write::recoverable(&context, &diagnostics).into_iter();
    let operands = operands.filter_map(|node| target.recover(&context, node)).collect();
    Err(Failed { errors, operands })
}

//! The pipeline of every macro: read, parse, check, fold, lower, write.

use crate::errors::{self, Error};
use crate::lower::{Input, Plan, lower};
use crate::operators::Operators;
use crate::output::Mode;
pub use crate::output::Output;
use crate::read::{self, Lexeme, Signature, Source};
use crate::tokens::Root;
use crate::write::{self, Context};
use crate::{check, fold, target};
use monk_syntax::ladder::{self, Ladder};
use monk_syntax::parser::{self, Dialect};
use monk_syntax::tree::Tree;
use proc_macro2::TokenStream;

/// Splits off the path to the `monk` crate and hands both parts to `expand`.
pub fn with_root(
    input: TokenStream,
    expand: impl FnOnce(&Root, &[Lexeme]) -> TokenStream,
) -> TokenStream {
    match read::lexemes(input).split_first() {
        Some((root, rest)) => expand(&Root(vec![root.tree.clone()]), rest),
        None => errors::at_call_site("call this macro through the `monk` crate"),
    }
}

pub fn on_monk(output: Output) -> impl FnOnce(&Root, &[Lexeme]) -> TokenStream {
    move |root, input| expand(output, root, &Operators::monk(), input)
}

/// Expands a call of an expression macro.
pub fn expand(output: Output, root: &Root, operators: &Operators, input: &[Lexeme]) -> TokenStream {
    let table = operators.ladder.table();
    let (input, unclosed) = read::strip_angles(input, table);
    let (source, mut errors) = match read::read(input, operators, output) {
        Ok(read) => read,
        Err(limit) => return limit.into_compile_error(),
    };
    errors.extend(unclosed);
    let call = Call { root, operators, output, function: None };
    call.compile(&source, errors)
        .unwrap_or_else(|failed| errors::with_recovered(failed.errors, failed.operands))
}

/// Expands the body of a function under `#[mode]`.
pub fn expand_body(
    mode: Mode,
    root: &Root,
    signature: Signature,
    body: &Lexeme,
) -> Result<TokenStream, Vec<Error>> {
    let (source, errors) = read::read_body(body, mode, root).map_err(|limit| vec![limit])?;
    let operators = Operators::of(Ladder::from_static(ladder::rust()));
    let call =
        Call { root, operators: &operators, output: Output::Mode(mode), function: Some(signature) };
    call.compile(&source, errors).map_err(|failed| failed.errors)
}

/// What is asked for, apart from the input.
#[derive(Clone, Copy)]
struct Call<'a> {
    root: &'a Root,
    operators: &'a Operators,
    output: Output,
    function: Option<Signature>,
}

struct Failed {
    errors: Vec<Error>,
    /// Those that could still be written.
    operands: Vec<TokenStream>,
}

impl Call<'_> {
    /// `errors` are the reader's.
    fn compile(self, source: &Source, mut errors: Vec<Error>) -> Result<TokenStream, Failed> {
        let Self { root, operators, output, function } = self;
        let table = operators.ladder.table();
        let parsed =
            parser::parse(&mut &source.tokens[..], &source.text, table, Dialect::Rust, None);
        let (tree, mut diagnostics) =
            (Tree { nodes: &parsed.nodes, text: &source.text }, parsed.errors);
        if let Some(too_long) = check::height(tree) {
            return Err(Failed { errors: vec![source.error(&too_long)], operands: Vec::new() });
        }
        let target = target::of(&output);
        if target.evaluates() {
            check::evaluation(tree, source, table, &mut diagnostics);
        }
        let parts = &target.parts(tree, source, &mut diagnostics)[..];
        let folded = match operators.builds() && target.evaluates() {
            true => fold::built(tree, source, &operators.functions),
            false => fold::fold(tree, source, parts, output, &mut diagnostics),
        };
        let (facts, warnings) =
            (&folded.facts[..], &check::warnings(tree, source, &folded.truncated)[..]);
        let input = Input { tree, source, parts, facts, table, output, function };
        let is_lowered = errors.is_empty() && diagnostics.is_empty() && target.evaluates();
        let plan = &if is_lowered { lower(input, tree.root()) } else { Plan::default() };
        let context = Context {
            root,
            operators,
            output,
            function,
            source,
            tree,
            parts,
            facts,
            plan,
            warnings,
            worded_warnings: &[],
        };
        let context = Context { worded_warnings: &target.warnings(&context), ..context };
        target.refuse(&context, &mut diagnostics);
        if errors.is_empty() && diagnostics.is_empty() {
            return Ok(target.write(&context));
        }
        diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
        errors.extend(diagnostics.iter().map(|diagnostic| source.error(diagnostic)));
        let operands =
            if function.is_some() { Vec::new() } else { write::recover(&context, &diagnostics) };
        Err(Failed { errors, operands })
    }
}

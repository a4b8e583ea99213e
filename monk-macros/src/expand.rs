//! The pipeline of every expression macro: read, parse, check, fold, generate.

use crate::fold::{self, Folding};
use crate::generate::{self, Context};
use crate::ladder::Operators;
use crate::read::{self, Lexeme};
use crate::{angle, check, errors};
use monk_syntax::parser::{self, Dialect};
use monk_syntax::tree::Tree;
use proc_macro2::{TokenStream, TokenTree};

/// What to make of the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Output {
    Value,
    Constant,
    Mode(Mode),
    Ast,
    Steps,
    Explain,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Checked,
    Wrapping,
    Saturating,
}

impl Mode {
    pub fn name(self) -> &'static str {
        match self {
            Self::Checked => "checked",
            Self::Wrapping => "wrapping",
            Self::Saturating => "saturating",
        }
    }
}

impl Output {
    /// The output of the macro with this name, which is also a ladder's prefix for it.
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "monk" => Self::Value,
            "constant" => Self::Constant,
            "checked" => Self::Mode(Mode::Checked),
            "wrapping" => Self::Mode(Mode::Wrapping),
            "saturating" => Self::Mode(Mode::Saturating),
            "ast" => Self::Ast,
            "steps" => Self::Steps,
            "explain" => Self::Explain,
            _ => return None,
        })
    }
}

/// Splits off the path to the `monk` crate and hands both parts to `expand`.
pub fn with_root(
    input: TokenStream,
    expand: impl FnOnce(&TokenTree, &[Lexeme]) -> TokenStream,
) -> TokenStream {
    match read::lexemes(input).split_first() {
        Some((root, rest)) => expand(&root.tree, rest),
        None => errors::at_call_site("call this macro through the `monk` crate"),
    }
}

pub fn on_monk(output: Output) -> impl FnOnce(&TokenTree, &[Lexeme]) -> TokenStream {
    move |root, input| expand(output, root, &Operators::monk(), input)
}

pub fn expand(
    output: Output,
    root: &TokenTree,
    operators: &Operators,
    input: &[Lexeme],
) -> TokenStream {
    let table = operators.ladder.table();
    let (input, unclosed) = angle::strip(input, table);
    let (source, mut errors) = match read::read(input, table) {
        Ok(read) => read,
        Err(limit) => return limit.into_compile_error(),
    };
    errors.extend(unclosed);
    let parsed = parser::parse(&mut &source.tokens[..], &source.text, table, Dialect::Rust, None);
    let mut diagnostics = parsed.errors;
    let tree = Tree { nodes: &parsed.nodes, text: &source.text };
    if let Some(too_long) = check::height(tree) {
        return source.error(&too_long).into_compile_error();
    }
    let folding = match output {
        Output::Ast => Folding::Nothing,
        Output::Mode(_) => Folding::Literals,
        _ => Folding::Everything,
    };
    let facts = fold::fold(tree, &source, folding, &mut diagnostics);
    let context = Context { root, operators, source: &source, tree, facts: &facts, output };
    match output {
        Output::Ast => generate::ast::check(&context, &mut diagnostics),
        _ => check::evaluation(tree, table, &mut diagnostics),
    }
    if errors.is_empty() && diagnostics.is_empty() {
        return generate::generate(&context);
    }
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    errors.extend(diagnostics.iter().map(|diagnostic| source.error(diagnostic)));
    errors::with_recovered(errors, generate::recover(&context, &diagnostics))
}

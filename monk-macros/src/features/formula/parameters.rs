//! The `|i, n|` of `tabulate!`, which are the only variables that its formula may name.

use super::part::{Kind, Part};
use monk_pipeline::Parsed;
use monk_pipeline::errors::Error;
use monk_pipeline::read::{ConstructKind, Form, Glue, Lexeme, Peek, Role};
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::tree::NodeKind;
use proc_macro2::Span;

/// The index, and the length if that has a name.
pub struct Parameters(pub Vec<Lexeme>);

impl Parameters {
    /// Those that `input` starts with, and what follows them.
    pub fn split_off(input: &[Lexeme]) -> Result<(Self, &[Lexeme]), Error> {
        let mistake = |at: usize| {
            let span = input.get(at).or(input.last()).map_or_else(Span::call_site, Lexeme::span);
            Error::new(
                span,
                "expected `|i|` or `|i, n|` and then a formula, where `i` is the index and `n` the length",
            )
        };
        let (mut names, mut at) = (Vec::new(), 0);
        while input.is(at, if at == 0 { b'|' } else { b',' }) && names.len() < 2 {
            let name = input.get(at + 1).map(Lexeme::unforwarded);
            names.push(name.filter(|name| !name.word().is_empty()).ok_or_else(|| mistake(at + 1))?);
            let has_type = input.is_colon(at + 2) && input.word(at + 3) == "usize";
            at += if has_type { 4 } else { 2 };
        }
        if let Some(pi) = names.iter().find(|name| name.word() == "pi") {
            return Err(Error::new(
                pi.span(),
                "`pi` is a constant in a formula; give this another name",
            ));
        }
        if input.is(at, b'|') { Ok((Self(names), &input[at + 1..])) } else { Err(mistake(at)) }
    }

    /// Whether `node` is one of them, and so a `usize`.
    pub fn has(&self, parsed: Parsed<'_>, node: usize) -> bool {
        matches!(parsed.source.form(&parsed.tree.nodes[node]), Form::Variable)
            && self.0.iter().any(|name| name.word() == parsed.tree.token(node))
    }

    /// An error for each other name that is written as a variable is.
    pub fn variables(&self, parsed: Parsed<'_>, parts: &[Part]) -> Vec<Diagnostic> {
        let Parsed { tree, source, .. } = parsed;
        if has_patterns(parsed) {
            return Vec::new();
        }
        let parents = tree.parents();
        let is_variable = |&node: &usize| {
            let is_called = matches!(tree.nodes[parents[node]].kind, NodeKind::Call(_))
                && tree.callee(parents[node]) == node;
            matches!(source.form(&tree.nodes[node]), Form::Variable)
                && parts[node].kind == Kind::Rust
                && !is_called
                && !self.has(parsed, node)
        };
        let error = |node: usize| {
            let name = tree.token(node);
            let message = format!(
                "a table is computed while compiling, so it cannot use the variable `{name}`; make that a constant, or write `{{ {name} }}` if it is one already"
            );
            Diagnostic::new(tree.nodes[node].token, message)
        };
        (0..tree.nodes.len()).filter(is_variable).map(error).collect()
    }
}

/// Whether a formula may bind names of its own.
pub fn has_patterns(Parsed { tree, source, .. }: Parsed<'_>) -> bool {
    tree.nodes.iter().any(|node| match source.form(node) {
        Form::Construct(construct) => {
            construct.kind == ConstructKind::Match
                || construct.roles.iter().any(|role| matches!(role, Role::Initializer { .. }))
        }
        form => matches!(form, Form::Glue(Glue::Let)),
    })
}

//! What the builder remembers, and how it reports.

use crate::features::formula::settings::Settings;
use crate::features::formula::tree::{Formula, FormulaTree, Id, NameId};
use crate::features::shared::worded_warning::WordedWarning;
use monk_pipeline::Parsed;
use monk_pipeline::errors::Error;
use monk_pipeline::read::{Form, Language, Source};
use monk_syntax::diagnostic::{Diagnostic, excerpt};
use monk_syntax::span::Span as Bytes;
use monk_syntax::tree::Tree;
use proc_macro2::Span;
use std::borrow::Cow;

/// A `node` is always one of the shared `tree`, and an `id` one of `formula`.
pub struct Builder<'a> {
    pub tree: Tree<'a>,
    pub source: &'a Source,
    pub settings: Settings<'a>,
    pub parents: Vec<usize>,
    pub formula: FormulaTree,
    /// The names that are in scope, the innermost last.
    pub scope: Vec<NameId>,
    /// The loops around what is being built, the innermost last.
    pub loops: Vec<OpenLoop>,
    pub errors: &'a mut Vec<Diagnostic>,
    /// Mistakes in Rust's own tokens, which have no place in the shared tree.
    pub token_errors: Vec<Error>,
    pub warnings: Vec<WordedWarning>,
}

pub struct OpenLoop {
    /// Empty if it has none.
    pub label: String,
    /// The values of its `break`s so far.
    pub results: Vec<Id>,
}

impl<'a> Builder<'a> {
    pub fn new(
        parsed: Parsed<'a>,
        settings: Settings<'a>,
        errors: &'a mut Vec<Diagnostic>,
    ) -> Self {
        Self {
            tree: parsed.tree,
            source: parsed.source,
            settings,
            parents: parsed.tree.parents(),
            formula: FormulaTree::default(),
            scope: Vec::new(),
            loops: Vec::new(),
            errors,
            token_errors: Vec::new(),
            warnings: Vec::new(),
        }
    }

    pub fn form(&self, node: usize) -> &'a Form {
        self.source.form(&self.tree.nodes[node])
    }

    pub fn span(&self, node: usize) -> Span {
        self.source.origin(&self.tree.nodes[node]).span
    }

    /// Whether a node is in the formula's own language: it is not forwarded, nor in an index.
    pub fn is_written_here(&self, node: usize) -> bool {
        self.source.origin(&self.tree.nodes[node]).language == Language::Monk
    }

    /// The form of what is plain Rust.
    pub fn rust_form(&self, id: Id) -> Option<&'a Form> {
        matches!(self.formula[id], Formula::Rust { .. }).then(|| self.form(self.formula.origin(id)))
    }

    /// A node as it is written, without its parentheses.
    pub fn text(&self, node: usize) -> Cow<'a, str> {
        excerpt(self.tree.source(node))
    }

    /// The same, with them.
    pub fn quote(&self, node: usize) -> Cow<'a, str> {
        excerpt(self.tree.nodes[node].outer.of(self.tree.text))
    }

    /// Reports a mistake in `node`, at `at`. An error inside that node says more, and so wins.
    pub fn refuse_at(&mut self, node: usize, at: Bytes, message: impl Into<String>) {
        let Bytes { start, end } = self.tree.nodes[node].span;
        if !self.errors.iter().any(|other| (start..=end).contains(&other.span.start)) {
            self.errors.push(Diagnostic::new(at, message));
        }
    }

    pub fn refuse(&mut self, node: usize, message: impl Into<String>) {
        self.refuse_at(node, self.tree.nodes[node].span, message);
    }

    pub fn warn(&mut self, name: &'static str, span: Span, note: String) {
        self.warnings.push(WordedWarning { name, note, span });
    }
}

//! Builds `if`, `match`, loops and statements. A `None` means that the reader has reported a mistake.

use super::builder::{Builder, OpenLoop};
use super::pieces::{Pieces, read, starts_with};
use crate::features::formula::tree::{
    Arm, Branch, Formula, Holds, Id, Let, Loop, Pattern, Statement,
};
use monk_pipeline::read::{
    Class, Construct, ConstructKind, Lexeme, Peek, Piece, label_length, rust,
};
use monk_pipeline::tokens::stream;
use proc_macro2::{Delimiter, Span, TokenTree};

impl<'a> Builder<'a> {
    /// The construct that a node is, if that is in the formula's own language.
    pub fn own_construct(&self, node: usize) -> Option<&'a Construct> {
        self.source.construct(&self.tree.nodes[node]).filter(|_| self.is_written_here(node))
    }

    pub fn construct(&mut self, node: usize, construct: &Construct) -> Formula {
        let holes: Vec<_> = self.tree.operands_reversed(node).collect();
        let (scope, loops) = (self.scope.len(), self.loops.len());
        let has_stray_comma = holes.len() != construct.roles.len();
        let pieces = &mut Pieces::new(&construct.pieces, holes);
        let formula = match construct.kind {
            _ if has_stray_comma => None,
            ConstructKind::If => self.if_chain(node, pieces),
            ConstructKind::Match => self.match_arms(node, pieces),
            _ if is_loop(construct) => self.loop_(node, pieces),
            _ => self.statements(node, pieces, Some(self.span(node))),
        };
        self.scope.truncate(scope);
        self.loops.truncate(loops);
        if formula.is_none() && !construct.is_broken {
            self.refuse_construct(node);
        }
        formula.unwrap_or(Formula::Verbatim { trees: Vec::new(), mentions: Vec::new() })
    }

    fn condition(&mut self, pieces: &mut Pieces<'_>) -> Option<Id> {
        let condition = self.expression(pieces.hole()?);
        self.want_bool(condition);
        Some(condition)
    }

    /// `{ … }`, or a forwarded block.
    fn body(&mut self, node: usize, pieces: &mut Pieces<'_>) -> Option<Id> {
        if !pieces.open() {
            return Some(self.verbatim(node, pieces.rust()?));
        }
        let scope = self.scope.len();
        let body = self.statements(node, pieces, None)?;
        self.scope.truncate(scope);
        Some(self.formula.add(body, node))
    }

    fn if_chain(&mut self, node: usize, pieces: &mut Pieces<'_>) -> Option<Formula> {
        let mut branches = Vec::new();
        while let Some(keyword) = pieces.starting("if") {
            let (scope, condition) = (self.scope.len(), self.condition(pieces)?);
            branches.push(Branch {
                keyword: keyword[0].span(),
                condition,
                body: self.body(node, pieces)?,
            });
            self.scope.truncate(scope);
            if pieces.starting("else").is_none() {
                return Some(Formula::If { branches, otherwise: None });
            }
        }
        Some(Formula::If { branches, otherwise: Some(self.body(node, pieces)?) })
    }

    fn match_arms(&mut self, node: usize, pieces: &mut Pieces<'_>) -> Option<Formula> {
        pieces.rust()?;
        let scrutinee = self.expression(pieces.hole()?);
        pieces.open().then_some(())?;
        let is_inner_attribute =
            |trees: &[TokenTree]| starts_with(trees, "#") && starts_with(&trees[1..], "!");
        let attributes = pieces.rust_if(is_inner_attribute).unwrap_or_default().to_vec();
        let mut arms = Vec::new();
        while let Some(pattern) = pieces.rust() {
            let (scope, written) = (self.scope.len(), read(pattern));
            let names = self.bind_names_in(&written[rust::attributes(&written, false)..]);
            let guard = match pieces.starting("if") {
                Some(_) => Some(self.condition(pieces)?),
                None => None,
            };
            pieces.starting("=")?;
            let body = match pieces.hole() {
                Some(hole) => self.expression(hole),
                None => self.body(node, pieces)?,
            };
            pieces.starting(",")?;
            arms.push(Arm { pattern: pattern.to_vec(), names, guard, body });
            self.scope.truncate(scope);
        }
        Some(Formula::Match { scrutinee, attributes, arms, braces: pieces.close()? })
    }

    fn loop_(&mut self, node: usize, pieces: &mut Pieces<'_>) -> Option<Formula> {
        let mut head = pieces.rust()?.to_vec();
        head.extend_from_slice(pieces.starting("while").unwrap_or_default());
        let written = read(&head);
        let keyword = label_length(&written);
        let label = stream(head[..keyword.saturating_sub(1)].to_vec()).to_string();
        let (mut condition, mut over) = (None, None);
        match written.word(keyword) {
            "while" => condition = Some(self.condition(pieces)?),
            "for" => {
                let trees = pieces.rust()?;
                self.check_range(trees);
                over = Some(self.verbatim(node, trees));
                self.bind_names_in(&written[keyword + 1..written.len() - 1]);
            }
            _ => {}
        }
        self.loops.push(OpenLoop { label, results: Vec::new() });
        let body = self.body(node, pieces)?;
        Some(Formula::Loop(Loop {
            head,
            condition,
            over,
            body,
            results: self.loops.pop()?.results,
        }))
    }

    /// Up to the `}`, or for a whole formula, which has only the span of `braces`, to the end.
    fn statements(
        &mut self,
        node: usize,
        pieces: &mut Pieces<'_>,
        braces: Option<Span>,
    ) -> Option<Formula> {
        // An item is in scope in all of its block.
        pieces.rust_in_block().into_iter().for_each(|trees| self.bind_item(trees));
        let (mut statements, mut value) = (Vec::new(), None);
        while !pieces.is_at_end_of_block() {
            let mut attributes = Vec::new();
            while let Some(trees) = pieces.starting("#") {
                self.check_attributes(trees);
                attributes.extend_from_slice(trees);
            }
            let hole = pieces.hole();
            let formula = if let Some(hole) = hole {
                self.expression(hole)
            } else if let Some(head) = pieces.starting("let") {
                // With a `#[cfg]`, its names may turn out to be other variables.
                self.let_(node, head, pieces, attributes.is_empty())?
            } else {
                self.item(
                    node,
                    pieces.rust_if(|trees| !starts_with(trees, ";")).unwrap_or_default(),
                )
            };
            let semicolon = pieces.starting(";").map(|trees| trees[0].span());
            if hole.is_some() && semicolon.is_none() && pieces.is_at_end_of_block() {
                value = Some(formula);
                // Its attributes are written just before it.
                if !attributes.is_empty() {
                    statements.push(Statement {
                        attributes,
                        formula: self.item(node, &[]),
                        semicolon,
                    });
                }
            } else {
                statements.push(Statement { attributes, formula, semicolon });
            }
        }
        Some(Formula::Statements { statements, value, braces: braces.or_else(|| pieces.close())? })
    }

    fn let_(
        &mut self,
        node: usize,
        head: &[TokenTree],
        pieces: &mut Pieces<'_>,
        is_certain: bool,
    ) -> Option<Id> {
        let (written, hole) = (read(head), pieces.hole());
        let value = hole.map(|hole| self.expression(hole));
        let otherwise = match pieces.starting("else") {
            Some(_) => Some(self.body(node, pieces)?),
            None => None,
        };
        let declared = &written[1..written.len() - usize::from(hole.is_some())];
        let colon = (0..declared.len()).find(|&at| declared.is_colon(at)).unwrap_or(declared.len());
        let pattern = self.bind_pattern(&declared[..colon]);
        if let Some(value) = value {
            if !self.is_visibly_no_number(&declared[..colon], &declared[colon..]) {
                self.want_argument(value);
            }
            if is_certain || self.held(value) == Holds::Closure {
                self.note_what_is_held(&pattern, value);
            }
        }
        let statement = Formula::Let(Let { head: head.to_vec(), pattern, value, otherwise });
        Some(self.formula.add(statement, hole.unwrap_or(node)))
    }

    /// Whether a `let` takes its value apart, or has a type such as `Vec<_>`. A conversion there would
    /// move a place, and would hide the type from `collect`.
    fn is_visibly_no_number(&self, pattern: &[Lexeme], colon_and_type: &[Lexeme]) -> bool {
        let has_brackets = |part: &[Lexeme]| {
            let is_bracket = |lexeme: Lexeme| matches!(lexeme.class, Class::Group(delimiter) if delimiter != Delimiter::None);
            part.iter().map(Lexeme::unforwarded).any(is_bracket)
        };
        let is_compound = has_brackets(colon_and_type)
            || colon_and_type.is(1, b'&')
            || colon_and_type.last().is_some_and(|last| last.is(b'>'));
        has_brackets(pattern) || is_compound && self.settings.precision.float().is_some()
    }

    fn note_what_is_held(&mut self, pattern: &Pattern, value: Id) {
        match (pattern, &self.formula[value]) {
            (&Pattern::Name(name), _) => self.formula.names[name].holds = self.held(value),
            (Pattern::List(patterns), Formula::List(_, items)) if patterns.len() == items.len() => {
                for (pattern, item) in patterns.iter().zip(items.clone()) {
                    self.note_what_is_held(pattern, item);
                }
            }
            _ => {}
        }
    }

    /// The `let pattern = value` of a condition.
    pub fn matches(&mut self, node: usize, value: Id) -> Formula {
        let written = read(self.source.trees(&self.tree.nodes[node]));
        Formula::Matches { names: self.bind_names_in(&written[1..written.len() - 1]), value }
    }
}

/// Whether a construct is a loop, and not the statements of a whole formula.
fn is_loop(construct: &Construct) -> bool {
    let Some(Piece::Rust(first)) = construct.pieces.first() else { return false };
    let written = read(first);
    label_length(&written) > 0 || matches!(written.word(0), "for" | "while" | "loop")
}

//! What the reader remembers, and how it adds a token.

use super::form::{Form, Language};
use super::governed::Governed;
use super::lexeme::Lexeme;
use super::rust::{Answer, Refusal};
use super::source::{Origin, Source};
use super::spelling::COMPLETION_MARKER;
use crate::errors::Error;
use crate::output::Mode;
use crate::tokens::Root;
use monk_syntax::ladder::{self, Table};
use monk_syntax::limits::{MAX_NESTING, nesting_message};
use monk_syntax::span::Span as Bytes;
use monk_syntax::token::{Bracket, Position, Token, TokenKind};
use proc_macro2::{Span, TokenTree};

/// How much of the Rust in a call is read, rather than passed through.
#[derive(Clone, Copy)]
pub(super) enum Reach<'a> {
    /// None of it.
    Nothing,
    /// What a mode's macro governs: statements in branches, and loops.
    Written(Mode),
    /// What an attribute governs: also blocks, closures and the standard library's macros.
    Everything(Mode, &'a Root),
    /// All but bare blocks, only to learn whether there is arithmetic in it.
    Search,
}

/// What ends an expression, besides the end of its brackets.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Until {
    End,
    /// The body after a condition.
    Block,
    /// The `=>` after a guard.
    Arrow,
    /// A `,` or a `;`.
    Separator,
    /// The end of a `match` arm: a `,`, or the end of a leading block.
    NextArm,
    /// The `else` of a `let`.
    Else,
}

/// What surrounds the tokens being read.
#[derive(Clone, Copy)]
pub(super) struct Surroundings {
    pub bracket: Option<Bracket>,
    pub depth: usize,
    pub language: Language,
    pub until: Until,
    /// Whether `let` may stand here.
    pub is_condition: bool,
    /// Whether a `break` would stay inside the macro call.
    pub is_in_loop: bool,
}

impl Surroundings {
    pub fn outermost(language: Language) -> Self {
        let (until, is_condition, is_in_loop) = (Until::End, false, false);
        Self { bracket: None, depth: 0, language, until, is_condition, is_in_loop }
    }

    /// One bracket or construct further in.
    pub fn deeper(self, span: Span) -> Result<Self, Error> {
        match self.depth < MAX_NESTING {
            true => Ok(Self { depth: self.depth + 1, ..self }),
            false => Err(Error::new(span, nesting_message())),
        }
    }

    pub fn inside(self, bracket: Option<Bracket>) -> Self {
        Self { bracket, until: Until::End, is_condition: false, ..self }
    }
}

/// How far reading got, or the limit that stopped it.
pub(super) type Progress = Result<usize, Error>;

pub(super) struct Reader<'a> {
    pub source: Source,
    pub errors: Vec<Error>,
    /// How many of the errors are a `.` with no name, which leaves the rest fit to write.
    pub dangling_dots: usize,
    pub position: Position,
    pub operators: usize,
    pub reach: Reach<'a>,
    /// Whether `c ? a : b` and `x in y` are read, which only a tree has.
    pub is_for_tree: bool,
    pub has_builtins: bool,
    /// Whether the ladder has an `if => f`.
    pub calls_for_if: bool,
    /// How many things have been read that a mode must rewrite.
    pub findings: usize,
    ladder: &'a Table,
}

impl<'a> Reader<'a> {
    pub fn new(ladder: &'a Table, reach: Reach<'a>, room: usize) -> Self {
        Self {
            source: Source::with_capacity(room),
            errors: Vec::new(),
            dangling_dots: 0,
            position: Position::Operand,
            operators: 0,
            reach,
            is_for_tree: false,
            has_builtins: true,
            calls_for_if: false,
            findings: 0,
            ladder,
        }
    }

    pub fn table(&self, around: Surroundings) -> &'a Table {
        if matches!(around.language, Language::Monk) { self.ladder } else { ladder::rust() }
    }

    pub fn form_of_name(&self, name: &str, around: Surroundings) -> Form {
        Form::of_name(name, self.has_builtins && around.language != Language::Rust)
    }

    pub fn wants_operand(&self) -> bool {
        matches!(self.position, Position::Operand)
    }

    pub fn previous_kind(&self) -> Option<TokenKind> {
        self.source.tokens.last().map(|token| token.kind)
    }

    /// Counts the last token, if a mode has to see it.
    pub fn note_finding(&mut self) {
        if let ([.., token], [.., origin]) = (&self.source.tokens[..], &self.source.origins[..]) {
            let meaning =
                if let TokenKind::Operator(op) = token.kind { Some(op.meaning) } else { None };
            let is_governed = Governed::of_token(meaning, &origin.form).is_some();
            self.findings += usize::from(is_governed || origin.warning.is_some());
        }
    }

    pub fn write(&mut self, text: &str) {
        if text.len() < COMPLETION_MARKER.len() {
            self.source.text.push_str(text);
        } else {
            self.source.text.push_str(&text.replace(COMPLETION_MARKER, ""));
        }
    }

    pub fn space_if(&mut self, is_wanted: bool) {
        if is_wanted {
            self.source.text.push(' ');
        }
    }

    /// Adds a token whose trees are those added since the one before.
    pub fn push(
        &mut self,
        kind: TokenKind,
        text: &str,
        span: Span,
        around: Surroundings,
    ) -> &mut Origin {
        let start = self.source.text.len();
        self.write(text);
        self.position = Position::after(&kind);
        let source = &mut self.source;
        source.tokens.push(Token { kind, span: Bytes::new(start, source.text.len()) });
        let first_tree =
            if let [.., previous] = &source.origins[..] { previous.trees.end } else { 0 };
        let (trees, language, index) =
            (first_tree..source.trees.len(), around.language, source.origins.len());
        let form = Form::Plain;
        source.origins.push(Origin {
            trees,
            span,
            group_span: span,
            form,
            language,
            warning: None,
        });
        &mut source.origins[index]
    }

    /// Adds a token made of `lexemes`.
    pub fn take(
        &mut self,
        kind: TokenKind,
        text: &str,
        lexemes: &[Lexeme],
        around: Surroundings,
    ) -> &mut Origin {
        let mut at = 0;
        while at < lexemes.len() {
            self.source.trees.push(lexemes[at].tree.clone());
            at += 1;
        }
        self.push(kind, text, lexemes[0].span(), around)
    }

    /// Adds a token made of `trees`.
    pub fn take_trees(
        &mut self,
        kind: TokenKind,
        text: &str,
        trees: Vec<TokenTree>,
        around: Surroundings,
    ) -> &mut Origin {
        let span = trees.first().map_or_else(Span::call_site, TokenTree::span);
        self.source.trees.extend(trees);
        self.push(kind, text, span, around)
    }

    pub fn report(&mut self, lexemes: &[Lexeme], message: &str) {
        let (first, last) = (&lexemes[0], &lexemes[lexemes.len() - 1]);
        self.errors.push(Error::between(first.span(), last.span(), message));
    }

    /// syn's answer, or `None` once its objection has been reported as one to `what`.
    pub fn accept<T>(
        &mut self,
        answer: Answer<T>,
        what: &str,
    ) -> Result<Option<(T, usize)>, Error> {
        match answer {
            Ok(read) => Ok(Some(read)),
            Err(Refusal::Limit(limit)) => Err(limit),
            Err(Refusal::Syntax(error)) => {
                self.errors.push(Error::new(error.span(), format!("cannot read {what}: {error}")));
                Ok(None)
            }
        }
    }
}

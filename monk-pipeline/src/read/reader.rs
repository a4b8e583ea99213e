//! What the reader remembers, and how it adds a token.

use super::form::{Construct, Form, Language};
use super::lexeme::Lexeme;
use super::rust::{Answer, Refusal};
use super::source::{Origin, Source};
use super::spelling::COMPLETION_MARKER;
use crate::errors::Error;
use monk_syntax::follower::Follower;
use monk_syntax::ladder::{self, Table};
use monk_syntax::limits::{MAX_NESTING, nesting_message};
use monk_syntax::span::Span as Bytes;
use monk_syntax::token::{Bracket, Position, Token, TokenKind};
use proc_macro2::{Span, TokenTree};

/// What ends an expression, besides the end of its brackets.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Until {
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
pub struct Surroundings {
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
pub type Progress = Result<usize, Error>;

/// Reads into Rust that `monk!` passes through, for a macro that rewrites what is in there.
pub trait Reach {
    /// Reads the operand at `at`, or gives `None` to have it pass through.
    fn operand(
        &self,
        _reader: &mut Reader<'_>,
        _kind: Opaque,
        _input: &[Lexeme],
        _at: usize,
        _around: Surroundings,
    ) -> Option<Progress> {
        None
    }

    /// The language inside the brackets that open next, if it differs from the one around them.
    fn language_in(&self, _reader: &Reader<'_>, _bracket: Bracket) -> Option<Language> {
        None
    }

    /// What to write instead of a statement that stands where an operand is due, if the macro takes
    /// statements in its own language. It then reads each branch itself, whatever that holds.
    fn place_for_statements(&self) -> Option<&'static str> {
        None
    }

    /// Reads a branch that has statements in it.
    fn branch(
        &self,
        reader: &mut Reader<'_>,
        construct: &mut Construct,
        block: &Lexeme,
        around: Surroundings,
    ) -> Result<(), Error>;

    /// Whether the macro has work to do at the token that was just read from `input[..length]`, on
    /// which it may also put a warning. Rust with no such token in it stays as it was written.
    fn wants(
        &self,
        _kind: TokenKind,
        _origin: &mut Origin,
        _input: &[Lexeme],
        _length: usize,
    ) -> bool {
        false
    }
}

/// The operands that hold Rust of their own.
#[derive(Clone, Copy)]
pub enum Opaque {
    /// A block, a loop, an `if` or a `match`.
    BlockLike,
    Closure,
    /// Its `!` is at this index.
    MacroCall {
        bang: usize,
    },
}

pub struct Reader<'a> {
    pub source: Source,
    pub errors: Vec<Error>,
    /// How many of the errors are a `.` with no name, which leaves the rest fit to write.
    pub dangling_dots: usize,
    pub position: Position,
    pub operators: usize,
    pub reach: Option<&'a dyn Reach>,
    /// Whether `c ? a : b` is read.
    pub has_conditional: bool,
    /// Whether `x in y` is.
    pub has_membership: bool,
    pub has_builtins: bool,
    /// Whether the ladder has an `if => f`.
    pub calls_for_if: bool,
    /// How many things have been read that `reach` wants.
    pub wanted: usize,
    pub(super) follower: Follower,
    ladder: &'a Table,
}

impl<'a> Reader<'a> {
    pub fn new(ladder: &'a Table, reach: Option<&'a dyn Reach>, room: usize) -> Self {
        Self {
            source: Source::with_capacity(room),
            errors: Vec::new(),
            dangling_dots: 0,
            position: Position::Operand,
            operators: 0,
            reach,
            has_conditional: false,
            has_membership: false,
            has_builtins: true,
            calls_for_if: false,
            wanted: 0,
            follower: Follower::default(),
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

    pub(super) fn place_for_statements(&self) -> Option<&'static str> {
        self.reach?.place_for_statements()
    }

    /// Lets `reach` read an operand, if there is one and it will.
    pub fn reach_into(
        &mut self,
        kind: Opaque,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Option<Progress> {
        self.reach?.operand(self, kind, input, at, around)
    }

    /// Shows `reach` the last token, which was read from `input[..length]`.
    pub fn offer_last_token(&mut self, reach: &dyn Reach, input: &[Lexeme], length: usize) {
        if let ([.., token], [.., origin]) = (&self.source.tokens[..], &mut self.source.origins[..])
        {
            self.wanted += usize::from(reach.wants(token.kind, origin, input, length));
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
        if !self.ladder.is_plain() {
            self.follower.note(&kind);
        }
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
            names: Vec::new(),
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

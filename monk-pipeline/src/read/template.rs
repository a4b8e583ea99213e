//! Builds a construct: Rust with holes in it. To the parser, the expressions in the holes are a
//! list between brackets.

use super::form::{Construct, ConstructKind, Form, Language, Piece, Role};
use super::fragment::pass_through;
use super::lexeme::{Class, Lexeme, Peek};
use super::limits::check_brackets;
use super::reader::{Progress, Reader, Surroundings};
use super::spelling;
use crate::errors::Error;
use monk_syntax::token::{Bracket, Leaf, Position, TokenKind};
use proc_macro2::{Delimiter, Span, TokenTree};

impl Reader<'_> {
    /// Puts brackets around the holes that `read` adds.
    pub fn construct(
        &mut self,
        kind: ConstructKind,
        first: &Lexeme,
        around: Surroundings,
        read: impl FnOnce(&mut Self, &mut Construct, Surroundings) -> Progress,
    ) -> Progress {
        let (around, open) = (around.inside(None).deeper(first.span())?, self.source.tokens.len());
        self.push(TokenKind::Open(Bracket::Curly), "", first.span(), around);
        let mut construct = Construct {
            kind,
            pieces: Vec::new(),
            roles: Vec::new(),
            is_choice: false,
            is_broken: false,
        };
        let mistakes = |reader: &Self| reader.errors.len().saturating_sub(reader.dangling_dots);
        let before = mistakes(self);
        let end = read(self, &mut construct, around)?;
        construct.is_broken = mistakes(self) > before;
        let last = match construct.pieces.last() {
            Some(Piece::Close(group)) => group.span_close(),
            _ => first.span(),
        };
        self.push(TokenKind::Close(Bracket::Curly), "", last, around);
        if matches!(kind, ConstructKind::If | ConstructKind::CalledIf | ConstructKind::Match) {
            // The keyword is what a drawing of the tree shows.
            self.source.tokens[open].span.end += first.word().len() as u32;
        }
        self.source.origins[open].form = Form::Construct(construct);
        Ok(end)
    }

    /// Adds Rust that stays as it is.
    pub fn rust_piece(
        &mut self,
        construct: &mut Construct,
        lexemes: &[Lexeme],
    ) -> Result<(), Error> {
        self.piece(construct, lexemes, pass_through(lexemes))
    }

    pub fn piece(
        &mut self,
        construct: &mut Construct,
        lexemes: &[Lexeme],
        trees: Vec<TokenTree>,
    ) -> Result<(), Error> {
        if !lexemes.is_empty() {
            check_brackets(lexemes)?;
            self.separate(construct, lexemes);
            self.write(&spelling::spaced(lexemes));
            construct.pieces.push(Piece::Rust(trees));
        }
        Ok(())
    }

    /// Adds a space to the text where one goes before `next`.
    fn separate(&mut self, construct: &Construct, next: &[Lexeme]) {
        let is_in_call = self.source.text.ends_with(['(', '[']);
        self.space_if(!construct.pieces.is_empty() && !is_in_call && !next.ends_item(0));
    }

    /// Reads an expression into a hole. Rust in which nothing is wanted stays as it is.
    pub fn hole(
        &mut self,
        construct: &mut Construct,
        role: Role,
        input: &[Lexeme],
        around: Surroundings,
    ) -> Progress {
        let (wanted, errors) = (self.wanted, self.errors.len());
        let (tokens, trees) = (self.source.tokens.len(), self.source.trees.len());
        self.separate(construct, input);
        if !construct.roles.is_empty() {
            let span = input.first().map_or_else(Span::call_site, Lexeme::span);
            self.push(TokenKind::Comma, "", span, around);
        }
        self.position = Position::Operand;
        let is_condition = role == Role::Condition;
        let end = self.expression(input, Surroundings { is_condition, ..around })?;
        // A cast around the construct may have to give such a branch its type.
        let is_wanted =
            self.wanted > wanted || role.is_branch() && has_only_literals(&input[..end]);
        if end == 0 || around.language == Language::Rust && !is_wanted {
            self.source.tokens.truncate(tokens);
            self.source.origins.truncate(tokens);
            self.source.trees.truncate(trees);
            self.errors.truncate(errors);
            construct.pieces.push(Piece::Rust(pass_through(&input[..end])));
            construct.is_choice &= !role.is_branch();
        } else {
            construct.pieces.push(Piece::Hole);
            construct.roles.push(role);
        }
        Ok(end)
    }

    /// Adds the brackets of `group`, with whatever `read` makes of its contents.
    pub fn in_group(
        &mut self,
        construct: &mut Construct,
        group: &Lexeme,
        read: impl FnOnce(&mut Self, &mut Construct, &[Lexeme]) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let group = group.unforwarded();
        let TokenTree::Group(tree) = &group.tree else { return Ok(()) };
        let [open, close] = match tree.delimiter() {
            Delimiter::Parenthesis => ["(", ")"],
            Delimiter::Bracket => ["[", "]"],
            _ if construct.pieces.is_empty() => ["{", " }"],
            _ => [" {", " }"],
        };
        self.write(open);
        construct.pieces.push(Piece::Open);
        read(self, construct, &group.contents())?;
        self.write(close);
        construct.pieces.push(Piece::Close(tree.clone()));
        Ok(())
    }

    pub(super) fn forget_last_hole(&mut self, construct: &mut Construct, around: Surroundings) {
        if !matches!(construct.pieces.last(), Some(Piece::Hole)) {
            return;
        }
        let mut depth = 0;
        let starts_hole = |kind: TokenKind| {
            depth += usize::from(matches!(kind, TokenKind::Close(_)));
            let is_start = depth == 0 && matches!(kind, TokenKind::Open(_) | TokenKind::Comma);
            depth -= usize::from(depth > 0 && matches!(kind, TokenKind::Open(_)));
            is_start
        };
        let kept = self
            .source
            .tokens
            .iter()
            .map(|token| token.kind)
            .rposition(starts_hole)
            .map_or(0, |at| at + 1);
        self.source.tokens.truncate(kept);
        self.source.origins.truncate(kept);
        self.push(TokenKind::Operand(Leaf::Missing), "", Span::call_site(), around);
    }
}

/// Whether `input` is like `1 << 40` or `(1 << 40) - 1`.
pub(super) fn has_only_literals(input: &[Lexeme]) -> bool {
    let is_flat = |lexeme: &Lexeme| match lexeme.class {
        Class::Punctuation { byte, .. } => b"+-*/%<>&|^".contains(&byte),
        _ => matches!(lexeme.class, Class::Literal),
    };
    let is_part = |lexeme: &Lexeme| {
        is_flat(lexeme)
            || lexeme.is_group(Delimiter::Parenthesis) && lexeme.contents().iter().all(is_flat)
    };
    !input.is_empty() && input.iter().all(is_part)
}

//! Reads `if`, `match`, loops and blocks as Rust with holes in it. To the parser, the expressions
//! in the holes are a list between brackets.

use super::form::{Construct, ConstructKind, Form, Language, Piece, Role};
use super::fragment::{pass_pattern, pass_through};
use super::lexeme::{Lexeme, Peek};
use super::limits::{MAX_OPERATORS, TOO_MANY_OPERATORS, check_brackets};
use super::reader::{Level, Progress, Reach, Reader, Until};
use super::{rust, spelling};
use crate::errors::Error;
use crate::tokens::punct;
use crate::warning::WarningKind;
use monk_syntax::token::{Bracket, Leaf, Position, TokenKind};
use proc_macro2::{Delimiter, Span, TokenTree};

impl Reader<'_> {
    /// An operand that ends in a block: read where Monk or a mode reaches in, and else passed on.
    pub(super) fn block_like(&mut self, input: &[Lexeme], at: usize, level: Level) -> Progress {
        let keyword = input.word(at + label_length(&input[at..]));
        let is_bare = input.is_block(at);
        let is_read = match (self.reach, keyword) {
            (_, "const") => false,
            _ if !self.wants_operand() => false,
            (Reach::Everything(..), _) => true,
            (Reach::Search, _) => !is_bare,
            _ if level.language == Language::Forwarded => false,
            (_, "if" | "match") => true,
            (reach, _) => {
                matches!(reach, Reach::Written)
                    && !is_bare
                    && !matches!(keyword, "unsafe" | "async")
            }
        };
        if is_read {
            return self.read_block_like(input, at, level);
        }
        let answer = if is_bare { Ok(((), 1)) } else { rust::block_like(&input[at..]) };
        let end = match answer {
            // The parser has the better words for `a if c else b`.
            Err(rust::Refusal::Syntax(_)) if !self.wants_operand() => input.len(),
            answer => match self.accept(answer, &format!("this `{}`", input[at].text()))? {
                Some(((), length)) => at + length,
                None => return Ok(self.skip_item(input, at, level)),
            },
        };
        let warning = match keyword {
            _ if is_bare => None,
            "const" => None,
            "unsafe" | "async" => self.unreached(WarningKind::UnreachedBlock, &input[at..end]),
            _ => self.unreached(WarningKind::UnreachedFragment, &input[at..end]),
        };
        self.pass(Form::BlockLike, &input[at..end], level)?.warning = warning;
        Ok(end)
    }

    pub(super) fn read_block_like(
        &mut self,
        input: &[Lexeme],
        at: usize,
        level: Level,
    ) -> Progress {
        let keyword = at + label_length(&input[at..]);
        let kind = match input.word(keyword) {
            "if" => ConstructKind::If,
            "match" => ConstructKind::Match,
            "async" => ConstructKind::Async,
            _ => ConstructKind::Block,
        };
        self.construct(kind, &input[at], level, |reader, construct, level| match kind {
            ConstructKind::If => reader.if_chain(construct, input, at, level),
            ConstructKind::Match => reader.match_arms(construct, input, at, level),
            _ => reader.loop_or_block(construct, input, at, keyword, level),
        })
    }

    /// Puts brackets around the holes that `read` adds.
    pub(super) fn construct(
        &mut self,
        kind: ConstructKind,
        first: &Lexeme,
        level: Level,
        read: impl FnOnce(&mut Self, &mut Construct, Level) -> Progress,
    ) -> Progress {
        let (level, open) = (level.inside(None).deeper(first.span())?, self.source.tokens.len());
        self.push(TokenKind::Open(Bracket::Curly), "", first.span(), level);
        let mut construct = Construct {
            kind,
            pieces: Vec::new(),
            roles: Vec::new(),
            is_choice: false,
            is_broken: false,
        };
        let mistakes = |reader: &Self| reader.errors.len().saturating_sub(reader.dangling_dots);
        let before = mistakes(self);
        let end = read(self, &mut construct, level)?;
        construct.is_broken = mistakes(self) > before;
        let last = match construct.pieces.last() {
            Some(Piece::Close(group)) => group.span_close(),
            _ => first.span(),
        };
        self.push(TokenKind::Close(Bracket::Curly), "", last, level);
        if matches!(kind, ConstructKind::If | ConstructKind::Match) {
            // The keyword is what a drawing of the tree shows.
            self.source.tokens[open].span.end += first.word().len() as u32;
        }
        self.source.origins[open].form = Form::Construct(construct);
        Ok(end)
    }

    /// Adds Rust that stays as it is.
    pub(super) fn rust_piece(
        &mut self,
        construct: &mut Construct,
        lexemes: &[Lexeme],
    ) -> Result<(), Error> {
        self.piece(construct, lexemes, pass_through(lexemes))
    }

    pub(super) fn piece(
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

    /// Reads an expression into a hole. Rust in which a mode has nothing to do stays as it is.
    pub(super) fn hole(
        &mut self,
        construct: &mut Construct,
        role: Role,
        input: &[Lexeme],
        level: Level,
    ) -> Progress {
        let (findings, errors) = (self.findings, self.errors.len());
        let (tokens, trees) = (self.source.tokens.len(), self.source.trees.len());
        self.separate(construct, input);
        if !construct.roles.is_empty() {
            let span = input.first().map_or_else(Span::call_site, Lexeme::span);
            self.push(TokenKind::Comma, "", span, level);
        }
        self.position = Position::Operand;
        let is_condition = role == Role::Condition;
        let end = self.expression(input, Level { is_condition, ..level })?;
        if end == 0 || level.language == Language::Rust && self.findings == findings {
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
    pub(super) fn in_group(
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

    /// Reads the keyword at `at` and the expression after it. `None` if no block follows.
    fn head(
        &mut self,
        construct: &mut Construct,
        role: Role,
        input: &[Lexeme],
        at: usize,
        level: Level,
    ) -> Result<Option<usize>, Error> {
        self.rust_piece(construct, &input[at..=at])?;
        let (errors, level) = (self.errors.len(), Level { until: Until::Block, ..level });
        let body = at + 1 + self.hole(construct, role, &input[at + 1..], level)?;
        if input.is_block(body) {
            return Ok(Some(body));
        }
        if self.errors.len() == errors {
            let what = if role == Role::Condition { "a condition" } else { "a value" };
            let message = format!("expected {what} and then `{{ … }}` after `{}`", input.word(at));
            self.report(&input[at..=at], &message);
        }
        // What was read is part of that mistake.
        self.forget_last_hole(construct, level);
        Ok(None)
    }

    fn forget_last_hole(&mut self, construct: &mut Construct, level: Level) {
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
        self.push(TokenKind::Operand(Leaf::Missing), "", Span::call_site(), level);
    }

    fn if_chain(
        &mut self,
        construct: &mut Construct,
        input: &[Lexeme],
        mut at: usize,
        level: Level,
    ) -> Progress {
        construct.is_choice = true;
        loop {
            self.operators += 1;
            if self.operators > MAX_OPERATORS {
                return Err(Error::new(input[at].span(), TOO_MANY_OPERATORS));
            }
            let Some(body) = self.head(construct, Role::Condition, input, at, level)? else {
                return Ok(input.len());
            };
            self.branch(construct, Role::Then, &input[body], level)?;
            if input.word(body + 1) != "else" {
                construct.is_choice = false;
                return Ok(body + 1);
            }
            self.rust_piece(construct, &input[body + 1..body + 2])?;
            at = body + 2;
            if input.is_block(at) {
                self.branch(construct, Role::Else, &input[at], level)?;
                return Ok(at + 1);
            } else if input.word(at) != "if" {
                self.report(&input[at - 1..at], "expected `{ … }` or `if` after `else`");
                return Ok(input.len());
            }
        }
    }

    /// A branch that is one expression is in the language around it. One with statements is Rust.
    fn branch(
        &mut self,
        construct: &mut Construct,
        role: Role,
        block: &Lexeme,
        level: Level,
    ) -> Result<(), Error> {
        let is_written = block.is_group(Delimiter::Brace);
        if level.language == Language::Monk && is_written && is_one_expression(&block.contents()) {
            return self.in_group(construct, block, |reader, construct, inner| {
                reader.hole(construct, role, inner, level).map(drop)
            });
        }
        construct.is_choice = false;
        match self.reach {
            Reach::Nothing => self.rust_piece(construct, std::slice::from_ref(block)),
            _ => self.block(construct, block, level),
        }
    }

    fn match_arms(
        &mut self,
        construct: &mut Construct,
        input: &[Lexeme],
        at: usize,
        level: Level,
    ) -> Progress {
        let Some(body) = self.head(construct, Role::Scrutinee, input, at, level)? else {
            return Ok(input.len());
        };
        construct.is_choice = true;
        self.in_group(construct, &input[body], |reader, construct, arms| {
            let mut at = rust::attributes(arms, true);
            reader.rust_piece(construct, &arms[..at])?;
            while at < arms.len() {
                // Arms stand side by side, so only the longest counts towards the limit.
                let operators = reader.operators;
                at += reader.arm(construct, &arms[at..], level)?;
                reader.operators = operators;
            }
            Ok(())
        })?;
        Ok(body + 1)
    }

    fn arm(&mut self, construct: &mut Construct, input: &[Lexeme], level: Level) -> Progress {
        let mut at = rust::attributes(input, false);
        // An arm that may be configured away is no value to go by.
        construct.is_choice &= at == 0;
        match self.accept(rust::pattern(&input[at..]), "this pattern")? {
            Some((_, length)) => at += length,
            None => return Ok(input.len()),
        }
        self.piece(construct, &input[..at], pass_pattern(&input[..at]))?;
        if input.word(at) == "if" {
            self.rust_piece(construct, &input[at..=at])?;
            let level = Level { until: Until::Arrow, ..level };
            at += 1 + self.hole(construct, Role::Condition, &input[at + 1..], level)?;
        }
        if !input.is_pair(at, *b"=>") || input.ends_item(at + 2) {
            self.report(
                &input[..input.len().min(at + 2).max(1)],
                "expected `pattern => value` in this arm",
            );
            return Ok(input.len());
        }
        self.rust_piece(construct, &input[at..at + 2])?;
        at += 2;
        let has_method =
            input.is(at + 1, b'.') && !input.is_pair(at + 1, *b"..") || input.is(at + 1, b'?');
        if input.is_block(at) && !has_method {
            self.branch(construct, Role::Else, &input[at], level)?;
            at += 1;
        } else {
            at += self.hole(
                construct,
                Role::Arm,
                &input[at..],
                Level { until: Until::NextArm, ..level },
            )?;
        }
        if input.is(at, b';') {
            self.report(&input[at..=at], "expected `,` after this arm, found `;`");
        }
        let has_separator = at < input.len() && input.ends_item(at);
        self.write(if has_separator && at + 1 < input.len() { "," } else { "" });
        // Whatever a block-like arm is rewritten to may need one.
        construct.pieces.push(Piece::Rust(vec![punct(',', Span::call_site())]));
        Ok(at + usize::from(has_separator))
    }

    /// These are Rust throughout, wherever they stand.
    fn loop_or_block(
        &mut self,
        construct: &mut Construct,
        input: &[Lexeme],
        start: usize,
        keyword: usize,
        level: Level,
    ) -> Progress {
        let Some(((), length)) = self.accept(
            rust::block_like(&input[start..]),
            &format!("this `{}`", input[start].text()),
        )?
        else {
            return Ok(input.len());
        };
        let (body, level) = (start + length - 1, Level { language: Language::Rust, ..level });
        let (role, head) = match input.word(keyword) {
            "while" => (Role::Condition, keyword + 1),
            "for" => (
                Role::Scrutinee,
                keyword + 2 + rust::pattern(&input[keyword + 1..]).map_or(0, |(_, length)| length),
            ),
            _ => (Role::Condition, body),
        };
        self.piece(construct, &input[start..head], pass_pattern(&input[start..head]))?;
        if head < body {
            self.hole(construct, role, &input[head..body], level)?;
        }
        let is_in_loop =
            level.is_in_loop || matches!(input.word(keyword), "while" | "for" | "loop");
        self.block(construct, &input[body], Level { is_in_loop, ..level })?;
        Ok(body + 1)
    }
}

/// How many lexemes a leading `'label:` has.
fn label_length(input: &[Lexeme]) -> usize {
    if input.is(0, b'\'') {
        3
    } else if input.is_group(0, Delimiter::None) && input.is_colon(1) {
        2
    } else {
        0
    }
}

/// Whether the contents of a block are no statements. What syn cannot read may still be Monk.
fn is_one_expression(input: &[Lexeme]) -> bool {
    let Some(first) = input.first() else { return false };
    let is_declaration = first.fragment().is_some_and(|inner| rust::is_declaration(&inner));
    if is_declaration || first.is(b'#') || input.iter().any(|lexeme| lexeme.is(b';')) {
        return false;
    }
    match rust::statement(input) {
        Ok((syn::Stmt::Item(_) | syn::Stmt::Local(_), _)) => false,
        Ok((_, length)) => length == input.len(),
        Err(_) => true,
    }
}

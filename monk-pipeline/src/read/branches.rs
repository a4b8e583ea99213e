//! Reads `if` and `match`, whose conditions and branches may be Monk.

use super::form::{Construct, ConstructKind, Language, Piece, Role};
use super::fragment::pass_pattern;
use super::lexeme::{Lexeme, Peek};
use super::limits::TOO_MANY_OPERATORS;
use super::reader::{Progress, Reader, Surroundings, Until};
use super::rust;
use super::template::has_only_literals;
use crate::errors::Error;
use crate::tokens::punct;
use monk_syntax::limits::MAX_OPERATORS;
use proc_macro2::{Delimiter, Span};

impl Reader<'_> {
    /// The `if` or the `match` at `at`.
    pub fn choice(&mut self, input: &[Lexeme], at: usize, around: Surroundings) -> Progress {
        let kind = match input.word(at) {
            "match" => ConstructKind::Match,
            _ if self.calls_for_if && around.language == Language::Monk => ConstructKind::CalledIf,
            _ => ConstructKind::If,
        };
        self.construct(kind, &input[at], around, |reader, construct, around| match kind {
            ConstructKind::Match => reader.match_arms(construct, input, at, around),
            _ => reader.if_chain(construct, input, at, around),
        })
    }

    /// Reads the keyword at `at` and the expression after it. `None` if no block follows.
    pub fn head(
        &mut self,
        construct: &mut Construct,
        role: Role,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Result<Option<usize>, Error> {
        self.rust_piece(construct, &input[at..=at])?;
        let (errors, around) = (self.errors.len(), Surroundings { until: Until::Block, ..around });
        let body = at + 1 + self.hole(construct, role, &input[at + 1..], around)?;
        if input.is_block(body) {
            return Ok(Some(body));
        }
        if self.errors.len() == errors {
            let what = if role == Role::Condition { "a condition" } else { "a value" };
            let message = format!("expected {what} and then `{{ … }}` after `{}`", input.word(at));
            self.report(&input[at..=at], &message);
        }
        // What was read is part of that mistake.
        self.forget_last_hole(construct, around);
        Ok(None)
    }

    fn if_chain(
        &mut self,
        construct: &mut Construct,
        input: &[Lexeme],
        mut at: usize,
        around: Surroundings,
    ) -> Progress {
        let is_called = construct.kind == ConstructKind::CalledIf;
        construct.is_choice = !is_called;
        loop {
            self.operators += 1;
            if self.operators > MAX_OPERATORS {
                return Err(Error::new(input[at].span(), TOO_MANY_OPERATORS));
            }
            let Some(body) = self.head(construct, Role::Condition, input, at, around)? else {
                return Ok(input.len());
            };
            if is_called && input[at..body].iter().any(|lexeme| lexeme.word() == "let") {
                let message = "this ladder passes the condition of an `if` to a function, so it cannot be a `let`; put Rust's own `if let` in a `{ block }`";
                self.report(&input[at..body], message);
            }
            self.branch(construct, Role::Then, &input[body], around)?;
            if input.word(body + 1) != "else" {
                if is_called {
                    let message = "this ladder makes `if` a call with both branches, so it needs an `else { … }`";
                    self.report(&input[at..=at], message);
                }
                construct.is_choice = false;
                return Ok(body + 1);
            }
            self.rust_piece(construct, &input[body + 1..body + 2])?;
            at = body + 2;
            if input.is_block(at) {
                self.branch(construct, Role::Else, &input[at], around)?;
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
        around: Surroundings,
    ) -> Result<(), Error> {
        let is_written = block.is_group(Delimiter::Brace);
        let is_expression = |inner: Vec<Lexeme>| match around.language {
            Language::Monk => self.place_for_statements().is_none() && is_one_expression(&inner),
            _ => has_only_literals(&inner),
        };
        if is_written && is_expression(block.contents()) {
            return self.in_group(construct, block, |reader, construct, inner| {
                reader.hole(construct, role, inner, around).map(drop)
            });
        }
        construct.is_choice = false;
        match self.reach {
            _ if construct.kind == ConstructKind::CalledIf => {
                self.hole(construct, role, std::slice::from_ref(block), around).map(drop)
            }
            None => self.rust_piece(construct, std::slice::from_ref(block)),
            Some(reach) => reach.branch(self, construct, block, around),
        }
    }

    fn match_arms(
        &mut self,
        construct: &mut Construct,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Progress {
        let Some(body) = self.head(construct, Role::Scrutinee, input, at, around)? else {
            return Ok(input.len());
        };
        construct.is_choice = true;
        self.in_group(construct, &input[body], |reader, construct, arms| {
            let mut at = rust::attributes(arms, true);
            reader.rust_piece(construct, &arms[..at])?;
            while at < arms.len() {
                // Arms stand side by side, so only the longest counts towards the limit.
                let operators = reader.operators;
                at += reader.arm(construct, &arms[at..], around)?;
                reader.operators = operators;
            }
            Ok(())
        })?;
        Ok(body + 1)
    }

    fn arm(
        &mut self,
        construct: &mut Construct,
        input: &[Lexeme],
        around: Surroundings,
    ) -> Progress {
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
            let around = Surroundings { until: Until::Arrow, ..around };
            at += 1 + self.hole(construct, Role::Condition, &input[at + 1..], around)?;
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
        let has_method = input.is_dot(at + 1) || input.is(at + 1, b'?');
        if input.is_block(at) && !has_method {
            self.branch(construct, Role::Else, &input[at], around)?;
            at += 1;
        } else {
            at += self.hole(
                construct,
                Role::Arm,
                &input[at..],
                Surroundings { until: Until::NextArm, ..around },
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

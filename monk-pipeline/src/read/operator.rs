//! Reads operators, and the punctuation that Rust adds to a ladder.

use super::form::{Form, Glue, Language};
use super::fragment::pass_pattern;
use super::lexeme::{Class, Lexeme, Peek, punctuation};
use super::reader::{Progress, Reader, Surroundings};
use super::rust;
use super::source::Origin;
use super::spelling;
use monk_syntax::ladder::{self, Fixity, Table};
use monk_syntax::meaning::{BinaryOp, Meaning, Mistake, UnaryOp};
use monk_syntax::symbol;
use monk_syntax::token::{Bracket, Leaf, Op, Position, TokenKind};
use proc_macro2::TokenTree;

impl Reader<'_> {
    pub(super) fn operator(
        &mut self,
        op: Op,
        text: &str,
        lexemes: &[Lexeme],
        around: Surroundings,
    ) -> &mut Origin {
        let is_word = matches!(lexemes[lexemes.len() - 1].class, Class::Word(_))
            || matches!(lexemes[0].class, Class::Word(_));
        let is_infix = op.fixity.is_infix();
        // Rust's operators are on no row of the ladder, so its rules for assignment leave them be.
        let op = match around.language {
            Language::Monk => op,
            _ => Op::unlisted(op.meaning, op.level, op.fixity),
        };
        self.operators += 1;
        self.space_if(!self.wants_operand() && (is_infix || is_word));
        self.take(TokenKind::Operator(op), text, lexemes, around);
        self.space_if(is_infix || (is_word && self.wants_operand()));
        let last = self.source.origins.len() - 1;
        &mut self.source.origins[last]
    }

    /// Adds punctuation that only joins its neighbours.
    pub fn glue(
        &mut self,
        glue: Glue,
        fixity: Fixity,
        text: &str,
        trees: Vec<TokenTree>,
        around: Surroundings,
    ) {
        let table = self.table(around);
        let is_assignment_loosest = |op: Op| (op.level, op.fixity) == (1, Fixity::Right);
        let rung = match glue {
            // Sharing the rung of a right-grouping `=` puts it just above that.
            Glue::Range { .. } => {
                table.find(Meaning::Assign(None)).is_some_and(is_assignment_loosest).into()
            }
            Glue::Let => table.find(Meaning::Binary(BinaryOp::And)).map_or(0, |op| op.level),
            _ => 0,
        };
        let kind = TokenKind::Operator(Op::unlisted(Meaning::Glue, rung, fixity));
        self.take_trees(kind, text, trees, around).form = Form::Glue(glue);
    }

    pub(super) fn stand_in(
        &mut self,
        mistake: Mistake,
        text: &str,
        lexemes: &[Lexeme],
        around: Surroundings,
    ) {
        self.operator(mistake.stand_in(self.position), text, lexemes, around);
    }

    /// The `name:` of a struct literal's field.
    pub(super) fn field_label(
        &mut self,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Option<usize> {
        if !(matches!(around.bracket, Some(Bracket::Curly)) && input.is_colon(at + 1)) {
            return None;
        }
        let follows_attribute = input.is(at.wrapping_sub(2), b'#');
        (at == 0 || input.is(at - 1, b',') || follows_attribute).then(|| {
            let text = format!("{}: ", input[at].text());
            self.glue(Glue::Label, Fixity::Prefix, &text, input[at..at + 2].trees(), around);
            at + 2
        })
    }

    /// The `let pattern =` of a condition.
    pub(super) fn let_condition(
        &mut self,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Progress {
        let Some((_, length)) = self.accept(rust::pattern(&input[at + 1..]), "this pattern")?
        else {
            return Ok(self.skip_condition(input, at, around));
        };
        let end = at + length + 2;
        if !input.is(end - 1, b'=') {
            self.report(&input[at..end - 1], "expected `=` and a value after this pattern");
            return Ok(self.skip_condition(input, at, around));
        }
        let text = format!("let {} = ", spelling::spaced(&input[at + 1..end - 1]));
        self.glue(Glue::Let, Fixity::Prefix, &text, pass_pattern(&input[at..end]), around);
        Ok(end)
    }

    fn skip_condition(&mut self, input: &[Lexeme], at: usize, around: Surroundings) -> usize {
        let ends = |&end: &usize| input.is_block(end) || input.is_pair(end, *b"=>");
        let end = (at + 1..input.len()).find(ends).unwrap_or(input.len());
        self.operand(Leaf::Missing, "let", &input[at..end], around);
        end
    }

    pub(super) fn punctuation(
        &mut self,
        input: &[Lexeme],
        at: usize,
        byte: u8,
        around: Surroundings,
    ) -> Progress {
        let special = match byte {
            b'?' | b':' if self.conditional_part(input, at, around) => Some(at + 1),
            b',' | b';' => Some(self.separator(input, at, byte, around)),
            b'.' => self.dot(input, at, around)?,
            b'<' | b':' | b'|' | b'\'' | b'#' => {
                self.punctuation_operand(input, at, byte, around)?
            }
            _ => None,
        };
        if let Some(end) = special {
            return Ok(end);
        }
        let table = self.table(around);
        let mut run = punctuation(&input[at..]);
        if matches!(around.language, Language::Monk) && !table.is_monk() {
            rejoin(&mut run, &input[at..], table, self.position);
        }
        let additions = table.has_rusts_additions().then(ladder::rust);
        let (op, length) = symbol::read(table, additions, run.as_bytes(), self.position);
        let (mut text, mut end) = (&run[..length], at + length);
        match op.meaning {
            Meaning::Unary(UnaryOp::Try)
                if around.language == Language::Monk
                    && !self.has_conditional
                    && is_conditional(input, end) =>
            {
                self.stand_in(Mistake::Conditional, text, &input[at..end], around);
                return Ok(end);
            }
            Meaning::Unary(UnaryOp::Ref) => {
                (text, end) = match (input.word(end), input.word(end + 1)) {
                    ("mut", _) => ("&mut", end + 1),
                    ("raw", "const") => ("&raw const", end + 2),
                    ("raw", "mut") => ("&raw mut", end + 2),
                    _ => (text, end),
                };
            }
            _ => {}
        }
        self.operator(op, text, &input[at..end], around);
        Ok(end)
    }

    /// Takes the `?` or the `:` of a conditional, if that is what stands at `at`.
    fn conditional_part(&mut self, input: &[Lexeme], at: usize, around: Surroundings) -> bool {
        if !self.has_conditional || around.language != Language::Monk || input.is_path_separator(at)
        {
            return false;
        }
        let run = punctuation(&input[at..]);
        let Some(kind) =
            symbol::conditional_part(self.table(around), run.as_bytes(), self.position)
        else {
            return false;
        };
        let is_rusts = input.is(at, b'?') && !has_branches(&input[at + 1..], self.table(around));
        if !is_rusts {
            self.operators += 1;
            self.space_if(!self.wants_operand());
            self.take(kind, &run[..1], &input[at..=at], around);
            self.space_if(true);
        }
        !is_rusts
    }

    /// Takes `in` or `not in`, if that is what stands at `at`.
    pub(super) fn membership(
        &mut self,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Option<usize> {
        if !self.has_membership || around.language != Language::Monk || self.wants_operand() {
            return None;
        }
        let (symbol, end) = match (input.word(at), input.word(at + 1)) {
            ("not", "in") => ("not in", at + 2),
            (word, _) => (word, at + 1),
        };
        self.operator(self.table(around).membership(symbol)?, symbol, &input[at..end], around);
        Some(end)
    }

    fn separator(&mut self, input: &[Lexeme], at: usize, byte: u8, around: Surroundings) -> usize {
        let lexemes = &input[at..=at];
        if byte == b',' {
            self.take(TokenKind::Comma, ",", lexemes, around);
            self.space_if(at + 1 < input.len());
        } else if around.bracket == Some(Bracket::Square) {
            self.glue(Glue::Repeat, Fixity::Left, "; ", lexemes.trees(), around);
        } else {
            let advice = (self.place_for_statements())
                .unwrap_or("this takes one expression, so put statements in a `{ block }`");
            self.report(lexemes, &format!("expected an operator, found `;`; {advice}"));
            self.stand_in(Mistake::Reported, ";", lexemes, around);
        }
        at + 1
    }
}

/// rustfmt rewrites `a ** b` as `a * *b`, and rust-analyzer splits `|>`. Where the pieces have no
/// reading of their own on this ladder, they are still the one operator.
fn rejoin(run: &mut String, input: &[Lexeme], table: &Table, position: Position) {
    let next = punctuation(&input[run.len()..]);
    if next.is_empty() {
        return;
    }
    let (mut joined, longest) =
        (run.clone(), |text: &str| table.longest(text.as_bytes(), position));
    let is_operator = table.exact(run, position);
    let after = is_operator.map(|op| Position::after(&TokenKind::Operator(op)));
    let next_has_reading = after.is_some_and(|after| {
        table.longest(next.as_bytes(), after).is_some()
            || input.is_path_separator(run.len())
            || rust::starts_qualified_path(&input[run.len()..])
    });
    if next_has_reading {
        return;
    }
    // An operator that is cut in more pieces than this is longer than any that is typed.
    for _ in 0..8 {
        joined += &punctuation(&input[joined.len()..]);
    }
    if let Some((_, length)) = longest(&joined).filter(|&(_, length)| length > run.len()) {
        *run = joined[..length].into();
    }
}

/// Whether the `?` before `start` has a `:` to go with it.
fn is_conditional(input: &[Lexeme], start: usize) -> bool {
    let stops = |&at: &usize| {
        input.ends_item(at)
            || input.is(at, b'?')
            || input.is(at, b'|') && !input.is_pair(at, *b"||") && !input.is_pair(at - 1, *b"||")
            || input.is(at, b'\'')
            || input.is_colon(at)
    };
    (start..input.len()).find(stops).is_some_and(|at| input.is_colon(at))
}

/// Whether what follows a `?` starts with an operand, and has a `:` that is no next field's.
fn has_branches(rest: &[Lexeme], table: &Table) -> bool {
    let stands_at = |position| match rest.word(0) {
        "" => table.longest(punctuation(rest).as_bytes(), position).is_some(),
        word => table.exact(word, position).is_some(),
    };
    let needs_left = rest.is_dot(0)
        || rest.is(0, b'?')
        || rest.is_colon(0)
        || stands_at(Position::Operator) && !stands_at(Position::Operand);
    let is_label = |colon: usize| rest.is(colon.wrapping_sub(2), b',');
    !needs_left && (0..rest.len()).find(|&at| rest.is_colon(at)).is_some_and(|at| !is_label(at))
}

//! Reads words and Rust's operands: names, literals and jumps, and the start of any other.

use super::form::{Form, Glue, Jump};
use super::fragment::pass_through;
use super::lexeme::{Class, Lexeme, Peek, lexemes, punctuation};
use super::limits::check_brackets;
use super::literal::LiteralValue;
use super::reader::{Progress, Reader, Surroundings, Until};
use super::rust::{self, Refusal};
use super::source::Origin;
use super::spelling;
use crate::errors::Error;
use crate::tokens;
use monk_syntax::ladder::{self, Fixity};
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::token::{Leaf, Op, Position, TokenKind};
use proc_macro2::TokenTree;

impl Reader<'_> {
    pub fn operand(
        &mut self,
        leaf: Leaf,
        text: &str,
        lexemes: &[Lexeme],
        around: Surroundings,
    ) -> &mut Origin {
        self.space_if(!self.wants_operand());
        self.take(TokenKind::Operand(leaf), text, lexemes, around)
    }

    pub(super) fn foreign(
        &mut self,
        form: Form,
        text: &str,
        trees: Vec<TokenTree>,
        around: Surroundings,
    ) -> &mut Origin {
        self.space_if(!self.wants_operand());
        let origin = self.take_trees(TokenKind::Operand(Leaf::Foreign), text, trees, around);
        origin.form = form;
        origin
    }

    /// Adds Rust that passes through untouched.
    pub(super) fn pass(
        &mut self,
        form: Form,
        lexemes: &[Lexeme],
        around: Surroundings,
    ) -> Result<&mut Origin, Error> {
        check_brackets(lexemes)?;
        Ok(self.foreign(form, &spelling::spaced(lexemes), pass_through(lexemes), around))
    }

    pub(super) fn refuse(
        &mut self,
        lexemes: &[Lexeme],
        blamed: &[Lexeme],
        message: &str,
        around: Surroundings,
    ) {
        self.report(blamed, message);
        self.operand(Leaf::Missing, &lexemes[0].text(), lexemes, around);
    }

    pub(super) fn literal(&mut self, input: &[Lexeme], at: usize, around: Surroundings) -> usize {
        if let Some(end) = self.field_label(input, at, around) {
            return end;
        }
        let (lexemes, TokenTree::Literal(literal)) = (&input[at..=at], &input[at].tree) else {
            return at + 1;
        };
        let text = literal.to_string();
        match LiteralValue::read(literal, &text) {
            Ok(value) => {
                let text = if let LiteralValue::Str(plain) = &value { plain } else { &text };
                let origin = self.operand(Leaf::Literal, text, lexemes, around);
                origin.form = Form::Literal(value);
            }
            Err(message) => self.refuse(lexemes, lexemes, &message, around),
        }
        at + 1
    }

    pub(super) fn word(
        &mut self,
        input: &[Lexeme],
        at: usize,
        word: &str,
        around: Surroundings,
    ) -> Progress {
        if let Some(end) =
            self.field_label(input, at, around).or_else(|| self.membership(input, at, around))
        {
            return Ok(end);
        }
        let table = self.table(around);
        let op = match word.as_bytes() {
            b"as" if table.has_rusts_additions() && table.word(word, self.position).is_none() => {
                ladder::rust().word(word, self.position).map(|op| table.adopt(op))
            }
            b"as" if !self.wants_operand() && table.word(word, self.position).is_none() => {
                return self.cast(None, input, at, around);
            }
            _ => table.word(word, self.position),
        };
        match op {
            Some(Op { meaning: Meaning::Unary(UnaryOp::Cast), .. }) => {
                self.cast(op, input, at, around)
            }
            Some(op)
                if matches!(op.fixity, Fixity::Prefix)
                    || !self.is_name_after_all(input, at, around) =>
            {
                let text = if table.notation().ignores_case { table.symbol(op) } else { word };
                self.operator(op, text, &input[at..=at], around);
                Ok(at + 1)
            }
            _ => self.word_operand(input, at, word, around),
        }
    }

    /// Where an operand is due, `is` or `or` is a name. In `a + or b` it is a misplaced operator.
    fn is_name_after_all(&self, input: &[Lexeme], at: usize, around: Surroundings) -> bool {
        let operand_follows = match input.get(at + 1).map(|next| &next.class) {
            Some(Class::Word(next)) => {
                !matches!(next.as_str(), "as" | "else")
                    && self.table(around).exact(next, Position::Operator).is_none()
            }
            next => matches!(next, Some(Class::Literal)),
        };
        self.wants_operand() && !operand_follows
    }

    fn word_operand(
        &mut self,
        input: &[Lexeme],
        at: usize,
        word: &str,
        around: Surroundings,
    ) -> Progress {
        let table = self.table(around);
        let is_bool = |spelling: &&str| word.eq_ignore_ascii_case(spelling) && word != *spelling;
        if table.notation().ignores_case
            && let Some(spelling) = ["true", "false"].into_iter().find(is_bool)
        {
            let lower = lexemes(tokens::word(spelling, input[at].span()).into());
            return Ok(at + self.word_operand(&lower, 0, spelling, around)?);
        }
        let (leaf, form) = match word.as_bytes() {
            b"true" => (Leaf::Bool(true), Form::Plain),
            b"false" => (Leaf::Bool(false), Form::Plain),
            b"let" if around.is_condition && self.wants_operand() => {
                return self.let_condition(input, at, around);
            }
            b"let" => {
                let advice =
                    self.place_for_statements().unwrap_or("put statements in a `{ block }`");
                let message = format!("expected an operand, found `let`; {advice}");
                self.refuse(&input[at..], &input[at..=at], &message, around);
                return Ok(input.len());
            }
            b"return" | b"break" | b"continue" => return Ok(self.jump(input, at, around)),
            b"move" => return self.closure(input, at, around),
            b"async"
                if !(input.is_block(at + 1)
                    || input.is_block(at + 2) && input.word(at + 1) == "move") =>
            {
                return self.closure(input, at, around);
            }
            b"for" if input.is(at + 1, b'<') && input.is(at + 2, b'\'') => {
                return self.closure(input, at, around);
            }
            b"if" | b"match" | b"loop" | b"while" | b"for" | b"async" | b"unsafe" | b"const" => {
                return self.block_like(input, at, around);
            }
            _ if self.is_path_separator(input, at + 1, around) => {
                return self.path(input, at, around);
            }
            _ if self.is_macro_call(input, at + 1, around) => {
                return self.macro_call(input, at, at + 1, around);
            }
            _ => (Leaf::Name, self.form_of_name(word, around)),
        };
        self.operand(leaf, word, &input[at..=at], around).form = form;
        Ok(at + 1)
    }

    /// A ladder may have a `::` of its own, or two `:` in a row as in `a[i::2]`.
    fn is_path_separator(&self, input: &[Lexeme], at: usize, around: Surroundings) -> bool {
        let has = |part| self.table(around).has_part(part);
        let goes_on = || !input.word(at + 2).is_empty() || input.is(at + 2, b'<');
        input.is_path_separator(at) && !has("::") && (goes_on() || !has(":"))
    }

    fn jump(&mut self, input: &[Lexeme], at: usize, around: Surroundings) -> usize {
        let is_forwarded_label = || {
            input
                .get(at + 1)
                .and_then(Lexeme::fragment)
                .is_some_and(|inner| inner.is(0, b'\'') && inner.len() == 2)
        };
        let end = at
            + if input.is(at + 1, b'\'') && !input.is_colon(at + 3) {
                3
            } else {
                1 + usize::from(is_forwarded_label())
            };
        let (lexemes, leaves_call) =
            (&input[at..end.min(input.len())], end == at + 1 && !around.is_in_loop);
        let jump = match input.word(at) {
            "break" if leaves_call => Jump::BreakOut,
            "continue" if leaves_call => Jump::ContinueOut,
            _ => Jump::Other,
        };
        let has_no_value = input.word(at) == "continue"
            || input.ends_item(end)
            || input.is_pair(end, *b"=>")
            || input.word(end) == "else"
            || around.until == Until::Block && input.is_block(end);
        let text =
            lexemes.iter().map(Lexeme::text).collect::<Vec<_>>().join(" ").replace("' ", "'");
        if has_no_value || !self.wants_operand() {
            self.foreign(Form::Jump(jump), &text, lexemes.trees(), around);
        } else {
            self.glue(Glue::Jump(jump), Fixity::Prefix, &(text + " "), lexemes.trees(), around);
        }
        at + lexemes.len()
    }

    /// An operand that starts with `<`, `::`, `|`, a label or an attribute.
    pub(super) fn punctuation_operand(
        &mut self,
        input: &[Lexeme],
        at: usize,
        byte: u8,
        around: Surroundings,
    ) -> Result<Option<usize>, Error> {
        if !self.wants_operand() {
            return Ok(None);
        }
        let (rest, table) = (&input[at..], self.table(around));
        let is_operator = table.longest(punctuation(rest).as_bytes(), Position::Operand).is_some();
        // In `a && | b | c` a missing operand is likelier than a closure; after a `|>` it is not.
        let may_be_closure = || {
            (self.is_at_start_of_value() || !table.is_monk())
                && match rust::closure_head(rest) {
                    Ok(((), body)) => !rest.ends_item(body),
                    Err(refusal) => matches!(refusal, Refusal::Limit(_)),
                }
        };
        let end = match byte {
            b'<' if rust::starts_qualified_path(rest) => self.path(input, at, around)?,
            _ if is_operator => return Ok(None),
            b':' if rest.is_path_separator(0) => self.path(input, at, around)?,
            b'|' if may_be_closure() => self.closure(input, at, around)?,
            b'\'' if rest.is(2, b':') => self.block_like(input, at, around)?,
            b'#' if rust::attributes(rest, false) > 0 => {
                self.glue(Glue::Attribute, Fixity::Prefix, "", rest[..2].trees(), around);
                at + 2
            }
            _ => return Ok(None),
        };
        Ok(Some(end))
    }
}

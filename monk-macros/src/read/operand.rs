//! Reads words and Rust's operands: names, literals, paths, jumps and closures.

use super::form::{Form, Glue, Jump, Language, Method};
use super::fragment::{is_path, pass_through, with_turbofish};
use super::lexeme::{Class, Lexeme, Peek, punctuation};
use super::limits::check_brackets;
use super::literal::LiteralValue;
use super::reader::{Level, Progress, Reach, Reader, Until};
use super::rust::{self, Refusal};
use super::source::Origin;
use super::spelling;
use crate::errors::Error;
use crate::primitive::Type;
use crate::tokens::punct;
use crate::warning::{Warning, WarningKind};
use monk_runtime::builtin::Builtin;
use monk_syntax::ladder::{self, Fixity};
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::token::{Leaf, Op, Position, TokenKind};
use proc_macro2::{Delimiter, TokenTree};

impl Reader<'_> {
    pub(super) fn operand(
        &mut self,
        leaf: Leaf,
        text: &str,
        lexemes: &[Lexeme],
        level: Level,
    ) -> &mut Origin {
        self.space_if(!self.wants_operand());
        self.take(TokenKind::Operand(leaf), text, lexemes, level)
    }

    fn foreign(
        &mut self,
        form: Form,
        text: &str,
        trees: Vec<TokenTree>,
        level: Level,
    ) -> &mut Origin {
        self.space_if(!self.wants_operand());
        let origin = self.take_trees(TokenKind::Operand(Leaf::Foreign), text, trees, level);
        origin.form = form;
        origin
    }

    /// Adds Rust that passes through untouched.
    pub(super) fn pass(
        &mut self,
        form: Form,
        lexemes: &[Lexeme],
        level: Level,
    ) -> Result<&mut Origin, Error> {
        check_brackets(lexemes)?;
        Ok(self.foreign(form, &spelling::spaced(lexemes), pass_through(lexemes), level))
    }

    fn refuse(&mut self, lexemes: &[Lexeme], blamed: &[Lexeme], message: &str, level: Level) {
        self.report(blamed, message);
        self.operand(Leaf::Missing, &lexemes[0].text(), lexemes, level);
    }

    pub(super) fn literal(&mut self, input: &[Lexeme], at: usize, level: Level) -> usize {
        if let Some(end) = self.field_label(input, at, level) {
            return end;
        }
        let (lexemes, TokenTree::Literal(literal)) = (&input[at..=at], &input[at].tree) else {
            return at + 1;
        };
        let text = literal.to_string();
        match LiteralValue::read(literal, &text) {
            Ok(value) => {
                let text = if let LiteralValue::Str(plain) = &value { plain } else { &text };
                let origin = self.operand(Leaf::Literal, text, lexemes, level);
                origin.form = Form::Literal(value);
            }
            Err(message) => self.refuse(lexemes, lexemes, &message, level),
        }
        at + 1
    }

    pub(super) fn word(
        &mut self,
        input: &[Lexeme],
        at: usize,
        word: &str,
        level: Level,
    ) -> Progress {
        if let Some(end) = self.field_label(input, at, level) {
            return Ok(end);
        }
        let table = self.table(level);
        let op = match word.as_bytes() {
            b"as" if table.is_monk() => ladder::rust().word(word, self.position),
            b"as" if !self.wants_operand() && table.word(word, self.position).is_none() => {
                return self.cast(None, input, at, level);
            }
            _ => table.word(word, self.position),
        };
        match op {
            Some(Op { meaning: Meaning::Unary(UnaryOp::Cast), .. }) => {
                self.cast(op, input, at, level)
            }
            Some(op)
                if matches!(op.fixity, Fixity::Prefix)
                    || !self.is_name_after_all(input, at, level) =>
            {
                self.operator(op, word, &input[at..=at], level);
                Ok(at + 1)
            }
            _ => self.word_operand(input, at, word, level),
        }
    }

    /// Where an operand is due, `is` or `or` is a name. In `a + or b` it is a misplaced operator.
    fn is_name_after_all(&self, input: &[Lexeme], at: usize, level: Level) -> bool {
        let operand_follows = match input.get(at + 1).map(|next| &next.class) {
            Some(Class::Word(next)) => {
                !matches!(next.as_str(), "as" | "else")
                    && self.table(level).exact(next, Position::Operator).is_none()
            }
            next => matches!(next, Some(Class::Literal)),
        };
        self.wants_operand() && !operand_follows
    }

    fn word_operand(&mut self, input: &[Lexeme], at: usize, word: &str, level: Level) -> Progress {
        let leaf = match word.as_bytes() {
            b"true" => Leaf::Bool(true),
            b"false" => Leaf::Bool(false),
            b"let" if level.is_condition && self.wants_operand() => {
                return self.let_condition(input, at, level);
            }
            b"let" => {
                let message = "expected an operand, found `let`; put statements in a `{ block }`";
                self.refuse(&input[at..], &input[at..=at], message, level);
                return Ok(input.len());
            }
            b"return" | b"break" | b"continue" => return Ok(self.jump(input, at, level)),
            b"move" => return self.closure(input, at, level),
            b"async"
                if !(input.is_block(at + 1)
                    || input.is_block(at + 2) && input.word(at + 1) == "move") =>
            {
                return self.closure(input, at, level);
            }
            b"for" if input.is(at + 1, b'<') && input.is(at + 2, b'\'') => {
                return self.closure(input, at, level);
            }
            b"if" | b"match" | b"loop" | b"while" | b"for" | b"async" | b"unsafe" | b"const" => {
                return self.block_like(input, at, level);
            }
            _ if input.is_path_separator(at + 1) => return self.path(input, at, level),
            _ if self.is_macro_call(input, at + 1, level) => {
                return self.macro_call(input, at, at + 1, level);
            }
            _ => Leaf::Name,
        };
        self.operand(leaf, word, &input[at..=at], level).form = name_form(word, level);
        Ok(at + 1)
    }

    /// Whether a `!` and brackets stand at `at`.
    fn is_macro_call(&self, input: &[Lexeme], at: usize, level: Level) -> bool {
        let has_infix_bang = || {
            self.table(level).exact("!", Position::Operator).is_some_and(|op| op.fixity.is_infix())
        };
        input.is(at, b'!')
            && matches!(input.get(at + 1), Some(Lexeme { class: Class::Group(delimiter), .. }) if *delimiter != Delimiter::None)
            && !has_infix_bang()
    }

    /// A path that is more than one name, or a macro call by such a path.
    fn path(&mut self, input: &[Lexeme], at: usize, level: Level) -> Progress {
        match rust::path(&input[at..]) {
            Ok((path, length))
                if path.qself.is_none() && self.is_macro_call(input, at + length, level) =>
            {
                self.macro_call(input, at, at + length, level)
            }
            Ok((path, length)) => {
                let lexemes = &input[at..at + length];
                check_brackets(lexemes)?;
                self.path_operand(
                    &path,
                    &spelling::tight(lexemes),
                    lexemes.trees(),
                    &input[at + length..],
                    level,
                );
                Ok(at + length)
            }
            Err(Refusal::Limit(limit)) => Err(limit),
            Err(Refusal::Syntax(_)) => {
                // The last `::` of the leading names is the one that lacks what follows it.
                let mut separator = at + usize::from(!input.is(at, b':'));
                while !input.word(separator + 2).is_empty()
                    && input.is_path_separator(separator + 3)
                {
                    separator += 3;
                }
                let past = input.len().min(separator + 2);
                // The rest of an unfinished turbofish would only cause more errors.
                let end = if input.is(past, b'<') { input.len() } else { past };
                let message = "expected a name, or `<…>` with its closing `>`, after `::`";
                self.refuse(&input[at..end], &input[separator.min(past - 1)..past], message, level);
                Ok(end)
            }
        }
    }

    fn path_operand(
        &mut self,
        path: &syn::ExprPath,
        text: &str,
        trees: Vec<TokenTree>,
        rest: &[Lexeme],
        level: Level,
    ) {
        let Some((method, type_name, span)) = integer_function(path) else {
            self.foreign(Form::Path, text, trees, level);
            return;
        };
        self.found_arithmetic(span);
        let is_unreached =
            !rest.is_group(0, Delimiter::Parenthesis) && !matches!(self.reach, Reach::Nothing);
        let origin = self.foreign(Form::IntegerFunction { method, type_name }, text, trees, level);
        origin.warning =
            is_unreached.then_some(Warning { kind: WarningKind::UnreachedFunction, span });
    }

    /// A `$p:path`, or a `$t:ty` with a path after it. `inner` is what the fragment holds.
    pub(super) fn forwarded_path(
        &mut self,
        input: &[Lexeme],
        at: usize,
        inner: &[Lexeme],
        level: Level,
    ) -> Progress {
        let path = match input.is_path_separator(at + 1) {
            true => match self.accept(rust::path(&input[at..]), "this path")? {
                None => return Ok(self.skip_item(input, at, level)),
                path => path,
            },
            false => None,
        };
        let end = at + path.as_ref().map_or(1, |(_, length)| *length);
        if self.is_macro_call(input, end, level) {
            return self.macro_call(input, at, end, level);
        } else if let ([name], None) = (inner, &path) {
            self.operand(Leaf::Name, name.word(), inner, level).form =
                name_form(name.word(), level);
            return Ok(end);
        }
        let span = input[at].span();
        let mut trees = match is_path(inner) {
            true => with_turbofish(inner),
            false => vec![punct('<', span), input[at].tree.clone(), punct('>', span)],
        };
        trees.extend(input[at + 1..end].trees());
        let text = spelling::tight(&[inner, &input[at + 1..end]].concat());
        match path.map(|(path, _)| path).or_else(|| rust::whole(inner)) {
            Some(path) => self.path_operand(&path, &text, trees, &input[end..], level),
            None => drop(self.foreign(Form::Path, &text, trees, level)),
        }
        Ok(end)
    }

    fn jump(&mut self, input: &[Lexeme], at: usize, level: Level) -> usize {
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
            (&input[at..end.min(input.len())], end == at + 1 && !level.is_in_loop);
        let jump = match input.word(at) {
            "break" if leaves_call => Jump::BreakOut,
            "continue" if leaves_call => Jump::ContinueOut,
            _ => Jump::Other,
        };
        self.findings += usize::from(jump != Jump::Other && matches!(self.reach, Reach::Written));
        let has_no_value = input.word(at) == "continue"
            || input.ends_item(end)
            || input.is_pair(end, *b"=>")
            || input.word(end) == "else"
            || level.until == Until::Block && input.is_block(end);
        let text =
            lexemes.iter().map(Lexeme::text).collect::<Vec<_>>().join(" ").replace("' ", "'");
        if has_no_value || !self.wants_operand() {
            self.foreign(Form::Jump(jump), &text, lexemes.trees(), level);
        } else {
            self.glue(Glue::Jump(jump), Fixity::Prefix, &(text + " "), lexemes.trees(), level);
        }
        at + lexemes.len()
    }

    /// Whether a closure here would be all that its brackets, its assignment or its `&` holds.
    fn is_at_start_of_value(&self) -> bool {
        match self.previous_kind() {
            None | Some(TokenKind::Open(_) | TokenKind::Comma) => true,
            Some(TokenKind::Operator(op)) => {
                matches!(
                    op.meaning,
                    Meaning::Glue | Meaning::Assign(_) | Meaning::Unary(UnaryOp::Ref)
                )
            }
            _ => false,
        }
    }

    fn closure(&mut self, input: &[Lexeme], at: usize, level: Level) -> Progress {
        let reads_body = matches!(self.reach, Reach::Everything(..) | Reach::Search);
        let answer = if reads_body {
            rust::closure_head(&input[at..])
        } else {
            rust::expression(&input[at..]).map(|(_, length)| ((), length))
        };
        let Some(((), length)) = self.accept(answer, "this closure")? else {
            self.operand(Leaf::Missing, &input[at].text(), &input[at..], level);
            return Ok(input.len());
        };
        let (lexemes, end) = (&input[at..at + length], at + length);
        if reads_body {
            return self.closure_with_body(input, at, end, level);
        } else if level.language == Language::Monk && !self.is_at_start_of_value() {
            let message = "a closure would take in everything after it; put it in parentheses";
            self.refuse(lexemes, lexemes, message, level);
        } else if !input.ends_item(end) {
            let found = input[end].text();
            let message = format!(
                "expected the end of the closure, found `{found}`; its body is Rust, so put Monk in `monk!(…)`"
            );
            self.report(&input[end..=end], &message);
            self.operand(Leaf::Missing, &input[at].text(), &input[at..], level);
            return Ok(input.len());
        } else {
            let warning = self.unreached(WarningKind::UnreachedClosure, lexemes);
            self.pass(Form::Closure, lexemes, level)?.warning = warning;
        }
        Ok(end)
    }

    /// Adds a closure's head, which `body` follows. Braces around all of it are no way out.
    fn closure_with_body(
        &mut self,
        input: &[Lexeme],
        at: usize,
        body: usize,
        level: Level,
    ) -> Progress {
        let head = &input[at..body];
        self.glue(
            Glue::Closure,
            Fixity::Prefix,
            &(spelling::spaced(head) + " "),
            pass_through(head),
            level,
        );
        if input.is_group(body, Delimiter::Brace) {
            self.read_block_like(input, body, level)
        } else {
            Ok(body)
        }
    }

    /// An operand that starts with `<`, `::`, `|`, a label or an attribute.
    pub(super) fn punctuation_operand(
        &mut self,
        input: &[Lexeme],
        at: usize,
        byte: u8,
        level: Level,
    ) -> Result<Option<usize>, Error> {
        if !self.wants_operand() {
            return Ok(None);
        }
        let (rest, table) = (&input[at..], self.table(level));
        let is_operator = table.longest(punctuation(rest).as_bytes(), Position::Operand).is_some();
        // In `a && | b | c` a missing operand is likelier than a closure; after a `|>` it is not.
        let may_be_closure = || {
            (self.is_at_start_of_value() || !table.is_monk())
                && !matches!(rust::closure_head(rest), Err(Refusal::Syntax(_)))
                && rust::closure_head(rest).map_or(true, |((), body)| !rest.ends_item(body))
        };
        let end = match byte {
            b'<' if rust::starts_qualified_path(rest) => self.path(input, at, level)?,
            _ if is_operator => return Ok(None),
            b':' if rest.is_path_separator(0) => self.path(input, at, level)?,
            b'|' if may_be_closure() => self.closure(input, at, level)?,
            b'\'' if rest.is(2, b':') => self.block_like(input, at, level)?,
            b'#' if rust::attributes(rest, false) > 0 => {
                self.glue(Glue::Attribute, Fixity::Prefix, "", rest[..2].trees(), level);
                at + 2
            }
            _ => return Ok(None),
        };
        Ok(Some(end))
    }
}

fn name_form(name: &str, level: Level) -> Form {
    match name.as_bytes() {
        [b'a'..=b'z'] => Form::Variable,
        b"_" | b"None" => Form::Contextual,
        b"as" | b"else" | b"enum" | b"extern" | b"fn" | b"impl" | b"in" | b"mod" | b"mut"
        | b"pub" | b"ref" | b"static" | b"struct" | b"trait" | b"type" | b"use" | b"where" => {
            Form::Keyword
        }
        _ if name.starts_with(char::is_uppercase) => Form::Path,
        _ if level.language == Language::Rust => Form::Variable,
        _ => Builtin::named(name).map_or(Form::Variable, Form::Builtin),
    }
}

/// The method and the type of `u32::pow`, `<u32>::pow` and the like, and where the method stands.
fn integer_function(path: &syn::ExprPath) -> Option<(Method, &'static str, proc_macro2::Span)> {
    let segments: Vec<_> = path.path.segments.iter().map(|segment| &segment.ident).collect();
    let (last, before) = segments.split_last()?;
    let method = Method::named(&last.to_string()).filter(|method| !method.is_on_iterators())?;
    let type_name = match (path.qself.as_ref().map(|qself| &*qself.ty), before) {
        (Some(syn::Type::Path(type_)), []) => type_.path.get_ident()?,
        (None, [type_name]) => type_name,
        (None, [_, module, type_name]) if *module == "primitive" => type_name,
        _ => return None,
    };
    match Type::named(&type_name.to_string())? {
        Type::Int(type_) if type_.is_signed || method != Method::Abs => {
            Some((method, type_.name, last.span()))
        }
        _ => None,
    }
}

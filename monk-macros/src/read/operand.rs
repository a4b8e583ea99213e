//! Reads Rust's operands: literals, paths, macro calls, closures and blocks.

use super::Scan;
use super::lexeme::{Class, Lexeme, pass_through};
use super::lexer::{Level, Lexer};
use crate::fold::Type;
use monk_syntax::token::{Leaf, Position, TokenKind};
use proc_macro2::{Delimiter, Punct, Spacing, TokenTree};
use quote::quote;
use syn::Lit;

impl Scan<'_> {
    /// Whether the fragment at `at` is a path, or the type at the start of one.
    pub(super) fn is_forwarded_operand(self, at: usize) -> bool {
        let inner = self.0[at].fragment().unwrap_or_default();
        let is_keyword =
            matches!(Scan(&inner).word(0), "true" | "false" | "return" | "break" | "continue");
        self.is_path_separator(at + 1)
            || (Scan(&inner).path_end(0, true) == Some(inner.len()) && !is_keyword)
    }
}

impl Lexer<'_> {
    fn operand(&mut self, leaf: Leaf, text: &str, lexemes: &[Lexeme]) {
        self.space_if(!self.wants_operand());
        self.take(TokenKind::Operand(leaf), text, lexemes);
    }

    /// Rust that passes through untouched.
    pub(super) fn foreign(&mut self, lexemes: &[Lexeme], is_loose: bool) {
        let trees = if is_loose {
            pass_through(lexemes)
        } else {
            lexemes.iter().map(|lexeme| lexeme.tree.clone()).collect()
        };
        self.foreign_trees(trees, lexemes, is_loose);
    }

    fn foreign_trees(&mut self, trees: Vec<TokenTree>, lexemes: &[Lexeme], is_loose: bool) {
        self.space_if(!self.wants_operand());
        self.source.trees.extend(trees);
        self.push(
            TokenKind::Operand(Leaf::Foreign),
            &spelled(lexemes, is_loose),
            lexemes[0].tree.span(),
        );
        if let Some(origin) = self.source.origins.last_mut() {
            origin.is_loose = is_loose;
        }
    }

    fn refuse(&mut self, lexemes: &[Lexeme], blamed: &[Lexeme], message: &str) {
        self.report(blamed, message);
        self.operand(Leaf::Missing, &spelled(lexemes, true), lexemes);
    }

    pub(super) fn literal(&mut self, scan: Scan<'_>, at: usize, level: Level) -> usize {
        if let Some(end) = self.field_label(scan, at, level) {
            return end;
        }
        let (lexemes, TokenTree::Literal(literal)) = (&scan.0[at..=at], &scan.0[at].tree) else {
            return at + 1;
        };
        let mut text = literal.to_string();
        if !text.bytes().all(|byte| byte.is_ascii_digit()) {
            match Lit::new(literal.clone()) {
                Lit::Str(string) if text.starts_with('r') || text.contains('\n') => {
                    text = format!("{:?}", string.value())
                }
                number @ (Lit::Int(_) | Lit::Float(_)) => {
                    if let Some(message) = suffix_fault(&number, &text) {
                        self.refuse(lexemes, lexemes, &message);
                        return at + 1;
                    }
                }
                _ => {}
            }
        }
        self.operand(Leaf::Literal, &text, lexemes);
        at + 1
    }

    pub(super) fn word_operand(
        &mut self,
        scan: Scan<'_>,
        at: usize,
        word: &str,
        level: Level,
    ) -> usize {
        let leaf = match word.as_bytes() {
            b"true" => Leaf::Bool(true),
            b"false" => Leaf::Bool(false),
            b"if" | b"match" | b"loop" | b"while" | b"for" | b"return" | b"break" | b"continue"
            | b"let" | b"move" | b"async" | b"unsafe" | b"const" => {
                return self.keyword(scan, at, word, level);
            }
            _ if scan.is(at + 1, b':') || scan.is(at + 1, b'!') => match self.path(scan, at, level)
            {
                Some(end) => return end,
                None => Leaf::Name,
            },
            _ => Leaf::Name,
        };
        self.operand(leaf, word, &scan.0[at..=at]);
        at + 1
    }

    /// A macro call, or a path that is more than one name.
    fn path(&mut self, scan: Scan<'_>, at: usize, level: Level) -> Option<usize> {
        let has_infix_bang =
            self.table(level).exact("!", Position::Operator).is_some_and(|op| op.fixity.is_infix());
        if let Some(end) = scan.macro_call_end(at).filter(|_| !has_infix_bang) {
            let (lexemes, is_loose) = (&scan.0[at..end], scan.is_group(end - 1, Delimiter::Brace));
            self.foreign(lexemes, is_loose);
            return Some(end);
        }
        let end = scan.path_end(at, false)?;
        if scan.is_path_separator(end) {
            let message = "expected a name, or `<…>` with its closing `>`, after `::`";
            // The rest of an unfinished turbofish would only cause more errors.
            let skipped = if scan.is(end + 2, b'<') { scan.0.len() } else { end + 2 };
            self.refuse(&scan.0[at..skipped], &scan.0[end..end + 2], message);
            return Some(skipped);
        }
        (end > at + 1).then(|| {
            self.foreign(&scan.0[at..end], false);
            end
        })
    }

    fn keyword(&mut self, scan: Scan<'_>, at: usize, word: &str, level: Level) -> usize {
        if let Some(end) = self.closure(scan, at, level) {
            return end;
        }
        let is_jump = matches!(word, "return" | "break" | "continue" | "let" | "move");
        let block_end = if is_jump { None } else { scan.block_like_end(at) };
        let end = block_end.unwrap_or_else(|| scan.item_end(at).max(at + 1));
        let is_marked_block = matches!(word, "async" | "unsafe" | "const") && block_end.is_some();
        if level.is_forwarded || is_marked_block {
            self.foreign(&scan.0[at..end], true);
        } else {
            let message = format!(
                "expected an operand, found `{word}`; put it in a block, as in `{{ {word} … }}`"
            );
            self.refuse(&scan.0[at..end], &scan.0[at..=at], &message);
        }
        end
    }

    fn closure(&mut self, scan: Scan<'_>, at: usize, level: Level) -> Option<usize> {
        scan.closure_head_end(at).filter(|&body| self.wants_operand() && !scan.ends_item(body))?;
        let is_borrowed = |at: usize| {
            scan.word(at) == "mut" || scan.is(at, b'&') && !scan.is(at.wrapping_sub(1), b'&')
        };
        let starts_item =
            at == 0 || scan.is(at - 1, b',') || scan.is(at - 1, b':') || is_borrowed(at - 1);
        // In `a && | b | c` a missing operand is likelier than a closure; after a `|>` it is not.
        if !starts_item && self.table(level).is_monk() {
            return None;
        }
        let end = scan.item_end(at);
        if level.is_forwarded || (starts_item && level.bracket.is_some()) {
            self.foreign(&scan.0[at..end], true);
        } else {
            let message = "a closure would take in everything after it; put it in parentheses";
            self.refuse(&scan.0[at..end], &scan.0[at..end], message);
        }
        Some(end)
    }

    /// An operand that starts with `<`, `::`, `|`, a label or an attribute.
    pub(super) fn punctuation_operand(
        &mut self,
        scan: Scan<'_>,
        at: usize,
        level: Level,
    ) -> Option<usize> {
        let is_operator = || {
            self.table(level)
                .longest(super::punctuation(&scan.0[at..]).as_bytes(), Position::Operand)
                .is_some()
        };
        if !self.wants_operand() || (is_operator() && !scan.starts_qualified_path(at)) {
            return None;
        }
        match scan.0[at].punctuation()? {
            b'|' => self.closure(scan, at, level),
            b'\'' if scan.is(at + 2, b':') => {
                Some(self.keyword(scan, at, &format!("'{}:", scan.word(at + 1)), level))
            }
            b'#' if level.is_forwarded && scan.is_group(at + 1, Delimiter::Bracket) => {
                self.glue(monk_syntax::ladder::Fixity::Prefix, "", &scan.0[at..at + 2]);
                Some(at + 2)
            }
            _ => self.path(scan, at, level),
        }
    }

    /// A `$p:path`, or a `$t:ty` with a path after it.
    pub(super) fn forwarded_operand(&mut self, scan: Scan<'_>, at: usize) -> Option<usize> {
        let inner = scan.0[at].fragment().filter(|_| scan.is_forwarded_operand(at))?;
        let end = scan.macro_call_end(at).or_else(|| scan.path_end(at, false))?;
        if inner.len() == 1 && end == at + 1 {
            self.operand(Leaf::Name, inner[0].word(), &inner);
            return Some(end);
        }
        let mut trees = match Scan(&inner).path_end(0, true) {
            Some(length) if length == inner.len() => with_turbofish(&inner),
            _ => {
                let type_ = &scan.0[at].tree;
                quote!(<#type_>).into_iter().collect()
            }
        };
        trees.extend(scan.0[at + 1..end].iter().map(|lexeme| lexeme.tree.clone()));
        let lexemes = [&inner, &scan.0[at + 1..end]].concat();
        self.foreign_trees(trees, &lexemes, scan.is_group(end - 1, Delimiter::Brace));
        Some(end)
    }
}

/// `Vec<u8>` as an expression spells it: `Vec::<u8>`.
fn with_turbofish(path: &[Lexeme]) -> Vec<TokenTree> {
    let (scan, mut trees, mut at) = (Scan(path), Vec::new(), 0);
    while at < path.len() {
        let end = scan.angle_end(at).unwrap_or(at + 1);
        if end > at + 1 && at > 0 && !scan.word(at - 1).is_empty() {
            trees.extend(
                [Spacing::Joint, Spacing::Alone]
                    .map(|spacing| TokenTree::from(Punct::new(':', spacing))),
            );
        }
        trees.extend(path[at..end].iter().map(|lexeme| lexeme.tree.clone()));
        at = end;
    }
    trees
}

fn suffix_fault(number: &Lit, text: &str) -> Option<String> {
    let suffix = number.suffix();
    let digits = text.strip_suffix(suffix)?;
    match (Type::named(suffix), number) {
        _ if suffix.is_empty() => None,
        (Some(Type::Float(_)), _) | (Some(Type::Int(_)), Lit::Int(_)) => None,
        (Some(Type::Int(_)), _) => Some(format!(
            "`{digits}` is a float, so it cannot have the suffix `{suffix}`; write `f64` or `f32`"
        )),
        _ => Some(format!(
            "expected an operator between `{digits}` and `{suffix}`, which is no number type; to multiply, write `{digits} * {suffix}`"
        )),
    }
}

/// Tokens as they are usually written. Operators get spaces only in an expression.
pub(super) fn spelled(lexemes: &[Lexeme], is_expression: bool) -> String {
    let (scan, mut text) = (Scan(lexemes), String::new());
    let head_end = scan.closure_head_end(0).unwrap_or(0);
    let is_tight = |at: usize| {
        let byte = lexemes[at].punctuation();
        let is_bar = at < head_end && byte == Some(b'|');
        is_bar
            || matches!(byte, Some(b'.' | b':' | b'!' | b'?' | b'\'' | b','))
                && !scan.is_pair(at, *b"!=")
    };
    for (at, lexeme) in lexemes.iter().enumerate() {
        if let Some(previous) = at.checked_sub(1).map(|before| &lexemes[before]) {
            let is_word = |lexeme: &Lexeme| {
                matches!(
                    lexeme.class,
                    Class::Word(_)
                        | Class::Literal
                        | Class::Group(Delimiter::Brace | Delimiter::None)
                )
            };
            let is_operator = |at: usize| {
                is_expression
                    && at >= head_end
                    && lexemes[at].punctuation().is_some()
                    && !is_tight(at)
            };
            let is_spaced = (is_word(previous) && is_word(lexeme))
                || previous.is(b',')
                || scan.is_colon(at - 1)
                || at == head_end
                || (is_operator(at) || is_operator(at - 1)) && !previous.is_joint();
            text += if is_spaced { " " } else { "" };
        }
        text += &lexeme.text();
    }
    text
}

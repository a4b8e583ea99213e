//! Plain Rust in a formula, which is not read but searched.
//!
//! People type `{ let x = i / n; x^2 }` to get a `let`, and then `/` truncates and `^` is xor. Such a
//! block gets a warning.

use super::builder::Builder;
use super::pieces::{read, starts_with};
use crate::features::formula::precision::Precision;
use crate::features::formula::tree::{Formula, Id};
use monk_pipeline::errors::Error;
use monk_pipeline::read::{Form, Lexeme, Peek, Piece, label_length, spelling};
use monk_syntax::diagnostic::excerpt;
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::token::Leaf;
use monk_syntax::tree::NodeKind;
use proc_macro2::{Delimiter, Span, TokenTree};

/// A `/` or a `^`.
struct Trap {
    span: Span,
    is_xor: bool,
    /// Whether it is like `x ^ 2` or `1 / 2`, which are seldom meant as Rust reads them.
    is_suspect: bool,
    is_in_braces: bool,
}

impl Trap {
    fn effect(&self) -> &'static str {
        if self.is_xor { "`^` is xor" } else { "`/` on integers truncates" }
    }
}

impl Builder<'_> {
    /// A node that the core will write.
    pub fn rust(&mut self, node: usize, operands: Vec<Id>) -> Formula {
        let (own, mut mentions) = (&self.tree.nodes[node], Vec::new());
        let trees = self.source.trees(own);
        match self.form(node) {
            Form::BlockLike => self.check_block(node, &read(trees)),
            Form::Closure => self.check_closure(node, &read(trees)),
            Form::Construct(construct) => {
                for piece in &construct.pieces {
                    if let Piece::Rust(trees) = piece {
                        self.warn_of_suspects(&read(trees));
                        self.find_mentions(trees, &mut mentions);
                    }
                }
            }
            _ => {}
        }
        if let NodeKind::Leaf(Leaf::Name | Leaf::Foreign) = own.kind {
            self.find_mentions(trees, &mut mentions);
        }
        Formula::Rust { operands, mentions, diverges: self.source.diverges(own) }
    }

    pub fn verbatim(&mut self, node: usize, trees: &[TokenTree]) -> Id {
        let mut mentions = Vec::new();
        self.find_mentions(trees, &mut mentions);
        self.formula.add(Formula::Verbatim { trees: trees.to_vec(), mentions }, node)
    }

    /// Of the items, only a macro can see a variable. What is forwarded may be a `let`.
    pub fn item(&mut self, node: usize, trees: &[TokenTree]) -> Id {
        if starts_with(trees, "macro_rules") || matches!(trees, [TokenTree::Group(_)]) {
            return self.verbatim(node, trees);
        }
        self.formula.add(Formula::Verbatim { trees: trees.to_vec(), mentions: Vec::new() }, node)
    }

    fn check_closure(&mut self, node: usize, closure: &[Lexeme]) {
        // Any word before a `:` is taken for a type, even a misspelt `gradient`.
        let is_prefixed =
            self.parents[node] == node && matches!(self.settings.precision, Precision::Generic(_));
        let hint = "for a closure that gives derivatives, the prefix is `gradient:`";
        if bare_xor(closure).is_some() {
            let message = "a closure is plain Rust, where `^` is xor; for a power put its body in `formula!(…)`, and for xor in braces";
            return self.refuse(
                node,
                if is_prefixed { format!("{message}; {hint}") } else { message.into() },
            );
        } else if is_prefixed {
            self.warn(
                "__plain_rust",
                self.span(node),
                format!("a closure is plain Rust, whatever the prefix; {hint}"),
            );
        }
        self.warn_of_suspects(closure);
    }

    /// What a `for` runs over.
    pub fn check_range(&mut self, trees: &[TokenTree]) {
        if let Some(xor) = bare_xor(&read(trees)) {
            let message = "what a `for` runs over is plain Rust, where `^` is xor; for a power write `.pow(…)` there, and for xor put it in braces";
            self.token_errors.push(Error::new(xor, message));
        }
    }

    fn warn_of_suspects(&mut self, input: &[Lexeme]) {
        if let Some(trap) = traps(input).into_iter().find(|trap| trap.is_suspect) {
            let (effect, prefix) = (trap.effect(), self.settings.precision.prefix());
            let note = format!(
                "this part is plain Rust, where {effect}; write it as `formula!({prefix}…)`, or if that is deliberate, put it in braces and cast those with `as`"
            );
            self.warn("__plain_rust", trap.span, note);
        }
    }

    fn check_block(&mut self, node: usize, block: &[Lexeme]) {
        let (parent, is_forwarded) = (self.parents[node], block.is_group(0, Delimiter::None));
        if is_forwarded || matches!(self.form(parent), Form::Cast(_)) {
            return;
        }
        let (keyword, is_own) = (block.word(label_length(block)), self.is_written_here(node));
        if is_own && matches!(keyword, "for" | "while" | "loop") {
            return self.check_loop(node, keyword, block);
        }
        let (inner, is_bare) = (block[block.len() - 1].contents(), block.len() == 1);
        let (is_whole, is_exponent) = (is_own && parent == node, is_own && self.is_exponent(node));
        // Among statements, such a block looks like a scope for more of them.
        let is_scope = is_own
            && !self.settings.has_plain_loops
            && inner.iter().any(|lexeme| lexeme.word() == "let");
        let misleads =
            |trap: &Trap| is_whole || is_scope || trap.is_suspect || is_exponent && !trap.is_xor;
        let Some(trap) = traps(block).into_iter().find(misleads) else { return };
        let (text, prefix) = (spelling::spaced(&inner), self.settings.precision.prefix());
        let (text, has_statements) = (excerpt(&text), inner.iter().any(|lexeme| lexeme.is(b';')));
        let rewrite = match (is_bare, is_whole, is_own && !has_statements) {
            (false, ..) => format!("write that part as `formula!({prefix}…)`"),
            (_, true, _) => {
                format!("remove the braces, as a formula takes statements too: `{text}`")
            }
            (_, _, true) => format!("write `({text})`"),
            _ => format!("write `formula! {{ {prefix}{text} }}`"),
        };
        let note = format!(
            "what is in braces is plain Rust, where {}; {rewrite}. If it is deliberate, cast the block to its own type with `as`",
            trap.effect()
        );
        self.warn("__plain_rust", trap.span, note);
    }

    /// A loop in a formula that is one expression.
    fn check_loop(&mut self, node: usize, keyword: &str, whole: &[Lexeme]) {
        // What a `for` runs over is Rust in any formula.
        let searched = if keyword == "for" { &whole[whole.len() - 1..] } else { whole };
        let Some(trap) = traps(searched).into_iter().next() else { return };
        let rewrite = match self.parents[node] == node && keyword != "loop" {
            true => "put a `;` after it",
            false => "write the whole formula as `let value = …; value`",
        };
        let note = format!(
            "in a formula that is one expression, a loop is plain Rust, where {}; to make this loop a formula, {rewrite}",
            trap.effect()
        );
        self.warn("__plain_rust", trap.span, note);
    }

    fn is_exponent(&self, node: usize) -> bool {
        let meaning = |node: usize| self.tree.nodes[node].kind.meaning();
        let is_negated = meaning(self.parents[node]) == Some(Meaning::Unary(UnaryOp::Neg));
        let exponent = if is_negated { self.parents[node] } else { node };
        let parent = self.parents[exponent];
        let is_power = match self.tree.nodes[parent].kind {
            NodeKind::Call(_) => self.bare_name(parent) == Some("pow"),
            _ => meaning(parent) == Some(Meaning::Custom) && self.tree.token(parent) == "^",
        };
        is_power && exponent + 1 == parent
    }
}

/// The first `^` that is outside all braces.
fn bare_xor(input: &[Lexeme]) -> Option<Span> {
    traps(input).into_iter().find(|trap| trap.is_xor && !trap.is_in_braces).map(|trap| trap.span)
}

/// Each `/` and `^` in `input`, but for those in a macro call or in a block that is cast.
fn traps(input: &[Lexeme]) -> Vec<Trap> {
    let mut found = Vec::new();
    for (at, lexeme) in input.iter().enumerate() {
        let is_macro_call =
            input.is(at.wrapping_sub(1), b'!') && !input.word(at.wrapping_sub(2)).is_empty();
        let is_braces = lexeme.is_group(Delimiter::Brace);
        if let Some(byte @ (b'/' | b'^')) = lexeme.punctuation() {
            let (is_xor, is_suspect) = (byte == b'^', is_suspect(input, at));
            found.push(Trap { span: lexeme.span(), is_xor, is_suspect, is_in_braces: false });
        } else if !(is_macro_call || is_braces && input.word(at + 1) == "as") {
            let inner = traps(&lexeme.contents()).into_iter();
            found.extend(
                inner.map(|trap| Trap { is_in_braces: trap.is_in_braces || is_braces, ..trap }),
            );
        }
    }
    found
}

fn is_suspect(input: &[Lexeme], at: usize) -> bool {
    let integer = |at: usize| match &input.get(at)?.tree {
        TokenTree::Literal(literal) => match syn::Lit::new(literal.clone()) {
            syn::Lit::Int(int) if !int.suffix().starts_with('f') => int.base10_parse::<u128>().ok(),
            _ => None,
        },
        _ => None,
    };
    let Some(right) = integer(at + 1).filter(|_| !input.is_dot(at + 2)) else { return false };
    if input.is(at, b'^') {
        return (2..=9).contains(&right) && !input[at + 1].text().starts_with('0');
    }
    // In `x * 9 / 5` and `pair.1 / 2`, no literal is divided.
    let before = at.wrapping_sub(2);
    let is_dividend = !b"*/%".iter().any(|&byte| input.is(before, byte))
        && (!input.is(before, b'.') || input.is_pair(at.wrapping_sub(3), *b".."));
    is_dividend
        && integer(at.wrapping_sub(1)).is_some_and(|left| left.checked_rem(right) != Some(0))
}

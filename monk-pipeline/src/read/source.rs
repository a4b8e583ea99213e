//! A macro's input as the parser's tokens, with the way back to the compiler's.

use super::form::{Construct, Form, Language};
use super::lexeme::Lexeme;
use super::literal::LiteralValue;
use super::spelling::COMPLETION_MARKER;
use crate::errors::Error;
use crate::warning::Warning;
use monk_runtime::builtin::Builtin;
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::span::Span as Bytes;
use monk_syntax::token::{Leaf, Op, Token};
use monk_syntax::tree::{Node, NodeKind, Tree};
use proc_macro2::{Ident, Span, TokenTree};
use std::ops::Range;

pub struct Source {
    /// The input written out with regular spacing, for messages and for what quotes it.
    pub text: String,
    /// Ends with `End`.
    pub tokens: Vec<Token>,
    /// What was left unread, under `Options::ends_at_separator`.
    pub rest: Vec<Lexeme>,
    /// One for each token.
    pub origins: Vec<Origin>,
    pub(super) trees: Vec<TokenTree>,
}

/// Where a token came from.
pub struct Origin {
    /// Its part of `Source::trees`. Brackets have none.
    pub(super) trees: Range<usize>,
    pub span: Span,
    /// For an opening bracket, the span up to its partner. Otherwise `span`.
    pub group_span: Span,
    pub form: Form,
    pub language: Language,
    /// Of a path, its segments. Of a method that is called, its name.
    pub names: Vec<Name>,
    /// What a `Reach` warns of in it.
    pub warning: Option<Warning>,
}

pub struct Name {
    pub word: String,
    pub span: Span,
}

impl Source {
    pub(super) fn with_capacity(tokens: usize) -> Self {
        Self {
            text: String::with_capacity(4 * tokens),
            tokens: Vec::with_capacity(tokens),
            rest: Vec::new(),
            origins: Vec::with_capacity(tokens),
            trees: Vec::with_capacity(tokens),
        }
    }

    pub fn origin(&self, node: &Node) -> &Origin {
        &self.origins[node.token_index as usize]
    }

    pub fn form(&self, node: &Node) -> &Form {
        match node.kind {
            // The parser's stand-ins borrow the place of a token that is not theirs.
            NodeKind::Leaf(Leaf::Missing)
            | NodeKind::Infix(Op { meaning: Meaning::Mistake(_), .. }) => &Form::Plain,
            _ => &self.origin(node).form,
        }
    }

    pub fn form_of_token(&self, token: u32) -> &Form {
        &self.origins[token as usize].form
    }

    pub fn construct(&self, node: &Node) -> Option<&Construct> {
        match self.form(node) {
            Form::Construct(construct) => Some(construct),
            _ => None,
        }
    }

    /// The name of the method that a node is the `.name` of, or else an empty one.
    pub fn method_name(&self, node: &Node) -> &str {
        match (node.kind, &self.origin(node).names[..]) {
            (NodeKind::Field, [name]) => &name.word,
            _ => "",
        }
    }

    /// The built-in that a call means. `(sqrt)(x)` is not a bare call, so it means the user's own.
    pub fn builtin(&self, tree: Tree<'_>, call: usize) -> Option<Builtin> {
        let NodeKind::Call(_) = tree.nodes[call].kind else { return None };
        let callee = &tree.nodes[tree.callee(call)];
        match self.form(callee) {
            Form::Builtin(builtin) if !callee.grouped => Some(*builtin),
            _ => None,
        }
    }

    /// The user's own tokens for a node: the operand, the operator, or the `.` and what follows.
    pub fn trees(&self, node: &Node) -> &[TokenTree] {
        self.trees_of_token(node.token_index as usize)
    }

    pub fn trees_of_token(&self, token: usize) -> &[TokenTree] {
        let Range { start, end } = self.origins[token].trees;
        &self.trees[start..end]
    }

    /// Whether a node is like the `.age` of `user.age`. What an editor is completing is not.
    pub fn is_named_field(&self, node: &Node) -> bool {
        let is_name = |name: &Ident| !name.to_string().contains(COMPLETION_MARKER);
        node.kind == NodeKind::Field
            && !matches!(self.form(node), Form::Await)
            && matches!(self.trees(node), [_, TokenTree::Ident(name)] if is_name(name))
    }

    /// Whether a node visibly gives no value: it is a jump, or a macro of the standard library that
    /// always panics.
    pub fn diverges(&self, node: &Node) -> bool {
        self.form(node).jump().is_some()
            || self.calls_macro(node, &["panic", "unreachable", "todo", "unimplemented"])
    }

    pub fn calls_macro(&self, node: &Node, names: &[&str]) -> bool {
        match (self.form(node), self.trees(node)) {
            (Form::MacroCall { .. }, [.., TokenTree::Ident(name), _, _]) => {
                names.iter().any(|known| name == known)
            }
            _ => false,
        }
    }

    /// Whether it is like the `!0` of `!0 as u8`, whose literal takes the type of the cast.
    pub fn is_complemented_literal(&self, tree: Tree<'_>, mut node: usize) -> bool {
        use UnaryOp::{Complement, Neg, Not};
        let mut operators = Vec::new();
        while let Some(Meaning::Unary(op @ (Not | Complement | Neg))) =
            tree.nodes[node].kind.meaning()
        {
            operators.push(op);
            node -= 1;
        }
        !matches!(operators[..], [] | [Neg])
            && matches!(
                self.form(&tree.nodes[node]),
                Form::Literal(LiteralValue::Int { suffix: None, .. })
            )
    }

    /// The spans of the first token and the last.
    pub fn ends(&self) -> [Span; 2] {
        [self.origins[0].span, self.origins[self.origins.len() - 1].span]
    }

    pub fn error(&self, diagnostic: &Diagnostic) -> Error {
        let [first, last] = self.ends_of(diagnostic.span);
        Error::between(first, last, &diagnostic.message)
    }

    /// The spans of the first token and the last in a part of the text.
    pub fn ends_of(&self, span: Bytes) -> [Span; 2] {
        let first = self.tokens.partition_point(|token| token.span.end <= span.start);
        let past = self.tokens.partition_point(|token| token.span.start < span.end);
        let end = self.tokens.len() - 1;
        let (first, last) = (
            &self.origins[first.min(end)],
            &self.origins[past.saturating_sub(1).max(first).min(end)],
        );
        let last = self.trees[last.trees.clone()].last().map_or(last.span, TokenTree::span);
        [first.span, last]
    }
}

//! The variables that a piece of code names: `self.rows[i].len()` names `self.rows` and `i`.
//!
//! A block or a macro call is no tree, so this goes by tokens, there and everywhere else.

use monk_pipeline::lower::Shapes;
use monk_pipeline::read::{Form, Piece};
use monk_syntax::meaning::Meaning;
use monk_syntax::token::{Bracket, TokenKind};
use proc_macro2::{Delimiter, Spacing, TokenTree};

const KEYWORDS: [&str; 20] = [
    "_", "as", "async", "break", "const", "continue", "else", "false", "for", "if", "in", "let",
    "loop", "match", "move", "mut", "return", "true", "unsafe", "while",
];

#[derive(Clone)]
pub struct Mention {
    /// A name, and then its fields.
    path: Vec<String>,
    pub used: Use,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Use {
    /// `&x`
    Borrowed,
    /// `x = …`, `x += …` or `&mut x`
    Changed,
    /// `f(x)`, which may move it.
    Passed,
    Other,
}

impl Mention {
    /// Whether one is the other, or a part of it.
    pub fn overlaps(&self, other: &Self) -> bool {
        self.path.iter().zip(&other.path).all(|(own, theirs)| own == theirs)
    }

    /// Whether it is named as a static is, which any call could change.
    pub fn may_be_static(&self) -> bool {
        self.path[0].starts_with(char::is_uppercase)
    }
}

#[derive(PartialEq)]
enum Token {
    Word(String),
    /// All of `+=` or `::`. Parentheses count as symbols.
    Symbol(String),
    Other,
}

/// The tokens of a subtree in a row, with those inside its brackets.
pub struct Tokens(Vec<Token>);

impl Tokens {
    pub fn of(shapes: Shapes<'_>, node: usize) -> Self {
        let (source, mut tokens) = (shapes.source, Self(Vec::new()));
        let subtree = &shapes.tree.nodes[shapes.tree.start(node)..=node];
        let indexes = subtree.iter().map(|own| own.token_index as usize);
        for index in indexes.clone().min().unwrap_or(0)..=indexes.max().unwrap_or(0) {
            let trees = source.trees_of_token(index);
            match (source.tokens[index].kind, source.form_of_token(index as u32)) {
                (_, Form::Construct(construct)) => {
                    for piece in &construct.pieces {
                        match piece {
                            Piece::Rust(trees) => tokens.add(trees, true),
                            _ => tokens.0.push(Token::Other),
                        }
                    }
                }
                (TokenKind::Open(Bracket::Round), _) => tokens.add_symbol("("),
                (TokenKind::Close(Bracket::Round), _) => tokens.add_symbol(")"),
                (TokenKind::Open(_) | TokenKind::Close(_), _) => tokens.0.push(Token::Other),
                // `and` is no variable, and nor is the type after `as`.
                (TokenKind::Operator(op), _)
                    if op.meaning != Meaning::Glue
                        && matches!(trees, [TokenTree::Ident(_), ..]) =>
                {
                    tokens.0.push(Token::Other)
                }
                (_, form) => tokens.add(trees, !matches!(form, Form::Literal(_))),
            }
        }
        // The brackets that close after the last node are not among those tokens.
        tokens.add_symbol(")");
        tokens
    }

    fn add_symbol(&mut self, symbol: &str) {
        self.0.push(Token::Symbol(symbol.into()));
    }

    /// If `may_format`, the `x` of a string like `"{x}"` counts as a word.
    fn add(&mut self, trees: &[TokenTree], may_format: bool) {
        let mut is_joined = false;
        for tree in trees {
            match (tree, self.0.last_mut()) {
                (TokenTree::Punct(punct), Some(Token::Symbol(symbol)))
                    if is_joined && punct.as_char() != '&' =>
                {
                    symbol.push(punct.as_char())
                }
                (TokenTree::Punct(punct), _) => self.add_symbol(&punct.to_string()),
                (TokenTree::Ident(word), _) => self.0.push(Token::Word(word.to_string())),
                (TokenTree::Group(group), _) => {
                    let is_round = group.delimiter() == Delimiter::Parenthesis;
                    self.add_symbol(if is_round { "(" } else { "[" });
                    self.add(&Vec::from_iter(group.stream()), may_format);
                    self.add_symbol(if is_round { ")" } else { "]" });
                }
                (TokenTree::Literal(literal), _) => {
                    self.add_literal(&literal.to_string(), may_format)
                }
            }
            is_joined =
                matches!(tree, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint);
        }
    }

    fn add_literal(&mut self, text: &str, may_format: bool) {
        // The compiler gives the fields of `pair.0.1` as a float.
        if self.symbol(self.0.len().wrapping_sub(1)) == "." {
            let first = text.split('.').next().unwrap_or_default();
            return self.0.push(Token::Word(first.into()));
        }
        for placeholder in text.split('{').skip(1).filter(|_| may_format) {
            let name = placeholder.split([':', '}']).next().unwrap_or_default();
            self.0.extend([Token::Word(name.into()), Token::Other]);
        }
        self.0.push(Token::Other);
    }

    fn word(&self, at: usize) -> &str {
        if let Some(Token::Word(word)) = self.0.get(at) { word } else { "" }
    }

    fn symbol(&self, at: usize) -> &str {
        if let Some(Token::Symbol(symbol)) = self.0.get(at) { symbol } else { "" }
    }

    pub fn has_any_word(&self, words: &[&str]) -> bool {
        (0..self.0.len()).any(|at| words.contains(&self.word(at)))
    }

    pub fn mentions(&self) -> Vec<Mention> {
        (0..self.0.len()).filter_map(|at| self.mention_at(at)).collect()
    }

    fn mention_at(&self, start: usize) -> Option<Mention> {
        let (name, before) = (self.word(start), start.wrapping_sub(1));
        let is_called = |at: usize| matches!(self.symbol(at + 1), "(" | "!" | "::" | "::<");
        let is_name = name.starts_with(|first: char| first.is_alphabetic() || first == '_');
        if !is_name || KEYWORDS.contains(&name) || self.symbol(before) == "." || is_called(start) {
            return None;
        }
        let (mut path, mut end) = (vec![name.to_owned()], start + 1);
        while self.symbol(end) == "." && !self.word(end + 1).is_empty() && !is_called(end + 1) {
            path.push(self.word(end + 1).into());
            end += 2;
        }
        let after = self.symbol(end);
        let is_assigned =
            after.ends_with('=') && !matches!(after, "==" | "!=" | "<=" | ">=" | "..=");
        let used = match self.symbol(before) {
            _ if is_assigned || self.word(before) == "mut" => Use::Changed,
            "&" => Use::Borrowed,
            "(" | "," if matches!(after, ")" | ",") => Use::Passed,
            _ => Use::Other,
        };
        Some(Mention { path, used })
    }
}

pub fn mentions(shapes: Shapes<'_>, node: usize) -> Vec<Mention> {
    Tokens::of(shapes, node).mentions()
}

pub fn have_a_name_in_common(shapes: Shapes<'_>, nodes: [usize; 2]) -> bool {
    let [first, second] = nodes.map(|node| mentions(shapes, node));
    first.iter().any(|own| second.iter().any(|other| own.overlaps(other)))
}

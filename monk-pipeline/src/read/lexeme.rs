//! A token tree with what the readers keep asking about it, fetched from the compiler once.

use crate::location;
use crate::tokens::punct;
use proc_macro2::{Delimiter, Spacing, Span, TokenStream, TokenTree};

#[derive(Clone)]
pub struct Lexeme {
    pub tree: TokenTree,
    pub class: Class,
}

#[derive(Clone)]
pub enum Class {
    Word(String),
    Punctuation { byte: u8, is_joint: bool },
    Literal,
    Group(Delimiter),
}

pub fn lexemes(stream: TokenStream) -> Vec<Lexeme> {
    let trees = stream.into_iter();
    let mut lexemes: Vec<Lexeme> = Vec::with_capacity(trees.size_hint().0);
    for tree in trees {
        let class = match &tree {
            TokenTree::Ident(word) => Class::Word(word.to_string()),
            TokenTree::Punct(punct) => {
                if let [.., previous] = &mut lexemes[..] {
                    previous.part_from(punct.span());
                }
                let is_joint = matches!(punct.spacing(), Spacing::Joint);
                Class::Punctuation { byte: punct.as_char() as u8, is_joint }
            }
            TokenTree::Literal(_) => Class::Literal,
            TokenTree::Group(group) => Class::Group(group.delimiter()),
        };
        lexemes.push(Lexeme { tree, class });
    }
    lexemes
}

impl Lexeme {
    /// An `$op:tt` keeps the spacing that it had at its caller, so in `m!(&, b)` it claims to be
    /// joined to whatever the macro puts next.
    fn part_from(&mut self, next: Span) {
        let Class::Punctuation { byte, is_joint: true } = self.class else { return };
        if !location::touch(self.span(), next) {
            self.tree = punct(byte as char, self.span());
            self.class = Class::Punctuation { byte, is_joint: false };
        }
    }

    pub fn span(&self) -> Span {
        self.tree.span()
    }

    pub fn is(&self, wanted: u8) -> bool {
        matches!(self.class, Class::Punctuation { byte, .. } if byte == wanted)
    }

    pub fn is_joint(&self) -> bool {
        matches!(self.class, Class::Punctuation { is_joint: true, .. })
    }

    pub fn is_group(&self, wanted: Delimiter) -> bool {
        matches!(self.class, Class::Group(delimiter) if delimiter == wanted)
    }

    pub fn punctuation(&self) -> Option<u8> {
        match self.class {
            Class::Punctuation { byte, .. } => Some(byte),
            _ => None,
        }
    }

    /// Empty unless this is a word.
    pub fn word(&self) -> &str {
        match &self.class {
            Class::Word(word) => word,
            _ => "",
        }
    }

    /// Empty unless this is a group.
    pub fn contents(&self) -> Vec<Self> {
        match &self.tree {
            TokenTree::Group(group) => lexemes(group.stream()),
            _ => Vec::new(),
        }
    }

    /// What a forwarded fragment holds, however many macros forwarded it.
    pub fn fragment(&self) -> Option<Vec<Self>> {
        let mut inner = self.is_group(Delimiter::None).then(|| self.contents())?;
        while let [only @ Self { class: Class::Group(Delimiter::None), .. }] = &inner[..] {
            inner = only.contents();
        }
        Some(inner)
    }

    /// The one lexeme that a fragment holds, or else this one.
    pub fn unforwarded(&self) -> Self {
        match self.fragment().as_deref() {
            Some([only]) => only.clone(),
            _ => self.clone(),
        }
    }

    /// Its text on one line.
    pub fn text(&self) -> String {
        let text = self.tree.to_string();
        if !text.contains('\n') {
            return text;
        }
        text.lines().map(str::trim).collect::<Vec<_>>().join(" ")
    }
}

/// Questions about the lexeme at an index, which may be past the end.
pub trait Peek {
    fn is(&self, at: usize, byte: u8) -> bool;
    fn is_pair(&self, at: usize, pair: [u8; 2]) -> bool;
    fn is_group(&self, at: usize, delimiter: Delimiter) -> bool;
    /// Braces, written or forwarded as a `$b:block`.
    fn is_block(&self, at: usize) -> bool;
    fn word(&self, at: usize) -> &str;
    /// Whether an item of a list, or a statement, ends here.
    fn ends_item(&self, at: usize) -> bool;
    fn trees(&self) -> Vec<TokenTree>;

    fn is_path_separator(&self, at: usize) -> bool {
        self.is_pair(at, *b"::")
    }

    /// The `.` of a field or a method, which is no start of a `..`.
    fn is_dot(&self, at: usize) -> bool {
        self.is(at, b'.') && !self.is_pair(at, *b"..")
    }

    /// A `:` that is no half of a `::`.
    fn is_colon(&self, at: usize) -> bool {
        self.is(at, b':')
            && !self.is_path_separator(at)
            && !self.is_path_separator(at.wrapping_sub(1))
    }
}

impl Peek for [Lexeme] {
    fn is(&self, at: usize, byte: u8) -> bool {
        at < self.len() && self[at].is(byte)
    }

    fn is_pair(&self, at: usize, [first, second]: [u8; 2]) -> bool {
        self.is(at, first) && self[at].is_joint() && self.is(at + 1, second)
    }

    fn is_group(&self, at: usize, delimiter: Delimiter) -> bool {
        at < self.len() && self[at].is_group(delimiter)
    }

    fn is_block(&self, at: usize) -> bool {
        self.is_group(at, Delimiter::Brace)
            || self.is_group(at, Delimiter::None)
                && self[at].unforwarded().is_group(Delimiter::Brace)
    }

    fn word(&self, at: usize) -> &str {
        if at < self.len() { self[at].word() } else { "" }
    }

    fn ends_item(&self, at: usize) -> bool {
        at >= self.len() || self[at].is(b',') || self[at].is(b';')
    }

    fn trees(&self) -> Vec<TokenTree> {
        self.iter().map(|lexeme| lexeme.tree.clone()).collect()
    }
}

/// The punctuation at the start of `input` that is written without spaces.
pub fn punctuation(input: &[Lexeme]) -> String {
    // Longer than any operator needs to be, and it keeps a run of `-----` linear.
    const LONGEST: usize = 64;
    let mut run = String::new();
    while let Some(&Lexeme { class: Class::Punctuation { byte, is_joint }, .. }) =
        input.get(run.len())
    {
        run.push(byte as char);
        if !is_joint || run.len() == LONGEST {
            break;
        }
    }
    run
}

//! A token tree with what the readers keep asking about it, fetched from the compiler once.

use super::Scan;
use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};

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
    let mut lexemes = Vec::with_capacity(trees.size_hint().0);
    for tree in trees {
        let class = match &tree {
            TokenTree::Ident(word) => Class::Word(word.to_string()),
            TokenTree::Punct(punct) => Class::Punctuation {
                byte: punct.as_char() as u8,
                is_joint: matches!(punct.spacing(), Spacing::Joint),
            },
            TokenTree::Literal(_) => Class::Literal,
            TokenTree::Group(group) => Class::Group(group.delimiter()),
        };
        lexemes.push(Lexeme { tree, class });
    }
    lexemes
}

impl Lexeme {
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

    /// What a forwarded fragment holds, however many macros forwarded it.
    pub fn fragment(&self) -> Option<Vec<Self>> {
        let mut inner = match &self.tree {
            TokenTree::Group(group) if self.is_group(Delimiter::None) => lexemes(group.stream()),
            _ => return None,
        };
        while let [Self { tree: TokenTree::Group(group), class: Class::Group(Delimiter::None) }] =
            &inner[..]
        {
            inner = lexemes(group.stream());
        }
        Some(inner)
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

/// Rust that is not ours to read, for the output.
pub fn pass_through(input: &[Lexeme]) -> Vec<TokenTree> {
    input.iter().map(keep_grouping).collect()
}

/// rustc ignores invisible groups in a macro's output, so `$e * 2` would lose its grouping. This
/// puts a forwarded expression in parentheses, which do no harm to a type or a pattern either.
pub fn keep_grouping(lexeme: &Lexeme) -> TokenTree {
    const STATEMENTS: [&str; 14] = [
        "let",
        "pub",
        "fn",
        "struct",
        "enum",
        "impl",
        "trait",
        "type",
        "use",
        "mod",
        "static",
        "extern",
        "union",
        "macro_rules",
    ];
    let (Some(inner), TokenTree::Group(group)) = (lexeme.fragment(), &lexeme.tree) else {
        return lexeme.tree.clone();
    };
    let scan = Scan(&inner);
    let is_qualifier = matches!(scan.word(0), "const" | "async" | "unsafe")
        && !matches!(scan.word(1), "" | "move");
    let is_statement = STATEMENTS.contains(&scan.word(0)) || is_qualifier || scan.is(0, b'#');
    let is_lifetime = scan.is(0, b'\'') && inner.len() == 2;
    let is_macro_call =
        scan.macro_call_end(0).is_some_and(|end| end == inner.len() || scan.is(end, b';'));
    if inner.len() <= 1
        || is_statement
        || is_lifetime
        || is_macro_call
        || scan.path_end(0, true) == Some(inner.len())
    {
        return lexeme.tree.clone();
    }
    Group::new(Delimiter::Parenthesis, group.stream()).into()
}

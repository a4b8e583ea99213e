//! What a ladder says of its language's text, beyond operators of one word or symbol.

use crate::characters::{continues_name, is_stray};
use crate::token::State;
use alloc::borrow::Cow;

/// All that a lexer needs of a ladder besides its rows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notation {
    /// Those of all its patterns.
    pub edges: Cow<'static, [Edge]>,
    /// `None` for the built-in ones.
    pub comments: Option<Cow<'static, [Comment]>>,
    /// Whether its words match in any ASCII case.
    pub ignores_case: bool,
    /// Whether functions read some of its operands, which only its own `parse` can call.
    pub has_scan: bool,
    /// Whether `f(x)` is a call although the ladder has `""`.
    pub calls_beside_juxtaposition: bool,
}

/// One way to leave a state of the patterns that start alike. A state's edges stand together, in the order in which they are tried,
/// and its number is the index of the first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge {
    /// The state that it leaves.
    pub from: State,
    /// What it takes.
    pub on: On,
    /// The state that it leads to.
    pub to: State,
}

/// What an edge takes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum On {
    /// This word, symbol or bracket.
    Fixed(Cow<'static, str>),
    /// Any word.
    Name,
    /// An expression.
    Tree,
    /// Nothing, as the pattern of this row is complete.
    End(u8),
}

impl On {
    /// For a constant.
    pub const fn fixed(part: &'static str) -> Self {
        Self::Fixed(Cow::Borrowed(part))
    }
}

/// One kind of comment.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Comment {
    /// What it starts with.
    pub opening: Cow<'static, str>,
    /// What it ends with. Empty if it runs to the end of the line.
    pub closing: Cow<'static, str>,
}

impl Comment {
    /// For a constant.
    pub const fn new(opening: &'static str, closing: &'static str) -> Self {
        Self { opening: Cow::Borrowed(opening), closing: Cow::Borrowed(closing) }
    }
}

impl Notation {
    /// That of the built-in ladders.
    pub const USUAL: Self = Self {
        edges: Cow::Borrowed(&[]),
        comments: None,
        ignores_case: false,
        has_scan: false,
        calls_beside_juxtaposition: false,
    };

    /// Those that start a name, a number, a string or a symbol, and no part and no comment.
    pub(super) const fn ordinary_bytes(&self) -> [bool; 256] {
        const fn remove(ordinary: &mut [bool; 256], start: &str) {
            let first = start.as_bytes()[0];
            ordinary[first.to_ascii_lowercase() as usize] = false;
            ordinary[first.to_ascii_uppercase() as usize] = false;
        }
        let (mut ordinary, mut byte) = ([false; 256], b'!');
        while byte <= b'~' {
            ordinary[byte as usize] = !is_stray(byte) && byte != b'/';
            byte += 1;
        }
        let mut edges = slice(&self.edges);
        while let [edge, rest @ ..] = edges {
            if let On::Fixed(part) = &edge.on {
                remove(&mut ordinary, text(part));
            }
            edges = rest;
        }
        let mut comments = if let Some(comments) = &self.comments { slice(comments) } else { &[] };
        while let [comment, rest @ ..] = comments {
            remove(&mut ordinary, text(&comment.opening));
            comments = rest;
        }
        ordinary
    }

    /// The opening of the comment that would swallow `symbol`, if there is one.
    pub(super) fn comment_in(&self, symbol: &str) -> Option<&str> {
        match &self.comments {
            None => ["//", "/*"].into_iter().find(|opening| symbol.contains(opening)),
            Some(_) => self.comment_at(symbol).map(|comment| &*comment.opening),
        }
    }

    /// The longest of the ladder's own comments that `text` starts with.
    #[inline]
    pub(crate) fn comment_at(&self, text: &str) -> Option<&Comment> {
        let comments = self.comments.as_deref()?.iter();
        comments
            .filter(|comment| self.stands(&comment.opening, text))
            .max_by_key(|comment| comment.opening.len())
    }

    /// Whether `text` starts with `part`, and a word ends there if `part` ends as one.
    #[inline]
    pub(crate) fn stands(&self, part: &str, text: &str) -> bool {
        let (own, bytes) = (part.as_bytes(), text.as_bytes());
        // Parts are short, and a call of `memcmp` costs more than this.
        let is_same = |(a, b): (&u8, &u8)| a == b || self.ignores_case && a.eq_ignore_ascii_case(b);
        own.len() <= bytes.len()
            && own.iter().zip(bytes).all(is_same)
            && !(part.ends_with(continues_name) && text[own.len()..].starts_with(continues_name))
    }
}

/// `Deref` is not `const`.
#[allow(clippy::ptr_arg, reason = "this is what makes the slice")]
pub(super) const fn slice<'a, T: Clone>(items: &'a Cow<'static, [T]>) -> &'a [T] {
    match items {
        Cow::Borrowed(items) => items,
        Cow::Owned(items) => items.as_slice(),
    }
}

#[allow(clippy::ptr_arg, reason = "this is what makes the slice")]
#[inline]
pub(super) const fn text<'a>(text: &'a Cow<'static, str>) -> &'a str {
    match text {
        Cow::Borrowed(text) => text,
        Cow::Owned(text) => text.as_str(),
    }
}

//! Goes through the pieces of a construct, which the reader has left in the order of the text.
//!
//! `if c { let y = x; y }` has these, where `?` is a hole: `if`, `?`, `{`, `let y =`, `?`, `;`, `?`, `}`.

use monk_pipeline::read::{Lexeme, Piece, lexemes};
use monk_pipeline::tokens::stream;
use proc_macro2::{Span, TokenTree};

pub struct Pieces<'a> {
    rest: &'a [Piece],
    /// The node of each hole that is left, the next one last.
    holes: Vec<usize>,
}

/// Each method takes the next piece if it is of that kind.
impl<'a> Pieces<'a> {
    pub fn new(pieces: &'a [Piece], holes: Vec<usize>) -> Self {
        Self { rest: pieces, holes }
    }

    pub fn rust(&mut self) -> Option<&'a [TokenTree]> {
        self.rust_if(|_| true)
    }

    /// Rust that starts with this word or this punctuation.
    pub fn starting(&mut self, first: &str) -> Option<&'a [TokenTree]> {
        self.rust_if(|trees| starts_with(trees, first))
    }

    pub fn rust_if(&mut self, is_wanted: impl Fn(&[TokenTree]) -> bool) -> Option<&'a [TokenTree]> {
        let [Piece::Rust(trees), rest @ ..] = self.rest else { return None };
        is_wanted(trees).then(|| {
            self.rest = rest;
            &trees[..]
        })
    }

    pub fn hole(&mut self) -> Option<usize> {
        let [Piece::Hole, rest @ ..] = self.rest else { return None };
        self.rest = rest;
        self.holes.pop()
    }

    pub fn open(&mut self) -> bool {
        let [Piece::Open, rest @ ..] = self.rest else { return false };
        self.rest = rest;
        true
    }

    /// Gives the span of the braces.
    pub fn close(&mut self) -> Option<Span> {
        let [Piece::Close(group), rest @ ..] = self.rest else { return None };
        self.rest = rest;
        Some(group.span())
    }

    pub fn is_at_end_of_block(&self) -> bool {
        matches!(self.rest, [] | [Piece::Close(_), ..])
    }

    /// The Rust from here to the end of the block, without that of the blocks in it.
    pub fn rust_in_block(&self) -> Vec<&'a [TokenTree]> {
        let (mut found, mut depth) = (Vec::new(), 0);
        for piece in self.rest {
            match piece {
                Piece::Open => depth += 1,
                Piece::Close(_) if depth == 0 => break,
                Piece::Close(_) => depth -= 1,
                Piece::Rust(trees) if depth == 0 => found.push(&trees[..]),
                Piece::Rust(_) | Piece::Hole => {}
            }
        }
        found
    }
}

pub fn starts_with(trees: &[TokenTree], first: &str) -> bool {
    match trees.first() {
        Some(TokenTree::Ident(word)) => word == first,
        Some(TokenTree::Punct(punct)) => first.starts_with(punct.as_char()),
        _ => false,
    }
}

pub fn read(trees: &[TokenTree]) -> Vec<Lexeme> {
    lexemes(stream(trees.to_vec()))
}

//! Reads the string of an operator. `": $name ( _, ... )"` becomes
//! `[Fixed(":"), Name, Fixed("("), Tree, Repeat { from: 3 }, Fixed(")")]`.

use crate::characters::{continues_name, is_punctuation, starts_name};
use crate::diagnostic::excerpt;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

const MAX_PARTS: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Piece<'a> {
    Fixed(&'a str),
    /// `$name`
    Name,
    /// `_`
    Tree,
    /// `, ...`, which repeats the pieces from this one on.
    Repeat {
        from: usize,
    },
}

/// One argument that an operator's action gets from the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Hole {
    /// An operand, or a `_`.
    Tree,
    /// `$name`
    Name,
    /// A `Vec`, each item of which has these.
    List(Vec<Hole>),
}

pub(super) struct Pattern<'a> {
    pub pieces: Vec<Piece<'a>>,
}

impl<'a> Pattern<'a> {
    /// The pattern, or what is wrong with it.
    pub fn read(symbol: &'a str) -> Result<Self, String> {
        let mut pattern = Self { pieces: Vec::new() };
        // Where the pieces after each opening bracket start, while it is open.
        let (mut open, mut rest) = (Vec::new(), symbol.trim_start());
        while !rest.is_empty() {
            let part = first_part(rest)?;
            rest = rest[part.len()..].trim_start();
            let piece = match part {
                "_" => Piece::Tree,
                "$name" => Piece::Name,
                "," if first_part(rest) == Ok("...") => {
                    rest = rest["...".len()..].trim_start();
                    pattern.repeat(open.last().copied().unwrap_or(1))?
                }
                _ => Piece::Fixed(part),
            };
            pattern.pieces.push(piece);
            match part {
                "(" | "[" | "{" => open.push(pattern.pieces.len()),
                ")" | "]" | "}" => drop(open.pop()),
                _ => {}
            }
            if pattern.pieces.len() > MAX_PARTS {
                return Err(format!("it has more than {MAX_PARTS} parts"));
            }
        }
        pattern.fault().map_or(Ok(pattern), |fault| Err(fault.into()))
    }

    fn repeat(&self, from: usize) -> Result<Piece<'a>, &'static str> {
        let item = self.pieces.get(from..).unwrap_or_default();
        if item.iter().any(|piece| matches!(piece, Piece::Repeat { .. })) {
            Err("one `, ...` would repeat another; put each in brackets of its own, \
                 or make the inner one an `operand`")
        } else if item.iter().any(|piece| piece.is_hole()) {
            Ok(Piece::Repeat { from })
        } else {
            Err("its `, ...` has no hole to repeat; write it as in `\"( _, ... )\"`")
        }
    }

    fn fault(&self) -> Option<&'static str> {
        let has_tree_after_tree = self.pieces.windows(2).any(|pair| pair == [Piece::Tree; 2]);
        Some(match self.pieces[..] {
            [] => "it is blank; for two operands that stand side by side, write `\"\"`",
            [Piece::Tree, ..] => {
                "it starts with `_`; the rung gives it the operand on its left, so leave that out"
            }
            [Piece::Name, ..] => "it starts with `$name`; start it with a word or a symbol",
            [.., Piece::Tree] => {
                "it ends with `_`; the rung gives it the operand on its right, so leave that out"
            }
            [.., Piece::Tree, Piece::Repeat { .. }] => {
                "it ends with `_, ...`; close the list with a word, a symbol or a bracket"
            }
            _ if has_tree_after_tree => "nothing ends its first `_`; put a part between the two",
            _ => return None,
        })
    }

    /// The fixed parts that every use of it starts with.
    pub fn start(&self) -> &[Piece<'a>] {
        let ends = |&at: &usize| self.pieces[at].is_hole() || self.repeat_from(at).is_some();
        &self.pieces[..(0..self.pieces.len()).find(ends).unwrap_or(self.pieces.len())]
    }

    pub fn has_holes(&self) -> bool {
        self.pieces.iter().any(|piece| piece.is_hole())
    }

    /// Where the `, ...` is that repeats the pieces from `first` on, if there is one.
    pub fn repeat_from(&self, first: usize) -> Option<usize> {
        self.pieces.iter().position(|piece| *piece == Piece::Repeat { from: first })
    }

    /// Its holes, from left to right.
    pub fn holes(&self) -> Vec<Hole> {
        let mut holes = Vec::new();
        for (at, piece) in self.pieces.iter().enumerate() {
            match *piece {
                Piece::Fixed(_) => {}
                Piece::Name => holes.push(Hole::Name),
                Piece::Tree => holes.push(Hole::Tree),
                Piece::Repeat { from } => {
                    let count = self.pieces[from..at].iter().filter(|own| own.is_hole()).count();
                    let item = holes.split_off(holes.len() - count);
                    holes.push(Hole::List(item));
                }
            }
        }
        holes
    }

    /// For each `, ...`, where the first hole of its item is.
    pub fn list_holes(&self) -> Vec<usize> {
        let first_hole = |piece: &Piece<'_>| match *piece {
            Piece::Repeat { from } => (from..).find(|&at| self.pieces[at].is_hole()),
            _ => None,
        };
        self.pieces.iter().filter_map(first_hole).collect()
    }
}

impl Piece<'_> {
    fn is_hole(self) -> bool {
        matches!(self, Self::Name | Self::Tree)
    }
}

/// Whether two runs of pieces match the same text.
pub(super) fn are_alike(a: &[Piece<'_>], b: &[Piece<'_>], ignores_case: bool) -> bool {
    let is_alike = |pair: (&Piece<'_>, &Piece<'_>)| match pair {
        (Piece::Fixed(a), Piece::Fixed(b)) if ignores_case => a.eq_ignore_ascii_case(b),
        (a, b) => a == b,
    };
    a.len() == b.len() && a.iter().zip(b).all(is_alike)
}

/// The word, the symbol, the bracket or the hole that `text` starts with.
pub(super) fn first_part(text: &str) -> Result<&str, String> {
    let run = |from: usize, is_in_it: fn(char) -> bool| {
        &text[..text[from..].find(|next| !is_in_it(next)).map_or(text.len(), |end| from + end)]
    };
    let is_in_symbol = |next: char| u8::try_from(next).is_ok_and(is_punctuation);
    match text.chars().next().unwrap_or(' ') {
        '(' | ')' | '[' | ']' | '{' | '}' | ',' | ';' => Ok(&text[..1]),
        '$' => match run(1, continues_name) {
            "$name" => Ok("$name"),
            other => Err(format!(
                "`{}` is no hole; write `_` for an expression, or `$name` for a word",
                excerpt(other)
            )),
        },
        '…' => Err("write `…` as three dots".into()),
        first if starts_name(first) => Ok(run(0, continues_name)),
        first if is_in_symbol(first) => Ok(run(0, is_in_symbol)),
        first => Err(format!(
            "`{}` starts no part; a part is a word, a bracket, `,`, `;`, `_`, `$name`, \
             or a run of + - * / % ^ ! & | < > = @ . : # ? ~",
            first.escape_debug()
        )),
    }
}

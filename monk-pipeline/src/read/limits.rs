//! The limits that keep syn and rustc from overflowing their stacks.

use super::lexeme::{Class, Lexeme, Peek};
use crate::errors::Error;
use monk_syntax::limits::{MAX_NESTING, MAX_OPERATORS, nesting_message};
use proc_macro2::TokenTree;

pub const TOO_MANY_OPERATORS: &str =
    "this passes the limit of 2,048 operators in one macro call; split it into several";

/// How deep brackets may nest in Rust that passes through. rustc fails at about four times this.
const MAX_PASSED_NESTING: usize = 1024;

/// Refuses brackets that rustc could not take.
pub fn check_brackets(input: &[Lexeme]) -> Result<(), Error> {
    for lexeme in input {
        let TokenTree::Group(outermost) = &lexeme.tree else { continue };
        let mut open = vec![outermost.stream().into_iter()];
        while let Some(innermost) = open.last_mut() {
            match innermost.next() {
                Some(TokenTree::Group(group)) if open.len() == MAX_PASSED_NESTING => {
                    return Err(Error::new(group.span_open(), nesting_message()));
                }
                Some(TokenTree::Group(group)) => open.push(group.stream().into_iter()),
                Some(_) => {}
                None => drop(open.pop()),
            }
        }
    }
    Ok(())
}

/// How much of `input` syn may see, and the refusal if it needs more.
///
/// syn also recurses where there are no brackets, as in `|a| |b| c` and `A<B<C>>`. This counts
/// whatever could make it do so, and errs on the high side.
pub fn safe_prefix(input: &[Lexeme]) -> Option<(usize, Error)> {
    let mut nesting = Nesting::default();
    (0..input.len()).find_map(|at| {
        nesting.pass(input, at);
        let message = if nesting.depth() > MAX_NESTING {
            nesting_message()
        } else if nesting.operators > MAX_OPERATORS {
            TOO_MANY_OPERATORS.into()
        } else {
            return None;
        };
        Some((at, Error::new(input[at].span(), message)))
    })
}

/// syn takes about this many times the stack for a level of a type as for one of an expression.
const TYPE_LEVEL: usize = 4;

#[derive(Default)]
struct Nesting {
    /// What may reach to the end of the expression: closures, assignments, `return`.
    lasting: usize,
    /// `lasting` at the last `if`. An `else if` is no deeper than that.
    at_last_if: usize,
    /// Prefix operators, which end with their operand.
    prefixes: usize,
    angles: usize,
    operators: usize,
    is_after_operand: bool,
    is_in_parameters: bool,
}

impl Nesting {
    fn depth(&self) -> usize {
        self.lasting + self.prefixes + TYPE_LEVEL * self.angles
    }

    fn last(&mut self, levels: usize) {
        self.lasting += std::mem::take(&mut self.prefixes) + levels;
    }

    fn pass(&mut self, input: &[Lexeme], at: usize) {
        let before = at.wrapping_sub(1);
        self.is_after_operand = match &input[at].class {
            Class::Word(word) => {
                !self.keyword(word, input.word(before)) && !input.is(before, b'\'')
            }
            Class::Punctuation { byte, .. } => self.punctuation(*byte, input, at),
            Class::Literal | Class::Group(_) => true,
        };
    }

    fn keyword(&mut self, word: &str, before: &str) -> bool {
        match word {
            "if" if before == "else" => {
                (self.lasting, self.prefixes, self.angles) = (self.at_last_if, 0, 0);
                self.operators += 1;
            }
            "if" => {
                self.last(1);
                self.at_last_if = self.lasting;
            }
            "return" | "break" | "yield" | "become" | "match" | "while" | "for" | "let" | "box" => {
                self.last(1)
            }
            "dyn" | "impl" | "fn" => self.last(TYPE_LEVEL),
            "as" => self.operators += 1,
            "mut" | "const" | "raw" | "move" | "async" | "static" | "in" | "else" | "ref" => {}
            _ => return false,
        }
        true
    }

    /// True if an operator is due after it.
    fn punctuation(&mut self, byte: u8, input: &[Lexeme], at: usize) -> bool {
        let follows = |first: u8| input.is_pair(at.wrapping_sub(1), [first, byte]);
        let precedes = |second: u8| input.is_pair(at, [byte, second]);
        match byte {
            b'|' if self.is_in_parameters => self.is_in_parameters = false,
            b'|' | b'&' if self.is_after_operand && precedes(byte) => return true,
            b'|' if !self.is_after_operand => {
                self.is_in_parameters = true;
                self.last(1);
            }
            b'+' | b'-' if self.is_after_operand => self.infix(self.angles),
            b'*' | b'/' | b'%' | b'^' | b'&' | b'|' if self.is_after_operand => self.infix(0),
            b'-' | b'*' | b'&' | b'!' if !precedes(b'=') => self.prefixes += 1,
            b'<' => {
                self.last(0);
                self.angles += 1;
            }
            b'>' => self.angles = self.angles.saturating_sub(1),
            b'=' if input.is_pair(at.wrapping_sub(2), *b">>") => self.last(1),
            b'=' if precedes(b'=') || precedes(b'>') => {}
            b'=' if b"=!<>".iter().copied().any(follows) => self.operators += 1,
            b'=' | b'@' => self.last(1),
            b'.' if precedes(b'.') => self.last(1),
            b'.' | b'?' => self.operators += usize::from(byte == b'.'),
            b';' => *self = Self::default(),
            _ => {}
        }
        byte == b'?'
    }

    fn infix(&mut self, angles: usize) {
        (self.prefixes, self.angles) = (0, angles);
        self.operators += 1;
    }
}

//! Finds the formula's names in plain Rust, which a gradient cannot see through: the `x` of `{ x * 2.0 }`.

use super::builder::Builder;
use super::names::has_same_hygiene;
use super::pieces::read;
use crate::features::formula::tree::Mention;
use monk_pipeline::read::{Class, Lexeme, Peek};
use proc_macro2::{Span, TokenTree};

impl Builder<'_> {
    pub fn find_mentions(&self, trees: &[TokenTree], mentions: &mut Vec<Mention>) {
        if self.settings.is_gradient() {
            self.mentions_in(&read(trees), false, mentions);
        }
    }

    fn mentions_in(
        &self,
        input: &[Lexeme],
        is_inside_assignment: bool,
        mentions: &mut Vec<Mention>,
    ) {
        let mut is_in_assignment = is_inside_assignment;
        for (at, lexeme) in input.iter().enumerate() {
            let is_member = input.is(at.wrapping_sub(1), b'.')
                && !input.is_pair(at.wrapping_sub(2), *b"..")
                || input.is_path_separator(at.wrapping_sub(2))
                || input.is_path_separator(at + 1);
            match &lexeme.class {
                Class::Word(word) if !is_member => {
                    is_in_assignment |=
                        is_assigned(input, at) && self.bindings(word).next().is_some();
                    self.mention(word, lexeme.span(), is_in_assignment, mentions);
                }
                Class::Group(_) => self.mentions_in(&lexeme.contents(), is_in_assignment, mentions),
                // `format!("{x}")` reads `x`.
                Class::Literal => {
                    for placeholder in lexeme.text().split('{').skip(1) {
                        let word = placeholder.split([':', '}']).next().unwrap_or_default();
                        self.mention(word, lexeme.span(), is_in_assignment, mentions);
                    }
                }
                _ => is_in_assignment &= is_inside_assignment || !lexeme.is(b';'),
            }
        }
    }

    /// Adds each binding that `word` may mean.
    fn mention(&self, word: &str, span: Span, is_in_assignment: bool, mentions: &mut Vec<Mention>) {
        for name in self.bindings(word) {
            mentions.push(Mention { name, span, is_in_assignment });
            if has_same_hygiene(self.formula.names[name].span, span) {
                break;
            }
        }
    }
}

/// Whether the word at `at` is the `a` of `a = …` or `a += …`, and no `let` declares it.
fn is_assigned(input: &[Lexeme], at: usize) -> bool {
    let is_compound = b"+-*/%".iter().any(|&op| input.is_pair(at + 1, [op, b'=']));
    let is_plain =
        input.is(at + 1, b'=') && !input.is_pair(at + 1, *b"==") && !input.is_pair(at + 1, *b"=>");
    (is_compound || is_plain) && !matches!(input.word(at.wrapping_sub(1)), "let" | "mut")
}

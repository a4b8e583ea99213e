//! The names that a formula binds. In `let pi = 3; pi * 2` the second `pi` is the user's, and a number.

use super::builder::Builder;
use super::conversions::Gives;
use super::pieces::{read, starts_with};
use crate::features::formula::operation::Operation;
use crate::features::formula::settings::Purpose;
use crate::features::formula::tree::{Formula, Holds, Id, Name, NameId, Pattern};
use monk_pipeline::read::{Class, Form, Lexeme, Peek};
use proc_macro2::{Delimiter, Span, TokenTree};
use std::ops::Range;

impl<'a> Builder<'a> {
    fn bind(&mut self, name: &Lexeme, holds: Holds, is_plain_let: bool) -> NameId {
        let (word, id) = (unraw(name.word()).into(), self.formula.names.len());
        self.formula.names.push(Name { word, span: name.span(), holds, is_plain_let });
        if name.word() != "_" {
            self.scope.push(id);
        }
        id
    }

    pub fn bind_parameters(&mut self) {
        let (names, holds) = match self.settings.purpose {
            Purpose::Value => return,
            Purpose::Table(names) => (names, Holds::Index),
            Purpose::Gradient(parameters) => (&parameters.names[..], Holds::Number),
        };
        for name in names {
            self.bind(name, holds, false);
        }
    }

    /// The innermost binding of `word`, and whether the word at `span` is sure to mean it.
    pub fn look_up(&self, word: &str, span: Span) -> Option<(NameId, bool)> {
        let name = self.bindings(word).next()?;
        Some((name, has_same_hygiene(self.formula.names[name].span, span)))
    }

    /// The bindings of `word` that are in scope, the innermost first.
    pub fn bindings<'b>(&'b self, word: &'b str) -> impl Iterator<Item = NameId> + 'b {
        self.scope
            .iter()
            .rev()
            .copied()
            .filter(move |&name| self.formula.names[name].word == unraw(word))
    }

    /// The name that a call has, if the formula gets to say what that means. In `(sqrt)(x)` it does
    /// not, nor after a closure or an item of that name.
    pub fn bare_name(&self, call: usize) -> Option<&'a str> {
        let (callee, name) = (self.tree.callee(call), self.tree.called_name(call)?);
        let hides =
            |name: NameId| matches!(self.formula.names[name].holds, Holds::Closure | Holds::Item);
        let is_bare = !self.tree.nodes[callee].grouped && self.is_written_here(callee);
        (is_bare && !self.bindings(name).any(hides)).then_some(name)
    }

    pub fn function(&self, call: usize) -> Option<Operation> {
        Operation::named(self.bare_name(call)?)
    }

    /// What a name holds once a `let` has given it `value`.
    pub fn held(&self, value: Id) -> Holds {
        let is_closure = |id| matches!(self.rust_form(id), Some(Form::Closure));
        let is_borrowed_closure = || matches!(&self.formula[value], Formula::Rust { operands, .. } if matches!(operands[..], [only] if is_closure(only)));
        if is_closure(value) || is_borrowed_closure() {
            Holds::Closure
        } else if self.gives(value) == Gives::Number && !self.settings.precision.is_any() {
            Holds::Number
        } else {
            Holds::Unknown
        }
    }

    /// The pattern of a `let`.
    pub fn bind_pattern(&mut self, input: &[Lexeme]) -> Pattern {
        match &input[usize::from(input.word(0) == "mut")..] {
            [name] if !name.word().is_empty() => {
                return Pattern::Name(self.bind(name, Holds::Unknown, true));
            }
            [only] if only.is_group(Delimiter::None) => {
                return self.bind_pattern(&only.fragment().unwrap_or_default());
            }
            [list]
                if list.is_group(Delimiter::Parenthesis) || list.is_group(Delimiter::Bracket) =>
            {
                let inner = list.contents();
                let has = |byte| inner.iter().any(|lexeme| lexeme.is(byte));
                if (has(b',') || list.is_group(Delimiter::Bracket)) && !has(b'.') && !has(b'<') {
                    let items =
                        inner.split(|lexeme| lexeme.is(b',')).filter(|item| !item.is_empty());
                    return Pattern::List(items.map(|item| self.bind_pattern(item)).collect());
                }
            }
            _ => {}
        }
        self.bind_names_in(input);
        Pattern::Other
    }

    /// Binds each word of a pattern that may be a name. A constant among them does no harm.
    pub fn bind_names_in(&mut self, pattern: &[Lexeme]) -> Range<NameId> {
        let first = self.formula.names.len();
        for (at, lexeme) in pattern.iter().enumerate() {
            let names_something_else = pattern.is(at + 1, b':')
                || pattern.is(at + 1, b'!')
                || [at + 1, at.wrapping_sub(1)]
                    .iter()
                    .any(|&next| pattern.is(next, b'.') || pattern.is(next, b'='))
                || pattern.is_path_separator(at.wrapping_sub(2))
                || matches!(pattern.get(at + 1), Some(Lexeme { class: Class::Group(_), .. }));
            match lexeme.word() {
                "" => drop(self.bind_names_in(&lexeme.contents())),
                "_" | "mut" | "ref" | "true" | "false" | "None" => {}
                _ if names_something_else => {}
                _ => drop(self.bind(lexeme, Holds::Unknown, false)),
            }
        }
        first..self.formula.names.len()
    }

    /// Binds the values that `trees` declare or import, if they are an item.
    pub fn bind_item(&mut self, trees: &[TokenTree]) {
        if ["let", ";", "else", "#"].iter().any(|first| starts_with(trees, first)) {
            return;
        }
        let item = read(trees);
        let item = item.first().and_then(Lexeme::fragment).unwrap_or(item);
        let after = |keyword: &str| {
            item.iter().position(|lexeme| lexeme.word() == keyword).map(|at| at + 1)
        };
        let is_constant = |&at: &usize| item.is_colon(at + 1) || item.word(at) == "mut";
        let name = after("const").or(after("static")).filter(is_constant).or(after("fn"));
        if let Some(at) = name {
            let name = item.get(at + usize::from(item.word(at) == "mut"));
            name.map(|name| self.bind(name, Holds::Item, false));
        } else if let Some(at) = after("use") {
            self.bind_imports(&item[at..]);
        }
    }

    fn bind_imports(&mut self, tree: &[Lexeme]) {
        for (at, lexeme) in tree.iter().enumerate() {
            if lexeme.word().is_empty() {
                self.bind_imports(&lexeme.contents());
            } else if tree.ends_item(at + 1) {
                self.bind(lexeme, Holds::Item, false);
            }
        }
    }
}

pub fn unraw(word: &str) -> &str {
    word.strip_prefix("r#").unwrap_or(word)
}

/// A name that a `macro_rules!` macro writes differs from its caller's of the same spelling. Stable
/// Rust cannot compare spans, but it prints their hygiene, so this prints both at one location.
pub fn has_same_hygiene(first: Span, second: Span) -> bool {
    format!("{:?}", first.resolved_at(first)) == format!("{:?}", first.resolved_at(second))
}

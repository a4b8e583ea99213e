//! Reads the statements of a block, so that a mode can reach the expressions in them.

use super::form::{Construct, ConstructKind, Language, Piece, Role};
use super::fragment::with_declarations_spliced;
use super::items::{Item, hand_down};
use super::lexeme::{Class, Lexeme, Peek};
use super::reader::{Progress, Reach, Reader, Surroundings, Until};
use super::rust;
use crate::errors::Error;
use crate::tokens::punct;
use proc_macro2::Delimiter;
use syn::Stmt;

impl Reader<'_> {
    pub(super) fn function_body(&mut self, body: &Lexeme, around: Surroundings) -> Progress {
        self.construct(ConstructKind::Block, body, around, |reader, construct, around| {
            reader.in_group(construct, body, |reader, construct, input| {
                let start = rust::attributes(input, true);
                reader.rust_piece(construct, &input[..start])?;
                construct.pieces.push(Piece::Imports);
                reader.statements(construct, &input[start..], around)
            })?;
            Ok(1)
        })
    }

    pub(super) fn block(
        &mut self,
        construct: &mut Construct,
        block: &Lexeme,
        around: Surroundings,
    ) -> Result<(), Error> {
        self.in_group(construct, block, |reader, construct, input| {
            let start = rust::attributes(input, true);
            reader.rust_piece(construct, &input[..start])?;
            reader.statements(
                construct,
                &input[start..],
                Surroundings { language: Language::Rust, ..around },
            )
        })
    }

    fn statements(
        &mut self,
        construct: &mut Construct,
        input: &[Lexeme],
        around: Surroundings,
    ) -> Result<(), Error> {
        let (input, mut at) = (with_declarations_spliced(input), 0);
        // Statements stand side by side, so only the longest counts towards the limit.
        let operators = self.operators;
        while at < input.len() {
            at += self.statement(construct, &input[at..], around)?;
            self.operators = operators;
        }
        Ok(())
    }

    fn statement(
        &mut self,
        construct: &mut Construct,
        input: &[Lexeme],
        around: Surroundings,
    ) -> Progress {
        if input.is(0, b';') {
            return self.rust_piece(construct, &input[..1]).map(|()| 1);
        } else if is_forwarded_statement(input) {
            self.hole(construct, Role::Statement, &input[..1], around)?;
            // It needed none while it was a fragment.
            let semicolon = (input.len() > 1).then(|| punct(';', input[0].span()));
            construct.pieces.push(Piece::Rust(semicolon.into_iter().collect()));
            return Ok(1);
        }
        let Some((statement, length)) = self.accept(rust::statement(input), "this statement")?
        else {
            // The error must outlast the hole around it, which would take this for plain Rust.
            self.findings += 1;
            return Ok(input.len());
        };
        let (input, start) = (&input[..length], rust::attributes(input, false));
        if let Stmt::Item(item) = &statement {
            return self.item(construct, input, Item::of(item)).map(|()| length);
        }
        let end = length - usize::from(input.is(length - 1, b';'));
        self.rust_piece(construct, &input[..start])?;
        match statement {
            Stmt::Local(_) => self.local(construct, &input[start..end], around)?,
            _ => drop(self.hole(construct, Role::Statement, &input[start..end], around)?),
        }
        self.rust_piece(construct, &input[end..])?;
        Ok(length)
    }

    fn local(
        &mut self,
        construct: &mut Construct,
        input: &[Lexeme],
        around: Surroundings,
    ) -> Result<(), Error> {
        // Most are `let name =` or `let mut name =`, which need no second question.
        let after_name = 2 + usize::from(input.word(1) == "mut");
        let head = match input.is(after_name, b'=') && !input.word(after_name - 1).is_empty() {
            true => after_name + 1,
            false => self
                .accept(rust::let_head(input), "this `let`")?
                .map_or(input.len(), |((), length)| length + 1),
        };
        if head >= input.len() {
            return self.rust_piece(construct, input);
        }
        self.rust_piece(construct, &input[..head])?;
        let has_else = input.word(input.len() - 2) == "else"
            && matches!(rust::expression(&input[head..]), Ok((_, length)) if head + length < input.len());
        let around_value = Surroundings { until: Until::Else, ..around };
        let end = head
            + self.hole(construct, Role::Initializer { has_else }, &input[head..], around_value)?;
        if let [keyword, block] = &input[end..] {
            self.rust_piece(construct, std::slice::from_ref(keyword))?;
            self.block(construct, block, around)?;
        }
        Ok(())
    }

    fn item(
        &mut self,
        construct: &mut Construct,
        input: &[Lexeme],
        item: Item,
    ) -> Result<(), Error> {
        let Reach::Everything(mode, root) = self.reach else {
            return self.rust_piece(construct, input);
        };
        self.findings += 1;
        self.piece(construct, input, hand_down(input, item, mode, root))
    }
}

/// Whether a fragment is a statement by itself, with no `;` after it.
fn is_forwarded_statement(input: &[Lexeme]) -> bool {
    let goes_on = match input.get(1).map(|next| &next.class) {
        Some(Class::Word(word)) => word == "as",
        Some(Class::Punctuation { byte, .. }) => !b"#'".contains(byte),
        Some(Class::Group(delimiter)) => *delimiter != Delimiter::None,
        Some(Class::Literal) | None => false,
    };
    input.is_group(0, Delimiter::None)
        && !goes_on
        && !input[0].fragment().is_some_and(|inner| inner.word(0) == "pub" || inner.is_empty())
}

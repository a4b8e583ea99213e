//! Reads a branch that has statements. Left to Rust, its `let d = 1 / 2;` would silently be 0.

use monk_pipeline::errors::Error;
use monk_pipeline::read::{
    Construct, Language, Lexeme, Peek, Reach, Reader, Role, Surroundings, rust,
};
use proc_macro2::Delimiter;

pub struct Statements;

impl Reach for Statements {
    fn branch(
        &self,
        reader: &mut Reader<'_>,
        construct: &mut Construct,
        block: &Lexeme,
        around: Surroundings,
    ) -> Result<(), Error> {
        if around.language != Language::Monk || !block.is_group(Delimiter::Brace) {
            return reader.rust_piece(construct, std::slice::from_ref(block));
        }
        reader.in_group(construct, block, |reader, construct, input| {
            for statement in input.split_inclusive(|lexeme| lexeme.is(b';')) {
                let end = statement.len() - usize::from(statement.is(statement.len() - 1, b';'));
                let (start, role) = formula_in(&statement[..end], end == statement.len());
                reader.rust_piece(construct, &statement[..start])?;
                if start < end {
                    reader.hole(construct, role, &statement[start..end], around)?;
                }
                reader.rust_piece(construct, &statement[end..])?;
            }
            Ok(())
        })
    }
}

/// Where the formula of a statement starts, and what it is to the branch.
fn formula_in(statement: &[Lexeme], gives_value: bool) -> (usize, Role) {
    let start = rust::attributes(statement, false);
    match (statement.word(start), statement.iter().position(|lexeme| lexeme.is(b'='))) {
        ("let", Some(equals)) => (equals + 1, Role::Initializer { has_else: false }),
        ("let" | "use", _) => (statement.len(), Role::Statement),
        _ => (start, if gives_value { Role::Arm } else { Role::Statement }),
    }
}

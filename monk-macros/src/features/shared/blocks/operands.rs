//! Reads the operands that hold statements: loops, blocks and closures.

use super::statements::Blocks;
use monk_pipeline::errors::Error;
use monk_pipeline::read::{
    Construct, ConstructKind, Glue, Language, Lexeme, Peek, Progress, Reader, Role, Surroundings,
    label_length, pass_pattern, pass_through, rust, spelling,
};
use monk_syntax::ladder::Fixity;
use monk_syntax::token::Leaf;
use proc_macro2::Delimiter;

impl Blocks<'_> {
    pub fn block_like(
        self,
        reader: &mut Reader<'_>,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Progress {
        let keyword = at + label_length(&input[at..]);
        let kind = match input.word(keyword) {
            "if" | "match" if keyword == at => return reader.choice(input, at, around),
            "async" => ConstructKind::Async,
            _ => ConstructKind::Block,
        };
        reader.construct(kind, &input[at], around, |reader, construct, around| {
            self.loop_or_block(reader, construct, input, at, keyword, around)
        })
    }

    /// Adds a closure's head, which its body follows. Braces around all of that are read too.
    pub fn closure(
        self,
        reader: &mut Reader<'_>,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Progress {
        let Some(((), length)) = reader.accept(rust::closure_head(&input[at..]), "this closure")?
        else {
            reader.operand(Leaf::Missing, &input[at].text(), &input[at..], around);
            return Ok(input.len());
        };
        let (head, body) = (&input[at..at + length], at + length);
        let text = spelling::spaced(head) + " ";
        reader.glue(Glue::Closure, Fixity::Prefix, &text, pass_through(head), around);
        if input.is_group(body, Delimiter::Brace) {
            self.block_like(reader, input, body, around)
        } else {
            Ok(body)
        }
    }

    /// What a `for` runs over is Rust in any language, so that its variable can index.
    fn loop_or_block(
        self,
        reader: &mut Reader<'_>,
        construct: &mut Construct,
        input: &[Lexeme],
        start: usize,
        keyword: usize,
        around: Surroundings,
    ) -> Progress {
        let body = if input.word(keyword) == "while" && self.language == Language::Monk {
            reader.rust_piece(construct, &input[start..keyword])?;
            reader.head(construct, Role::Condition, input, keyword, around)?
        } else {
            head_in_rust(reader, construct, input, start, keyword, around)?
        };
        let Some(body) = body else { return Ok(input.len()) };
        let is_in_loop =
            around.is_in_loop || matches!(input.word(keyword), "while" | "for" | "loop");
        self.block(reader, construct, &input[body], Surroundings { is_in_loop, ..around })?;
        Ok(body + 1)
    }
}

/// Reads what stands before the body of a loop or a block, and gives the body's index.
fn head_in_rust(
    reader: &mut Reader<'_>,
    construct: &mut Construct,
    input: &[Lexeme],
    start: usize,
    keyword: usize,
    around: Surroundings,
) -> Result<Option<usize>, Error> {
    let what = format!("this `{}`", input[start].text());
    let Some(((), length)) = reader.accept(rust::block_like(&input[start..]), &what)? else {
        return Ok(None);
    };
    let (body, around) = (start + length - 1, Surroundings { language: Language::Rust, ..around });
    let (role, head) = match input.word(keyword) {
        "while" => (Role::Condition, keyword + 1),
        "for" => (
            Role::Scrutinee,
            keyword + 2 + rust::pattern(&input[keyword + 1..]).map_or(0, |(_, length)| length),
        ),
        _ => (Role::Condition, body),
    };
    reader.piece(construct, &input[start..head], pass_pattern(&input[start..head]))?;
    if head < body {
        reader.hole(construct, role, &input[head..body], around)?;
    }
    Ok(Some(body))
}

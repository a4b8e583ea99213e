//! How far a mode's macro reads into Rust.
//!
//! | In `wrapping!(…)` | Is |
//! |---|---|
//! | A loop, or the statements of a branch | Read, and so governed |
//! | A closure, a macro call, an `unsafe` or `async` block | Passed through, with a warning if it has arithmetic |
//! | `{ a + b }` | Passed through: it is the way out of the mode |

mod search;
mod wanted;

pub use search::Search;
pub use wanted::is_wanted;

use super::mode::Mode;
use crate::features::shared::blocks::Blocks;
use monk_pipeline::Call;
use monk_pipeline::errors::Error;
use monk_pipeline::read::{
    self, Construct, Form, Jump, Language, Lexeme, Opaque, Origin, Peek, Progress, Reach, Reader,
    Reading, Surroundings, label_length,
};
use monk_pipeline::warning::Warning;
use monk_syntax::token::TokenKind;

pub fn read(mode: Mode, call: Call<'_>, input: &[Lexeme]) -> Reading {
    let reach = InMacro(Search { mode, call });
    read::read(input, call.operators, read::Options { reach: Some(&reach), ..Default::default() })
}

struct InMacro<'a>(Search<'a>);

impl InMacro<'_> {
    /// The warning for an operand that has passed through, if it needs one.
    fn unreached(&self, form: &Form, operand: &[Lexeme]) -> Option<Warning> {
        let (search, keyword) = (self.0, || operand.word(label_length(operand)));
        let (name, span) = match form {
            Form::Closure => ("__unreached_closure", search.arithmetic_in(operand)),
            Form::MacroCall { .. } => {
                ("__unreached_macro", search.arithmetic_in(&search.arguments(operand)?))
            }
            Form::BlockLike if operand.is_block(0) || keyword() == "const" => return None,
            Form::BlockLike if matches!(keyword(), "unsafe" | "async") => {
                ("__unreached_block", search.arithmetic_in(operand))
            }
            Form::BlockLike => ("__unreached_fragment", search.arithmetic_in(operand)),
            _ => return None,
        };
        Some(Warning { name, span: span? })
    }
}

impl Reach for InMacro<'_> {
    fn operand(
        &self,
        reader: &mut Reader<'_>,
        kind: Opaque,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Option<Progress> {
        let is_read = matches!(kind, Opaque::BlockLike)
            && around.language != Language::Forwarded
            && !input.is_block(at)
            && !matches!(input.word(at + label_length(&input[at..])), "unsafe" | "async");
        is_read.then(|| Blocks::RUST.block_like(reader, input, at, around))
    }

    fn branch(
        &self,
        reader: &mut Reader<'_>,
        construct: &mut Construct,
        block: &Lexeme,
        around: Surroundings,
    ) -> Result<(), Error> {
        Blocks::RUST.block(reader, construct, block, around)
    }

    fn wants(&self, kind: TokenKind, origin: &mut Origin, input: &[Lexeme], length: usize) -> bool {
        origin.warning = self.unreached(&origin.form, &input[..length]);
        // A jump out of the call has to get past the block that a failure leaves.
        is_wanted(kind, origin, &input[length..])
            || matches!(origin.form.jump(), Some(Jump::BreakOut | Jump::ContinueOut))
    }
}

//! Tokens as text, the way that they are usually written.

use super::lexeme::{Class, Lexeme, Peek};
use proc_macro2::Delimiter;

/// A path or a type, whose punctuation takes no spaces.
pub fn tight(lexemes: &[Lexeme]) -> String {
    spell(lexemes, &vec![false; lexemes.len()])
}

/// An expression or a pattern, whose infix operators do.
pub fn spaced(lexemes: &[Lexeme]) -> String {
    let (mut is_infix, mut is_in_parameters) = (vec![false; lexemes.len()], false);
    for (at, lexeme) in lexemes.iter().enumerate() {
        let Some(byte) = lexeme.punctuation() else { continue };
        let previous = at.checked_sub(1).map(|before| &lexemes[before]);
        let follows_operand = previous.is_some_and(|previous| {
            previous.is(b'?')
                || previous.punctuation().is_none() && !matches!(previous.word(), "move" | "async")
        });
        let continues_operator = previous.is_some_and(Lexeme::is_joint) && is_infix[at - 1];
        if byte == b'|' && !continues_operator && (is_in_parameters || !follows_operand) {
            is_in_parameters = !is_in_parameters;
            continue;
        }
        let is_tight = b".:!?',;".contains(&byte) && !lexemes.is_pair(at, *b"!=");
        is_infix[at] = continues_operator || follows_operand && !is_tight && !is_in_parameters;
    }
    spell(lexemes, &is_infix)
}

fn spell(lexemes: &[Lexeme], is_infix: &[bool]) -> String {
    let is_word = |lexeme: &Lexeme| {
        use Class::{Group, Literal, Word};
        matches!(lexeme.class, Word(_) | Literal | Group(Delimiter::Brace | Delimiter::None))
    };
    let (mut text, mut bars) = (String::new(), 0);
    for (at, lexeme) in lexemes.iter().enumerate() {
        if let Some(previous) = at.checked_sub(1).map(|before| &lexemes[before]) {
            let is_bar = previous.is(b'|') && !is_infix[at - 1];
            bars += usize::from(is_bar);
            let is_spaced = is_word(lexeme) && previous.punctuation().is_none()
                || previous.is(b',')
                || previous.is(b';')
                || matches!(
                    previous.word(),
                    "move" | "async" | "if" | "match" | "while" | "in" | "return"
                )
                || lexemes.is_colon(at - 1)
                || is_bar && bars % 2 == 0
                || (is_infix[at] || is_infix[at - 1]) && !previous.is_joint();
            text += if is_spaced { " " } else { "" };
        }
        text += &lexeme.text();
    }
    text
}

/// rust-analyzer completes by expanding a call twice, once with this word at the cursor, and it
/// follows the cursor only as far as the two expansions agree. So no text of ours may quote it.
pub const COMPLETION_MARKER: &str = "raCompletionMarker";

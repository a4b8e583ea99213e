//! What each character is to the lexers, and to a terminal.

use alloc::format;
use alloc::string::String;

/// White space, and the invisible characters that come along with pasted text.
pub(crate) fn is_blank(character: char) -> bool {
    character.is_whitespace()
        || matches!(character, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}')
}

/// What ends a comment that runs to the end of its line.
pub(crate) const LINE_ENDS: [char; 5] = ['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'];

#[inline]
pub(crate) fn starts_name(character: char) -> bool {
    character == '_' || character.is_alphabetic()
}

/// Letters, digits and the marks that scripts combine with them.
///
/// `core` cannot tell a mark from a symbol, so this leaves out the blocks that hold the symbols.
#[inline]
pub(crate) fn continues_name(character: char) -> bool {
    if character.is_ascii() {
        return character == '_' || character.is_ascii_alphanumeric();
    }
    let is_symbol = matches!(
        character,
        '\u{80}'..='\u{ff}'
            | '\u{60c}' | '\u{61b}' | '\u{61f}' | '\u{66a}'..='\u{66d}'
            | '\u{2000}'..='\u{200b}' | '\u{200e}'..='\u{2bff}'
            | '\u{2e00}'..='\u{3020}' | '\u{e000}'..='\u{f8ff}'
            | '\u{fe10}'..='\u{fe1f}' | '\u{fe30}'..='\u{fe6f}' | '\u{feff}'..='\u{ffff}'
            | '\u{1f000}'..='\u{1faff}'
    );
    character.is_alphabetic() || !(is_symbol || character.is_whitespace())
}

/// Whether `text` is one word.
pub fn is_name(text: &str) -> bool {
    text.starts_with(starts_name) && text.chars().all(continues_name)
}

/// Whether operators may be made of this character.
#[inline]
pub const fn is_punctuation(byte: u8) -> bool {
    matches!(
        byte,
        b'+' | b'-'
            | b'*'
            | b'/'
            | b'%'
            | b'^'
            | b'!'
            | b'&'
            | b'|'
            | b'<'
            | b'>'
            | b'='
            | b'@'
            | b'.'
            | b':'
            | b'#'
            | b'?'
            | b'~'
    )
}

/// How many columns a terminal gives `text`: two for East Asian scripts and emoji, none for
/// combining accents. Close enough for a caret, without a table of Unicode.
pub fn width(text: &str) -> usize {
    let columns = |character| match character {
        '\u{300}'..='\u{36f}' | '\u{200b}'..='\u{200f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' => 0,
        '\u{1100}'..='\u{115f}'
        | '\u{2e80}'..='\u{a4cf}'
        | '\u{ac00}'..='\u{d7a3}'
        | '\u{f900}'..='\u{faff}'
        | '\u{ff01}'..='\u{ff60}'
        | '\u{1f300}'..='\u{1faff}'
        | '\u{20000}'..='\u{3fffd}' => 2,
        _ => 1,
    };
    text.chars().map(columns).sum()
}

/// The keyboard spelling of a typeset operator.
pub(crate) fn keyboard_spelling(character: char) -> Option<&'static str> {
    Some(match character {
        '×' | '⋅' | '∗' => "*",
        '÷' | '∕' => "/",
        '−' => "-",
        '≤' | '⩽' => "<=",
        '≥' | '⩾' => ">=",
        '≠' => "!=",
        _ => return None,
    })
}

/// What a word processor puts in place of a minus sign.
pub(crate) fn is_dash(character: char) -> bool {
    matches!(character, '–' | '—' | '‐' | '‑')
}

/// For a `#` that is no operator.
pub(crate) const NO_COMMENT: &str = "a comment starts with `//`";

/// Why `character` cannot start a token, and what to write instead. `has` says whether the language
/// has an operator or a built-in.
pub(crate) fn objection(character: char, has: &dyn Fn(&str) -> bool) -> String {
    let advice = match character {
        '“' | '”' | '„' | '«' | '»' => {
            return format!(
                "found the curly quote `{character}`; strings take straight double quotes, as in \"text\""
            );
        }
        '‘' | '’' => {
            return format!(
                "found the curly quote `{character}`; strings take straight quotes, as in 'text'"
            );
        }
        '`' => {
            return "found a backtick; strings take straight quotes, as in \"text\" or 'text'"
                .into();
        }
        _ if is_dash(character) && has("-") => "this is a dash, so to subtract write `-`",
        '·' if has("*") => "to multiply write `*`",
        '²' | '³' | '¹' | '⁰' | '⁴'..='⁹' if has("pow") => "write a power as `pow(x, 2)`",
        '√' if has("sqrt") => "write a root as `sqrt(x)`",
        ';' => "the text holds one expression, and `,` separates arguments",
        '{' | '}' => "group with `(` and `)`",
        '$' | '€' | '£' | '¥' => "write numbers and names without a currency sign",
        '\0' => "the text may be UTF-16, so convert it to UTF-8",
        '\u{fffd}' => "the text was decoded with the wrong encoding",
        '！'..='～' => "this is a full-width character, so type its ASCII form",
        _ => "expected a number, a name, a string or an operator",
    };
    let code = u32::from(character);
    match character {
        '!'..='~' => format!("unexpected `{character}`; {advice}"),
        _ if character.is_control() => format!("unexpected character U+{code:04X}; {advice}"),
        _ => format!("unexpected `{character}` (U+{code:04X}); {advice}"),
    }
}

/// What a byte is to the lexer's quick path.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Class {
    Letter,
    Digit,
    Punctuation,
    Open,
    Close,
    /// Part of a character that is not ASCII.
    Wide,
    Other,
}

impl Class {
    #[inline(always)]
    pub(crate) fn of(byte: u8) -> Self {
        static CLASSES: [Class; 256] = {
            let (mut classes, mut byte) = ([Class::Wide; 256], 0);
            while byte < 128 {
                classes[byte as usize] = match byte {
                    b'a'..=b'z' | b'A'..=b'Z' | b'_' => Class::Letter,
                    b'0'..=b'9' => Class::Digit,
                    b'(' => Class::Open,
                    b')' => Class::Close,
                    _ if is_punctuation(byte) => Class::Punctuation,
                    _ => Class::Other,
                };
                byte += 1;
            }
            classes
        };
        CLASSES[usize::from(byte)]
    }
}

/// Whether `byte` has no reading unless a pattern or a `scan` line gives it one.
pub(crate) const fn is_stray(byte: u8) -> bool {
    matches!(byte, b';' | b'{' | b'}' | b'$' | b'\\')
}

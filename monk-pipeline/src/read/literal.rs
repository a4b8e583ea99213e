//! What a literal says.

use crate::primitive::Type;
use proc_macro2::Literal;
use syn::Lit;

pub enum LiteralValue {
    /// `digits` are in base 10, whatever was written.
    Int {
        digits: String,
        suffix: Option<Type>,
    },
    Float {
        digits: String,
        suffix: Option<Type>,
    },
    Byte(u8),
    Char(char),
    /// A string, with its text as run-time text would have it.
    Str(String),
    /// A byte string or a C string.
    Other,
}

impl LiteralValue {
    /// The value, or what is wrong with its suffix.
    pub fn read(literal: &Literal, text: &str) -> Result<Self, String> {
        if text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Ok(Self::Int { digits: text.into(), suffix: None });
        }
        Ok(match Lit::new(literal.clone()) {
            Lit::Int(int) => {
                let suffix = suffix_type(text, int.suffix(), false)?;
                Self::Int { digits: int.base10_digits().into(), suffix }
            }
            Lit::Float(float) => {
                let suffix = suffix_type(text, float.suffix(), true)?;
                Self::Float { digits: float.base10_digits().into(), suffix }
            }
            Lit::Byte(byte) => Self::Byte(byte.value()),
            Lit::Char(character) => Self::Char(character.value()),
            Lit::Str(string) if text.starts_with('r') || text.contains('\n') => {
                Self::Str(format!("{:?}", string.value()))
            }
            Lit::Str(_) => Self::Str(text.into()),
            _ => Self::Other,
        })
    }
}

fn suffix_type(text: &str, suffix: &str, is_float: bool) -> Result<Option<Type>, String> {
    let digits = text.strip_suffix(suffix).unwrap_or(text);
    match Type::named(suffix) {
        _ if suffix.is_empty() => Ok(None),
        Some(Type::Int(_)) if is_float => Err(format!(
            "`{digits}` is a float, so it cannot have the suffix `{suffix}`; write `f64` or `f32`"
        )),
        number @ Some(Type::Int(_) | Type::Float(_)) => Ok(number),
        _ => Err(format!(
            "expected an operator between `{digits}` and `{suffix}`, which is no number type; to multiply, write `{digits} * {suffix}`"
        )),
    }
}

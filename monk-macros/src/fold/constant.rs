//! The values that the folder computes with, and their literals.

use super::Failure;
use ethnum::I256;
use proc_macro2::Literal;
use std::fmt;
use syn::Lit;

/// A constant. One with no type takes it from its context.
#[derive(Clone, Copy, Debug)]
pub enum Constant {
    Int(I256, Option<IntType>),
    Float(Float),
    Bool(bool),
    Char(char),
}

#[derive(Clone, Copy, Debug)]
pub struct Float {
    pub value: f64,
    /// What its digits give as an `f32`, which rounding `value` again may not.
    pub narrow: f32,
    pub type_: Option<FloatType>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Int(IntType),
    Float(FloatType),
    Bool,
    Char,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IntType {
    pub name: &'static str,
    /// For `usize` and `isize`, the most that any target has.
    pub bits: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FloatType {
    F32,
    F64,
}

impl Type {
    pub fn named(name: &str) -> Option<Self> {
        const INTEGERS: [&str; 12] = [
            "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize",
        ];
        Some(match name {
            "f32" => Self::Float(FloatType::F32),
            "f64" => Self::Float(FloatType::F64),
            "bool" => Self::Bool,
            "char" => Self::Char,
            _ => {
                let name = INTEGERS.into_iter().find(|integer| *integer == name)?;
                Self::Int(IntType { name, bits: name[1..].parse().unwrap_or(64) })
            }
        })
    }
}

impl FloatType {
    pub fn name(self) -> &'static str {
        if self == Self::F32 { "f32" } else { "f64" }
    }
}

impl IntType {
    pub const U8: Self = Self { name: "u8", bits: 8 };

    pub fn is_signed(self) -> bool {
        self.name.starts_with('i')
    }

    pub fn min(self) -> I256 {
        if self.is_signed() { -(I256::ONE << (self.bits - 1)) } else { I256::ZERO }
    }

    pub fn max(self) -> I256 {
        self.min() + (I256::ONE << self.bits) - 1
    }

    pub fn holds(self, value: I256) -> bool {
        (self.min()..=self.max()).contains(&value)
    }

    /// The low bits of `value`.
    pub fn wrap(self, value: I256) -> I256 {
        (value.wrapping_sub(self.min()) & ((I256::ONE << self.bits) - 1)) + self.min()
    }

    /// `wrapped`, unless this is `usize` or `isize` and a narrower target would cut `exact` too.
    pub fn on_every_target(self, exact: I256, wrapped: I256) -> Result<Constant, Failure> {
        if self.name.ends_with("size") && !(Self { bits: 16, ..self }).holds(exact) {
            return Err(Failure::LeftToRustc);
        }
        Ok(Constant::Int(wrapped, Some(self)))
    }

    pub fn range_text(self) -> String {
        format!("`{}`, which holds {} to {}", self.name, self.min(), self.max())
    }
}

impl Float {
    /// `value` rounded to `type_`.
    pub fn new(value: f64, type_: Option<FloatType>) -> Self {
        Self { value, narrow: value as f32, type_: None }.typed(type_)
    }

    pub fn from_integer(value: I256, type_: Option<FloatType>) -> Self {
        Self::parse(&value.to_string(), type_)
    }

    fn parse(digits: &str, type_: Option<FloatType>) -> Self {
        let (value, narrow) =
            (digits.parse().unwrap_or(f64::NAN), digits.parse().unwrap_or(f32::NAN));
        Self { value, narrow, type_: None }.typed(type_)
    }

    pub fn typed(self, type_: Option<FloatType>) -> Self {
        let value = if type_ == Some(FloatType::F32) { self.narrow.into() } else { self.value };
        Self { value, type_, ..self }
    }
}

impl Constant {
    /// The value of a literal. `128i8` is in range only if it `is_negated`.
    pub fn read(literal: &Literal, text: &str, is_negated: bool) -> Result<Self, Failure> {
        if let Ok(small) = text.parse::<u64>() {
            return Ok(Self::Int(small.into(), None));
        }
        let literal = Lit::new(literal.clone());
        let (digits, type_) = match &literal {
            Lit::Int(int) => (int.base10_digits(), Type::named(int.suffix())),
            Lit::Float(float) => (float.base10_digits(), Type::named(float.suffix())),
            Lit::Byte(byte) => return Ok(Self::Int(byte.value().into(), Some(IntType::U8))),
            Lit::Char(character) => return Ok(Self::Char(character.value())),
            _ => return Err(Failure::LeftToRustc),
        };
        let too_large =
            |limit: &str| Failure::Type(format!("the literal `{text}` is too large for {limit}"));
        let float = |type_: Option<FloatType>| match Float::parse(digits, type_) {
            float if float.value.is_finite() => Ok(Self::Float(float)),
            _ => Err(too_large(&format!("`{}`", type_.unwrap_or(FloatType::F64).name()))),
        };
        let type_ = match (type_, &literal) {
            (Some(Type::Float(type_)), _) => return float(Some(type_)),
            (_, Lit::Float(_)) => return float(None),
            (Some(Type::Int(type_)), _) => Some(type_),
            _ => None,
        };
        let value: I256 =
            digits.parse().map_err(|_| too_large("the 256 bits that constants have"))?;
        match type_ {
            Some(type_) if !(type_.holds(value) || is_negated && type_.holds(-value)) => {
                Err(too_large(&type_.range_text()))
            }
            _ => Ok(Self::Int(value, type_)),
        }
    }

    /// Whether every type that its literal could take can hold it.
    pub fn fits_any_context(self) -> bool {
        match self {
            Self::Int(value, None) => (I256::ZERO..128i128.into()).contains(&value),
            Self::Int(value, Some(type_)) => type_.on_every_target(value, value).is_ok(),
            Self::Float(float) => float.narrow.is_finite() == float.value.is_finite(),
            Self::Bool(_) | Self::Char(_) => true,
        }
    }

    pub fn can_be_written(self) -> bool {
        !matches!(self, Self::Int(value, _) if value < I256::from(i128::MIN) || value > I256::from(u128::MAX))
    }

    /// Its type as messages name it.
    pub fn described(self) -> String {
        match (self, self.suffix()) {
            (Self::Bool(_), _) => "a `bool`".into(),
            (Self::Char(_), _) => "a `char`".into(),
            (Self::Int(..), "") => "an integer".into(),
            (Self::Float(_), "") => "a float".into(),
            (_, suffix) => {
                format!("{} `{suffix}`", if suffix.starts_with('u') { "a" } else { "an" })
            }
        }
    }

    pub fn suffix(self) -> &'static str {
        match self {
            Self::Int(_, Some(type_)) => type_.name,
            Self::Float(Float { type_: Some(type_), .. }) => type_.name(),
            _ => "",
        }
    }

    /// What `{:?}` prints for the value at run time.
    pub fn unsuffixed(self) -> String {
        match self {
            Self::Int(value, _) => value.to_string(),
            Self::Float(Float { narrow, type_: Some(FloatType::F32), .. }) => format!("{narrow:?}"),
            // Halfway between two `f32`s, the shortest digits would tip it to one side.
            Self::Float(Float { value, narrow, type_: None })
                if value.is_finite() && format!("{value:?}").parse() != Ok(narrow) =>
            {
                let exact = format!("{value:.120e}");
                let (digits, exponent) = exact.split_once('e').unwrap_or_default();
                format!("{}0e{exponent}", digits.trim_end_matches('0'))
            }
            Self::Float(Float { value, .. }) => format!("{value:?}"),
            Self::Bool(value) => value.to_string(),
            Self::Char(value) => format!("{value:?}"),
        }
    }
}

impl fmt::Display for Constant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.unsuffixed(), self.suffix())
    }
}

//! The values that the folder computes with, and their literals.

use crate::primitive::{FloatType, IntType, Type};
use crate::read::LiteralValue;
use monk_runtime::arith::Big;
use std::fmt;

/// Whether an integer fits the 256 bits that constants have, one of which is the sign.
pub fn is_in_range(value: Big) -> bool {
    value.length() < 256
}

/// A constant. One with no type takes it from its context.
#[derive(Clone, Copy, Debug)]
pub enum Constant {
    Int(Big, Option<IntType>),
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

/// Why an operation on constants gives none.
pub enum Failure {
    /// It depends on a type that only rustc can see.
    LeftToRustc,
    /// An error unless a short circuit skips it.
    Arithmetic(String),
    Type(String),
}

impl Float {
    /// `value` rounded to `type_`.
    pub fn new(value: f64, type_: Option<FloatType>) -> Self {
        Self { value, narrow: value as f32, type_: None }.typed(type_)
    }

    pub fn from_integer(value: Big, type_: Option<FloatType>) -> Self {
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
    pub fn read(literal: &LiteralValue, text: &str, is_negated: bool) -> Result<Self, Failure> {
        let (digits, type_) = match literal {
            LiteralValue::Int { digits, suffix: None, .. } if digits.len() < 20 => {
                return digits
                    .parse::<u64>()
                    .map(|small| Self::Int(Big::unsigned(small.into()), None))
                    .or(Err(Failure::LeftToRustc));
            }
            LiteralValue::Int { digits, suffix, .. } | LiteralValue::Float { digits, suffix } => {
                (digits, *suffix)
            }
            &LiteralValue::Byte(byte) => {
                return Ok(Self::Int(Big::unsigned(byte.into()), Some(IntType::U8)));
            }
            &LiteralValue::Char(character) => return Ok(Self::Char(character)),
            LiteralValue::Str(_) | LiteralValue::Other => return Err(Failure::LeftToRustc),
        };
        let too_large =
            |limit: &str| Failure::Type(format!("the literal `{text}` is too large for {limit}"));
        let float = |type_: Option<FloatType>| match Float::parse(digits, type_) {
            float if float.value.is_finite() => Ok(Self::Float(float)),
            _ => Err(too_large(&format!("`{}`", type_.unwrap_or(FloatType::F64).name()))),
        };
        let type_ = match (type_, literal) {
            (Some(Type::Float(type_)), _) => return float(Some(type_)),
            (_, LiteralValue::Float { .. }) => return float(None),
            (Some(Type::Int(type_)), _) => Some(type_),
            _ => None,
        };
        let value = Big::from_digits(digits)
            .filter(|&value| is_in_range(value))
            .ok_or_else(|| too_large("the 256 bits that constants have"))?;
        match type_ {
            Some(type_) if !(type_.holds(value) || is_negated && type_.holds(value.neg())) => {
                Err(too_large(&type_.range_text()))
            }
            _ => Ok(Self::Int(value, type_)),
        }
    }

    /// `wrapped`, unless `type_` is `usize` or `isize` and a narrower target would cut `exact` too.
    pub fn on_every_target(type_: IntType, exact: Big, wrapped: Big) -> Result<Self, Failure> {
        type_
            .is_portable(exact)
            .then_some(Self::Int(wrapped, Some(type_)))
            .ok_or(Failure::LeftToRustc)
    }

    /// Whether every type that its literal could take can hold it.
    pub fn fits_any_context(self) -> bool {
        match self {
            Self::Int(value, None) => matches!(value.to_i128(), Some(0..128)),
            Self::Int(value, Some(type_)) => type_.is_portable(value),
            Self::Float(float) => float.narrow.is_finite() == float.value.is_finite(),
            Self::Bool(_) | Self::Char(_) => true,
        }
    }

    pub fn can_be_written(self) -> bool {
        !matches!(self, Self::Int(value, _) if !IntType::I128.holds(value) && !IntType::U128.holds(value))
    }

    /// Its type as messages name it.
    pub fn described(self) -> String {
        match (self, self.suffix()) {
            (Self::Bool(_), _) => "a `bool`".into(),
            (Self::Char(_), _) => "a `char`".into(),
            (Self::Int(..), "") => "an integer".into(),
            (Self::Float(_), "") => "a float".into(),
            (Self::Int(_, Some(type_)), suffix) if !type_.is_signed => format!("a `{suffix}`"),
            (_, suffix) => format!("an `{suffix}`"),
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

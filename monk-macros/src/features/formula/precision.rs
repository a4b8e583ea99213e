//! The prefix, which says what a formula computes in.

use monk_pipeline::errors::Error;
use monk_pipeline::primitive::{FloatType, Type};
use monk_pipeline::read::{Lexeme, Peek, rust};
use proc_macro2::TokenTree;

pub enum Precision {
    /// No prefix, `f64:` or `f32:`.
    Platform(FloatType),
    /// `const:` or `const f32:`.
    Const(FloatType),
    /// `T:`, with that type's tokens.
    Generic(Vec<TokenTree>),
}

impl Precision {
    /// The prefix of `input`, and what follows it.
    pub fn split_off(input: &[Lexeme]) -> Result<(Self, &[Lexeme]), Error> {
        let unprefixed = Ok((Self::Platform(FloatType::F64), input));
        let Some(colon) = (1..input.len()).find(|&at| input.is_colon(at)) else {
            return unprefixed;
        };
        let is_const = input.word(0) == "const";
        let type_ = &input[usize::from(is_const)..colon];
        let primitive = match type_ {
            [] => Some(Type::Float(FloatType::F64)),
            [only] => Type::named(only.unforwarded().word()),
            _ => None,
        };
        let message = match primitive {
            Some(Type::Float(float)) => {
                let precision = if is_const { Self::Const(float) } else { Self::Platform(float) };
                return Ok((precision, &input[colon + 1..]));
            }
            Some(_) => {
                "a formula computes in floats, so write `f64:` or `f32:`, and convert its result with `as`"
            }
            // The `:` is a mistake in the formula, or is Rust's.
            None if rust::exactly::<syn::Type>(type_).is_none() => return unprefixed,
            None if is_const => {
                "a `const` formula computes in `f64` or `f32`; write `const:` or `const f32:`"
            }
            None => return Ok((Self::Generic(type_.trees()), &input[colon + 1..])),
        };
        Err(Error::between(type_[0].span(), input[colon - 1].span(), message))
    }

    /// The type in which constants fold. A generic one may be wider than any here.
    pub fn float(&self) -> Option<FloatType> {
        match *self {
            Self::Platform(float) | Self::Const(float) => Some(float),
            Self::Generic(_) => None,
        }
    }

    /// Its module in `monk_runtime::formula`.
    pub fn module(&self) -> &'static str {
        match self {
            Self::Platform(FloatType::F64) => "in_f64",
            Self::Platform(FloatType::F32) => "in_f32",
            Self::Const(FloatType::F64) => "in_const_f64",
            Self::Const(FloatType::F32) => "in_const_f32",
            Self::Generic(_) => "in_any_float",
        }
    }
}

//! The prefix, which says what a formula computes in.

use crate::features::shared::blocks::item_length;
use monk_pipeline::errors::Error;
use monk_pipeline::primitive::{FloatType, Type};
use monk_pipeline::read::{Lexeme, Peek, lexemes, rust, spelling};
use monk_pipeline::tokens::{stream, word};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

pub struct Prefix {
    pub precision: Precision,
    pub is_gradient: bool,
}

pub enum Precision {
    /// No prefix, `f64:` or `f32:`.
    Platform(FloatType),
    /// `const:` or `const f32:`.
    Const(FloatType),
    /// `T:`, with that type's tokens.
    Generic(Vec<TokenTree>),
    /// `any:` or `any f32:`.
    Any(FloatType),
    /// `any T:`
    AnyType(Vec<TokenTree>),
}

impl Prefix {
    /// The prefix of `input`, and what follows it.
    pub fn split_off(input: &[Lexeme]) -> Result<(Self, &[Lexeme]), Error> {
        let unprefixed =
            Self { precision: Precision::Platform(FloatType::F64), is_gradient: false };
        if input.word(0) == "gradient" && (input.is(1, b'|') || input.word(1) == "move") {
            return Err(Error::new(
                input[0].span(),
                "expected `:` after `gradient`, as in `gradient: |x, y| x * y`",
            ));
        }
        let Some(colon) = (1..input.len()).find(|&at| input.is_colon(at)) else {
            return Ok((unprefixed, input));
        };
        let is_keyword = |&at: &usize| {
            matches!(input.word(at), "const" | "any" | "gradient")
                && !input.is_path_separator(at + 1)
        };
        let (keywords, type_) = input[..colon].split_at((0..colon).take_while(is_keyword).count());
        let primitive = match type_ {
            [] => Some(Type::Float(FloatType::F64)),
            [only] => Type::named(only.unforwarded().word()),
            _ => None,
        };
        let refusal = |blamed: &[Lexeme], message: &str| {
            Err(Error::between(blamed[0].span(), blamed[blamed.len() - 1].span(), message))
        };
        let precision = match (keywords.word(0), primitive) {
            (_, None)
                if type_.len() == 2
                    && is_keyword(&(colon - 1))
                    && Type::named(type_.word(0)).is_some() =>
            {
                return refusal(
                    type_,
                    &format!("the type comes last; write `{} {}:`", type_.word(1), type_.word(0)),
                );
            }
            // The `:` is Rust's, or a mistake in the formula.
            (_, None)
                if type_.word(0) == "let"
                    || item_length(input).is_some()
                    || rust::exactly::<syn::Type>(type_).is_none() =>
            {
                return Ok((unprefixed, input));
            }
            _ if keywords.len() > 1 => {
                let message = "a formula takes only one of `const`, `any` and `gradient`, and then its type, as in `gradient f32:`";
                return refusal(keywords, message);
            }
            ("const", Some(Type::Float(float))) => Precision::Const(float),
            ("any", Some(Type::Float(float))) => Precision::Any(float),
            (_, Some(Type::Float(float))) => Precision::Platform(float),
            (_, Some(_)) => {
                let message = "a formula computes in floats, so write `f64:` or `f32:`, and convert its result with `as`";
                return refusal(type_, message);
            }
            ("const", None) => {
                let message =
                    "a `const` formula computes in `f64` or `f32`; write `const:` or `const f32:`";
                return refusal(type_, message);
            }
            ("any", None) => Precision::AnyType(type_.trees()),
            (_, None) => Precision::Generic(type_.trees()),
        };
        Ok((Self { precision, is_gradient: keywords.word(0) == "gradient" }, &input[colon + 1..]))
    }
}

impl Precision {
    /// The type in which constants fold. Another may be wider than any here.
    pub fn float(&self) -> Option<FloatType> {
        match *self {
            Self::Platform(float) | Self::Const(float) | Self::Any(float) => Some(float),
            Self::Generic(_) | Self::AnyType(_) => None,
        }
    }

    pub fn is_any(&self) -> bool {
        matches!(self, Self::Any(_) | Self::AnyType(_))
    }

    /// The type that numbers become, by a path that the user's names cannot hide.
    pub fn type_(&self) -> TokenStream {
        match self {
            Self::Generic(type_) | Self::AnyType(type_) => stream(type_.clone()),
            Self::Platform(float) | Self::Const(float) | Self::Any(float) => {
                let float = word(float.name(), Span::call_site());
                quote!(::core::primitive::#float)
            }
        }
    }

    /// That type as the user writes it.
    pub fn type_name(&self) -> String {
        (self.float().map(|float| float.name().into()))
            .unwrap_or_else(|| spelling::tight(&lexemes(self.type_())))
    }

    /// What to put before a formula to have it compute in the same way.
    pub fn prefix(&self) -> String {
        let keyword = match self {
            Self::Platform(FloatType::F64) => return String::new(),
            Self::Platform(_) | Self::Generic(_) => "",
            Self::Const(_) => "const ",
            Self::Any(_) | Self::AnyType(_) => "any ",
        };
        format!("{keyword}{}: ", self.type_name())
    }

    /// Its module in `monk_runtime::formula`.
    pub fn module(&self) -> &'static str {
        match self {
            Self::Const(FloatType::F64) => "in_const_f64",
            Self::Const(FloatType::F32) => "in_const_f32",
            Self::Generic(_) => "in_any_float",
            _ if self.float() == Some(FloatType::F32) => "in_f32",
            _ => "in_f64",
        }
    }
}

//! An action as it is written: a path, a method, or like a closure.

use super::action::{Action, tuple};
use super::heading::split_type;
use super::layout::{Purpose, Slot};
use super::types::{with_impl_inferred, with_lifetimes};
use monk_pipeline::errors::Error;
use monk_pipeline::read::rust::{self, Refusal};
use monk_pipeline::read::{Lexeme, Peek, lexemes};
use monk_pipeline::tokens::{group, stream};
use monk_pipeline::write::code::{self, Code, Shape};

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;

/// Makes the user's Rust fit for the place where it is going to stand.
pub trait Placement {
    /// Of a pattern or a body.
    fn rust(&mut self, written: &[Lexeme]) -> Vec<TokenTree>;
    /// Of the path to a function.
    fn function(&mut self, written: &[Lexeme]) -> Vec<TokenTree>;
    /// What a body needs before it.
    fn import(&self) -> TokenStream;
}

/// An action as the user wrote it.
pub struct Written<'a> {
    pub slot: &'a Slot,
    /// That of the ladder's `span` line, if it has one.
    pub span_variable: Option<&'a TokenTree>,
    pub tokens: &'a [Lexeme],
    pub closure: Option<Closure<'a>>,
}

impl Written<'_> {
    /// Whether it is that of a `scan` line, which the macro has no use for.
    pub fn is_for_parse_alone(&self) -> bool {
        matches!(self.slot.purpose, Purpose::Scan(_))
    }
    /// `span` is the value for the variable of a `span` line.
    pub fn action(&self, placement: &mut dyn Placement, span: &TokenStream) -> Action {
        let binding = self.span_variable.map(|name| quote!(let #name = #span; let _ = &#name;));
        match &self.closure {
            Some(closure) => closure.action(placement, binding),
            None => Action::Call(placement.function(self.tokens)),
        }
    }
}

pub struct Closure<'a> {
    parameters: Vec<Typed<'a>>,
    body: Typed<'a>,
}

struct Typed<'a> {
    rust: &'a [Lexeme],
    /// Empty if it has none.
    written_type: &'a [Lexeme],
}

impl<'a> Closure<'a> {
    /// `None` for a path or a method.
    pub fn read(action: &'a [Lexeme]) -> Result<Option<Self>, Error> {
        let bar = (1..action.len()).find(|&at| action.is(at, b'|'));
        let Some(bar) = bar.filter(|_| action.is(0, b'|')) else { return Ok(None) };
        let (mut parameters, mut rest) = (Vec::new(), &action[1..bar]);
        while let [first, ..] = rest {
            const EXPECTED: &str = "expected a parameter, as in `|a, b: f64|`";
            let length = rust::pattern(rest).map_err(|_| Error::new(first.span(), EXPECTED))?.1;
            let (written_type, after) = match rest.is_colon(length) {
                true => split_type(&rest[length + 1..], first, EXPECTED)?,
                false => (&[][..], &rest[length..]),
            };
            if !after.ends_item(0) {
                return Err(Error::new(after[0].span(), "expected `,` before the next parameter"));
            }
            parameters.push(Typed { rust: &rest[..length], written_type });
            rest = after.get(1..).unwrap_or_default();
        }
        let (written_type, body) = match &action[bar + 1..] {
            rest if rest.is_pair(0, *b"->") => {
                split_type(&rest[2..], &rest[1], "expected a type after `->`")?
            }
            rest => (&[][..], rest),
        };
        match rust::expression(body) {
            Ok((_, length)) if length < body.len() => {
                Err(Error::new(body[length].span(), "expected `;` after the action"))
            }
            Ok(_) => Ok(Some(Self { parameters, body: Typed { rust: body, written_type } })),
            Err(Refusal::Limit(limit)) => Err(limit),
            Err(Refusal::Syntax(error)) => {
                Err(Error::new(error.span(), format!("cannot read this action: {error}")))
            }
        }
    }

    pub fn body(&self) -> &[Lexeme] {
        self.body.rust
    }

    pub fn has_parameter(&self, name: &str) -> bool {
        self.parameters.iter().any(|parameter| parameter.rust.word(0) == name)
    }

    pub fn parameter_count(&self) -> usize {
        self.parameters.len()
    }

    fn action(&self, placement: &mut dyn Placement, binding: Option<TokenStream>) -> Action {
        let (span, mut typings, mut patterns) = (Span::call_site(), Vec::new(), Vec::new());
        for parameter in &self.parameters {
            typings.push(typing(parameter.written_type, placement));
            patterns.push(Code::atom(placement.rust(parameter.rust)));
        }
        let mut body = Code { tokens: placement.rust(self.body.rust), shape: Shape::Loose };
        if !self.body.written_type.is_empty() {
            body = code::call(typing(self.body.written_type, placement), vec![body], span);
        }
        let patterns = tuple(patterns, span);
        let arm = quote!(#patterns => #body).into_iter().collect();
        let arm = group(Delimiter::Brace, arm, span);
        let import = placement.import();
        Action::InPlace { typings, prelude: quote!(#import #binding), arm }
    }
}

/// A function that takes a value as this type, as a parameter does. Nothing, for no type.
pub fn typing(written_type: &[Lexeme], placement: &mut dyn Placement) -> Vec<TokenTree> {
    if written_type.is_empty() {
        return Vec::new();
    }
    // Only a signature can name a lifetime, or hold an `impl Trait`.
    let inferred = lexemes(stream(with_impl_inferred(written_type)));
    let inferred = stream(with_lifetimes(&inferred, &mut |_| "_".into()));
    placement.function(&lexemes(quote!(::core::convert::identity::<#inferred>)))
}

//! Reads `#[attribute] pub name(context) -> Tree { … }`, up to its braces.

use monk_pipeline::errors::Error;
use monk_pipeline::read::{Lexeme, Peek, check_brackets, rust};
use monk_pipeline::tokens::stream;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use syn::parse::Parse;

pub struct Heading {
    /// Each is a `#` and its brackets.
    attributes: Vec<Lexeme>,
    pub visibility: Vec<TokenTree>,
    pub name: Ident,
    pub context: Vec<Value>,
    /// The type after `->`.
    pub tree: Option<Vec<Lexeme>>,
    pub body: Group,
}

/// One that every action can use.
pub struct Value {
    /// Its name, after a `mut` if it has one.
    pub pattern: Vec<Lexeme>,
    pub written_type: Vec<Lexeme>,
}

impl Value {
    pub fn name(&self) -> &Lexeme {
        &self.pattern[self.pattern.len() - 1]
    }

    pub fn is_mutable(&self) -> bool {
        self.pattern.len() > 1
    }
}

impl Heading {
    /// Also gives what follows its braces.
    pub fn read(input: &[Lexeme]) -> Result<(Self, &[Lexeme]), Error> {
        check_brackets(input)?;
        let (attributes, rest) = input.split_at(rust::attributes(input, false));
        let (visibility, start) = match rest.first().and_then(Lexeme::fragment) {
            Some(forwarded) => (forwarded.trees(), &rest[1..]),
            None if rest.word(0) == "pub" => {
                let length = 1 + usize::from(rest.is_group(1, Delimiter::Parenthesis));
                (rest[..length].trees(), &rest[length..])
            }
            None => (Vec::new(), rest),
        };
        let refusal = || {
            let message =
                "expected a name and its rungs in braces, as in `calc { left \"+\", \"-\"; }`";
            Error::new(start.first().map_or_else(Span::call_site, Lexeme::span), message)
        };
        let [Lexeme { tree: TokenTree::Ident(name), .. }, rest @ ..] = start else {
            return Err(refusal());
        };
        let (context, rest) = match rest {
            [values, rest @ ..] if values.is_group(Delimiter::Parenthesis) => {
                (context(&values.contents())?, rest)
            }
            [open, ..] if open.is(b'<') => {
                let message = "a ladder takes no generics; name a lifetime where it is used, \
                               as in `-> Tree<'a>`, or write `impl Trait` in its context";
                return Err(Error::new(open.span(), message));
            }
            _ => (Vec::new(), rest),
        };
        let (tree, rest) = match rest.is_pair(0, *b"->") {
            true => {
                let expected = "expected the type of the ladder's trees after `->`";
                let (tree, rest) = split_type(&rest[2..], &rest[1], expected)?;
                (Some(tree.to_vec()), rest)
            }
            false => (None, rest),
        };
        match rest {
            [braces @ Lexeme { tree: TokenTree::Group(body), .. }, rest @ ..]
                if braces.is_group(Delimiter::Brace) =>
            {
                let (attributes, name, body) = (attributes.to_vec(), name.clone(), body.clone());
                Ok((Self { attributes, visibility, name, context, tree, body }, rest))
            }
            _ => Err(refusal()),
        }
    }

    /// Its attributes, less those with one of these names.
    pub fn attributes_but(&self, names: &[&str]) -> TokenStream {
        self.attributes_where(&|name| !names.contains(&name))
    }

    pub fn attributes_named(&self, wanted: &str) -> TokenStream {
        self.attributes_where(&|name| name == wanted)
    }

    fn attributes_where(&self, is_wanted: &dyn Fn(&str) -> bool) -> TokenStream {
        let is_kept = |attribute: &&[Lexeme]| {
            let inside = attribute[1].contents();
            let inside = inside.first().and_then(Lexeme::fragment).unwrap_or(inside);
            is_wanted(inside.word(0))
        };
        stream(self.attributes.chunks(2).filter(is_kept).flat_map(Peek::trees).collect())
    }

    pub fn is_private(&self) -> bool {
        self.visibility.is_empty()
    }
}

fn context(mut rest: &[Lexeme]) -> Result<Vec<Value>, Error> {
    const EXPECTED: &str = "expected a name and its type, as in `ir(builder: &mut Builder)`";
    let mut values = Vec::new();
    while let [first, ..] = rest {
        let length = 1 + usize::from(first.word() == "mut");
        if !rest.is_colon(length) || rust::exactly::<Ident>(&rest[length - 1..length]).is_none() {
            return Err(Error::new(first.span(), EXPECTED));
        }
        let (written_type, after) = split_type(&rest[length + 1..], first, EXPECTED)?;
        if let Some(stray) = after.first().filter(|next| !next.is(b',')) {
            return Err(Error::new(stray.span(), "expected `,` before the next value"));
        }
        values
            .push(Value { pattern: rest[..length].to_vec(), written_type: written_type.to_vec() });
        rest = after.get(1..).unwrap_or_default();
    }
    Ok(values)
}

/// The type that `input` starts with, and the rest.
pub fn split_type<'a>(
    input: &'a [Lexeme],
    blamed: &Lexeme,
    message: &str,
) -> Result<(&'a [Lexeme], &'a [Lexeme]), Error> {
    match rust::ask(input, syn::Type::parse) {
        Ok((_, length)) => Ok(input.split_at(length)),
        Err(_) => Err(Error::new(blamed.span(), message)),
    }
}

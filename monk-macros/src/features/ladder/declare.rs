//! Checks a ladder's declaration and writes its macro and its function.

use monk_pipeline::Call;
use monk_pipeline::errors::Error;
use monk_pipeline::operators::Operators;
use monk_pipeline::primitive::Type;
use monk_pipeline::read::{Lexeme, Peek, lexemes, rust};
use monk_pipeline::tokens::{Root, stream};
use monk_syntax::ladder::Declaration;
use monk_syntax::meaning::Meaning;
use monk_syntax::span::Span as Bytes;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use std::hash::{DefaultHasher, Hash, Hasher};
use syn::Lit;

/// Expands any number of `#[attribute] pub name { rungs }`.
pub fn declare(Call { root, .. }: Call<'_>, mut input: &[Lexeme]) -> TokenStream {
    let mut output = TokenStream::new();
    loop {
        match Header::read(input) {
            Ok((header, rest)) => {
                output.extend(header.expand(root));
                input = rest;
            }
            Err(error) => return output.into_iter().chain(error.into_compile_error()).collect(),
        }
        if input.is_empty() {
            return output;
        }
    }
}

struct Header {
    attributes: TokenStream,
    visibility: Vec<Lexeme>,
    name: Ident,
    body: Group,
}

impl Header {
    fn read(input: &[Lexeme]) -> Result<(Self, &[Lexeme]), Error> {
        let at = rust::attributes(input, false);
        let attributes = trees(&input[..at]);
        let (visibility, length) = match input.get(at).and_then(Lexeme::fragment) {
            Some(forwarded) => (forwarded, 1),
            None if input.word(at) == "pub" => {
                let length = 1 + usize::from(input.is_group(at + 1, Delimiter::Parenthesis));
                (input[at..at + length].to_vec(), length)
            }
            None => (Vec::new(), 0),
        };
        match &input[at + length..] {
            [
                Lexeme { tree: TokenTree::Ident(name), .. },
                body @ Lexeme { tree: TokenTree::Group(group), .. },
                rest @ ..,
            ] if body.is_group(Delimiter::Brace) => {
                Ok((Self { attributes, visibility, name: name.clone(), body: group.clone() }, rest))
            }
            rest => Err(Error::new(
                rest.first().map_or_else(Span::call_site, |first| first.tree.span()),
                "expected a name and its rungs in braces, as in `calc { left \"+\", \"-\"; }`",
            )),
        }
    }

    fn expand(&self, root: &Root) -> TokenStream {
        let body = Body::new(&self.body);
        let declaration = Declaration::read(&body.text);
        let mut errors: Vec<_> =
            declaration.errors.iter().map(|error| body.error(error.span, &error.message)).collect();
        let table = declaration.ladder.table();
        for (operator, op) in declaration.operators.iter().zip(table.ops()) {
            if op.meaning == Meaning::Custom && operator.path.is_none() {
                let (symbol, position) = (
                    table.symbol(op),
                    if op.fixity.is_infix() { "infix" } else { op.fixity.keyword() },
                );
                let message = format!(
                    "{position} `{symbol}` has no meaning in Monk or Rust; give it one with `\"{symbol}\" => function`"
                );
                errors.push(body.error(operator.symbol, &message));
            }
        }
        let (mut functions, mut checks) = (Vec::new(), TokenStream::new());
        for path in declaration.paths() {
            match self.function(body.lexemes(path), &mut checks) {
                Ok(function) => functions.push(function),
                Err(error) => errors.push(error),
            }
        }
        let (text, operators) = (&body.text, Operators::of(declaration.ladder));
        // After a mistake the macro still exists, so that its uses add no errors.
        let expansion = match errors.is_empty() {
            true => {
                quote!(#root::__private::on_ladder! { #text [#((#functions))*] $($input)* })
            }
            false => quote!(::core::unreachable!()),
        };
        let errors = errors.into_iter().map(Error::into_compile_error);
        let items = self.items(root, &operators.table(root), &expansion);
        quote!(#(#errors)* #checks #items)
    }

    /// A `macro_rules!` macro looks its paths up where it is used. For one that is used from afar,
    /// this makes the path mean the same there as it does here, as far as Rust allows.
    fn function(&self, path: &[Lexeme], checks: &mut TokenStream) -> Result<TokenStream, Error> {
        let Some((first, rest)) = path.split_first() else { return Ok(TokenStream::new()) };
        let (word, rest, whole) = (first.word(), trees(rest), trees(path));
        // The span decides whose crate `$crate` is.
        let own_crate =
            Ident::new("crate", if word == "crate" { first.tree.span() } else { self.name.span() });
        let is_absolute = matches!(word, "" | "$crate" | "std" | "core" | "alloc" | "str")
            || Type::named(word).is_some();
        match word {
            "crate" => Ok(quote!($#own_crate #rest)),
            _ if is_absolute || self.visibility.is_empty() => Ok(whole),
            "self" | "super" => Err(Error::new(
                first.tree.span(),
                format!(
                    "`{word}` would mean another module wherever this ladder is used; start the path with `crate::`"
                ),
            )),
            _ => {
                // rustc calls this ambiguous if the crate's root has something else by that name.
                let first = &first.tree;
                checks.extend(quote!(const _: () = { use #own_crate::*; use #first as _; };));
                Ok(quote!(({ use $#own_crate::*; #whole })))
            }
        }
    }

    /// Like any `macro_rules!`, a private one is also in scope in the modules that follow it.
    fn textual_macro(&self, rule: &TokenStream) -> TokenStream {
        // With our span on its name, no lint faults it where only the path or the function is used.
        let (attributes, mut name) = (&self.attributes, self.name.clone());
        name.set_span(Span::call_site().located_at(name.span()));
        // Rust 1.88 still would, so it is called once, unless that call would itself be faulted.
        let call = (!attributes.to_string().contains("deprecated"))
            .then(|| quote!(#attributes const _: () = #name!(__declared);));
        quote!(#attributes macro_rules! #name { (__declared) => { () }; #rule } #call)
    }

    fn items(&self, root: &Root, table: &TokenStream, expansion: &TokenStream) -> TokenStream {
        let Self { attributes, name, .. } = self;
        let visibility = trees(&self.visibility);
        // Exported macros share the crate's root, so the name is made from the declaration's place.
        let mut hasher = DefaultHasher::new();
        format!("{:?}{:?}", name.span(), Span::call_site()).hash(&mut hasher);
        let unique =
            format_ident!("__monk_{}_{:x}", name, hasher.finish(), span = Span::call_site());
        let export = (self.visibility.len() == 1).then(|| quote!(#[macro_export]));
        let rule = quote!(($($input:tt)*) => { #expansion };);
        let textual = self.visibility.is_empty().then(|| self.textual_macro(&rule));
        let summary = attributes
            .is_empty()
            .then(|| format!("The ladder `{name}`."))
            .map(|summary| quote!(#[doc = #summary]));
        quote! {
            #[doc(hidden)]
            #export
            macro_rules! #unique { #rule }

            #summary #attributes
            #[doc(inline)]
            #visibility use #unique as #name;

            #textual

            #root::__private::with_alloc! {
                #summary #attributes
                #[must_use]
                #visibility const fn #name() -> &'static #root::Ladder {
                    use #root::__private::tree::Table;
                    const TABLE: &Table = #table;
                    static LADDER: #root::Ladder = #root::Ladder::from_static(TABLE);
                    &LADDER
                }
            }
        }
    }
}

fn trees(lexemes: &[Lexeme]) -> TokenStream {
    stream(lexemes.trees())
}

/// The rungs as text for the one reader of ladders, with the way back to their tokens.
struct Body {
    text: String,
    lexemes: Vec<Lexeme>,
    /// Where each lexeme starts in the text.
    starts: Vec<u32>,
    span: Span,
}

impl Body {
    fn new(group: &Group) -> Self {
        let flatten = |lexeme: Lexeme| lexeme.fragment().unwrap_or_else(|| vec![lexeme]);
        let lexemes: Vec<_> = lexemes(group.stream()).into_iter().flat_map(flatten).collect();
        let (mut text, mut starts) = (String::new(), Vec::new());
        for lexeme in &lexemes {
            starts.push(text.len() as u32);
            text += &match &lexeme.tree {
                TokenTree::Literal(literal) => match Lit::new(literal.clone()) {
                    Lit::Str(string) => format!("{:?}", string.value()),
                    _ => lexeme.text(),
                },
                _ => lexeme.text(),
            };
            text += if lexeme.is_joint() { "" } else { " " };
        }
        Self { text, lexemes, starts, span: group.span_close() }
    }

    fn lexemes(&self, bytes: Bytes) -> &[Lexeme] {
        let first = self.starts.partition_point(|&start| start <= bytes.start).saturating_sub(1);
        &self.lexemes[first..self.starts.partition_point(|&start| start < bytes.end).max(first)]
    }

    fn error(&self, bytes: Bytes, message: &str) -> Error {
        let found = if bytes.start == bytes.end { &[] } else { self.lexemes(bytes) };
        Error::new(found.first().map_or(self.span, |first| first.tree.span()), message)
    }
}

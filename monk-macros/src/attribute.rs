//! `#[mode(…)]`, on a function, an `impl`, a trait or an inline module.

use crate::errors::Error;
use crate::expand::expand_body;
use crate::output::{Mode, Output};
use crate::read::rust::{self, Refusal};
use crate::read::{self, Item, Lexeme, Peek, lexemes};
use crate::tokens::{Root, group};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;

const EXPECTED: &str = "expected `checked`, `wrapping`, `saturating` or `plain`";

/// The attribute's arguments.
struct Choice {
    /// `None` is `plain`.
    mode: Option<Mode>,
    root: Option<Root>,
}

/// On a mistake the item is still given, as it was, so that its uses add no errors.
pub fn expand(arguments: TokenStream, item: TokenStream) -> TokenStream {
    let (item, outer_root) = without_inherited_mode(lexemes(item));
    let expanded =
        Choice::read(&lexemes(arguments)).map_err(|error| vec![error]).and_then(|choice| {
            let root = choice
                .root
                .or(outer_root)
                .unwrap_or_else(|| Root(quote!(::monk).into_iter().collect()));
            expand_item(choice.mode, &root, &item)
        });
    match expanded {
        Ok(trees) => trees.into_iter().collect(),
        Err(errors) => errors
            .into_iter()
            .flat_map(Error::into_compile_error)
            .chain(read::pass_through(&item))
            .collect(),
    }
}

impl Choice {
    fn read(input: &[Lexeme]) -> Result<Self, Error> {
        let Some((first, rest)) = input.split_first() else {
            return Err(Error::new(
                Span::call_site(),
                format!("{EXPECTED}, as in `#[mode(checked)]`"),
            ));
        };
        let name = first.unforwarded();
        let mode = Output::named(name.word()).and_then(Output::mode);
        if mode.is_none() && name.word() != "plain" {
            return Err(Error::new(first.span(), format!("{EXPECTED}, found `{}`", first.text())));
        }
        let rest = match rest {
            [rest @ .., comma] if comma.is(b',') => rest,
            _ => rest,
        };
        match rest {
            [] => Ok(Self { mode, root: None }),
            [comma, key, equals, path @ ..]
                if comma.is(b',')
                    && key.word() == "crate"
                    && equals.is(b'=')
                    && rust::whole::<syn::Path>(path).is_some() =>
            {
                Ok(Self { mode, root: Some(Root(path.trees())) })
            }
            [first, .., last] | [first @ last] => Err(Error::between(
                first.span(),
                last.span(),
                "expected one mode, and at most `, crate = path` after it",
            )),
        }
    }
}

/// The item without the mark of a `#[mode]` around it, and the path to the crate that it had.
fn without_inherited_mode(item: Vec<Lexeme>) -> (Vec<Lexeme>, Option<Root>) {
    let mut item = read::with_declarations_spliced(&item);
    for at in (0..rust::attributes(&item, false)).step_by(2) {
        if let [.., name, arguments] = &item[at + 1].contents()[..] {
            if name.word() == "inherited_mode" {
                item.drain(at..at + 2);
                return (
                    item,
                    Choice::read(&arguments.contents()).ok().and_then(|choice| choice.root),
                );
            }
        }
    }
    (item, None)
}

fn expand_item(
    mode: Option<Mode>,
    root: &Root,
    input: &[Lexeme],
) -> Result<Vec<TokenTree>, Vec<Error>> {
    let (kind, _) = next_item(input).map_err(|error| vec![error])?;
    let (Item::Function(_) | Item::Container, Some((body, head))) = (kind, input.split_last())
    else {
        let message =
            "`#[mode]` goes on a function with a body, an `impl`, a trait or an inline module";
        return Err(vec![Error::new(Span::call_site(), message)]);
    };
    let mut trees = read::pass_through(head);
    match (mode, kind) {
        (None, _) => trees.push(body.tree.clone()),
        (Some(mode), Item::Function(signature)) => {
            trees.extend(expand_body(mode, root, signature, body)?)
        }
        (Some(mode), _) => {
            trees.push(container_body(mode, root, body).map_err(|error| vec![error])?)
        }
    }
    Ok(trees)
}

fn container_body(mode: Mode, root: &Root, body: &Lexeme) -> Result<TokenTree, Error> {
    let contents = read::with_declarations_spliced(&body.contents());
    let mut at = rust::attributes(&contents, true);
    let mut trees = contents[..at].trees();
    while at < contents.len() {
        let (kind, length) = next_item(&contents[at..])?;
        trees.extend(read::hand_down(&contents[at..at + length], kind, mode, root));
        at += length;
    }
    Ok(group(Delimiter::Brace, trees, body.span()))
}

fn next_item(input: &[Lexeme]) -> Result<(Item, usize), Error> {
    match rust::item(input) {
        Ok((item, length)) => Ok((Item::of(&item), length)),
        Err(Refusal::Limit(limit)) => Err(limit),
        Err(Refusal::Syntax(error)) => {
            Err(Error::new(error.span(), format!("cannot read this item: {error}")))
        }
    }
}

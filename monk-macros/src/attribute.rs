//! `#[mode(…)]`, on a function, an `impl`, a trait or an inline module.

use crate::errors::Error;
use crate::expand::expand_body;
use crate::output::{Mode, Output};
use crate::read::rust::{self, Refusal};
use crate::read::{self, Item, Lexeme, Peek, Signature, lexemes};
use crate::tokens::{Root, group, word};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

const EXPECTED: &str = "expected `checked`, `wrapping`, `saturating` or `plain`";

/// The attribute's arguments.
struct Choice {
    /// `None` is `plain`.
    mode: Option<Mode>,
    root: Option<Root>,
}

/// What is done to an item, given its mode, the path to the crate, its kind and its depth.
type Rewrite = fn(Option<Mode>, &Root, Item, &[Lexeme], usize) -> Result<Vec<TokenTree>, Error>;

pub fn expand(arguments: TokenStream, item: TokenStream) -> TokenStream {
    expand_by(innermost, arguments, item)
}

/// For the mark after an item's attributes, none of which has turned out to be a mode.
pub fn expand_inherited(arguments: TokenStream, item: TokenStream) -> TokenStream {
    expand_by(rewritten, arguments, item)
}

/// On a mistake the item is still given, as it was, so that its uses add no errors.
fn expand_by(rewrite: Rewrite, arguments: TokenStream, item: TokenStream) -> TokenStream {
    let (item, outer_root) = without_inherited_mode(lexemes(item));
    let expanded = Choice::read(&lexemes(arguments)).and_then(|choice| {
        let root = choice.root.or(outer_root);
        let root = root.unwrap_or_else(|| Root(quote!(::monk).into_iter().collect()));
        let (kind, _) = next_item(&item)?;
        if !matches!(kind, Item::Function(_) | Item::Container) {
            let message =
                "`#[mode]` goes on a function with a body, an `impl`, a trait or an inline module";
            return Err(Error::new(Span::call_site(), message));
        }
        rewrite(choice.mode, &root, kind, &item, 0)
    });
    match expanded {
        Ok(trees) => trees.into_iter().collect(),
        Err(error) => {
            error.into_compile_error().into_iter().chain(read::pass_through(&item)).collect()
        }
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
        let mode = Mode::named(name.word());
        if mode.is_none() && name.word() != "plain" {
            let advice = match Output::named(name.word()) {
                Some(Output::Whole(whole)) => {
                    format!(
                        "; that is no mode, so put `{}!(…)` around each expression",
                        whole.name()
                    )
                }
                _ => String::new(),
            };
            let message = format!("{EXPECTED}, found `{}`{advice}", first.text());
            return Err(Error::new(first.span(), message));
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
                    && rust::exactly::<syn::Path>(path).is_some() =>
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

/// The item in its own mode if it has one, and else in `mode`.
///
/// A `#[mode]` by that name is applied here, before other attributes can move the body. One that is
/// renamed or in a `cfg_attr` only rustc can tell, so then a mark goes after the item's attributes,
/// for that `#[mode]` to take off.
fn innermost(
    mut mode: Option<Mode>,
    root: &Root,
    kind: Item,
    input: &[Lexeme],
    depth: usize,
) -> Result<Vec<TokenTree>, Error> {
    let (mut item, mut root, end) = (input.to_vec(), root.clone(), rust::attributes(input, false));
    for at in (1..end).step_by(2) {
        let attribute = input[at].contents();
        match &attribute[..] {
            [path @ .., arguments] if path.last().is_some_and(|name| name.word() == "mode") => {
                let Ok(choice) = Choice::read(&arguments.contents()) else { continue };
                (mode, root) = (choice.mode, choice.root.unwrap_or(root));
                // It stays, with nothing left to do, so that its import is still used.
                let (path, span) = (path.trees(), input[at].span());
                item[at] = lexemes(quote_spanned!(span=> [#(#path)*(plain)])).remove(0);
            }
            _ if may_choose_mode(&attribute) => {
                let (attributes, rest) = (item[..end].trees(), read::pass_through(&item[end..]));
                let name = word(mode.map_or("plain", Mode::name), Span::call_site());
                let mark = quote!(#[#root::__private::inherited_mode(#name, crate = #root)]);
                return Ok([attributes, mark.into_iter().collect(), rest].concat());
            }
            _ => {}
        }
    }
    rewritten(mode, &root, kind, &item, depth)
}

/// Whether an attribute is like `renamed(wrapping)` or `cfg_attr(test, mode(plain))`.
fn may_choose_mode(attribute: &[Lexeme]) -> bool {
    let has_choice = |lexeme: &Lexeme| Choice::read(&lexeme.contents()).is_ok();
    match attribute {
        [only] => only.fragment().is_some_and(|inner| may_choose_mode(&inner)),
        [name, arguments] if name.word() == "cfg_attr" => {
            arguments.contents().iter().any(has_choice)
        }
        _ => attribute.last().is_some_and(has_choice),
    }
}

fn rewritten(
    mode: Option<Mode>,
    root: &Root,
    kind: Item,
    input: &[Lexeme],
    depth: usize,
) -> Result<Vec<TokenTree>, Error> {
    let (Some(mode), Some((body, head))) = (mode, input.split_last()) else {
        return Ok(read::pass_through(input));
    };
    let body = match kind {
        Item::Function(signature) => {
            let is_other = |at: usize| head[at].contents().word(0) != "doc";
            let has_attributes = (1..rust::attributes(head, false)).step_by(2).any(is_other);
            expand_body(mode, root, Signature { has_attributes, ..signature }, body)
                .unwrap_or_else(|errors| with_errors(body, errors))
        }
        _ => container_body(mode, root, body, depth)?.into(),
    };
    Ok(read::pass_through(head).into_iter().chain(body).collect())
}

/// The errors go inside the body, so that a `#[cfg]` on the function covers them.
fn with_errors(body: &Lexeme, errors: Vec<Error>) -> TokenStream {
    let contents = body.unforwarded().contents();
    let (attributes, statements) = contents.split_at(rust::attributes(&contents, true));
    let errors = errors.into_iter().flat_map(Error::into_compile_error).collect();
    let trees = [attributes.trees(), errors, read::pass_through(statements)].concat();
    group(Delimiter::Brace, trees, body.span()).into()
}

fn container_body(
    mode: Mode,
    root: &Root,
    body: &Lexeme,
    depth: usize,
) -> Result<TokenTree, Error> {
    /// Past this, each level is left to an expansion of its own, which rustc limits.
    const MAX_DEPTH: usize = 16;
    let contents = read::with_declarations_spliced(&body.contents());
    let mut at = rust::attributes(&contents, true);
    let mut trees = contents[..at].trees();
    while at < contents.len() {
        let (kind, length) = next_item(&contents[at..])?;
        let item = &contents[at..at + length];
        trees.extend(match kind {
            Item::Function(_) | Item::Container if depth < MAX_DEPTH => {
                innermost(Some(mode), root, kind, item, depth + 1)?
            }
            _ => read::hand_down(item, kind, mode, root),
        });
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

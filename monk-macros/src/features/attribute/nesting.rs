//! Which mode each function of an item gets: the innermost one around it.

use super::body;
use super::choice::Choice;
use super::items::{Item, hand_down};
use crate::features::modes::Mode;
use crate::features::modes::function::Signature;
use crate::features::modes::read::Search;
use crate::features::shared::blocks::with_declarations_spliced;
use monk_pipeline::Call;
use monk_pipeline::errors::Error;
use monk_pipeline::read::rust::{self, Refusal};
use monk_pipeline::read::{self, Lexeme, Peek, lexemes};
use monk_pipeline::tokens::{Root, group, word};
use proc_macro2::{Delimiter, Span, TokenTree};
use quote::{quote, quote_spanned};

/// The item without the mark of a `#[mode]` around it, and the path to the crate that it had.
pub fn without_inherited_mode(call: Call<'_>, item: Vec<Lexeme>) -> (Vec<Lexeme>, Option<Root>) {
    let mut item = with_declarations_spliced(&item);
    for at in (0..rust::attributes(&item, false)).step_by(2) {
        if let [.., name, arguments] = &item[at + 1].contents()[..] {
            if name.word() == "inherited_mode" {
                item.drain(at..at + 2);
                return (
                    item,
                    Choice::read(call, &arguments.contents()).ok().and_then(|choice| choice.root),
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
pub fn innermost(
    mut mode: Option<Mode>,
    call: Call<'_>,
    kind: Item,
    input: &[Lexeme],
    depth: usize,
) -> Result<Vec<TokenTree>, Error> {
    let (mut item, mut root, end) =
        (input.to_vec(), call.root.clone(), rust::attributes(input, false));
    for at in (1..end).step_by(2) {
        let attribute = input[at].contents();
        match &attribute[..] {
            [path @ .., arguments] if path.last().is_some_and(|name| name.word() == "mode") => {
                let Ok(choice) = Choice::read(call, &arguments.contents()) else { continue };
                (mode, root) = (choice.mode, choice.root.unwrap_or(root));
                // It stays, with nothing left to do, so that its import is still used.
                let (path, span) = (path.trees(), input[at].span());
                item[at] = lexemes(quote_spanned!(span=> [#(#path)*(plain)])).remove(0);
            }
            _ if may_choose_mode(call, &attribute) => {
                let (attributes, rest) = (item[..end].trees(), read::pass_through(&item[end..]));
                let name = word(mode.map_or("plain", Mode::name), Span::call_site());
                let mark = quote!(#[#root::__private::inherited_mode(#name, crate = #root)]);
                return Ok([attributes, mark.into_iter().collect(), rest].concat());
            }
            _ => {}
        }
    }
    rewritten(mode, Call { root: &root, ..call }, kind, &item, depth)
}

/// Whether an attribute is like `renamed(wrapping)` or `cfg_attr(test, mode(plain))`.
fn may_choose_mode(call: Call<'_>, attribute: &[Lexeme]) -> bool {
    let has_choice = |lexeme: &Lexeme| Choice::read(call, &lexeme.contents()).is_ok();
    match attribute {
        [only] => only.fragment().is_some_and(|inner| may_choose_mode(call, &inner)),
        [name, arguments] if name.word() == "cfg_attr" => {
            arguments.contents().iter().any(has_choice)
        }
        _ => attribute.last().is_some_and(has_choice),
    }
}

pub fn rewritten(
    mode: Option<Mode>,
    call: Call<'_>,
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
            body::expand(Search { mode, call }, Signature { has_attributes, ..signature }, body)
        }
        _ => container_body(mode, call, body, depth)?.into(),
    };
    Ok(read::pass_through(head).into_iter().chain(body).collect())
}

fn container_body(
    mode: Mode,
    call: Call<'_>,
    body: &Lexeme,
    depth: usize,
) -> Result<TokenTree, Error> {
    /// Past this, each level is left to an expansion of its own, which rustc limits.
    const MAX_DEPTH: usize = 16;
    let contents = with_declarations_spliced(&body.contents());
    let mut at = rust::attributes(&contents, true);
    let mut trees = contents[..at].trees();
    while at < contents.len() {
        let (kind, length) = next_item(&contents[at..])?;
        let item = &contents[at..at + length];
        trees.extend(match kind {
            Item::Function(_) | Item::Container if depth < MAX_DEPTH => {
                innermost(Some(mode), call, kind, item, depth + 1)?
            }
            _ => hand_down(item, kind, Search { mode, call }),
        });
        at += length;
    }
    Ok(group(Delimiter::Brace, trees, body.span()))
}

pub fn next_item(input: &[Lexeme]) -> Result<(Item, usize), Error> {
    match rust::ask(input, syn::parse::Parse::parse) {
        Ok((item, length)) => Ok((Item::of(&item), length)),
        Err(Refusal::Limit(limit)) => Err(limit),
        Err(Refusal::Syntax(error)) => {
            Err(Error::new(error.span(), format!("cannot read this item: {error}")))
        }
    }
}

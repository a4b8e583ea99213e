//! Checks a ladder's declaration and writes its macro and its function.

use super::action::Action;
use super::body::Body;
use super::compiled::is_compiled;
use super::heading::Heading;
use super::layout::Layout;
use super::lookup::AtEachCall;
use super::mistakes;
use super::own_tree::OwnTree;
use super::parse::{self, Parts};
use super::written::{Closure, Placement, Written, typing};
use crate::features::shared::table;
use monk_pipeline::Call;
use monk_pipeline::errors::Error;
use monk_pipeline::read::{Lexeme, Peek, rust};
use monk_pipeline::tokens::{Root, stream};
use monk_syntax::ladder::Declaration;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use std::hash::{DefaultHasher, Hash, Hasher};

/// Expands any number of `#[attribute] pub name(context) -> Tree { rungs }`.
pub fn declare(Call { root, .. }: Call<'_>, mut input: &[Lexeme]) -> TokenStream {
    let mut output = TokenStream::new();
    loop {
        match Heading::read(input) {
            Ok((heading, rest)) => {
                output.extend(expand_if_configured(
                    root,
                    &heading,
                    &input[..input.len() - rest.len()],
                ));
                input = rest;
            }
            Err(error) => return output.into_iter().chain(error.into_compile_error()).collect(),
        }
        if input.is_empty() {
            return output;
        }
    }
}

/// Under a `#[cfg]`, the declaration becomes a call of its own, so that rustc can drop all of it.
fn expand_if_configured(root: &Root, heading: &Heading, written: &[Lexeme]) -> TokenStream {
    let (conditions, others) = (heading.attributes_named("cfg"), heading.attributes_but(&["cfg"]));
    if conditions.is_empty() {
        return expand(root, heading);
    }
    let rest = stream(written[rust::attributes(written, false)..].trees());
    quote!(#conditions #root::ladder! { #others #rest })
}

fn expand(root: &Root, heading: &Heading) -> TokenStream {
    let body = Body::new(&heading.body);
    let declaration = Declaration::read(&body.text);
    let (layout, mut errors) =
        (Layout::of(&declaration), mistakes::errors(&declaration, heading, &body));
    let tokens: Vec<_> = layout.actions.iter().map(|slot| body.action(slot.place)).collect();
    let span_variable =
        declaration.span_variable.and_then(|place| body.action(place).trees().pop());
    let mut actions = Vec::new();
    for (slot, tokens) in layout.actions.iter().zip(&tokens) {
        let closure = Closure::read(tokens).map_err(|error| errors.push(error)).ok().flatten();
        let written = Written { slot, span_variable: span_variable.as_ref(), tokens, closure };
        errors.extend(mistakes::in_action(&written, layout.ladder.table()));
        actions.push(written);
    }
    let (key, table) = (key(heading), &table::constant(layout.ladder.table(), root));
    let tree = OwnTree::of(root, heading, key);

    let mut at_each_call = AtEachCall::new(heading);
    let rules = rules(root, heading, tree.as_ref(), &body.text, &actions, &mut at_each_call);
    errors.append(&mut at_each_call.errors);
    let scanners =
        declaration.scans.iter().map(|scan| stream(body.action(scan.function).trees())).collect();
    let parts = Parts { layout: &layout, table, actions: &actions, scanners };
    // After a mistake the items still exist, so that their uses add no errors.
    let (rules, parts) = match errors.is_empty() {
        true => (rules, Some(&parts)),
        false => (quote!(($($input:tt)*) => { ::core::unreachable!() };), None),
    };
    let tree =
        tree.map(|tree| [parse::items(&tree, parts), mistakes::warnings(&declaration, &body)]);
    let (errors, checks) = (errors.into_iter().map(Error::into_compile_error), at_each_call.checks);
    let (items, tree) = (items(root, heading, key, table, &rules), tree.into_iter().flatten());
    quote!(#(#errors)* #checks #items #(#tree)*)
}

/// Exported macros share the crate's root, and compiled actions the whole program. So each ladder
/// has a number, which is made from its place.
fn key(heading: &Heading) -> u64 {
    let mut hasher = DefaultHasher::new();
    format!("{:?}{:?}", heading.name.span(), Span::call_site()).hash(&mut hasher);
    for variable in ["CARGO_CRATE_NAME", "CARGO_PKG_VERSION"] {
        std::env::var(variable).ok().hash(&mut hasher);
    }
    hasher.finish()
}

/// Those of the declared macro. `invoke` reads what they pass on.
fn rules<'a>(
    root: &Root,
    heading: &Heading,
    tree: Option<&OwnTree<'_>>,
    text: &str,
    actions: &[Written<'a>],
    at_each_call: &mut AtEachCall<'a>,
) -> TokenStream {
    let mut context = TokenStream::new();
    for value in &heading.context {
        let (pattern, typing) = (value.pattern.trees(), typing(&value.written_type, at_each_call));
        context.extend(quote!((#(#pattern)*) (#(#typing)*)));
    }
    let rule = |prefix: TokenStream, tree: TokenStream, actions: Vec<TokenTree>| {
        quote!((#prefix $($input:tt)*) => {
            #root::__private::on_ladder! { #text [#(#actions)*] [#context] [#tree] #prefix $($input)* }
        };)
    };
    let (mut usual, mut constant) = (Vec::new(), Vec::new());
    let mut may_be_constant = heading.context.is_empty();
    let span = quote!(#root::__private::ladder::NO_SPAN);
    for written in actions {
        if written.is_for_parse_alone() {
            [&mut usual, &mut constant]
                .into_iter()
                .for_each(|list| list.push(Action::Call(Vec::new()).packed()));
            continue;
        }
        // Whatever is wrong with a compiled action is reported where it is compiled.
        let (is_compiled, mut unchecked) =
            (tree.is_some() && is_compiled(heading, written), AtEachCall::new(heading));
        at_each_call.action = written.tokens;
        let placement: &mut dyn Placement = if is_compiled { &mut unchecked } else { at_each_call };
        let in_place = written.action(placement, &span).packed();
        usual.push(if is_compiled { Action::Call(Vec::new()).packed() } else { in_place.clone() });
        constant.push(in_place);
        may_be_constant &= unchecked.errors.is_empty();
    }
    let Some(tree) = tree else { return rule(quote!(), quote!(), usual) };
    let key = &tree.key;
    // A compiled action is no `const fn`, so under `constant:` each is written out.
    let constant = may_be_constant.then(|| rule(quote!(constant:), quote!(_ #key), constant));
    let usual = rule(quote!(), quote!(#key), usual);
    quote!(#constant #usual)
}

/// Like any `macro_rules!`, a private one is also in scope in the modules that follow it.
fn textual_macro(heading: &Heading, rules: &TokenStream) -> TokenStream {
    // With our span on its name, no lint faults it where only the path or the function is used.
    let (attributes, mut name) = (heading.attributes_but(&[]), heading.name.clone());
    name.set_span(Span::call_site().located_at(name.span()));
    // Rust 1.88 still would, so it is called once, unless that call would itself be faulted.
    let call = (!attributes.to_string().contains("deprecated"))
        .then(|| quote!(#attributes const _: () = #name!(__declared);));
    quote!(#attributes macro_rules! #name { (__declared) => { () }; #rules } #call)
}

fn items(
    root: &Root,
    heading: &Heading,
    key: u64,
    table: &TokenStream,
    rules: &TokenStream,
) -> TokenStream {
    let (attributes, name) = (heading.attributes_but(&[]), &heading.name);
    let visibility = stream(heading.visibility.clone());
    let unique = format_ident!("__monk_{}_{:x}", name, key, span = Span::call_site());
    let export = (heading.visibility.len() == 1).then(|| quote!(#[macro_export]));
    let textual = heading.is_private().then(|| textual_macro(heading, rules));
    let summary = attributes
        .is_empty()
        .then(|| format!("The ladder `{name}`."))
        .map(|summary| quote!(#[doc = #summary]));
    quote! {
        #[doc(hidden)]
        #export
        macro_rules! #unique { #rules }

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

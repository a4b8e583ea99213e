//! Writes `name::parse`: a `match` from each step that `monk_eval::ladder` takes to its action.
//!
//! `name` is a type, not a module, so that it also sees the items of a function around it.

use super::compiled::{self, AtDeclaration, CALL_FROM_TEXT, hidden_from_lints, is_compiled};
use super::layout::{Layout, Purpose};
use super::own_tree::OwnTree;
use super::written::Written;
use monk_pipeline::tokens::{stream, word};
use monk_pipeline::write::code::{Code, local};
use monk_syntax::ladder::Subject;
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::quote;

/// `actions` is `None` after a mistake.
pub fn items(
    own: &OwnTree<'_>,
    layout: &Layout,
    table: &TokenStream,
    actions: Option<&[Written<'_>]>,
) -> TokenStream {
    let OwnTree { root, heading, tree, lifetimes, context, .. } = own;
    let (visibility, mut name) = (stream(heading.visibility.clone()), heading.name.clone());
    // With our span, no lint faults a type's name in lower case.
    name.set_span(Span::call_site().located_at(name.span()));
    let attributes = heading.attributes_but(&["doc", "deprecated"]);
    let deprecation = heading.attributes_but(&["doc", "allow", "expect", "warn", "deny", "forbid"]);
    let summary = format!("The ladder `{name}`, for text.");
    let (compiled, touch) =
        (actions.map(|actions| compiled::items(own, actions)), own.touch_context());
    let body =
        actions.map_or(quote!(::core::unreachable!()), |actions| body(own, layout, table, actions));
    let text = text();
    quote! {
        #[doc = #summary]
        #attributes
        #visibility enum #name {}

        #attributes
        const _: () = {
            #compiled

            #root::__private::with_alloc! {
                impl #name {
                    /// Runs the ladder's actions on `text`, as its macro does.
                    ///
                    /// # Errors
                    ///
                    /// The first mistake in the text, or what an action's `?` gives up on.
                    #deprecation
                    #visibility fn parse<#lifetimes>(#context #text: &'text str)
                        -> ::core::result::Result<#tree, #root::ParseError>
                    {
                        #touch
                        let _ = #text;
                        #body
                    }
                }
            }
        };
    }
}

fn text() -> Ident {
    Ident::new("text", Span::mixed_site())
}

fn body(
    own: &OwnTree<'_>,
    layout: &Layout,
    table: &TokenStream,
    actions: &[Written<'_>],
) -> TokenStream {
    let OwnTree { root, tree, borrows_text, .. } = own;
    let (mut arms, mut subjects) = (TokenStream::new(), TokenStream::new());
    for (purpose, number) in layout.purposes() {
        arms.extend(arm(own, purpose, number, &actions[number]));
        if let Purpose::Line(subject) = purpose {
            let subject = variant(subject);
            subjects.extend(quote!(.with(__monk::Subject::#subject)));
        }
    }
    // Only an action with no type has its literals' type inferred, and an error in that shows there.
    let literals = match layout.action_for(Purpose::Line(Subject::Literal)) {
        Some(number) => word("_", actions[number].tokens[0].span()),
        None => word("bool", Span::call_site()),
    };
    let (step, waiting, text) = (local("step"), local("waiting"), text());
    quote! {
        use #root::__private::ladder as __monk;
        const __LANGUAGE: __monk::Language = {
            use #root::__private::tree::Table;
            const TABLE: &Table = #table;
            __monk::Language {
                table: TABLE,
                subjects: __monk::Subjects::NONE #subjects,
                lends_names: #borrows_text,
            }
        };
        __monk::parse::<#tree, #literals>(#text, __LANGUAGE, |#step, #waiting| {
            match #step {
                #arms
                _ => ::core::unreachable!(),
            }
            ::core::result::Result::Ok(())
        })
    }
}

fn arm(own: &OwnTree<'_>, purpose: Purpose, number: usize, written: &Written<'_>) -> TokenStream {
    let at = written.tokens[0].span();
    let operands = compiled::operands(purpose.operands(), at);
    let (waiting, first, last) = (local("waiting"), &operands[0], &operands[operands.len() - 1]);
    let reversed = operands.iter().rev();
    let take_all = quote!(#(let #reversed = #waiting.take();)*);
    let (pattern, taking) = match purpose {
        Purpose::Operator(op) => {
            let row = Literal::u8_unsuffixed(op.row);
            (quote!(__monk::Step::Operator(#row)), take_all)
        }
        Purpose::Line(Subject::Choice) => (quote!(__monk::Step::Choice), take_all),
        Purpose::Line(Subject::Call) => (
            quote!(__monk::Step::Call(#first, #last)),
            quote!(let #last = #waiting.take_list(#last);),
        ),
        Purpose::Line(Subject::Name) if !own.borrows_text => {
            (quote!(__monk::Step::Name(#first) | __monk::Step::SpacedName(#first)), quote!())
        }
        Purpose::Line(subject) => {
            let step = variant(subject);
            (quote!(__monk::Step::#step(#first)), quote!())
        }
    };
    let is_call = matches!(purpose, Purpose::Line(Subject::Call));
    let code = if is_compiled(own.heading, written) {
        let name = if is_call { CALL_FROM_TEXT.into() } else { compiled::method_name(number) };
        let name = word(&name, Span::call_site());
        let context = own.heading.context.iter().map(|value| &value.name().tree);
        quote!(__MonkActions.#name(#(#operands,)* #(#context),*))
    } else {
        let codes = operands.iter().map(|name| Code::atom(vec![name.clone().into()])).collect();
        let code = written.action(&mut AtDeclaration).apply(codes, at).into_stream();
        if is_call { hidden_from_lints(code) } else { code }
    };
    quote!(#pattern => { #taking #waiting.give(#code) })
}

/// `Subject` and `Step` name their variants alike.
fn variant(subject: Subject) -> TokenTree {
    word(&format!("{subject:?}"), Span::call_site())
}

//! Writes `name::parse` and `name::parse_from`: a `match` from each step that `monk_eval::ladder`
//! takes to its action.
//!
//! `name` is a type, not a module, so that it also sees the items of a function around it.

use super::compiled::{self, AtDeclaration, CALL_FROM_TEXT, hidden_from_lints, is_compiled};
use super::layout::{Layout, Parameter, Purpose};
use super::leaving::with_errors_converted;
use super::own_tree::OwnTree;
use super::written::Written;
use monk_pipeline::tokens::{stream, word};
use monk_pipeline::write::code::{Code, local};
use monk_syntax::ladder::Subject;
use monk_syntax::token::State;
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::quote;

/// What `parse` is made of.
pub struct Parts<'a> {
    pub layout: &'a Layout,
    pub table: &'a TokenStream,
    pub actions: &'a [Written<'a>],
    /// The functions of the `scan` lines.
    pub scanners: Vec<TokenStream>,
}

/// `parts` is `None` after a mistake.
pub fn items(own: &OwnTree<'_>, parts: Option<&Parts<'_>>) -> TokenStream {
    let OwnTree { root, heading, tree, lifetimes, context, .. } = own;
    let (visibility, mut name) = (stream(heading.visibility.clone()), heading.name.clone());
    // With our span, no lint faults a type's name in lower case.
    name.set_span(Span::call_site().located_at(name.span()));
    let attributes = heading.attributes_but(&["doc", "deprecated"]);
    let deprecation = heading.attributes_but(&["doc", "allow", "expect", "warn", "deny", "forbid"]);
    let summary = format!("The ladder `{name}`, for text.");
    let (compiled, touch) =
        (parts.map(|parts| compiled::items(own, parts.actions)), own.touch_context());
    let body = parts.map_or(quote!(::core::unreachable!()), |parts| body(own, parts));
    let (text, start, values) = (local("text"), local("start"), own.context_names());
    let result = |value| quote!(::core::result::Result<#value, #root::ParseError>);
    let (alone, with_end) = (result(quote!(#tree)), result(quote!((#tree, usize))));
    quote! {
        #[doc = #summary]
        #attributes
        #visibility enum #name {}

        #attributes
        const _: () = {
            #compiled

            #root::__private::with_alloc! {
                impl #name {
                    /// Runs the ladder's actions on the text, as its macro does.
                    ///
                    /// # Errors
                    ///
                    /// The first mistake in the text, or what an action's `?` gives up on.
                    #deprecation
                    #visibility fn parse<#lifetimes>(#context #text: &'text str) -> #alone {
                        #touch
                        __monk_parse(#values #text, ::core::option::Option::None).map(|read| read.0)
                    }

                    /// Does the same for the expression that starts at a byte of the text. It also
                    /// gives the byte after the expression's last token, and reads no further.
                    ///
                    /// # Errors
                    ///
                    /// The first mistake in the expression, or what an action's `?` gives up on.
                    #deprecation
                    #visibility fn parse_from<#lifetimes>(#context #text: &'text str, #start: usize) -> #with_end {
                        #touch
                        __monk_parse(#values #text, ::core::option::Option::Some(#start))
                    }
                }

                fn __monk_parse<#lifetimes>(
                    #context #text: &'text str, #start: ::core::option::Option<usize>,
                ) -> #with_end {
                    #touch
                    let _ = (#text, #start);
                    #body
                }
            }
        };
    }
}

fn body(own: &OwnTree<'_>, parts: &Parts<'_>) -> TokenStream {
    let (OwnTree { root, tree, borrows_text, .. }, Parts { layout, table, actions, scanners }) =
        (own, parts);
    let (mut arms, mut subjects) = (TokenStream::new(), TokenStream::new());
    for &(purpose, number) in &layout.purposes {
        arms.extend(arm(own, layout, purpose, number, &actions[number]));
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
    let [step, waiting, place, text, start] =
        ["step", "waiting", "place", "text", "start"].map(local);
    quote! {
        use #root::__private::ladder as __monk;
        const __LANGUAGE: __monk::Language = __monk::Language {
            table: {
                use #root::__private::tree::Table;
                const TABLE: &Table = #table;
                TABLE
            },
            subjects: __monk::Subjects::NONE #subjects,
            lends_names: #borrows_text,
            scanners: &[#(#scanners),*],
        };
        __monk::parse::<#tree, #literals>(#text, #start, __LANGUAGE, |#step, #waiting, #place| {
            match #step {
                #arms
                _ => ::core::unreachable!(),
            }
            ::core::result::Result::Ok(())
        })
    }
}

fn arm(
    own: &OwnTree<'_>,
    layout: &Layout,
    purpose: Purpose,
    number: usize,
    written: &Written<'_>,
) -> TokenStream {
    let (at, waiting, place) = (written.tokens[0].span(), local("waiting"), local("place"));
    let operands = compiled::operands(written.slot.parameters.len(), at);
    let (pattern, taking) = step(own, layout, purpose, &written.slot.parameters, &operands);
    let (is_call, span) = (purpose == Purpose::Line(Subject::Call), quote!(#place.span()));
    let code = if is_compiled(own.heading, written) {
        let name = if is_call { CALL_FROM_TEXT.into() } else { compiled::method_name(number) };
        let (name, context) = (word(&name, Span::call_site()), own.context_names());
        let span = written.span_variable.map(|_| quote!(#span,));
        quote!(__MonkActions.#name(#(#operands,)* #span #context))
    } else {
        let codes = operands.iter().map(|name| Code::atom(vec![name.clone().into()])).collect();
        let code = written.action(&mut AtDeclaration, &span).apply(codes, at).into_stream();
        with_errors_converted(if is_call { hidden_from_lints(code) } else { code }, own.root)
    };
    quote!(#pattern => { #taking #waiting.give(#code) })
}

/// The pattern of the step for `purpose`, and the statements that bind the rest of `operands`.
fn step(
    own: &OwnTree<'_>,
    layout: &Layout,
    purpose: Purpose,
    parameters: &[Parameter],
    operands: &[Ident],
) -> (TokenStream, TokenStream) {
    let (waiting, first, last) = (local("waiting"), operands.first(), operands.last());
    let take_all = |symbol| taking(parameters, operands, layout.lists(purpose), symbol);
    match purpose {
        Purpose::Operator(op) => {
            let row = Literal::u8_unsuffixed(op.row);
            (quote!(__monk::Step::Operator(#row)), take_all(layout.ladder.table().name(op)))
        }
        Purpose::Scan(line) => (quote!(__monk::Step::Scanned(#line, #first)), quote!()),
        Purpose::Line(Subject::Choice) => (quote!(__monk::Step::Choice), take_all("")),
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
    }
}

/// Binds `operands` from the last to the first, as they come off the stack.
fn taking(
    parameters: &[Parameter],
    operands: &[Ident],
    lists: &[Vec<State>],
    symbol: &str,
) -> TokenStream {
    let (waiting, place, mut lists) = (local("waiting"), local("place"), lists.iter().rev());
    let mut statements = TokenStream::new();
    for (parameter, operand) in parameters.iter().zip(operands).rev() {
        let value = match parameter {
            Parameter::Operator => quote!(#symbol),
            Parameter::Name => quote!(#place.take_name()),
            Parameter::List(item) => {
                let states = lists.next().into_iter().flatten();
                let length = quote!(#place.list_length(&[#(#states),*]));
                let parts = compiled::operands(item.len(), operand.span());
                let take = taking(item, &parts, &[], "");
                match item[..] {
                    [Parameter::Tree] => quote!(#waiting.take_list(#length)),
                    [_] => quote!(__monk::list_from_last(#length, || #place.take_name())),
                    _ => quote!(__monk::list_from_last(#length, || { #take (#(#parts),*) })),
                }
            }
            _ => quote!(#waiting.take()),
        };
        statements.extend(quote!(let #operand = #value;));
    }
    statements
}

/// `Subject` and `Step` name their variants alike.
fn variant(subject: Subject) -> TokenTree {
    word(&format!("{subject:?}"), Span::call_site())
}

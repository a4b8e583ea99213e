//! On a ladder with a `->`, each action becomes a function, which `parse` and the macro both call.
//! So a mistake in it is reported once, and no call pays for checking it again.
//!
//! The functions are methods of a type that the macro finds by the ladder's key, as no path could name
//! it from everywhere.

use super::heading::{Heading, Value};
use super::layout::Purpose;
use super::own_tree::OwnTree;
use super::rewrite::{has, rewrite};
use super::written::{Placement, Written};
use monk_pipeline::primitive::Type;
use monk_pipeline::read::{Class, Lexeme, Peek, lexemes};
use monk_pipeline::tokens::{stream, word};
use monk_pipeline::write::code::{Code, local};
use monk_syntax::ladder::Subject;
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote;

/// For Rust that stays where the user wrote it.
pub struct AtDeclaration;

impl Placement for AtDeclaration {
    fn rust(&mut self, written: &[Lexeme]) -> Vec<TokenTree> {
        rewrite(written, &mut |_, _| None)
    }

    fn function(&mut self, written: &[Lexeme]) -> Vec<TokenTree> {
        self.rust(written)
    }

    fn import(&self) -> TokenStream {
        TokenStream::new()
    }
}

/// The others are written out wherever they run: they leave the caller's function, or take a
/// literal of a type that only rustc knows, or have a context that one call would use up.
pub fn is_compiled(heading: &Heading, written: &Written<'_>) -> bool {
    let leaves = |input: &[Lexeme], at: usize| input.is(at, b'?') || input.word(at) == "return";
    let can_be_passed_on = |value: &Value| {
        let written_type = opened(&value.written_type);
        !value.is_mutable() && (written_type.is(0, b'&') || is_primitive(&written_type))
    };
    !(has(written.tokens, &leaves) || matches!(written.purpose, Purpose::Line(Subject::Literal)))
        && heading.context.iter().all(can_be_passed_on)
}

pub fn method_name(action: usize) -> String {
    format!("action_{action}")
}

/// That of the method for `calls` that takes a `Vec`, where the macro's takes an array.
pub const CALL_FROM_TEXT: &str = "call_from_text";

/// The type `__MonkActions`, with its methods.
pub fn items(own: &OwnTree<'_>, actions: &[Written<'_>]) -> TokenStream {
    let OwnTree { root, key, tree, lifetimes, .. } = own;
    let mut methods = TokenStream::new();
    for (number, written) in actions.iter().enumerate() {
        if !is_compiled(own.heading, written) {
            continue;
        }
        let method = |name: &str, generics, types: &[&TokenStream]| {
            method(own, written, word(name, Span::call_site()), generics, types)
        };
        let (name, text) = (method_name(number), quote!(&'text str));
        methods.extend(match written.purpose {
            Purpose::Line(Subject::Name) => method(&name, None, &[&text]),
            Purpose::Line(Subject::Call) => {
                let (array, list) =
                    (quote!([#tree; __N]), quote!(#root::__private::ladder::Vec<#tree>));
                let for_macro = method(&name, Some(quote!(const __N: usize)), &[&text, &array]);
                let for_parse = method(CALL_FROM_TEXT, None, &[&text, &list]);
                hidden_from_lints(quote!(#for_macro #root::__private::with_alloc! { #for_parse }))
            }
            Purpose::Line(kind) if kind != Subject::Choice => {
                let written_type = kind.literal_type().unwrap_or_default();
                method(&name, None, &[&written_type.parse().unwrap_or_default()])
            }
            purpose => method(&name, None, &vec![tree; purpose.operands()]),
        });
    }
    quote! {
        #[derive(Clone, Copy)]
        pub struct __MonkActions;

        impl #root::__private::ladder::KeyOf<__MonkActions> for #root::__private::ladder::Key<#key> {
            const ACTIONS: __MonkActions = __MonkActions;
        }

        impl __MonkActions {
            pub const fn operand<#lifetimes>(self, operand: #tree) -> #tree {
                operand
            }

            #methods
        }
    }
}

/// The context comes last, so that an operand is done with it before it is borrowed again.
fn method(
    own: &OwnTree<'_>,
    written: &Written<'_>,
    name: TokenTree,
    generics: Option<TokenStream>,
    types: &[&TokenStream],
) -> TokenStream {
    let OwnTree { tree, lifetimes, context, .. } = own;
    let at = written.tokens[0].span();
    let operands = operands(types.len(), at);
    let codes = operands.iter().map(|operand| Code::atom(vec![operand.clone().into()])).collect();
    let (body, touch) = (written.action(&mut AtDeclaration).apply(codes, at), own.touch_context());
    let keyword = is_surely_const(own.heading, written).then(|| quote!(const));
    quote! {
        #[inline]
        pub #keyword fn #name<#lifetimes #generics>(self, #(#operands: #types,)* #context) -> #tree {
            #touch
            #body
        }
    }
}

/// Variables for an action's operands, whose errors show at the action.
pub fn operands(count: usize, at: Span) -> Vec<Ident> {
    let operand = |index| {
        let mut name = local(&format!("operand{index}"));
        name.set_span(name.span().located_at(at));
        name
    };
    (0..count).map(operand).collect()
}

/// The `Vec::from(…)` or `.into()` that an array needs is needless on a `Vec`, and clippy would say
/// so, but not where its brackets have our span.
pub fn hidden_from_lints(tokens: TokenStream) -> TokenStream {
    stream(rewrite(&lexemes(tokens), &mut |input, at| {
        let converts = matches!(input.word(at.wrapping_sub(1)), "from" | "into" | "to_vec");
        let mut brackets = input[at].tree.clone();
        brackets.set_span(Span::call_site().located_at(brackets.span()));
        (converts && input.is_group(at, Delimiter::Parenthesis)).then(|| vec![brackets])
    }))
}

/// Whether it only applies operators to numbers, so that the macro can stand in a `const`.
fn is_surely_const(heading: &Heading, written: &Written<'_>) -> bool {
    let Some(closure) = &written.closure else { return false };
    let could_call = |input: &[Lexeme], at: usize| match &input[at].class {
        Class::Word(word) => {
            let is_keyword = matches!(word.as_str(), "as" | "if" | "else" | "true" | "false");
            !(is_keyword || Type::named(word).is_some() || closure.has_parameter(word))
        }
        Class::Punctuation { byte, .. } => b".,:".contains(byte),
        Class::Literal => !input[at].text().starts_with(|first: char| first.is_ascii_digit()),
        Class::Group(delimiter) => *delimiter == Delimiter::Bracket,
    };
    let takes_text =
        matches!(written.purpose, Purpose::Line(Subject::Name | Subject::Call | Subject::Text));
    heading.tree.as_ref().is_some_and(|tree| is_primitive(&opened(tree)))
        && !(takes_text || has(closure.body(), &could_call))
}

fn opened(written_type: &[Lexeme]) -> Vec<Lexeme> {
    match written_type {
        [only] => only.fragment().unwrap_or_else(|| written_type.to_vec()),
        _ => written_type.to_vec(),
    }
}

fn is_primitive(written_type: &[Lexeme]) -> bool {
    written_type.len() == 1 && Type::named(written_type.word(0)).is_some()
}

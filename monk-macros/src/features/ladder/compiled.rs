//! On a ladder with a `->`, each action becomes a function, which `parse` and the macro both call.
//! So a mistake in it is reported once, and no call pays for checking it again.
//!
//! The functions are methods of a type that the macro finds by the ladder's key, as no path could name
//! it from everywhere.

use super::heading::{Heading, Value};
use super::layout::{Parameter, Purpose};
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
    let is_inferred = written.slot.purpose == Purpose::Line(Subject::Literal);
    !(has(written.tokens, &leaves) || is_inferred || written.is_for_parse_alone())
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
        let (name, parameters) = (method_name(number), &written.slot.parameters);
        let has_vec = parameters.iter().any(|own| matches!(own, Parameter::List(_)));
        let for_macro = method(own, written, &name, quote!([#tree; __N]));
        methods.extend(if parameters.contains(&Parameter::Arguments) {
            let list = type_of(own, &Parameter::List(vec![Parameter::Tree]));
            let for_parse = method(own, written, CALL_FROM_TEXT, list);
            hidden_from_lints(quote!(#for_macro #root::__private::with_alloc! { #for_parse }))
        } else if has_vec {
            quote!(#root::__private::with_alloc! { #for_macro })
        } else {
            for_macro
        });
    }
    let operand = local("operand");
    quote! {
            #[derive(Clone, Copy)]
            pub struct __MonkActions;

            impl #root::__private::ladder::KeyOf<__MonkActions> for #root::__private::ladder::Key<#key> {
                const ACTIONS: __MonkActions = __MonkActions;
            }

            impl __MonkActions {
                pub const fn operand<#lifetimes>(self, #operand: #tree) -> #tree {
    #operand
                }

                #methods
            }
        }
}

fn type_of(own: &OwnTree<'_>, parameter: &Parameter) -> TokenStream {
    let OwnTree { root, tree, .. } = own;
    match parameter {
        Parameter::Operator => quote!(&'static str),
        Parameter::Name => quote!(&'text str),
        Parameter::Tree | Parameter::Arguments => tree.clone(),
        Parameter::Literal(kind) => {
            kind.literal_type().unwrap_or_default().parse().unwrap_or_default()
        }
        Parameter::List(item) => {
            let types: Vec<_> = item.iter().map(|part| type_of(own, part)).collect();
            let item = if let [only] = &types[..] { only.clone() } else { quote!((#(#types),*)) };
            quote!(#root::__private::ladder::Vec<#item>)
        }
    }
}

/// `arguments` is the type of those of a call. The context comes last, so that an operand is done
/// with it before it is borrowed again.
fn method(
    own: &OwnTree<'_>,
    written: &Written<'_>,
    name: &str,
    arguments: TokenStream,
) -> TokenStream {
    let OwnTree { tree, lifetimes, context, .. } = own;
    let (at, parameters) = (written.tokens[0].span(), &written.slot.parameters);
    let has_array = parameters.contains(&Parameter::Arguments) && name != CALL_FROM_TEXT;
    let generics = has_array.then(|| quote!(const __N: usize));
    let types = parameters.iter().map(|parameter| match parameter {
        Parameter::Arguments => arguments.clone(),
        _ => type_of(own, parameter),
    });
    let (name, operands, span) =
        (word(name, Span::call_site()), operands(parameters.len(), at), local("span"));
    let codes = operands.iter().map(|operand| Code::atom(vec![operand.clone().into()])).collect();
    let body = written.action(&mut AtDeclaration, &quote!(#span)).apply(codes, at);
    let span = written.span_variable.map(|_| quote!(#span: ::core::ops::Range<usize>,));
    let (keyword, touch) =
        (is_surely_const(own.heading, written).then(|| quote!(const)), own.touch_context());
    quote! {
        #[inline]
        pub #keyword fn #name<#lifetimes #generics>(self, #(#operands: #types,)* #span #context) -> #tree {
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
    let is_number = |own: &Parameter| {
        matches!(
            own,
            Parameter::Tree | Parameter::Literal(Subject::Integer | Subject::Float | Subject::Bool)
        )
    };
    heading.tree.as_ref().is_some_and(|tree| is_primitive(&opened(tree)))
        && written.slot.parameters.iter().all(is_number)
        && !has(closure.body(), &could_call)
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

//! What follows a `=>`, and the code that applies it to operands.

use monk_pipeline::tokens::{group, punct, word};
use monk_pipeline::write::code::{self, Code, Shape, last, list, local};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

#[derive(Clone)]
pub enum Action {
    /// `f` becomes `f(a, b)`, and `.m` becomes `a.m(b)`. Bound to variables first, the operands
    /// would lose a method's borrow and a parameter's coercion.
    Call(Vec<TokenTree>),
    /// `|x, y| body` becomes `match (a, b) { (x, y) => body }`, so no operand sees those names.
    InPlace {
        /// For each operand, the function that gives it its declared type, or nothing.
        typings: Vec<Vec<TokenTree>>,
        /// The statements that its body needs before it: a `use`, and the `let` for a `span` line.
        prelude: TokenStream,
        /// `{ (x, y) => body }`
        arm: TokenTree,
    },
}

impl Action {
    /// The code for it, with its errors `at` the user's token.
    pub fn apply(self, mut operands: Vec<Code>, at: Span) -> Code {
        match self {
            Self::Call(mut method) if matches!(&method[..], [TokenTree::Punct(dot), ..] if dot.as_char() == '.') =>
            {
                method.iter_mut().take(2).for_each(|tree| tree.set_span(at));
                let arguments = operands.split_off(1);
                let mut receiver = last(&mut operands).into_left();
                receiver.append(&mut method);
                code::call(receiver, arguments, at)
            }
            Self::Call(mut path) => {
                // A path keeps the names that it saw where the ladder was declared.
                let span = path.first().map_or(at, |first| first.span().located_at(at));
                path.iter_mut().for_each(|tree| tree.set_span(tree.span().located_at(at)));
                code::call(path, operands, span)
            }
            Self::InPlace { typings, prelude, arm } => {
                for (operand, typing) in operands.iter_mut().zip(typings) {
                    if !typing.is_empty() {
                        *operand = Self::Call(typing).apply(vec![std::mem::take(operand)], at);
                    }
                }
                let span = Span::call_site().located_at(at);
                let operands = tuple(operands, span);
                if prelude.is_empty() {
                    return matched(operands, arm, span);
                }
                // An import would hide a variable from outside it, be it an operand or a parameter.
                let held = local("operands");
                let inner = matched(held.clone().into(), arm, span);
                let arm = quote::quote!(#held => { #prelude #inner });
                matched(operands, group(Delimiter::Brace, arm.into_iter().collect(), span), span)
            }
        }
    }

    /// As a declared macro passes it on.
    pub fn packed(self) -> TokenTree {
        let span = Span::call_site();
        match self {
            Self::Call(path) => group(Delimiter::Parenthesis, path, span),
            Self::InPlace { typings, prelude, arm } => {
                let lists = typings.into_iter().chain([prelude.into_iter().collect()]);
                let groups = lists.map(|tokens| group(Delimiter::Parenthesis, tokens, span));
                group(Delimiter::Bracket, groups.chain([arm]).collect(), span)
            }
        }
    }

    pub fn unpacked(packed: &TokenTree) -> Self {
        let mut parts = contents(packed);
        let is_in_place =
            matches!(packed, TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket);
        match &mut parts[..] {
            [typings @ .., TokenTree::Group(prelude), arm] if is_in_place => Self::InPlace {
                typings: typings.iter().map(contents).collect(),
                prelude: prelude.stream(),
                arm: arm.clone(),
            },
            _ => Self::Call(parts),
        }
    }
}

pub fn contents(tree: &TokenTree) -> Vec<TokenTree> {
    match tree {
        TokenTree::Group(group) => group.stream().into_iter().collect(),
        _ => Vec::new(),
    }
}

/// Even of one item, so that it is moved as an argument is.
pub fn tuple(items: Vec<Code>, span: Span) -> TokenTree {
    let is_single = items.len() == 1;
    let mut tokens = list(items, span);
    tokens.extend(is_single.then(|| punct(',', span)));
    group(Delimiter::Parenthesis, tokens, span)
}

pub fn matched(scrutinee: TokenTree, arms: TokenTree, span: Span) -> Code {
    Code { tokens: vec![word("match", span), scrutinee, arms], shape: Shape::Loose }
}

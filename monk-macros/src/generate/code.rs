//! Generated Rust, with what it takes to embed it safely.
//!
//! The common outputs push token trees by hand: users run macros unoptimised, and `quote!` costs
//! several times as much there.

use super::Context;
use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};

/// An expression.
#[derive(Default)]
pub struct Code {
    /// Statements that run before it. They move outwards only while that keeps the order.
    pub setup: Vec<TokenTree>,
    pub tokens: Vec<TokenTree>,
    pub shape: Shape,
    /// How many brackets deep its first operand lies.
    pub nesting: usize,
}

/// What an expression needs to be an operand.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Shape {
    /// Nothing.
    #[default]
    Atom,
    /// Parentheses, unless a long chain goes flat. This has its level in Rust.
    Chain(u8),
    /// Parentheses.
    Loose,
}

impl Code {
    pub fn new(tokens: impl IntoIterator<Item = TokenTree>, shape: Shape) -> Self {
        Self { setup: Vec::new(), tokens: tokens.into_iter().collect(), shape, nesting: 0 }
    }

    /// The same expression, with its setup in a block of its own.
    pub fn closed(mut self) -> Self {
        if self.setup.is_empty() {
            return self;
        }
        self.setup.append(&mut self.tokens);
        Self::new([group(Delimiter::Brace, self.setup, Span::call_site())], Shape::Loose)
    }

    /// Ready to be the left operand of anything. The parentheses take the span of the first token,
    /// so that rustc's span for the whole operation starts where the user's does.
    pub fn into_left(self) -> Self {
        match self.tokens.first() {
            Some(first) if !matches!(self.shape, Shape::Atom) => {
                let span = first.span();
                self.parenthesized(span)
            }
            _ => self,
        }
    }

    /// Ready to be the right operand of anything.
    pub fn into_right(self) -> Vec<TokenTree> {
        let code = self.closed();
        match code.tokens.last() {
            Some(last) if !matches!(code.shape, Shape::Atom) => {
                let span = last.span();
                code.parenthesized(span).tokens
            }
            _ => code.tokens,
        }
    }

    pub fn parenthesized(self, span: Span) -> Self {
        let tokens = vec![group(Delimiter::Parenthesis, self.tokens, span)];
        Self { setup: self.setup, tokens, shape: Shape::Atom, nesting: self.nesting + 1 }
    }

    /// Replaces its tokens with something that has them in brackets.
    pub fn wrapped(
        mut self,
        shape: Shape,
        wrap: impl FnOnce(Vec<TokenTree>) -> Vec<TokenTree>,
    ) -> Self {
        self.tokens = wrap(self.tokens);
        Self { shape, nesting: self.nesting + 1, ..self }
    }

    /// Moves the expression into its setup, as `let name = …;` after `attributes`.
    pub fn bound(mut self, attributes: TokenStream, name: Ident) -> Self {
        let span = Span::call_site();
        self.setup.extend(attributes);
        self.setup.extend([word("let", span), name.clone().into(), punct('=', span)]);
        self.setup.append(&mut self.tokens);
        self.setup.push(punct(';', span));
        Self { setup: self.setup, ..Self::new([name.into()], Shape::Atom) }
    }

    /// Cuts a long chain into statements, since rustc overflows its stack on deep brackets.
    pub fn shallow(self) -> Self {
        if self.nesting < 64 { self } else { self.bound(TokenStream::new(), local("chain")) }
    }

    pub fn into_stream(self) -> TokenStream {
        stream(self.closed().tokens)
    }
}

pub fn stream(tokens: Vec<TokenTree>) -> TokenStream {
    TokenStream::from_iter(tokens)
}

pub fn group(delimiter: Delimiter, tokens: Vec<TokenTree>, span: Span) -> TokenTree {
    let mut group = Group::new(delimiter, stream(tokens));
    group.set_span(span);
    TokenTree::Group(group)
}

pub fn word(word: &str, span: Span) -> TokenTree {
    TokenTree::Ident(Ident::new(word, span))
}

pub fn punct(character: char, span: Span) -> TokenTree {
    spaced(character, Spacing::Alone, span)
}

fn spaced(character: char, spacing: Spacing, span: Span) -> TokenTree {
    let mut punct = Punct::new(character, spacing);
    punct.set_span(span);
    TokenTree::Punct(punct)
}

pub fn push_symbol(tokens: &mut Vec<TokenTree>, symbol: &str, span: Span) {
    let mut rest = symbol.as_bytes();
    while let [byte, more @ ..] = rest {
        tokens.push(spaced(
            *byte as char,
            if more.is_empty() { Spacing::Alone } else { Spacing::Joint },
            span,
        ));
        rest = more;
    }
}

/// A variable that the user's tokens cannot see. Hygiene does not cover constants, which would
/// capture a pattern of their name, hence the prefix.
pub fn local(name: &str) -> Ident {
    Ident::new(&["__monk_", name].concat(), Span::mixed_site())
}

/// `items` with commas between them.
pub fn list(items: impl IntoIterator<Item = Code>, span: Span) -> Vec<TokenTree> {
    let mut tokens = Vec::new();
    for item in items {
        if !tokens.is_empty() {
            tokens.push(punct(',', span));
        }
        tokens.append(&mut item.closed().tokens);
    }
    tokens
}

/// `function(arguments)`. The first argument runs first, so its setup moves out.
pub fn call(mut function: Vec<TokenTree>, mut arguments: Vec<Code>, span: Span) -> Code {
    let (mut setup, mut nesting) = (Vec::new(), 1);
    if let [first, ..] = &mut arguments[..] {
        *first = std::mem::take(first).shallow();
        (setup, nesting) = (std::mem::take(&mut first.setup), first.nesting + 1);
    }
    // An operand in braces is not an argument in needless braces, but rustc would say so.
    let arguments = arguments.into_iter().map(|argument| match &argument.tokens[..] {
        [TokenTree::Group(_)] if argument.shape == Shape::Loose => {
            argument.parenthesized(Span::call_site())
        }
        _ => argument,
    });
    function.push(group(Delimiter::Parenthesis, list(arguments, span), span));
    Code { setup, tokens: function, shape: Shape::Atom, nesting }
}

impl Context<'_> {
    /// `$crate::__private::` and then `segments`.
    pub(super) fn private(&self, segments: &[&str], span: Span) -> Vec<TokenTree> {
        let mut root = self.root.clone();
        root.set_span(root.span().located_at(span));
        let mut tokens = Vec::with_capacity(12);
        tokens.push(root);
        for segment in ["__private"].iter().chain(segments) {
            push_symbol(&mut tokens, "::", span);
            tokens.push(word(segment, span));
        }
        tokens
    }
}

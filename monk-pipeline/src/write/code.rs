//! Generated Rust, with what it takes to embed it safely.

use crate::tokens::{group, punct, push_symbol, stream, word};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};

/// An expression.
#[derive(Clone, Default)]
pub struct Code {
    pub tokens: Vec<TokenTree>,
    pub shape: Shape,
}

/// What an expression needs to be an operand.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Shape {
    /// Nothing.
    #[default]
    Atom,
    /// Parentheses.
    Loose,
    /// To stay bare: it is a `let`, or a chain of `&&` with one in it.
    Let,
}

impl Code {
    pub fn new(tokens: impl IntoIterator<Item = TokenTree>, shape: Shape) -> Self {
        Self { tokens: tokens.into_iter().collect(), shape }
    }

    pub fn atom(tokens: Vec<TokenTree>) -> Self {
        Self { tokens, shape: Shape::Atom }
    }

    /// Ready to be the left operand of anything. The parentheses take the span of the first token,
    /// so that rustc's span for the whole operation starts where the user's does.
    pub fn into_left(self) -> Vec<TokenTree> {
        match (&self.tokens[..], self.shape) {
            ([first, ..], Shape::Loose) => {
                let span = first.span();
                self.parenthesized(span).tokens
            }
            _ => self.tokens,
        }
    }

    /// Ready to be the right operand of anything.
    pub fn into_right(self) -> Vec<TokenTree> {
        match (&self.tokens[..], self.shape) {
            ([.., last], Shape::Loose) => {
                let span = last.span();
                self.parenthesized(span).tokens
            }
            _ => self.tokens,
        }
    }

    pub fn parenthesized(self, span: Span) -> Self {
        Self::atom(vec![group(Delimiter::Parenthesis, self.tokens, span)])
    }

    /// Ready to be an argument that the user did not write as one, or the value of our `let`. An
    /// operand in braces is not in needless braces, but rustc would say so there.
    pub fn apart(self) -> Self {
        match (&self.tokens[..], self.shape) {
            ([TokenTree::Group(_)], Shape::Loose) => self.parenthesized(Span::call_site()),
            _ => self,
        }
    }

    /// `self.name(arguments)`
    pub fn method(mut self, name: &str, arguments: Vec<TokenTree>, span: Span) -> Self {
        self.tokens.push(punct('.', span));
        self.tokens.push(word(name, span));
        self.tokens.push(group(Delimiter::Parenthesis, arguments, span));
        self
    }

    /// Moves the start and the end of a call. rustc joins two spans only if they are of one macro
    /// or both the user's. A method has the user's span, so that it panics on their line.
    pub fn stretched(mut self, [first, last]: [Span; 2]) -> Self {
        /// `__monk::name`, or the `$crate::__private` of a longer path.
        const LEADING_PATH: usize = 4;
        let owner = match &self.tokens[..] {
            [.., TokenTree::Punct(dot), _, end] if dot.as_char() == '.' => end.span(),
            tokens => tokens.first().map_or(first, TokenTree::span),
        };
        if let [start @ .., end] = &mut self.tokens[..] {
            start
                .iter_mut()
                .take(LEADING_PATH)
                .for_each(|tree| tree.set_span(owner.located_at(first)));
            end.set_span(owner.located_at(last));
        }
        self
    }

    /// Where errors in its outermost tokens are to show.
    pub fn located_at(mut self, span: Span) -> Self {
        self.tokens.iter_mut().for_each(|tree| tree.set_span(tree.span().located_at(span)));
        self
    }

    pub fn into_stream(self) -> TokenStream {
        stream(self.tokens)
    }
}

impl quote::ToTokens for Code {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.tokens.iter().cloned());
    }
}

/// A variable that the user's tokens cannot see. Hygiene does not cover constants, which would
/// capture a pattern of their name, hence the prefix.
pub fn local(name: &str) -> Ident {
    Ident::new(&format!("__{name}"), Span::mixed_site())
}

/// `items` with commas between them.
pub fn list(items: Vec<Code>, span: Span) -> Vec<TokenTree> {
    let mut tokens = Vec::new();
    for mut item in items {
        if !tokens.is_empty() {
            tokens.push(punct(',', span));
        }
        tokens.append(&mut item.tokens);
    }
    tokens
}

/// `function(arguments)`
pub fn call(mut function: Vec<TokenTree>, mut arguments: Vec<Code>, span: Span) -> Code {
    for argument in &mut arguments {
        *argument = std::mem::take(argument).apart();
    }
    function.push(group(Delimiter::Parenthesis, list(arguments, span), span));
    Code::atom(function)
}

/// A name from what a block's imports have brought into scope.
pub fn imported(name: &str, span: Span) -> Vec<TokenTree> {
    let mut path = Vec::with_capacity(8);
    path.push(word("__monk", span));
    push_symbol(&mut path, "::", span);
    path.push(word(name, span));
    path
}

/// The last of a node's operands.
pub fn last(operands: &mut Vec<Code>) -> Code {
    operands.pop().unwrap_or_default()
}

/// `/// text`, for whoever reads the expansion. It is the one kind of comment that `cargo expand` shows.
pub fn comment(text: &str) -> [TokenTree; 2] {
    let span = Span::call_site();
    let text = proc_macro2::Literal::string(&format!(" {text}"));
    [
        punct('#', span),
        group(Delimiter::Bracket, vec![word("doc", span), punct('=', span), text.into()], span),
    ]
}

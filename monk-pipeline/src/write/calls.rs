//! What a ladder's `=>` makes of an operator, a name, a literal or an `if`: the call that a person
//! would write.

use super::code::{self, Code, Shape, last};
use super::context::Context;
use crate::fold::Fact;
use crate::tokens::punct;
use proc_macro2::{Literal, Span, TokenTree};

/// `function(operands)` or `first.method(rest)`, with its errors `at` the user's token.
pub fn call(
    context: &Context<'_>,
    function: Option<usize>,
    mut operands: Vec<Code>,
    at: Span,
) -> Code {
    let mut path = context.operators.path(function);
    if !matches!(&path[..], [TokenTree::Punct(dot), ..] if dot.as_char() == '.') {
        // A path keeps the names that it saw where the ladder was declared.
        let span = path.first().map_or(at, |first| first.span().located_at(at));
        path.iter_mut().for_each(|tree| tree.set_span(tree.span().located_at(at)));
        return code::call(path, operands, span);
    }
    path.iter_mut().take(2).for_each(|tree| tree.set_span(at));
    let arguments = operands.split_off(1);
    let mut receiver = last(&mut operands).into_left();
    receiver.append(&mut path);
    code::call(receiver, arguments, at)
}

/// For a node that is a `Fact::Name`, `Wrapped` or `Signed`.
pub fn leaf(context: &Context<'_>, node: usize) -> Code {
    let (tree, functions) = (context.tree, &context.operators.functions);
    let (first, at) = (tree.start(node), context.span(tree.start(node)));
    if matches!(context.facts[node], Fact::Name) {
        let plain = |part| tree.token(part).strip_prefix("r#").unwrap_or(tree.token(part));
        let mut dotted = plain(first).to_owned();
        for field in first + 1..node + 1 {
            dotted.extend([".", plain(field)]);
        }
        let mut name = Literal::string(&dotted);
        name.set_span(at);
        return call(context, functions.names, vec![Code::atom(vec![name.into()])], at);
    }
    let mut literal = Code::atom(context.written(first).to_vec());
    if node > first {
        literal.tokens.insert(0, punct('-', context.span(node)));
        literal.shape = Shape::Loose;
    }
    match context.facts[node] {
        Fact::Wrapped => call(context, functions.literals, vec![literal], at),
        _ => literal,
    }
}

/// `f(c, a, f(d, b, e))` for `if c { a } else if d { b } else { e }`.
pub fn choice(context: &Context<'_>, node: usize, mut operands: Vec<Code>) -> Code {
    while operands.len() >= 3 {
        let three = operands.split_off(operands.len() - 3);
        operands.push(call(context, context.operators.functions.choice, three, context.span(node)));
    }
    last(&mut operands)
}

//! Rust's own operators, with every grouping in parentheses. The other generators build on this.

use super::code::{self, Code, Shape, group, list, local, punct, push_symbol, word};
use super::{Context, builtin};
use crate::check;
use monk_syntax::ladder;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::token::Op;
use monk_syntax::tree::NodeKind;
use proc_macro2::{Delimiter, TokenStream};
use quote::quote;

/// From this depth on, a chain leaves out the parentheses that Rust does not need.
const FLAT_FROM: usize = 32;

pub fn node(context: &Context<'_>, node: usize, mut operands: Vec<Code>) -> Code {
    let own = &context.tree.nodes[node];
    let written = context.source.trees(own);
    match own.kind {
        NodeKind::Leaf(_) => {
            let shape =
                if context.source.origin(own).is_loose { Shape::Loose } else { Shape::Atom };
            Code { setup: Vec::new(), tokens: written.to_vec(), shape, nesting: 0 }
        }
        NodeKind::Prefix(op) | NodeKind::Infix(op) | NodeKind::Postfix(op) => match op.meaning {
            Meaning::Binary(binary_op) => {
                let (right, left) = (last(&mut operands), last(&mut operands));
                binary(context, node, binary_op, left, right)
            }
            Meaning::Unary(unary_op) => unary(context, node, unary_op, last(&mut operands)),
            Meaning::Assign(_) => {
                let (value, target) = (last(&mut operands), last(&mut operands));
                assignment(context, node, op, target, value)
            }
            Meaning::Custom => {
                code::call(context.operators.function(op), operands, context.span(node))
            }
            Meaning::Glue | Meaning::Mistake(_) => glue(context, node, operands),
        },
        NodeKind::Field => {
            let mut code = last(&mut operands).closed().into_left();
            code.tokens.extend_from_slice(written);
            code
        }
        _ => match check::builtin(context.tree, node) {
            Some(function) => builtin::code(context, node, function, operands.split_off(1)),
            None => bracketed(context, node, operands),
        },
    }
}

pub fn last(operands: &mut Vec<Code>) -> Code {
    operands.pop().unwrap_or_default()
}

fn binary(context: &Context<'_>, node: usize, op: BinaryOp, left: Code, right: Code) -> Code {
    let (symbol, level) = rust_operator(Meaning::Binary(op));
    let mut code = match left.shape {
        Shape::Chain(inner)
            if left.nesting >= FLAT_FROM && inner >= level && !op.is_comparison() =>
        {
            left
        }
        _ => left.shallow().into_left(),
    };
    push_symbol(&mut code.tokens, symbol, context.span(node));
    code.tokens.append(&mut right.into_right());
    code.shape = Shape::Chain(level);
    code
}

fn rust_operator(meaning: Meaning) -> (&'static str, u8) {
    let rust = ladder::rust();
    rust.find(meaning).map_or(("", 0), |op| (rust.symbol(op), op.level))
}

fn unary(context: &Context<'_>, node: usize, op: UnaryOp, operand: Code) -> Code {
    let (span, written) = (context.span(node), context.source.trees(&context.tree.nodes[node]));
    let (prefix, mut operand) = match op {
        UnaryOp::Plus => return operand,
        UnaryOp::Neg => (vec![punct('-', span)], operand),
        UnaryOp::Not | UnaryOp::Complement => (vec![punct('!', span)], operand),
        UnaryOp::LogicalNot => {
            let own = context.own_span(node);
            (
                vec![punct('!', span)],
                code::call(context.private(&["only_bool"], own), vec![operand], own),
            )
        }
        // What these give may borrow from their operand, so its setup must not outlive it.
        UnaryOp::Deref | UnaryOp::Ref => (written.to_vec(), operand.closed()),
        _ => {
            let mut code =
                if op == UnaryOp::Try { operand.closed() } else { operand.shallow() }.into_left();
            match op {
                UnaryOp::Await => code.tokens.extend([punct('.', span), word("await", span)]),
                _ => code.tokens.extend_from_slice(written),
            }
            return Code {
                shape: if op == UnaryOp::Cast { Shape::Loose } else { Shape::Atom },
                ..code
            };
        }
    };
    let setup = std::mem::take(&mut operand.setup);
    Code { setup, ..Code::new(prefix.into_iter().chain(operand.into_right()), Shape::Loose) }
}

fn assignment(context: &Context<'_>, node: usize, op: Op, target: Code, mut value: Code) -> Code {
    // A block at the start of a statement would end it.
    let is_block = context.source.origin(&context.tree.nodes[context.tree.pair(node)[0]]).is_loose;
    let target = if is_block { target.into_left() } else { target };
    let mut operator = Vec::new();
    push_symbol(&mut operator, ladder::rust().spelling(op.meaning), context.span(node));
    if node == context.tree.root() {
        // The value runs first unless the target has code of its own to run.
        let is_name = context.tree.nodes[context.tree.pair(node)[0]].size == 1;
        let setup = if is_name { std::mem::take(&mut value.setup) } else { Vec::new() };
        let tokens =
            target.closed().tokens.into_iter().chain(operator).chain(value.closed().tokens);
        return Code { setup, ..Code::new(tokens, Shape::Loose) };
    }
    if op.meaning != Meaning::Assign(None) {
        return update(
            context,
            node,
            target,
            value,
            |place, value| quote!(*#place #(#operator)* #value),
        );
    }
    let (root, name, target, value) =
        (context.root, local("value"), target.into_stream(), value.into_stream());
    let tokens = quote!(match (#value) {
        #name => {
            use #root::__private::ClonePlace as _;
            #target #(#operator)* #root::__private::Place(&#name).current();
            #name
        }
    });
    Code::new(tokens, Shape::Loose)
}

/// A compound assignment that runs its value and then its target, once each, as Rust does.
/// `statement` gets the names of a `&mut` to the target and of the value. Inside an expression, on
/// a ladder that allows it, the result is the new value.
pub fn update(
    context: &Context<'_>,
    node: usize,
    target: Code,
    value: Code,
    statement: impl FnOnce(&proc_macro2::Ident, &proc_macro2::Ident) -> TokenStream,
) -> Code {
    let (root, place, name) = (context.root, local("place"), local("value"));
    let (statement, target, value) =
        (statement(&place, &name), target.into_stream(), value.into_stream());
    let result =
        (node != context.tree.root()).then(|| quote!(#root::__private::Place(&*#place).current()));
    let tokens = quote!(match (#value) {
        #name => {
            use #root::__private::ClonePlace as _;
            // Rust allows `+=` on a `static mut`, and this reference lives no longer than that.
            #[allow(static_mut_refs)]
            let #name = match &mut (#target) {
                #place => {
                    #statement;
                    #result
                }
            };
            #name
        }
    });
    Code::new(tokens, Shape::Loose)
}

/// Ranges, array lengths and field labels. Rust binds them looser than any operator, as we do.
fn glue(context: &Context<'_>, node: usize, operands: Vec<Code>) -> Code {
    let (tree, mut tokens) = (context.tree, Vec::new());
    let written = context.source.trees(&tree.nodes[node]);
    let is_prefix = matches!(tree.nodes[node].kind, NodeKind::Prefix(_));
    if is_prefix {
        tokens.extend_from_slice(written);
    }
    for (index, (operand, code)) in tree.operands(node).into_iter().zip(operands).enumerate() {
        let own = &tree.nodes[operand];
        let is_glue = own.kind.meaning() == Some(Meaning::Glue);
        // A block at the start of a statement would end it.
        let is_leading_block = index == 0
            && !is_prefix
            && (context.source.origin(own).is_loose || own.size > 1 && !is_glue);
        let needs_parentheses =
            is_glue && own.grouped || is_leading_block && code.shape != Shape::Atom;
        let code = code.closed();
        tokens.extend(
            if needs_parentheses { code.parenthesized(context.own_span(node)) } else { code }
                .tokens,
        );
        if index == 0 && !is_prefix {
            tokens.extend_from_slice(written);
        }
    }
    Code::new(tokens, Shape::Loose)
}

/// Calls, indexes, struct literals, tuples and arrays.
fn bracketed(context: &Context<'_>, node: usize, operands: Vec<Code>) -> Code {
    let (tree, span) = (context.tree, context.source.origin(&context.tree.nodes[node]).group_span);
    let kind = tree.nodes[node].kind;
    let mut operands = operands.into_iter();
    let mut code = match kind {
        NodeKind::Tuple(_) | NodeKind::Array(_) => Code::default(),
        _ => operands.next().unwrap_or_default().closed().into_left(),
    };
    if matches!(kind, NodeKind::Call(_)) {
        // `(p.f)()` calls a field, and `p.f()` a method.
        let callee = &tree.nodes[tree.operands(node)[0]];
        if callee.grouped && callee.kind == NodeKind::Field {
            code = code.parenthesized(span);
        }
    }
    let mut items = list(operands, span);
    if kind == NodeKind::Tuple(1) {
        items.push(punct(',', span));
    }
    let delimiter = match kind {
        NodeKind::Index | NodeKind::Array(_) => Delimiter::Bracket,
        NodeKind::Struct(_) => Delimiter::Brace,
        _ => Delimiter::Parenthesis,
    };
    code.tokens.push(group(delimiter, items, span));
    code
}

//! Rust's own operators, with every grouping in parentheses. The other generators build on this.

use super::builtin;
use super::code::{self, Code, Shape, last, list};
use super::context::Context;
use crate::read::{Construct, ConstructKind, Form, Glue, Piece, Role};
use crate::tokens::{group, punct, push_symbol, word};
use monk_syntax::ladder;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;
use proc_macro2::{Delimiter, TokenTree};
use quote::{quote, quote_spanned};

pub fn node(context: &Context<'_>, node: usize, mut operands: Vec<Code>) -> Code {
    if let Some(actions) = context.actions
        && let Some(code) = actions.write(context, node, &mut operands)
    {
        return code;
    }
    match (context.tree.nodes[node].kind, context.form(node)) {
        (NodeKind::Leaf(_), form) => {
            let shape = if form.is_loose() { Shape::Loose } else { Shape::Atom };
            Code { tokens: context.written(node).to_vec(), shape }
        }
        (_, Form::Glue(Glue::Let)) => let_condition(context, node, last(&mut operands)),
        (NodeKind::Prefix(op) | NodeKind::Infix(op) | NodeKind::Postfix(op), _) => match op.meaning
        {
            Meaning::Binary(op) => {
                let (right, left) = (last(&mut operands), last(&mut operands));
                binary(context, node, op, left, right)
            }
            Meaning::Unary(op) => unary(context, node, op, last(&mut operands)),
            Meaning::Assign(_) => {
                let (value, target) = (last(&mut operands), last(&mut operands));
                assignment(context, node, op.meaning, target, value)
            }
            Meaning::Custom | Meaning::Glue | Meaning::Conditional | Meaning::Mistake(_) => {
                glue(context, node, operands)
            }
        },
        (NodeKind::Field, _) => {
            let mut tokens = last(&mut operands).into_left();
            tokens.extend_from_slice(context.written(node));
            Code::atom(tokens)
        }
        (_, Form::Construct(pieces)) => construct(context, node, pieces, operands),
        _ => match context.source.builtin(context.tree, node) {
            Some(function) => builtin::code(context, node, function, operands.split_off(1)),
            None => bracketed(context, node, operands),
        },
    }
}

fn binary(context: &Context<'_>, node: usize, op: BinaryOp, left: Code, right: Code) -> Code {
    let has_let = matches!((left.shape, right.shape), (Shape::Let, _) | (_, Shape::Let));
    let mut tokens = left.into_left();
    push_symbol(&mut tokens, ladder::rust().spelling(Meaning::Binary(op)), context.span(node));
    tokens.append(&mut right.into_right());
    Code { tokens, shape: if has_let { Shape::Let } else { Shape::Loose } }
}

fn unary(context: &Context<'_>, node: usize, op: UnaryOp, operand: Code) -> Code {
    let (span, written) = (context.span(node), context.written(node));
    let (mut tokens, operand) = match op {
        UnaryOp::Plus => return operand,
        UnaryOp::Neg => (vec![punct('-', span)], operand),
        UnaryOp::Not | UnaryOp::Complement => (vec![punct('!', span)], operand),
        UnaryOp::LogicalNot if context.operators.builds => (vec![punct('!', span)], operand),
        UnaryOp::LogicalNot => {
            let own = context.own_span(node);
            let only_bool = context.root.path(&["__private", "only_bool"], own);
            (vec![punct('!', span)], code::call(only_bool, vec![operand], own))
        }
        UnaryOp::Deref | UnaryOp::Ref => (written.to_vec(), operand),
        _ => {
            let mut tokens = operand.into_left();
            match op {
                UnaryOp::Await => tokens.extend([punct('.', span), word("await", span)]),
                _ => tokens.extend_from_slice(written),
            }
            return Code {
                tokens,
                shape: if op == UnaryOp::Cast { Shape::Loose } else { Shape::Atom },
            };
        }
    };
    tokens.append(&mut operand.into_right());
    Code { tokens, shape: Shape::Loose }
}

fn assignment(
    context: &Context<'_>,
    node: usize,
    meaning: Meaning,
    target: Code,
    value: Code,
) -> Code {
    let mut tokens = before_assignment(&target);
    push_symbol(&mut tokens, ladder::rust().spelling(meaning), context.span(node));
    if meaning == Meaning::Assign(None) && context.plan.nodes[node].gives_value {
        let copy = duplicate(context, node, &value);
        return Code::new(quote!({ #(#tokens)* #copy; #value }), Shape::Loose);
    }
    tokens.extend(value.apart().tokens);
    with_new_value(context, node, Code { tokens, shape: Shape::Loose }, &target)
}

/// A target that can start a statement, which a bare block or `match` would end.
pub fn before_assignment(target: &Code) -> Vec<TokenTree> {
    let is_deref =
        matches!(&target.tokens[..], [TokenTree::Punct(first), ..] if first.as_char() == '*');
    if is_deref { target.tokens.clone() } else { target.clone().into_left() }
}

/// `target = value`, for a `value` that is all of what a compound assignment computes.
pub fn store(context: &Context<'_>, node: usize, target: &Code, value: Code) -> Code {
    let tokens =
        [before_assignment(target), vec![punct('=', context.own_span(node))], value.tokens]
            .concat();
    with_new_value(context, node, Code { tokens, shape: Shape::Loose }, target)
}

/// A compound assignment, followed by its target's value on a ladder where it gives that.
fn with_new_value(context: &Context<'_>, node: usize, assignment: Code, target: &Code) -> Code {
    if !context.plan.nodes[node].gives_value {
        return assignment;
    }
    let copy = duplicate(context, node, target);
    Code::new(quote!({ #assignment; #copy }), Shape::Loose)
}

fn duplicate(context: &Context<'_>, node: usize, value: &Code) -> Code {
    let value = value.clone().into_right();
    Code::new(
        quote_spanned!(context.own_span(node)=> __monk::Assigned(&#(#value)*).duplicate()),
        Shape::Atom,
    )
}

/// `let pattern = value`. rustc allows a chain of these by the edition of their last token, so
/// that has to be the user's.
fn let_condition(context: &Context<'_>, node: usize, mut value: Code) -> Code {
    let (span, operand) = (context.span(node), &context.tree.nodes[node - 1]);
    let is_looser = match operand.kind.meaning() {
        Some(Meaning::Binary(op)) => op.short_circuits_on().is_some(),
        meaning => matches!(meaning, Some(Meaning::Assign(_) | Meaning::Glue)),
    };
    match value.tokens.last_mut() {
        _ if is_looser => value = value.parenthesized(span),
        // Braces cannot change their edition and keep their meaning.
        Some(TokenTree::Group(braces)) if braces.delimiter() == Delimiter::Brace => {
            value = Code::new(quote_spanned!(span=> (#value,).0), Shape::Atom);
        }
        Some(last @ (TokenTree::Group(_) | TokenTree::Literal(_))) => {
            last.set_span(last.span().resolved_at(span))
        }
        _ => {}
    }
    Code { tokens: [context.written(node), &value.tokens].concat(), shape: Shape::Let }
}

/// Ranges, field labels and the like. Rust binds them looser than any operator, as we do.
fn glue(context: &Context<'_>, node: usize, operands: Vec<Code>) -> Code {
    let (tree, written) = (context.tree, context.written(node));
    let is_prefix = matches!(tree.nodes[node].kind, NodeKind::Prefix(_));
    let mut tokens = if is_prefix { written.to_vec() } else { Vec::new() };
    for (index, (operand, code)) in tree.operands(node).into_iter().zip(operands).enumerate() {
        let is_first = index == 0 && !is_prefix;
        let is_glue = matches!(context.form(operand), Form::Glue(_));
        // A block would end a statement at its start, and be the loop's body in `for i in 0..{ n }`.
        // Its label would be that of a `break`.
        let has_label =
            matches!(&code.tokens[..], [TokenTree::Punct(first), ..] if first.as_char() == '\'');
        let could_be_misread = is_first || has_label || context.plan.nodes[node].is_before_block;
        let needs_parentheses = tree.nodes[operand].grouped || could_be_misread && !is_glue;
        let is_loose = needs_parentheses && code.shape == Shape::Loose;
        tokens.extend(
            if is_loose { code.parenthesized(context.own_span(node)) } else { code }.tokens,
        );
        if is_first {
            tokens.extend_from_slice(written);
        }
    }
    Code { tokens, shape: Shape::Loose }
}

/// Calls, indexes, struct literals, tuples and arrays.
fn bracketed(context: &Context<'_>, node: usize, mut operands: Vec<Code>) -> Code {
    let (tree, span) = (context.tree, context.source.origin(&context.tree.nodes[node]).group_span);
    let kind = tree.nodes[node].kind;
    let mut code = match kind {
        NodeKind::Tuple(_) | NodeKind::Array(_) => Code::default(),
        _ => Code::atom(operands.remove(0).into_left()),
    };
    if matches!(kind, NodeKind::Call(_)) {
        // `(p.f)()` calls a field, and `p.f()` a method.
        let callee = &tree.nodes[tree.callee(node)];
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
    let would_be_a_block =
        delimiter == Delimiter::Brace && context.plan.nodes[node].is_before_block;
    if would_be_a_block { code.parenthesized(context.own_span(node)) } else { code }
}

fn construct(
    context: &Context<'_>,
    node: usize,
    construct: &Construct,
    operands: Vec<Code>,
) -> Code {
    let mut holes = context.tree.operands(node).into_iter().zip(operands).zip(&construct.roles);
    let (mut tokens, mut outer) = (Vec::new(), Vec::new());
    for piece in &construct.pieces {
        match piece {
            Piece::Rust(trees) => tokens.extend_from_slice(trees),
            Piece::Open => outer.push(std::mem::take(&mut tokens)),
            Piece::Close(written) => {
                let inner = std::mem::replace(&mut tokens, outer.pop().unwrap_or_default());
                tokens.push(group(written.delimiter(), inner, written.span()));
            }
            Piece::Hole => {
                let Some(((hole, code), role)) = holes.next() else { continue };
                let needs_parentheses = match role {
                    // It may not end in a brace.
                    Role::Initializer { has_else } => *has_else,
                    // `if (return) {}` and `for i in (0..) {}` may need theirs.
                    Role::Condition | Role::Scrutinee => {
                        context.tree.nodes[hole].grouped && code.shape == Shape::Loose
                    }
                    _ => false,
                };
                tokens.extend(
                    if needs_parentheses {
                        code.parenthesized(context.own_span(hole))
                    } else {
                        code
                    }
                    .tokens,
                );
            }
        }
    }
    let is_atom = construct.kind == ConstructKind::MacroCall { has_braces: false };
    Code { tokens, shape: if is_atom { Shape::Atom } else { Shape::Loose } }
}

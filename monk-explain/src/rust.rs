//! A tree as Rust would have it.

use crate::wording::symbol_text;
use monk::__private::syntax::diagnostic::{Diagnostic, excerpt};
use monk::__private::syntax::ladder;
use monk::__private::syntax::meaning::Meaning;
use monk::__private::syntax::refusal::refusal;
use monk::{BinaryOp, Expr, Node, NodeKind, UnaryOp};

/// The Rust that the grouping stands for. Recursive, so only for a tree of bounded size.
pub fn code(expr: &Expr) -> String {
    spelled(expr.root(), expr.ladder().table().is_calculator())
}

fn spelled(node: Node<'_>, is_on_floats: bool) -> String {
    let spelled = |node: Node<'_>| spelled(node, is_on_floats);
    let operand = |node: Node<'_>| match node.kind() {
        NodeKind::Unary { .. }
        | NodeKind::Binary { .. }
        | NodeKind::Assign { .. }
        | NodeKind::Conditional { .. } => {
            format!("({})", spelled(node))
        }
        _ => spelled(node),
    };
    let list = |nodes: Vec<_>| nodes.into_iter().map(spelled).collect::<Vec<_>>().join(", ");
    let symbol = |meaning| ladder::rust().spelling(meaning);
    match node.kind() {
        NodeKind::Int(value) if is_on_floats => format!("{value}.0"),
        NodeKind::Int(value) => value.to_string(),
        NodeKind::Float(value) => format!("{value:?}"),
        NodeKind::Unary { op: UnaryOp::Plus, operand: inner } => spelled(inner),
        NodeKind::Unary { op: UnaryOp::Await, operand: inner } => {
            format!("{}.await", operand(inner))
        }
        NodeKind::Unary { op: UnaryOp::Try, operand: inner } => format!("{}?", operand(inner)),
        NodeKind::Unary { op: UnaryOp::LogicalNot | UnaryOp::Complement, operand: inner } => {
            format!("!{}", operand(inner))
        }
        NodeKind::Unary { op, operand: inner } => {
            format!("{}{}", symbol(Meaning::Unary(op)), operand(inner))
        }
        NodeKind::Binary { op: BinaryOp::Pow, left, right } => {
            format!("f64::powf({})", list(vec![left, right]))
        }
        NodeKind::Binary { op: op @ (BinaryOp::In | BinaryOp::NotIn), left, right } => {
            let not = if op == BinaryOp::NotIn { "!" } else { "" };
            format!("{not}{}.contains(&{})", operand(right), operand(left))
        }
        NodeKind::Str(text) => format!("{text:?}"),
        NodeKind::Array(elements) => format!("[{}]", list(elements)),
        NodeKind::Conditional { condition, then, otherwise } => {
            format!(
                "if {} {{ {} }} else {{ {} }}",
                spelled(condition),
                spelled(then),
                spelled(otherwise)
            )
        }
        NodeKind::Binary { op, left, right } => {
            format!("{} {} {}", operand(left), symbol(Meaning::Binary(op)), operand(right))
        }
        NodeKind::Assign { op, target, value } => {
            format!("{} {} {}", spelled(target), symbol(Meaning::Assign(op)), spelled(value))
        }
        NodeKind::Custom { symbol, operands, .. } => format!(
            "/* the function for `{}` */ f({})",
            symbol_text(symbol).replace("*/", "* /"),
            list(operands)
        ),
        NodeKind::Call { callee, arguments } => format!("{}({})", operand(callee), list(arguments)),
        NodeKind::Index { array, index } => format!("{}[{}]", operand(array), spelled(index)),
        NodeKind::Field { record, name } => format!("{}.{name}", operand(record)),
        _ => node.to_string(),
    }
}

/// The first few places where Rust would not read Monk's text as Monk does.
pub fn differences(expr: &Expr) -> Vec<Diagnostic> {
    const MOST: usize = 5;
    let tree = expr.tree();
    let is_comparison = |node: usize| {
        tree.nodes[node]
            .kind
            .op()
            .is_some_and(|op| matches!(op.meaning, Meaning::Binary(op) if op.is_comparison()))
    };
    let chain = |node: usize| {
        let inner = tree
            .operands_reversed(node)
            .find(|&inner| is_comparison(inner) && !tree.nodes[inner].grouped)?;
        let message = format!(
            "Monk reads `{}` first, but Rust has all comparisons on one level and would ask for parentheses",
            excerpt(tree.source(inner))
        );
        is_comparison(node).then(|| Diagnostic::new(tree.nodes[node].span, message))
    };
    let nodes = if expr.ladder().table().has_monks_rules() { 0..tree.nodes.len() } else { 0..0 };
    nodes.filter_map(|node| refusal(tree, node).or_else(|| chain(node))).take(MOST).collect()
}

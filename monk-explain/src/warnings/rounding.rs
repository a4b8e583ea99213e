//! Finds a whole number that loses its last digits on becoming a float.
//!
//! On the calculator, `9007199254740993` is shown as `9007199254740992.0`, and gets a warning. In
//! `[9007199254740993]` it stays an integer, and gets none.

use super::warning::Warning;
use monk::__private::syntax::diagnostic::excerpt;
use monk::{Env, Expr, Node, NodeKind, Value};

/// Each suspect costs an evaluation, and an expression may be huge.
const MAX_SUSPECTS: usize = 20;

/// `env` has the values from before `expr` runs.
pub fn rounded_numbers(expr: &Expr, env: &Env) -> Vec<Warning> {
    let (nodes, tree): (Vec<_>, _) = (expr.nodes().collect(), expr.tree());
    let parents = tree.parents();
    let suspect = |(index, &node): (usize, &Node<'_>)| {
        let (digits, float) = whole_number(node, tree.token(index), env)?;
        (format!("{float:.0}") != digits).then_some((index, digits, float))
    };
    let becomes_float = |index: usize| {
        matches!(nodes[index].kind(), NodeKind::Float(_))
            || matches!(nodes[parents[index]].to_expr().eval(env), Ok(Value::Float(_)))
    };
    let warning = |(index, digits, float): (usize, String, f64)| Warning {
        message: format!(
            "{} is rounded to {float:?}, because a float holds every whole number only up to 2^53",
            excerpt(&digits)
        ),
        span: tree.nodes[index].span.range(),
    };
    let suspects = nodes.iter().enumerate().filter_map(suspect).take(MAX_SUSPECTS);
    suspects.filter(|&(index, ..)| becomes_float(index)).map(warning).collect()
}

/// The digits of a literal, a variable or an element that is a whole number, and the nearest float.
fn whole_number(node: Node<'_>, token: &str, env: &Env) -> Option<(String, f64)> {
    match node.kind() {
        NodeKind::Int(integer) => Some((integer.to_string(), integer as f64)),
        NodeKind::Float(float) => {
            let written = token.replace('_', "");
            let (whole, fraction) = written.split_once('.').unwrap_or((&written, ""));
            let digits = whole.trim_start_matches('0');
            let is_whole = !digits.is_empty()
                && digits.bytes().all(|byte| byte.is_ascii_digit())
                && fraction.bytes().all(|byte| byte == b'0');
            is_whole.then(|| (digits.into(), float))
        }
        _ => match *stored(node, env)? {
            Value::Int(integer) => Some((integer.to_string(), integer as f64)),
            _ => None,
        },
    }
}

/// The value of `x`, `xs[0]` or `xs[i]`. Evaluating it on the calculator would round it.
fn stored<'a>(node: Node<'_>, env: &'a Env) -> Option<&'a Value> {
    let variable = |node: Node<'_>| match node.kind() {
        NodeKind::Name(name) => env.get(name),
        _ => None,
    };
    let NodeKind::Index { array, index } = node.kind() else { return variable(node) };
    let position = match (index.kind(), variable(index)) {
        (NodeKind::Int(position), _) => usize::try_from(position),
        (_, Some(&Value::Int(position))) => usize::try_from(position),
        _ => return None,
    };
    let Value::Array(elements) = variable(array)? else { return None };
    elements.get(position.ok()?)
}

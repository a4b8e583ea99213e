//! What a node means, once its operands have values. `eval` and programs both go by this.

use super::env::Env;
use super::error::{EvalError, EvalErrorKind, Fault};
use super::function::Callable;
use super::value::Value;
use super::{operators, place, unknown};
use crate::expr::{Expr, Node};
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use monk_runtime::builtin::Builtin;
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::refusal::{is_chain, misleads, refusal};
use monk_syntax::text::string_value;
use monk_syntax::token::{Leaf, Op};
use monk_syntax::tree::{NodeKind, Tree};

/// The value of a literal, or of a minus sign on an integer literal unless `env` has its own `-`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn literal(expr: &Expr, env: &Env, node: usize) -> Option<Result<Value, Fault>> {
    let tree = expr.tree();
    Some(match tree.nodes[node].kind {
        NodeKind::Leaf(Leaf::Int(magnitude)) => operators::literal(magnitude, false),
        NodeKind::Leaf(Leaf::Float(value)) => Ok(Value::Float(value)),
        NodeKind::Leaf(Leaf::Bool(value)) => Ok(Value::Bool(value)),
        NodeKind::Leaf(Leaf::Str) => Ok(Value::Str(string_value(tree.token(node)).into_owned())),
        NodeKind::Prefix(Op { meaning: Meaning::Unary(UnaryOp::Neg), .. }) => {
            match tree.nodes[node - 1].kind {
                NodeKind::Leaf(Leaf::Int(magnitude))
                    if users_function(expr, env, node).is_none() =>
                {
                    operators::literal(magnitude, true)
                }
                _ => return None,
            }
        }
        _ => return None,
    })
}

/// Refuses a comparison of two bools in a grouping that Monk and Rust read differently, as in
/// `a & b == c`. With other types, at most one reading has a value.
pub(super) fn check_bool_comparison(
    expr: &Expr,
    node: usize,
    parent: usize,
) -> Result<(), EvalError> {
    let tree = expr.tree();
    let is_bare = !tree.nodes[node].grouped && misleads(tree, parent, node);
    let suspect = if is_bare { parent } else { node };
    match refusal(tree, suspect) {
        Some(_) if expr.ladder().table().has_monks_rules() => {
            Err(operators::type_fault("").at(expr, suspect))
        }
        _ => Ok(()),
    }
}

/// Refuses `a < b < c` and `a < b in c`, where those have Monk's meaning.
pub(super) fn check_chain(expr: &Expr, env: &Env, node: usize) -> Result<(), Fault> {
    let is_monks = |node: usize| {
        matches!(expr.tree().nodes[node].kind.meaning(), Some(Meaning::Binary(_)))
            && users_function(expr, env, node).is_none()
    };
    let is_refused = is_chain(expr.tree(), node)
        && expr.ladder().table().has_monks_rules()
        && is_monks(node)
        && is_monks(expr.tree().pair(node)[0]);
    // `Fault::at` puts it into words.
    if is_refused { Err(operators::type_fault("")) } else { Ok(()) }
}

pub(super) fn misplaced_assignment() -> Fault {
    let message = "this is an assignment, which only `exec` runs; to compare, write `==`";
    Fault::new(EvalErrorKind::Assignment, message)
}

pub(super) const HAS: &str = "has";

/// Whether a call that has been checked is the test `has(…)`, and not of the `Env`'s own `has`.
pub(super) fn is_has(tree: Tree<'_>, env: &Env, call: usize) -> bool {
    called_name(tree, call) == HAS && !env.functions.contains_key(HAS)
}

/// How many operands have values, which the name that a call calls does not.
pub(super) fn argument_count(kind: NodeKind) -> usize {
    kind.arity() - usize::from(matches!(kind, NodeKind::Call(_)))
}

/// The function that `env` has for a call or an operator, which wins over any other meaning.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn users_function<'a>(
    expr: &Expr,
    env: &'a Env,
    node: usize,
) -> Option<&'a Arc<Callable>> {
    match expr.tree().nodes[node].kind {
        NodeKind::Call(_) => env.functions.get(expr.tree().called_name(node)?),
        _ if !env.has_operators() => None,
        kind => users_operator(expr, env, kind.op()?),
    }
}

fn users_operator<'a>(expr: &Expr, env: &'a Env, op: Op) -> Option<&'a Arc<Callable>> {
    let table = expr.ladder().table();
    let by_symbol = env.operator(table.symbol(op), op.fixity);
    match op.meaning {
        Meaning::Assign(_) => None,
        Meaning::Custom => by_symbol.or_else(|| env.operator(table.name(op), op.fixity)),
        _ => by_symbol,
    }
}

/// Fails unless a call is of a function in `env`, or of a built-in with the arguments that it takes.
/// `what` is what the message calls an unknown name.
pub(super) fn check_call(expr: &Expr, env: &Env, call: usize, what: &str) -> Result<(), Fault> {
    let (tree, count) = (expr.tree(), argument_count(expr.tree().nodes[call].kind));
    let Some(name) = tree.called_name(call) else {
        return Err(not_callable(Node { expr, index: tree.callee(call) }));
    };
    if env.functions.contains_key(name) || operators::builtin_named(name, count)?.is_some() {
        return Ok(());
    } else if name == HAS {
        return check_has(expr, call);
    }
    let known = env.functions.keys().map(String::as_str).chain(Builtin::NAMES.iter().copied());
    Err(unknown::function(what, name, known.chain([HAS])))
}

fn not_callable(callee: Node<'_>) -> Fault {
    let tree = callee.expr.tree();
    let is_method = tree.nodes[callee.index].kind == NodeKind::Field;
    match unknown::length_of(callee, tree.token(callee.index)).filter(|_| is_method) {
        Some(advice) => operators::type_fault(["there are no methods", &advice].concat()),
        None => operators::not_callable(is_method),
    }
}

pub(super) fn check_has(expr: &Expr, call: usize) -> Result<(), Fault> {
    let (nodes, last) = (expr.tree().nodes, Node { expr, index: call - 1 });
    if let (1, NodeKind::Leaf(Leaf::Name) | NodeKind::Field | NodeKind::Index) =
        (argument_count(nodes[call].kind), nodes[last.index].kind)
    {
        return Ok(());
    }
    let example = unknown::as_dashed_key(last).unwrap_or_else(|| "user.email".into());
    let message = format!("`has` takes one variable, field or element, as in `has({example})`");
    Err(Fault::new(EvalErrorKind::Arguments, message))
}

/// The value of a node with one operand, unless an `Env` gives it a meaning.
pub(super) fn unary<'a>(
    expr: &Expr,
    node: usize,
    operand: Cow<'a, Value>,
    is_constant: bool,
) -> Result<Cow<'a, Value>, Fault> {
    let (tree, table) = (expr.tree(), expr.ladder().table());
    let value = match (tree.nodes[node].kind, tree.nodes[node].kind.op()) {
        (NodeKind::Field, _) => {
            return narrow(operand, |whole| {
                place::field(whole, tree.token(node), Node { expr, index: node })
            });
        }
        (_, Some(op @ Op { meaning: Meaning::Unary(unary), .. })) => {
            operators::unary(unary, table.symbol(op), &operand)
        }
        (_, Some(op)) => Err(operators::no_meaning(table.symbol(op))),
        (_, None) => builtin(tree, node, [&operand; 2], is_constant),
    };
    value.map(Cow::Owned)
}

/// The same with two operands.
pub(super) fn binary<'a>(
    expr: &Expr,
    node: usize,
    left: Cow<'a, Value>,
    right: &Value,
    is_constant: bool,
) -> Result<Cow<'a, Value>, Fault> {
    let (tree, table) = (expr.tree(), expr.ladder().table());
    let value = match (tree.nodes[node].kind, tree.nodes[node].kind.op()) {
        (NodeKind::Index, _) => {
            return narrow(left, |whole| place::part(whole, right, Node { expr, index: node }));
        }
        (_, Some(op @ Op { meaning: Meaning::Binary(binary), .. })) => {
            operators::binary(binary, table.symbol(op), left, right)
        }
        (_, Some(op)) => Err(operators::no_meaning(table.symbol(op))),
        (_, None) => builtin(tree, node, [&left, right], is_constant),
    };
    value.map(Cow::Owned)
}

fn builtin(
    tree: Tree<'_>,
    call: usize,
    arguments: [&Value; 2],
    is_constant: bool,
) -> Result<Value, Fault> {
    let name = called_name(tree, call);
    let builtin = Builtin::named(name).ok_or_else(|| operators::not_callable(false))?;
    operators::call(builtin, name, arguments, is_constant)
}

/// For a call that has been checked. It takes constant time, however many arguments there are.
pub(super) fn called_name(tree: Tree<'_>, call: usize) -> &str {
    tree.token(tree.start(call))
}

/// A part of `whole`, still borrowed if `whole` was.
fn narrow<'a>(
    whole: Cow<'a, Value>,
    part: impl FnOnce(&Value) -> Result<&Value, Fault>,
) -> Result<Cow<'a, Value>, Fault> {
    match whole {
        Cow::Borrowed(whole) => part(whole).map(Cow::Borrowed),
        Cow::Owned(whole) => part(&whole).cloned().map(Cow::Owned),
    }
}

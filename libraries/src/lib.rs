//! Turns a filter that a visitor typed into SQL, with `Expr::fold`.
//!
//! No byte of the filter reaches the SQL. A column is spelled as in the list of those allowed, an
//! operator as in this file, and a value is a bound parameter.

use monk::{BinaryOp, Expr, Node, NodeKind, UnaryOp};
use rusqlite::types::Value;
use std::error::Error;

monk::ladder! { filter { from monk; beside "<": "like" => .like; } }

/// Keeps a tree well within SQLite's limit of 1,000 levels.
const MAX_NODES: usize = 500;

/// What goes after a `WHERE`.
#[derive(Debug, PartialEq)]
pub struct Condition {
    pub sql: String,
    /// The values of `?1`, `?2` and so on.
    pub parameters: Vec<Value>,
}

/// SQL takes any value for a truth, and would run `1 < age < 5` without a word.
enum Sql {
    Value(String),
    Truth(String),
}

pub fn condition(typed: &str, columns: &[&'static str]) -> Result<Condition, Box<dyn Error>> {
    let (expr, mut parameters) = (Expr::parse_with(typed, filter())?, Vec::new());
    if expr.nodes().len() > MAX_NODES {
        return Err(format!("a filter may have {MAX_NODES} parts").into());
    }
    match expr.fold(|node, operands| to_sql(node, &operands, columns, &mut parameters))? {
        Sql::Truth(sql) => Ok(Condition { sql, parameters }),
        Sql::Value(_) => Err(format!("`{expr}` is no condition; compare it with something").into()),
    }
}

fn to_sql(
    node: Node<'_>,
    operands: &[Sql],
    columns: &[&'static str],
    parameters: &mut Vec<Value>,
) -> Result<Sql, String> {
    let mut bind = |value: Value| {
        parameters.push(value);
        Sql::Value(format!("?{}", parameters.len()))
    };
    let refused = || format!("`{node}` is not allowed in a filter");
    Ok(match (node.kind(), operands) {
        (NodeKind::Name(name), _) => match columns.iter().find(|&&column| column == name) {
            Some(column) => Sql::Value(format!("\"{column}\"")),
            None => return Err(format!("there is no column `{name}`; there are {columns:?}")),
        },
        (NodeKind::Int(number), _) => {
            bind(Value::Integer(number.try_into().map_err(|_| refused())?))
        }
        (NodeKind::Float(number), _) => bind(number.into()),
        (NodeKind::Bool(truth), _) => bind(truth.into()),
        (NodeKind::Str(text), _) => bind(text.into_owned().into()),
        (NodeKind::Unary { op: UnaryOp::Neg, .. }, [Sql::Value(a)]) => {
            Sql::Value(format!("(- {a})"))
        }
        (NodeKind::Unary { op: UnaryOp::Not | UnaryOp::LogicalNot, .. }, [Sql::Truth(a)]) => {
            Sql::Truth(format!("(NOT {a})"))
        }
        (NodeKind::Custom { symbol: "like", .. }, [Sql::Value(a), Sql::Value(b)]) => {
            Sql::Truth(format!("({a} LIKE {b})"))
        }
        (NodeKind::Binary { op, .. }, [a, b]) => binary(op, a, b).ok_or_else(refused)?,
        _ => return Err(refused()),
    })
}

fn binary(op: BinaryOp, a: &Sql, b: &Sql) -> Option<Sql> {
    let (a, b) = match (op, a, b) {
        (BinaryOp::And, Sql::Truth(a), Sql::Truth(b)) => {
            return Some(Sql::Truth(format!("({a} AND {b})")));
        }
        (BinaryOp::Or, Sql::Truth(a), Sql::Truth(b)) => {
            return Some(Sql::Truth(format!("({a} OR {b})")));
        }
        (_, Sql::Value(a), Sql::Value(b)) => (a, b),
        _ => return None,
    };
    let (sort, symbol): (fn(String) -> Sql, _) = match op {
        BinaryOp::Add => (Sql::Value, "+"),
        BinaryOp::Sub => (Sql::Value, "-"),
        BinaryOp::Mul => (Sql::Value, "*"),
        BinaryOp::Eq => (Sql::Truth, "="),
        BinaryOp::Ne => (Sql::Truth, "<>"),
        BinaryOp::Lt => (Sql::Truth, "<"),
        BinaryOp::Gt => (Sql::Truth, ">"),
        BinaryOp::Le => (Sql::Truth, "<="),
        BinaryOp::Ge => (Sql::Truth, ">="),
        _ => return None,
    };
    Some(sort(format!("({a} {symbol} {b})")))
}

//! Differentiates a formula: `fold` takes its tree apart, and splices put the new one together.
//!
//! `cargo run --example derivative -- "x * sin(x)"`

use monk::{BinaryOp, Env, Expr, Node, NodeKind, UnaryOp, ast};
use std::error::Error;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// How fast a part changes with `x`, or `None` if it has no `x` in it.
type Slope = Option<Expr>;

/// The derivative of `formula` by `x`.
pub fn derivative(formula: &Expr) -> Result<Expr> {
    Ok(formula.fold(slope)?.unwrap_or(ast!(0.0)))
}

/// `slopes` are those of the node's operands.
fn slope(node: Node<'_>, slopes: Vec<Slope>) -> Result<Slope> {
    if slopes.iter().all(Option::is_none) {
        return Ok(matches!(node.kind(), NodeKind::Name("x")).then(|| ast!(1.0)));
    }
    // The chain rule: each operand adds its own slope, times the node's by that operand.
    let mut sum: Slope = None;
    for (partial, slope) in partials(node)?.into_iter().zip(slopes) {
        let Some(slope) = slope else { continue };
        let term = times(partial, slope)?;
        sum = Some(match sum {
            Some(earlier) => ast!({ earlier } + { term })?,
            None => term,
        });
    }
    Ok(sum)
}

/// The node's derivative by each of its operands.
fn partials(node: Node<'_>) -> Result<Vec<Expr>> {
    let no_rule = || format!("there is no rule for the derivative of `{node}`").into();
    Ok(match node.kind() {
        NodeKind::Unary { op: UnaryOp::Neg, .. } => vec![ast!(-1.0)],
        NodeKind::Binary { op, left, right } => match (op, left.to_expr(), right.to_expr()) {
            (BinaryOp::Add, ..) => vec![ast!(1.0), ast!(1.0)],
            (BinaryOp::Sub, ..) => vec![ast!(1.0), ast!(-1.0)],
            (BinaryOp::Mul, u, v) => vec![v, u],
            (BinaryOp::Div, u, v) => vec![ast!(1.0 / { &v })?, ast!(-{ u } / pow({ v }, 2.0))?],
            _ => return Err(no_rule()),
        },
        NodeKind::Call { callee, arguments } => {
            let arguments: Vec<_> = arguments.into_iter().map(Node::to_expr).collect();
            match (callee.to_string().as_str(), &arguments[..]) {
                ("sin", [u]) => vec![ast!(cos({ u }))?],
                ("cos", [u]) => vec![ast!(-sin({ u }))?],
                ("exp", [u]) => vec![ast!(exp({ u }))?],
                ("ln", [u]) => vec![ast!(1.0 / { u })?],
                ("sqrt", [u]) => vec![ast!(0.5 / sqrt({ u }))?],
                ("pow", [u, v]) => {
                    vec![ast!({ v } * pow({ u }, { v } - 1))?, ast!(pow({ u }, { v }) * ln({ u }))?]
                }
                _ => return Err(no_rule()),
            }
        }
        _ => return Err(no_rule()),
    })
}

/// Leaves out a factor of one, which would only clutter the result.
fn times(a: Expr, b: Expr) -> Result<Expr> {
    Ok(match (a == ast!(1.0), b == ast!(1.0)) {
        (true, _) => b,
        (_, true) => a,
        _ => ast!({ a } * { b })?,
    })
}

fn run(text: &str) -> Result<()> {
    let derivative = derivative(&text.parse()?)?;
    println!("d/dx {text} = {derivative}");
    if derivative.variables().iter().all(|&name| name == "x") {
        println!("at x = 2 that is {}", derivative.eval(&Env::new().with("x", 2.0))?);
    }
    Ok(())
}

fn main() {
    let text = std::env::args().nth(1).unwrap_or("x * sin(x) + pow(x, 3) / 2".into());
    if let Err(error) = run(&text) {
        eprintln!("{error:#}");
        std::process::exit(1);
    }
}

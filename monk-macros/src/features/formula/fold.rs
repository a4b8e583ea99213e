//! Folds constants in the formula's own type: in an `f32` formula, `1 / 3` is `0.33333334f32`.

use super::function::Function;
use super::part::{Kind, Part};
use monk_pipeline::Parsed;
use monk_pipeline::fold::{self, Constant, Fact, Failure, Float, operators};
use monk_pipeline::primitive::{FloatType, Type};
use monk_runtime::builtin::calculator::BAD_BOUNDS;
use monk_runtime::builtin::constant::fault;
use monk_syntax::diagnostic::{Diagnostic, excerpt};
use monk_syntax::meaning::Meaning;
use monk_syntax::tree::NodeKind;

/// One for each node. With no `float`, it only looks for literals that are too large.
pub fn facts(
    parsed: Parsed<'_>,
    parts: &[Part],
    float: Option<FloatType>,
    errors: &mut Vec<Diagnostic>,
) -> Vec<Fact> {
    let mut facts = Vec::with_capacity(parts.len());
    for (node, part) in parts.iter().enumerate() {
        let value = match (part.kind, float) {
            (Kind::Literal, None) => {
                literal(parsed, node, FloatType::F64).and(Err(Failure::LeftToRustc))
            }
            (Kind::Literal, Some(float)) => literal(parsed, node, float),
            (Kind::Pi, Some(float)) => {
                Ok(Constant::Float(Float::new(std::f64::consts::PI, Some(float))))
            }
            (Kind::Arithmetic, Some(_)) => arithmetic(parsed, &facts, node),
            (Kind::Function(function), Some(float)) => call(parsed, &facts, node, function, float),
            _ => Err(Failure::LeftToRustc),
        };
        facts.push(match value {
            Ok(constant) => Fact::Computed(constant),
            Err(Failure::LeftToRustc) => Fact::Unknown,
            Err(Failure::Arithmetic(message) | Failure::Type(message)) => {
                errors.push(Diagnostic::new(parsed.tree.nodes[node].span, message));
                Fact::Failed
            }
        });
    }
    facts
}

fn literal(
    Parsed { tree, source, .. }: Parsed<'_>,
    node: usize,
    float: FloatType,
) -> Result<Constant, Failure> {
    match operators::cast(fold::literal(tree, source, node)?, Type::Float(float))? {
        Constant::Float(converted) if !converted.value.is_finite() => Err(Failure::Type(format!(
            "the literal `{}` is too large for `{}`",
            excerpt(tree.token(node)),
            float.name()
        ))),
        constant => Ok(constant),
    }
}

fn arithmetic(
    Parsed { tree, .. }: Parsed<'_>,
    facts: &[Fact],
    node: usize,
) -> Result<Constant, Failure> {
    let constant = |operand: usize| facts[operand].constant().ok_or(Failure::LeftToRustc);
    match tree.nodes[node].kind.meaning() {
        Some(Meaning::Binary(op)) => {
            operators::binary(op, "", constant(tree.pair(node)[0])?, constant(node - 1)?)
        }
        Some(Meaning::Unary(op)) => operators::unary(op, "", constant(node - 1)?),
        _ => Err(Failure::LeftToRustc),
    }
}

fn call(
    Parsed { tree, .. }: Parsed<'_>,
    facts: &[Fact],
    node: usize,
    function: Function,
    float: FloatType,
) -> Result<Constant, Failure> {
    let operands =
        &tree.operands(node)[usize::from(matches!(tree.nodes[node].kind, NodeKind::Call(_)))..];
    let value_of = |operand: &usize| match facts[*operand] {
        Fact::Computed(Constant::Float(constant)) => Some(constant.value),
        _ => None,
    };
    if let (Function::Clamp, [_, low, high]) = (function, operands) {
        let bounds = value_of(low).zip(value_of(high));
        if bounds
            .is_some_and(|(low, high)| low.partial_cmp(&high).is_none_or(|order| order.is_gt()))
        {
            return Err(Failure::Arithmetic(BAD_BOUNDS.into()));
        }
    }
    let arguments: Option<Vec<_>> = operands.iter().map(value_of).collect();
    let arguments =
        arguments.filter(|_| function.takes(operands.len())).ok_or(Failure::LeftToRustc)?;
    let value = function.value(float, &arguments);
    match fault(value, &arguments) {
        Some(fault) => {
            Err(Failure::Arithmetic(format!("`{}` {fault}", excerpt(tree.source(node)))))
        }
        None => Ok(Constant::Float(Float::new(value, Some(float)))),
    }
}

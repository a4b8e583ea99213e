//! Folds constants in the formula's own type: in an `f32` formula, `1 / 3` is `0.33333334f32`.

use super::operation::{Operation, exact_parts};
use super::tree::{Formula, FormulaTree, Id};
use monk_pipeline::fold::{Constant, Float, operators};
use monk_pipeline::primitive::FloatType;
use monk_runtime::builtin::calculator::{BAD_BOUNDS, wide};
use monk_runtime::builtin::constant::fault;
use monk_runtime::formula::{BINARY, UNARY};
use monk_runtime::math;
use monk_syntax::diagnostic::{Diagnostic, excerpt};
use monk_syntax::meaning::BinaryOp;
use monk_syntax::tree::Tree;

/// The builder has added each operation after its operands.
pub fn fold(
    formula: &mut FormulaTree,
    float: FloatType,
    shared: Tree<'_>,
    errors: &mut Vec<Diagnostic>,
) {
    for id in 0..formula.size() {
        let Formula::Apply(operation, operands) = &formula[id] else { continue };
        let (operation, origin) = (*operation, formula.origin(id));
        let mut refuse = |message| errors.push(Diagnostic::new(shared.nodes[origin].span, message));
        if operation == Operation::Clamp && has_bad_bounds(formula, &operands[1..]) {
            refuse(BAD_BOUNDS.into());
            continue;
        }
        let Some(mut arguments) = numbers(formula, operands) else { continue };
        let Some(result) = value(operation, &arguments, float) else { continue };
        if let Operation::WholePower(exponent) = operation {
            arguments.push(exponent as f64);
        }
        // An operator follows IEEE 754, so that `1 / 0` can be written.
        let is_operator = matches!(operation, Operation::Binary(_) | Operation::Modulo);
        match fault(result, &arguments).filter(|_| !is_operator) {
            Some(fault) => {
                let advice = odd_root(operation, &arguments, shared, origin).unwrap_or_default();
                refuse(format!("`{}` {fault}{advice}", excerpt(shared.source(origin))));
            }
            None => {
                formula[id] = Formula::Constant(Constant::Float(Float::new(result, Some(float))))
            }
        }
    }
}

fn has_bad_bounds(formula: &FormulaTree, bounds: &[Id]) -> bool {
    numbers(formula, bounds)
        .is_some_and(|ends| ends[0].partial_cmp(&ends[1]).is_none_or(|order| order.is_gt()))
}

/// The values of `operands`, if all are constants that fold.
pub fn numbers(formula: &FormulaTree, operands: &[Id]) -> Option<Vec<f64>> {
    let mut numbers = Vec::new();
    for &operand in operands {
        let Formula::Constant(Constant::Float(constant)) = formula[operand] else { return None };
        numbers.push(constant.value);
    }
    Some(numbers)
}

/// The value of an operation, before it is rounded to `float`. A comparison has none.
pub fn value(operation: Operation, arguments: &[f64], float: FloatType) -> Option<f64> {
    let (a, b, is_narrow) = (arguments[0], arguments[arguments.len() - 1], float == FloatType::F32);
    let power = |exponent: f64| match is_narrow {
        true => math::f32::powf(a as f32, exponent as f32).into(),
        false => math::powf(a, exponent),
    };
    Some(match operation {
        Operation::Negate => -a,
        Operation::Plus => a,
        Operation::Binary(op) => return arithmetic(op, [a, b], float),
        Operation::Modulo => wide::modulo(a, b),
        Operation::Power => power(b),
        Operation::WholePower(exponent) => match i32::try_from(exponent) {
            Ok(exponent) if is_narrow => math::f32::powi(a as f32, exponent).into(),
            _ => (exact_parts(exponent, significant_bits(Some(float))).into_iter())
                .map(|part| power(part as f64))
                .product(),
        },
        Operation::OfOne(at) if is_narrow => (UNARY[at].narrow)(a as f32).into(),
        Operation::OfOne(at) => (UNARY[at].wide)(a),
        Operation::OfTwo(at) if is_narrow => (BINARY[at].narrow)(a as f32, b as f32).into(),
        Operation::OfTwo(at) => (BINARY[at].wide)(a, b),
        Operation::Abs => a.abs(),
        Operation::Sign => wide::sign(a),
        Operation::Min => wide::min(a, b),
        Operation::Max => wide::max(a, b),
        Operation::Clamp => wide::clamp_in_order(a, arguments[1], b),
        Operation::Select => return None,
    })
}

fn arithmetic(op: BinaryOp, operands: [f64; 2], float: FloatType) -> Option<f64> {
    let [a, b] = operands.map(|operand| Constant::Float(Float::new(operand, Some(float))));
    match operators::binary(op, "", a, b) {
        Ok(Constant::Float(result)) => Some(result.value),
        _ => None,
    }
}

/// How many bits of a whole number a type holds exactly. Any other type may be an `f32`.
pub fn significant_bits(float: Option<FloatType>) -> u32 {
    if float == Some(FloatType::F64) { f64::MANTISSA_DIGITS } else { f32::MANTISSA_DIGITS }
}

/// What to write for `(-216)^(1/3)`, which has a value on paper. No float is exactly a third.
fn odd_root(
    operation: Operation,
    arguments: &[f64],
    shared: Tree<'_>,
    node: usize,
) -> Option<String> {
    let (Operation::Power, &[f64::NEG_INFINITY..0.0, exponent]) = (operation, arguments) else {
        return None;
    };
    let is_whole = |number: f64| (number - number.round()).abs() < 1e-6 * number.abs();
    let degree = (3..100).step_by(2).map(f64::from).find(|degree| is_whole(exponent * degree))?;
    let [base, written] = shared.pair(node).map(|operand| excerpt(shared.source(operand)));
    let numerator = (exponent * degree).round();
    let rewrite = match (degree, numerator) {
        (3.0, 1.0) => format!("cbrt({base})"),
        (3.0, _) => format!("cbrt({base})^{numerator}"),
        _ if numerator % 2.0 == 0.0 => format!("abs({base})^({written})"),
        _ => format!("(-abs({base})^({written}))"),
    };
    Some(format!("; for an odd root of a negative number, write `{rewrite}`"))
}

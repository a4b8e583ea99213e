//! Writes constants, arithmetic, functions and conditions.

use super::writer::{Writer, binary, cloned, prefixed, variable, with_variable};
use crate::features::formula::fold::significant_bits;
use crate::features::formula::operation::{Operation, exact_parts};
use crate::features::formula::precision::Precision;
use crate::features::formula::tree::{Formula, Id};
use monk_pipeline::fold::{Constant, operators};
use monk_pipeline::primitive::{FloatType, IntType, Type};
use monk_pipeline::write::code::{self, Code, Shape, imported, last, list, local};
use monk_pipeline::write::{literal, plain};
use monk_runtime::arith::Big;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;
use proc_macro2::Span;
use quote::{quote, quote_spanned};

/// Each product of `powi` rounds, so beyond this exponent `powf` is much the more accurate.
const MOST_FOR_POWI: i128 = 32;
/// Under `any`, the exponents up to this one are products.
const MOST_FOR_PRODUCTS: i128 = 8;

impl Writer<'_> {
    pub fn constant(&mut self, constant: Constant, id: Id) -> Code {
        let origin = self.tree.origin(id);
        let in_type = |float| operators::cast(constant, Type::Float(float)).unwrap_or(constant);
        let literal = |constant| literal::code(self.context, origin, constant);
        match (self.precision, constant) {
            (_, Constant::Bool(_)) => literal(constant),
            (
                &(Precision::Platform(float) | Precision::Const(float) | Precision::Any(float)),
                _,
            ) => literal(in_type(float)),
            (Precision::AnyType(_), _) => {
                let (number, span) = (literal(in_type(FloatType::F64)), self.own_span(id));
                code::call(self.conversion(span).tokens, vec![number], span)
            }
            (Precision::Generic(type_), _) => {
                // The type may hold more digits than an `f64`.
                let exact = match constant {
                    Constant::Int(value, _) => {
                        [IntType::U32, IntType::U64, IntType::U128, IntType::I128]
                            .into_iter()
                            .find(|type_| type_.holds(value))
                            .map(|type_| Constant::Int(value, Some(type_)))
                    }
                    _ => None,
                };
                let (number, span) =
                    (literal(exact.unwrap_or(in_type(FloatType::F64))), self.own_span(id));
                let mut path = imported("literal", span);
                path.extend(quote_spanned!(span=> ::<#(#type_)*>));
                self.has_calls = true;
                code::call(path, vec![number], span)
            }
        }
    }

    fn whole(&mut self, value: i128, id: Id) -> Code {
        self.constant(Constant::Int(Big::signed(value), None), id)
    }

    pub fn apply(&mut self, id: Id, operation: Operation, mut operands: Vec<Code>) -> Code {
        match operation {
            Operation::Plus => last(&mut operands),
            Operation::Negate => self
                .negative_literal(id)
                .unwrap_or_else(|| prefixed('-', last(&mut operands), self.operator_span(id))),
            Operation::Binary(op) => {
                let (right, left) = (last(&mut operands), last(&mut operands));
                binary(left, op, right, self.operator_span(id))
            }
            Operation::Select => {
                let (otherwise, then, condition) =
                    (last(&mut operands), last(&mut operands), last(&mut operands));
                Code::new(quote!(if #condition { #then } else { #otherwise }), Shape::Loose)
            }
            Operation::WholePower(exponent) => self.whole_power(id, last(&mut operands), exponent),
            _ => self.function(id, operation, operands),
        }
    }

    /// Under `any T:`, `-1` is `T::from_f64(-1.0)`. Negating a complex 1 would make its imaginary part
    /// `-0.0`, and `sqrt(-1)` would be `-i`.
    fn negative_literal(&mut self, id: Id) -> Option<Code> {
        let Precision::AnyType(_) = self.precision else { return None };
        let Formula::Constant(positive) = self.tree[self.tree.operands(id)[0]] else { return None };
        let positive = operators::cast(positive, Type::Float(FloatType::F64)).ok()?;
        Some(self.constant(operators::unary(UnaryOp::Neg, "-", positive).ok()?, id))
    }

    fn function(&mut self, id: Id, function: Operation, mut arguments: Vec<Code>) -> Code {
        let (shared, origin, name) = (self.context.tree, self.tree.origin(id), function.function());
        let is_call = matches!(shared.nodes[origin].kind, NodeKind::Call(_));
        let at = if is_call { shared.callee(origin) } else { origin };
        let (span, users) = (self.context.own_span(at), self.context.span(at));
        match function {
            // With the user's own span, bad bounds panic on their line.
            Operation::Clamp if !self.precision.is_any() => self.call(name, arguments, users),
            _ if !self.precision.is_any() => self.call(name, arguments, span),
            Operation::Modulo => self.call_for_any(name, arguments, span),
            Operation::Sign => {
                arguments.push(self.conversion(span));
                self.call_for_any(name, arguments, span)
            }
            _ => {
                let receiver = self.look_up(arguments.remove(0), "receiver", Code::default(), span);
                receiver.method(name, list(arguments, span), users)
            }
        }
    }

    fn whole_power(&mut self, id: Id, base: Code, exponent: i128) -> Code {
        let (span, is_any) = (self.own_span(id), self.precision.is_any());
        let fits_powi = match self.precision {
            // This one rounds once, whatever the exponent.
            Precision::Const(_) => i32::try_from(exponent).is_ok(),
            _ => exponent.abs() <= MOST_FOR_POWI,
        };
        if !is_any && exponent == 2 {
            return self.call("square", vec![base], span);
        } else if !is_any && fits_powi {
            return self.call(
                "powi",
                vec![base, literal::number(&exponent.to_string(), span)],
                span,
            );
        } else if (1..=MOST_FOR_PRODUCTS).contains(&exponent) {
            return products(base, exponent, span);
        } else if (1..=MOST_FOR_PRODUCTS).contains(&-exponent) {
            return binary(self.whole(1, id), BinaryOp::Div, products(base, -exponent, span), span);
        }
        let parts = exact_parts(exponent, significant_bits(self.precision.float()));
        let name = local("base");
        let copy = self.copy_of(&name, span);
        let mut power = |base: Code, exponent: i128| {
            let operands = vec![base, self.whole(exponent, id)];
            self.function(id, Operation::Power, operands)
        };
        if parts.len() < 2 {
            return power(base, exponent);
        }
        let factors = parts.iter().map(|&part| power(copy.clone(), part));
        let product = factors.reduce(|left, right| binary(left, BinaryOp::Mul, right, span));
        with_variable(&name, base, product.unwrap_or_default())
    }

    /// `a < b < c` becomes `{ let middle; a < { middle = b; middle } && middle < c }`.
    pub fn comparison(&self, id: Id, operators: &[(BinaryOp, Span)], operands: Vec<Code>) -> Code {
        let (mut operands, span) = (operands.into_iter(), self.own_span(id));
        let (mut left, mut links, mut names) =
            (operands.next().unwrap_or_default(), Vec::new(), Vec::new());
        for (index, (right, &(op, operator))) in operands.zip(operators).enumerate() {
            if operators.len() == 1 {
                return binary(left, op, right, operator);
            }
            let name = local(&format!("middle{index}"));
            let right = if index + 1 == operators.len() {
                right
            } else {
                let copy = self.copy_of(&name, span);
                let value = right.apart();
                names.push(name.clone());
                Code::new(quote!({ #name = #value; #copy }), Shape::Atom)
            };
            links.push(binary(std::mem::replace(&mut left, variable(name)), op, right, operator));
        }
        Code::new(quote!({ let (#(#names,)*); #(#links)&&* }), Shape::Loose)
    }

    pub fn logic(&self, id: Id, mut operands: Vec<Code>) -> Code {
        let (origin, span) = (self.tree.origin(id), self.own_span(id));
        // `not` is for `bool`s alone, where Rust's `!` also complements an integer.
        if self.context.tree.nodes[origin].kind.meaning()
            == Some(Meaning::Unary(UnaryOp::LogicalNot))
        {
            let only_bool = self.context.root.path(&["__private", "only_bool"], span);
            operands = vec![code::call(only_bool, operands, span)];
        }
        plain::node(self.context, origin, operands)
    }
}

/// `x^7` is `x⁴ * (x² * x)`, which has the bits that `powi` gives.
fn products(base: Code, exponent: i128, span: Span) -> Code {
    let name = |bit: u32| local(&format!("power{}", 1 << bit));
    let times = |left, right| binary(left, BinaryOp::Mul, right, span);
    let highest = exponent.ilog2();
    let factors =
        (0..=highest).filter(|bit| exponent >> bit & 1 == 1).map(|bit| variable(name(bit)));
    let mut body = factors.reduce(|lower, higher| times(higher, lower)).unwrap_or_default();
    for bit in (0..highest).rev() {
        let is_needed_again = exponent >> bit & 1 == 1;
        let second = if is_needed_again { cloned(&name(bit), span) } else { variable(name(bit)) };
        body = with_variable(&name(bit + 1), times(cloned(&name(bit), span), second), body);
    }
    with_variable(&name(0), base, body)
}

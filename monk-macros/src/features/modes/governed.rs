//! What a mode governs. Whatever is rewritten, refused or warned of goes by this.
//!
//! In `v[i].pow(2) / 10`, the tokens `.pow` and `/` are governed. In the tree that is the call and
//! the division, and the division is harmless: no integer makes it fail.

use super::method::{Method, integer_function};
use super::mode::Mode;
use monk_pipeline::primitive::{FloatType, Type};
use monk_pipeline::read::{CastTarget, Form, Glue, LiteralValue, Origin, Source};
use monk_runtime::builtin::Builtin;
use monk_syntax::light::both;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::tree::{NodeKind, Tree};

/// What a mode has to do at a node.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Governed {
    Operator(Arithmetic),
    /// `place += value`
    Assignment(Arithmetic),
    Cast,
    /// `x.pow(n)`, if `x` turns out to be an integer.
    Method(Method),
    /// `u32::pow(x, n)`
    Function(Method),
    /// A built-in whose result must be finite.
    Builtin(Builtin),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    Shl,
    Shr,
    Pow,
    Neg,
    Abs,
}

/// Why a governed operation cannot overflow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Harmless {
    /// `x / 10`, unless `x` is of a type with its own division.
    OnIntegers,
    /// `x as f64` or `x / 2.0`, which fail only if `x` is not finite already.
    OnFloats,
}

impl Governed {
    /// For an operator, or for the name in a call.
    pub fn of_token(meaning: Option<Meaning>, origin: &Origin) -> Option<Self> {
        Some(match (meaning, &origin.form) {
            (Some(Meaning::Binary(op)), _) => Self::Operator(arithmetic(op)?),
            (Some(Meaning::Unary(UnaryOp::Neg)), _) => Self::Operator(Arithmetic::Neg),
            (Some(Meaning::Assign(Some(op))), _) => Self::Assignment(arithmetic(op)?),
            (_, Form::Cast(target)) if target.may_be_number() => Self::Cast,
            (_, Form::Path) => Self::Function(integer_function(&origin.names)?.0),
            (_, Form::Plain) => Self::Method(Method::named(&origin.names.first()?.word)?),
            (_, Form::Builtin(Builtin::Abs)) => Self::Operator(Arithmetic::Abs),
            (_, Form::Builtin(Builtin::Pow)) => Self::Operator(Arithmetic::Pow),
            (_, &Form::Builtin(builtin)) => Self::Builtin(builtin),
            _ => return None,
        })
    }

    /// Rust's own `as` wraps, and a float that is not finite is only a failure where there are any.
    pub fn differs_in(self, mode: Mode) -> bool {
        match self {
            Self::Cast => mode != Mode::Wrapping,
            Self::Builtin(_) => mode == Mode::Checked,
            _ => true,
        }
    }

    pub fn at(tree: Tree<'_>, source: &Source, node: usize, mode: Mode) -> Option<Self> {
        let (own, last) = (&tree.nodes[node], node.checked_sub(1)?);
        let governed = match own.kind {
            NodeKind::Call(count) => {
                let callee = &tree.nodes[tree.callee(node)];
                let governed = Self::of_token(None, source.origin(callee))?;
                let is_that_call = match governed {
                    // No integer's method takes a closure, which must stay where its type is known.
                    Self::Method(method) => {
                        let argument = source.form(&tree.nodes[last]);
                        !callee.grouped
                            && count as usize == method.arguments()
                            && !matches!(argument, Form::Closure | Form::Glue(Glue::Closure))
                    }
                    Self::Function(method) => count as usize == method.arguments() + 1,
                    _ => source.builtin(tree, node).is_some(),
                };
                is_that_call.then_some(governed)?
            }
            kind => Self::of_token(Some(kind.meaning()?), source.origin(own))?,
        };
        let is_typed = governed == Self::Cast && source.is_complemented_literal(tree, last);
        (governed.differs_in(mode) && !is_typed).then_some(governed)
    }

    /// Whether the infix operator at `node` can overflow on some integer type.
    pub fn can_overflow_at(tree: Tree<'_>, source: &Source, node: usize) -> bool {
        let [own, right] = both([node, node - 1], |node| source.form(&tree.nodes[node]));
        Self::at(tree, source, node, Mode::Checked)
            .is_some_and(|governed| governed.harmless(own, right).is_none())
    }

    /// `own` is the form of its own token, and `right` that of its right operand.
    pub fn harmless(self, own: &Form, right: &Form) -> Option<Harmless> {
        let divisor = |digits: &str| digits.parse::<f64>().unwrap_or_default();
        match (self, right) {
            (Self::Cast, _) => {
                matches!(own, Form::Cast(CastTarget::Primitive(Type::Float(FloatType::F64))))
                    .then_some(Harmless::OnFloats)
            }
            (
                Self::Operator(Arithmetic::Div | Arithmetic::Rem)
                | Self::Assignment(Arithmetic::Div | Arithmetic::Rem),
                Form::Literal(literal),
            ) => match literal {
                LiteralValue::Int { digits, suffix: None | Some(Type::Int(_)), .. } => {
                    (divisor(digits) >= 1.0).then_some(Harmless::OnIntegers)
                }
                LiteralValue::Int { digits, .. } | LiteralValue::Float { digits, .. } => {
                    (divisor(digits) >= 1.0).then_some(Harmless::OnFloats)
                }
                _ => None,
            },
            _ => None,
        }
    }
}

fn arithmetic(op: BinaryOp) -> Option<Arithmetic> {
    Some(match op {
        BinaryOp::Add => Arithmetic::Add,
        BinaryOp::Sub => Arithmetic::Sub,
        BinaryOp::Mul => Arithmetic::Mul,
        BinaryOp::Div => Arithmetic::Div,
        BinaryOp::Rem => Arithmetic::Rem,
        BinaryOp::Shl => Arithmetic::Shl,
        BinaryOp::Shr => Arithmetic::Shr,
        _ => return None,
    })
}

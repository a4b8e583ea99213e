//! The derivative of each operation, as a textbook has it.

use super::atoms::Steps;
use super::derivative::{Derivative, Derivatives};
use crate::features::formula::operation::Operation;
use crate::features::formula::tree::Id;
use monk_syntax::ladder::Ladder;
use monk_syntax::meaning::{BinaryOp, Meaning};
use monk_syntax::token::Leaf;
use monk_syntax::tree::{NodeKind, Tree};

/// The operands are `u`, `v` and `w`, their derivatives `du`, `dv` and `dw`, and the result is `f`. A
/// whole exponent is `n`.
///
/// Where a rule is not the usual one, that one overflows or cancels: `1 + u^2` is infinite long before
/// the derivative of `asinh` is 0, and `1 - tanh(u)^2` has no digits left at 20.
#[rustfmt::skip]
const RULES: &[(&str, &str)] = &[
    ("+u",     "du"),
    ("-u",     "-du"),
    ("u + v",  "du + dv"),
    ("u - v",  "du - dv"),
    ("u * v",  "v * du + u * dv"),
    ("u / v",  "(du - f * dv) / v"),
    ("u % v",  "du - round((u - f) / v) * dv"),
    ("modulo", "du - round((u - f) / v) * dv"),
    ("u ^ n",  "n * (u^(n - 1) * du)"),
    ("powf",   "(v == 0 ? 0 : v * u^(v - 1)) * du + (u == 0 ? 0 : f * ln(u)) * dv"),
    ("sqrt",   "du / (2 * f)"),
    ("cbrt",   "du / (3 * f^2)"),
    ("hypot",  "(f == 0 ? 0 : u / f) * du + (f == 0 ? 0 : v / f) * dv"),
    ("exp",    "f * du"),
    ("exp2",   "ln(2) * f * du"),
    ("exp_m1", "exp(u) * du"),
    ("ln",     "du / u"),
    ("ln_1p",  "du / (1 + u)"),
    ("log2",   "du / u / ln(2)"),
    ("log10",  "du / u / ln(10)"),
    ("sin",    "cos(u) * du"),
    ("cos",    "-(sin(u) * du)"),
    ("tan",    "(1 + f^2) * du"),
    ("asin",   "du / sqrt((1 - u) * (1 + u))"),
    ("acos",   "-du / sqrt((1 - u) * (1 + u))"),
    ("atan",   "du / hypot(u, 1) / hypot(u, 1)"),
    ("atan2",  "(v / hypot(u, v) * du - u / hypot(u, v) * dv) / hypot(u, v)"),
    ("sinh",   "cosh(u) * du"),
    ("cosh",   "sinh(u) * du"),
    ("tanh",   "du / cosh(u) / cosh(u)"),
    ("asinh",  "du / hypot(u, 1)"),
    ("acosh",  "du / sqrt(u - 1) / sqrt(u + 1)"),
    ("atanh",  "du / ((1 - u) * (1 + u))"),
    ("abs",    "sign(u) * du"),
    ("sign",   "0 * du"),
    ("floor",  "0 * du"),
    ("ceil",   "0 * du"),
    ("round",  "0 * du"),
    ("trunc",  "0 * du"),
    ("min",    "f >= u ? du : dv"),
    ("max",    "f <= u ? du : dv"),
    ("clamp",  "u < v ? dv : u > w ? dw : du"),
];

/// With more derivatives than this, a divisor's reciprocal is taken once, and each is multiplied by it.
const MOST_DIVISIONS: usize = 2;

/// An atom with its derivatives.
#[derive(Clone)]
pub struct Dual {
    pub value: Id,
    pub derivatives: Derivatives,
}

/// A part of a rule.
#[derive(Clone, Copy)]
enum Term {
    /// A literal, `n` or `n - 1`.
    Whole(i128),
    Atom(Id),
    Derivative(Option<Derivative>),
}

fn rule(operation: Operation) -> &'static str {
    let name = match operation {
        Operation::Plus => "+u".into(),
        Operation::Negate => "-u".into(),
        Operation::Binary(op) => {
            format!("u {} v", Ladder::calculator().table().spelling(Meaning::Binary(op)))
        }
        Operation::WholePower(_) => "u ^ n".into(),
        _ => String::from(operation.function()),
    };
    RULES
        .iter()
        .find(|(known, _)| *known == name)
        .expect("a test finds a rule for each operation")
        .1
}

/// Adds the steps for an operation and for its derivatives.
pub fn apply(steps: &mut Steps<'_>, operation: Operation, operands: &[Dual]) -> Dual {
    let value =
        steps.compute(operation, &Vec::from_iter(operands.iter().map(|operand| operand.value)));
    let text = rule(operation);
    let nodes = monk_syntax::text::parse(text, Ladder::calculator().table())
        .expect("a test parses each rule");
    let is_reached = |by: &usize| operands.iter().any(|operand| operand.derivatives[*by].is_some());
    let mut derivatives = vec![None; operands[0].derivatives.len()];
    let reached: Vec<_> = (0..derivatives.len()).filter(is_reached).collect();
    for &by in &reached {
        let name = |name: &str| match (name.as_bytes(), operation) {
            (b"n", Operation::WholePower(exponent)) => Term::Whole(exponent),
            (&[operand @ b'u'..=b'w'], _) => {
                Term::Atom(operands[usize::from(operand - b'u')].value)
            }
            (&[b'd', operand], _) => {
                Term::Derivative(operands[usize::from(operand - b'u')].derivatives[by])
            }
            // That is `f`, or a function, whose call goes by its name.
            _ => Term::Atom(value),
        };
        let mut reading = Reading { steps, shares_divisors: reached.len() > MOST_DIVISIONS };
        if let Term::Derivative(derivative) =
            reading.term(Tree { nodes: &nodes, text }, nodes.len() - 1, &name)
        {
            derivatives[by] = derivative;
        }
    }
    Dual { value, derivatives }
}

/// A rule, as it is read for one parameter.
struct Reading<'a, 'b> {
    steps: &'a mut Steps<'b>,
    shares_divisors: bool,
}

impl Reading<'_, '_> {
    fn term(&mut self, rule: Tree<'_>, node: usize, name: &dyn Fn(&str) -> Term) -> Term {
        let terms: Vec<_> =
            rule.operands(node).into_iter().map(|part| self.term(rule, part, name)).collect();
        match (rule.nodes[node].kind, &terms[..]) {
            (NodeKind::Leaf(Leaf::Int(value)), _) => Term::Whole(value.into()),
            (NodeKind::Leaf(_), _) => name(rule.token(node)),
            (NodeKind::Prefix(_), &[Term::Derivative(operand)]) => {
                Term::Derivative(operand.map(Derivative::negated))
            }
            (
                NodeKind::Conditional,
                &[Term::Atom(condition), Term::Derivative(a), Term::Derivative(b)],
            ) => Term::Derivative(self.steps.chosen(condition, [a, b])),
            (kind, _) => {
                match (kind.meaning(), rule.called_name(node).and_then(Operation::named)) {
                    (Some(Meaning::Binary(op)), _) => self.binary(op, terms[0], terms[1]),
                    (_, Some(function)) if kind != NodeKind::Conditional => {
                        self.atom_of(function, &terms[1..])
                    }
                    _ => self.atom_of(Operation::Select, &terms),
                }
            }
        }
    }

    fn binary(&mut self, op: BinaryOp, left: Term, right: Term) -> Term {
        use BinaryOp::{Add, Div, Mul, Pow, Sub};
        Term::Derivative(match (op, left, right) {
            (Add, Term::Derivative(a), Term::Derivative(b)) => self.steps.sum(a, b),
            (Sub, Term::Derivative(a), Term::Derivative(b)) => {
                self.steps.sum(a, b.map(Derivative::negated))
            }
            (Mul, factor, Term::Derivative(derivative)) => {
                let factor = self.atom(factor);
                derivative.and_then(|derivative| self.steps.scaled(derivative, Mul, factor))
            }
            (Div, Term::Derivative(derivative), Term::Atom(divisor)) => {
                let (op, factor) = match self.shares_divisors
                    && self.steps.number(divisor).is_none()
                {
                    true => (Mul, self.atom_of(Operation::Binary(Div), &[Term::Whole(1), right])),
                    false => (Div, right),
                };
                let factor = self.atom(factor);
                derivative.and_then(|derivative| self.steps.scaled(derivative, op, factor))
            }
            (Sub, Term::Whole(a), Term::Whole(b)) => return Term::Whole(a - b),
            (Pow, _, Term::Whole(exponent)) => {
                return self.atom_of(Operation::WholePower(exponent), &[left]);
            }
            (Pow, ..) => return self.atom_of(Operation::Power, &[left, right]),
            _ => return self.atom_of(Operation::Binary(op), &[left, right]),
        })
    }

    fn atom_of(&mut self, operation: Operation, operands: &[Term]) -> Term {
        let operands: Vec<_> = operands.iter().map(|&operand| self.atom(operand)).collect();
        Term::Atom(self.steps.simplify(operation, &operands))
    }

    fn atom(&mut self, term: Term) -> Id {
        match term {
            Term::Whole(value) => self.steps.whole(value),
            Term::Atom(atom) => atom,
            Term::Derivative(derivative) => self.steps.settled(derivative),
        }
    }
}

#[cfg(test)]
#[test]
fn each_function_has_a_rule_that_parses() {
    use monk_runtime::formula::{BINARY, UNARY};
    let names = UNARY.iter().map(|known| known.name).chain(BINARY.iter().map(|known| known.name));
    for name in names.chain(["abs", "sign", "min", "max", "clamp", "modulo"]) {
        assert!(RULES.iter().any(|(known, _)| *known == name), "{name}");
    }
    for (_, text) in RULES {
        assert!(monk_syntax::text::parse(text, Ladder::calculator().table()).is_ok(), "{text}");
    }
}

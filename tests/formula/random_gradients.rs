//! Generated formulas: their derivatives against a dual number, and their values against the plain formula.

use super::dual::Dual;
use crate::common::seeded;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use std::collections::HashMap;
use std::fmt::{self, Display, Write};

const POINTS: [[f64; 3]; 4] =
    [[0.7, -1.3, 2.1], [-0.4, 0.9, 0.35], [1.9, 1.2, -0.8], [-2.2, -0.6, -1.1]];
const ON_ANY: &[&str] = &[
    "neg", "cbrt", "exp", "exp2", "exp_m1", "sin", "cos", "tan", "atan", "sinh", "cosh", "tanh",
    "asinh", "abs", "sign", "floor", "ceil", "round", "trunc",
];
const ABOVE_ONE: &[&str] = &["sqrt", "ln", "ln_1p", "log2", "log10", "acosh"];
const BELOW_ONE: &[&str] = &["asin", "acos", "atanh"];

#[derive(Clone, Debug)]
enum Term {
    /// A literal, or a name. `a` and `b` are `mut`, and `k` is a constant.
    Leaf(&'static str),
    Apply(&'static str, Vec<Term>),
    /// `if first < second { … } else { … }`, or the same as a `match`.
    Choice(bool, Vec<Term>, Vec<Block>),
}

#[derive(Clone, Debug)]
enum Statement {
    Let(&'static str, Term),
    /// With the operator before the `=`.
    Assign(&'static str, &'static str, Term),
    Both(Term, Term),
    Twice(Block),
    ReturnIfLess([Term; 3]),
}

#[derive(Clone, Debug)]
struct Block(Vec<Statement>, Term);

impl Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Leaf(text) => write!(f, "{text}"),
            Self::Apply("neg", operands) => write!(f, "(-{})", operands[0]),
            Self::Apply(op, operands) if op.len() == 1 || *op == "mod" => {
                write!(f, "({} {op} {})", operands[0], operands[1])
            }
            Self::Apply(name, operands) => write!(
                f,
                "{name}({})",
                Vec::from_iter(operands.iter().map(Term::to_string)).join(", ")
            ),
            Self::Choice(true, sides, blocks) => write!(
                f,
                "(if {} < {} {{ {} }} else {{ {} }})",
                sides[0], sides[1], blocks[0], blocks[1]
            ),
            Self::Choice(false, sides, blocks) => {
                write!(
                    f,
                    "(match {} < {} {{ true => {{ {} }} _ => {{ {} }} }})",
                    sides[0], sides[1], blocks[0], blocks[1]
                )
            }
        }
    }
}

impl Display for Block {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for statement in &self.0 {
            match statement {
                Statement::Let(name, value) => write!(f, "let {name} = {value}; "),
                Statement::Assign(name, op, value) => write!(f, "{name} {op}= {value}; "),
                Statement::Both(a, b) => write!(f, "(a, b) = ({a}, {b}); "),
                Statement::Twice(body) => write!(f, "for _ in 0..2 {{ {body}; }} "),
                Statement::ReturnIfLess([a, b, value]) => {
                    write!(f, "if {a} < {b} {{ return {value} }} ")
                }
            }?;
        }
        write!(f, "{}", self.1)
    }
}

/// The innermost of each name is last. An `Err` is a `return`.
#[derive(Default)]
struct Scope(HashMap<&'static str, Vec<Dual>>);

impl Scope {
    fn variable(&mut self, name: &'static str) -> &mut Dual {
        self.0.get_mut(name).unwrap().last_mut().unwrap()
    }

    fn term(&mut self, term: &Term) -> Result<Dual, Dual> {
        match term {
            Term::Leaf(text) => {
                Ok(text.parse().map_or_else(|_| *self.variable(text), Dual::constant))
            }
            Term::Apply(name, operands) => Ok(Dual::apply(
                name,
                &operands
                    .iter()
                    .map(|operand| self.term(operand))
                    .collect::<Result<Vec<_>, _>>()?,
            )),
            Term::Choice(_, sides, blocks) => {
                let is_less = self.term(&sides[0])?.value < self.term(&sides[1])?.value;
                self.block(&blocks[usize::from(!is_less)])
            }
        }
    }

    fn block(&mut self, Block(statements, value): &Block) -> Result<Dual, Dual> {
        for statement in statements {
            match statement {
                Statement::Let(name, value) => {
                    let value = self.term(value)?;
                    self.0.entry(name).or_default().push(value);
                }
                Statement::Assign(name, op, value) => {
                    let (value, variable) = (self.term(value)?, self.variable(name));
                    *variable =
                        if op.is_empty() { value } else { Dual::apply(op, &[*variable, value]) };
                }
                Statement::Both(a, b) => {
                    (*self.variable("a"), *self.variable("b")) = (self.term(a)?, self.term(b)?)
                }
                Statement::Twice(body) => drop([self.block(body)?, self.block(body)?]),
                Statement::ReturnIfLess([a, b, value])
                    if self.term(a)?.value < self.term(b)?.value =>
                {
                    return Err(self.term(value)?);
                }
                Statement::ReturnIfLess(_) => {}
            }
        }
        let value = self.term(value)?;
        for statement in statements {
            if let Statement::Let(name, _) = statement {
                self.0.get_mut(name).unwrap().pop();
            }
        }
        Ok(value)
    }
}

/// What a condition may hold: no assignment, and no `return`.
fn arithmetic(inner: BoxedStrategy<Term>) -> BoxedStrategy<Term> {
    use Term::{Apply, Leaf};
    let apply = |(name, operand)| Apply(name, vec![operand]);
    let above_one = inner.clone().prop_map(|term| Apply("hypot", vec![term, Leaf("1.25")]));
    let below_one =
        inner.clone().prop_map(|term| Apply("*", vec![Leaf("0.9"), Apply("sin", vec![term])]));
    let pair =
        |names: &'static [&'static str], left: BoxedStrategy<Term>, right: BoxedStrategy<Term>| {
            (select(names), left, right).prop_map(|(name, a, b)| Apply(name, vec![a, b]))
        };
    prop_oneof![
        12 => pair(&["+", "-", "*", "+", "-", "*", "min", "max", "hypot", "atan2"], inner.clone(), inner.clone()),
        4 => pair(&["/", "/", "%", "mod"], inner.clone(), above_one.clone().boxed()),
        1 => pair(&["^", "pow"], above_one.clone().boxed(), below_one.clone().boxed()),
        2 => pair(&["^"], inner.clone(), select(&["0", "1", "2", "3", "-2", "k"][..]).prop_map(Leaf).boxed()),
        8 => (select(ON_ANY), inner.clone()).prop_map(apply),
        3 => (select(ABOVE_ONE), above_one.clone()).prop_map(apply),
        2 => (select(BELOW_ONE), below_one.clone()).prop_map(apply),
        1 => (inner, below_one, above_one).prop_map(|(x, low, high)| Apply("clamp", vec![x, low, high])),
    ]
    .boxed()
}

fn block(depth: u32) -> BoxedStrategy<Block> {
    let leaf =
        select(&["x", "y", "z", "x", "y", "z", "a", "b", "a", "b", "k"][..]).prop_map(Term::Leaf);
    let literal = select(&["1", "2", "0.75"][..]).prop_map(Term::Leaf);
    let with_literal = (select(&["+", "*"][..]), literal, leaf.clone())
        .prop_map(|(op, a, b)| Term::Apply(op, vec![a, b]));
    let plain =
        prop_oneof![3 => leaf, 1 => with_literal].prop_recursive(2, 6, 2, arithmetic).boxed();
    let term = match depth {
        0 => plain.clone(),
        _ => {
            let choice = (
                any::<bool>(),
                [plain.clone(), plain.clone()],
                [block(depth - 1), block(depth - 1)],
            )
                .prop_map(|(is_if, sides, blocks)| {
                    Term::Choice(is_if, sides.into(), blocks.into())
                });
            let operand = prop_oneof![4 => plain.clone(), 1 => choice].boxed();
            prop_oneof![operand.clone(), arithmetic(operand)].boxed()
        }
    };
    let mut statement = prop_oneof![
        3 => (select(&["x", "y", "z"][..]), term.clone()).prop_map(|(name, value)| Statement::Let(name, value)),
        4 => (select(&["a", "b"][..]), select(&["", "+", "-", "*"][..]), term.clone())
            .prop_map(|(name, op, value)| Statement::Assign(name, op, value)),
        1 => (term.clone(), term.clone()).prop_map(|(a, b)| Statement::Both(a, b)),
        1 => [plain.clone(), plain, term.clone()].prop_map(Statement::ReturnIfLess),
    ]
    .boxed();
    if depth > 0 {
        statement =
            prop_oneof![4 => statement, 1 => block(depth - 1).prop_map(Statement::Twice)].boxed();
    }
    (prop::collection::vec(statement, 0..=1 + 2 * depth as usize), term)
        .prop_map(|(all, value)| Block(all, value))
        .boxed()
}

fn by_dual_number(body: &Block, point: [f64; 3]) -> Dual {
    let mut scope = Scope::default();
    for (index, name) in ["x", "y", "z"].into_iter().enumerate() {
        scope.0.insert(name, vec![Dual::parameter(point[index], index)]);
    }
    scope
        .0
        .extend([("a", 0.5), ("k", 3.0)].map(|(name, value)| (name, vec![Dual::constant(value)])));
    scope.0.insert("b", scope.0["y"].clone());
    scope.block(body).unwrap_or_else(|returned| returned)
}

/// 200 `let`s, each of which is used twice. Written out, the last would have 2^200 operands.
fn many_lets(program: &mut String) {
    let lets = "let v = sin(v) * x + v * y / z; ".repeat(200);
    let [x, y, z] = [0, 1, 2].map(|index| Dual::parameter(POINTS[0][index], index));
    let step = |v: Dual, _| {
        let [left, right] =
            [Dual::apply("*", &[Dual::apply("sin", &[v]), x]), Dual::apply("*", &[v, y])];
        Dual::apply("+", &[left, Dual::apply("/", &[right, z])])
    };
    let Dual { by, .. } = (0..200).fold(x, step);
    let sizes = by.map(f64::abs);
    writeln!(program, "near(formula!(gradient: |x, y, z| let v = x; {lets} v), {:?}, {by:?}, {sizes:?}, \"200 lets\");", POINTS[0]).unwrap();
}

#[test]
fn generated_gradients_agree_with_a_dual_number_and_their_values_with_the_plain_formula() {
    let (strategy, mut runner) = (block(2), TestRunner::new(seeded(0)));
    let (mut program, mut compared) = (String::new(), 0);
    for index in 0..150 {
        let body = strategy.new_tree(&mut runner).unwrap().current();
        let text = format!("let mut a = 0.5; let mut b = y; {body}");
        writeln!(program, "{{ fn case(k: u8) {{ let text = {text:?}; let gradient = formula!(gradient: |x, y, z| {text});").unwrap();
        writeln!(program, "same(gradient, |x, y, z| formula!({text}), text);").unwrap();
        if let Some(type_) = ["f32", "Generic"].get(index % 8) {
            writeln!(program, "same(formula!(gradient {type_}: |x, y, z| {text}), |x, y, z| formula!({type_}: {text}), text);").unwrap();
        }
        for point in POINTS {
            // Where a value is huge, its last bit decides a branch or a sine.
            let Dual { value, by, size } = by_dual_number(&body, point);
            if size.iter().chain([&value]).all(|number| number.abs() < 1e6) {
                writeln!(program, "near(gradient, {point:?}, {by:?}, {size:?}, text);").unwrap();
                compared += usize::from(by != [0.0; 3]);
            }
        }
        writeln!(program, "}} case(3) }}").unwrap();
    }
    assert!(compared > 400, "{compared}");
    for name in [ON_ANY, ABOVE_ONE, BELOW_ONE, &["pow", "atan2", "min", "max", "clamp"]].concat() {
        assert!(name == "neg" || program.contains(&format!("{name}(")), "{name}");
    }
    many_lets(&mut program);
    let program = format!(
        "#![allow(unused)] use monk::formula; type Generic = f64;
        fn same<T: num_traits::Float + std::fmt::Debug>(gradient: impl Fn(T, T, T) -> (T, [T; 3]), plain: impl Fn(T, T, T) -> T, text: &str) {{
            for [x, y, z] in {POINTS:?}.map(|point| point.map(|number| T::from(number).unwrap())) {{
                assert_eq!(format!(\"{{:?}}\", gradient(x, y, z).0), format!(\"{{:?}}\", plain(x, y, z)), \"{{text}}\");
            }}
        }}
        fn near(gradient: impl Fn(f64, f64, f64) -> (f64, [f64; 3]), [x, y, z]: [f64; 3], by: [f64; 3], size: [f64; 3], text: &str) {{
            let ours = gradient(x, y, z).1;
            assert!((0..3).all(|at| (ours[at] - by[at]).abs() <= 1e-9 * size[at]), \"{{text}} at {{:?}}: {{ours:?}} is not {{by:?}}\", [x, y, z]);
        }}
        fn main() {{ {program} }}"
    );
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/gradients.rs");
    std::fs::write(path, program).unwrap();
    trybuild::TestCases::new().pass(path);
}

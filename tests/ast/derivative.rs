//! examples/derivative.rs, held to finite differences on random formulas.

#[allow(dead_code, reason = "its `main` is not this program's")]
#[path = "../../examples/derivative.rs"]
mod example;

use crate::common;
use monk::{Env, Expr};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

fn at(formula: &Expr, x: f64) -> Option<f64> {
    let value = f64::try_from(formula.eval(&Env::new().with("x", x).with("a", 1.5)).ok()?).ok()?;
    (value.abs() < 1e4).then_some(value)
}

#[test]
fn derivatives_agree_with_finite_differences() {
    let functions = &["-", "sin", "cos", "exp", "ln", "sqrt"];
    let formulas =
        common::numbers(&["x", "x", "a", "2", "3", "0.5"], &["+", "-", "*", "/"], functions);
    let (mut runner, mut compared) = (TestRunner::new(common::seeded(0)), 0);
    for _ in 0..2000 {
        let formula: Expr = formulas.new_tree(&mut runner).unwrap().current().parse().unwrap();
        let Ok(derivative) = example::derivative(&formula) else {
            assert!(
                ["min", "max"].iter().any(|name| formula.to_string().contains(name)),
                "{formula}"
            );
            continue;
        };
        assert_eq!(derivative.to_string().parse(), Ok(derivative.clone()));
        let x = 0.7;
        let difference =
            |step: f64| Some((at(&formula, x + step)? - at(&formula, x - step)?) / (2.0 * step));
        let is_near = |a: f64, b: f64| (a - b).abs() <= 1e-4 * (1.0 + b.abs());
        // Where two steps disagree, the formula is too steep there for either to be a reference.
        if let (Some(slope), Some(coarse), Some(fine)) =
            (at(&derivative, x), difference(1e-4), difference(1e-5))
            && is_near(coarse, fine)
        {
            assert!(is_near(slope, fine), "{formula}: {derivative} is {slope}, not {fine}");
            compared += usize::from(fine != 0.0);
        }
    }
    assert!(compared > 500, "{compared}");
}

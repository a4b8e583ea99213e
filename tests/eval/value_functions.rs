//! On the calculator, a program agrees with `eval` on a function that gives a `Value`, be that an
//! integer which no float equals.

use monk::{Env, Expr, Ladder, Value};
use std::sync::{Arc, Mutex};

const LARGE: i64 = (1 << 53) + 1;

#[test]
fn a_large_integer_compares_exactly_and_rounds_in_arithmetic() {
    let log = Arc::new(Mutex::new(Vec::new()));
    let logged = |name: char, result: fn(i64) -> Result<Value, &'static str>| {
        let log = log.clone();
        move |n: i64| (log.lock().unwrap().push((name, n)), result(n)).1
    };
    let env = Env::math()
        .with_function("v", logged('v', |n| Ok(if n == 1 { 2.5.into() } else { n.into() })))
        .with_function(
            "w",
            logged('w', |n| if n == 3 { Err("three") } else { Ok((n - 1).into()) }),
        );
    let operands = [
        "v(z)",
        "w(z)",
        "v(v(9007199254740993))",
        "3",
        "2.5",
        "z",
        "z + 1",
        "9007199254740993",
        "9007199254740992.0",
    ];
    let mut texts = vec![
        "v(z) in [3, 9007199254740993]".to_owned(),
        "v(z) + 1 > w(z) * 1".into(),
        "(z > 2 ? v(z) : 0) == 9007199254740992".into(),
        "clamp(v(z), 0, 4) == 4 and w(z) < v(z)".into(),
        "w(z) + 0 < v(z)".into(),
    ];
    for (left, right) in operands.iter().flat_map(|left| operands.map(|right| (left, right))) {
        texts.extend(["==", "!=", "<", ">="].map(|op| format!("{left} {op} {right}")));
    }
    let rows = [1, 2, LARGE, LARGE - 1, -LARGE, 3];
    for text in texts {
        let expr = Expr::parse_with(&text, Ladder::calculator()).unwrap();
        let program = expr.compile_with::<i64, bool>(&env, &["z"]).unwrap();
        let calls = || std::mem::take(&mut *log.lock().unwrap());
        let expected =
            rows.map(|z| expr.eval(&env.clone().with("z", z)).map(|value| value == true.into()));
        let expected_calls = calls();
        assert_eq!(
            (rows.map(|z| program.run(&[z])), calls()),
            (expected.clone(), expected_calls.clone()),
            "{text}"
        );

        let mut column = [false; 6];
        let failure = program.run_columns(&[&rows], &mut column).err().map(|error| error.span());
        assert_eq!(failure, expected[5].as_ref().err().map(|error| error.span()), "{text}");
        assert_eq!(
            (column.map(Ok)[..5] == expected[..5], calls()),
            (true, expected_calls),
            "{text}"
        );
    }
}

#[test]
fn what_is_no_number_is_still_the_functions_fault() {
    let env = Env::new().with_function("v", || Value::from("a"));
    let expr = Expr::parse_with("1 == v()", Ladder::calculator()).unwrap();
    let error = expr.compile_with::<f64, bool>(&env, &[]).unwrap().run(&[]).unwrap_err();
    assert!(error.message().starts_with("`v` failed: it gave a string") && error.span() == (5..8));
}

//! The calculator, warnings, and what an `Env` gives to `eval` and to programs.

use monk::{BinaryOp, Env, EvalErrorKind, Expr, Ladder, Value, ast};
use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering};

fn formula(text: &str) -> Expr {
    Expr::parse_with(text, Ladder::calculator()).unwrap()
}

fn env() -> Env {
    Env::math()
        .with("n", 3)
        .with("large", (1i64 << 53) + 1)
        .with("rates", [0.5, 1.5, 2.5])
        .with("limits", Value::record([("top", 9)]))
        .with_function("factorial", |n: u8| (1..=i64::from(n)).product::<i64>())
}

#[test]
fn the_calculator_reads_formulas_as_people_write_them() {
    for (text, value) in [
        ("2^3^2 + 2**-1", 512.5),
        ("-2^2 * +3", -12.0),
        ("2^-1*4", 2.0),
        ("5/9*(212-32)", 100.0),
        ("7 % 4 + n / 2", 4.5),
        ("pow(2, -n) + max(1, n, 2) + abs(-n)", 6.125),
        ("n", 3.0),
        ("n > 2 and not false ? 1 : 0.5", 1.0),
        (
            "100000000000000000000 / 9223372036854775808 > 10 ? 9223372036854775807 + 1 : 0",
            2f64.powi(63),
        ),
        ("rates[n - 1] + factorial(n + 1) + limits.top / 2", 31.0),
        ("cos(tau) + ln(e) + sin(pi / 2) + hypot(n, 4) + atan2(0, 1)", 8.0),
        ("sinh(0) + cosh(0) + tanh(99) + cbrt(-8) + trunc(-2.7) + clamp(n, 4, 5)", 2.0),
        ("sign(0) + 2 * sign(-n) + sign(0.1)", -1.0),
        ("1 / 0", f64::INFINITY),
    ] {
        let expr = formula(text);
        assert_eq!(expr.eval(&env()), Ok(Value::Float(value)), "{text}");
        assert_eq!(
            expr.compile_with::<i64, f64>(&env(), &["n"]).unwrap().run(&[3]),
            Ok(value),
            "{text}"
        );
        assert_eq!(
            expr.compile_with::<f64, f64>(&env(), &["n"]).unwrap().run(&[3.0]),
            Ok(value),
            "{text}"
        );
        assert_eq!(formula(&expr.to_string()), expr);
    }
    assert_eq!(formula("(-2)^(1+1) - (2^3)^2").to_string(), "(-2) ^ (1 + 1) - (2 ^ 3) ^ 2");
}

#[test]
fn math_has_every_function_of_a_formula() {
    let x = 0.75;
    macro_rules! same {
        ($($name:ident $arguments:tt),+) => {$(
            let text = stringify!($name $arguments);
            let value = formula(text).eval(&Env::math().with("x", x));
            assert_eq!(value, Ok(Value::Float(monk::formula!($name $arguments))), "{text}");
        )+};
    }
    same!(cbrt(x), exp2(x), exp_m1(x), ln_1p(x), trunc(x), hypot(x, 2), atan2(x, 2));
    same!(sinh(x), cosh(x), tanh(x), asinh(x), acosh(x + 1), atanh(x));

    let own = Env::math().with_function("asinh", |x: f64| x + 1.0);
    assert_eq!(formula("asinh(1)").eval(&own), Ok(Value::Float(2.0)));
}

#[test]
fn the_calculator_refuses_what_it_would_misread() {
    let refusal = |text| Expr::parse_with(text, Ladder::calculator()).unwrap_err().to_string();
    assert!(refusal("1 < x < 3").contains("write `1 < x and x < …`"));
    assert!(refusal("a & b").contains("`&` is not an operator") && refusal("2x").contains("2 * x"));
    for (text, cause) in [
        ("clamp(1, 3, 2)", "low <= high"),
        ("rates[0.5]", "with a float"),
        ("factorial(1 / 2)", "expected an integer"),
    ] {
        assert!(formula(text).eval(&env()).unwrap_err().message().contains(cause), "{text}");
    }
    assert!(formula("pi").eval(&Env::new()).unwrap_err().message().contains("`Env::math()`"));
}

#[test]
fn a_calculators_tree_keeps_its_meaning() {
    let (half, zero) = (formula("1/2"), ast!(1 / 2));
    assert_ne!(half, zero);
    let stored =
        serde_json::to_string(&[&half, &zero, &formula("-(2^x)").root().children()[0].to_expr()])
            .unwrap();
    assert_eq!(stored, r#"["calculator: 1 / 2","1 / 2","calculator: 2 ^ x"]"#);
    assert_eq!(
        serde_json::from_str::<[Expr; 3]>(&stored).unwrap(),
        [half.clone(), zero, formula("2**x")]
    );
    assert!(Expr::binary(BinaryOp::Add, half, 1).unwrap_err().message().contains("calculator"));
}

#[test]
fn a_long_expression_is_read_from_cbor() {
    let (expr, mut bytes): (Expr, _) = (vec!["a"; 5000].join(" + ").parse().unwrap(), Vec::new());
    ciborium::into_writer(&expr, &mut bytes).unwrap();
    assert_eq!(ciborium::from_reader::<Expr, _>(&bytes[..]).unwrap(), expr);
}

#[test]
fn likely_mistakes_point_to_the_calculator() {
    let places = |text: &str| {
        let warnings = text.parse::<Expr>().unwrap().warnings();
        assert!(
            warnings.iter().all(|warning| warning.message().contains("`Ladder::calculator()`"))
        );
        warnings.iter().map(|warning| text[warning.span()].to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(places("5 / 9 * (f - 32.0) + -(1 + 2) / 4"), ["5 / 9", "-(1 + 2) / 4"]);
    assert_eq!(places("3 * 10 ^ 6 + (2 ^ 8)"), ["10 ^ 6", "2 ^ 8"]);
    assert!(places("a / 2 + 4 / 2 + 1.0 / 3 + 1 / 0 + (a ^ 3) + (6 ^ 3) + (0x2 ^ 3) + (2 ^ 0x3) + ((a + 2) ^ 3)").is_empty());
    assert!(formula("1/2 + 2^3").warnings().is_empty());
    assert!(ast!(7 / 2).warnings()[0].to_string().contains("`7 / 2` is 3; write `7.0 / 2`"));
    assert!(ast!(2.0 ^ 3).eval(&Env::new()).unwrap_err().message().contains("calculator"));
    assert!("2 ** 3".parse::<Expr>().unwrap_err().message().contains("calculator"));
}

#[test]
fn an_integer_and_a_float_compare_exactly() {
    let large = (1i64 << 53) + 1;
    for text in [
        "large > 9007199254740992.0",
        "9007199254740992.0 != large",
        "9223372036854775807 < 9223372036854775808.0",
        "n == 3.0",
    ] {
        for expr in [text.parse().unwrap(), formula(text)] {
            assert_eq!(expr.eval(&env()), Ok(Value::Bool(true)), "{text}");
            assert_eq!(
                expr.compile::<i64, bool>(&["large", "n"]).unwrap().run(&[large, 3]),
                Ok(true),
                "{text}"
            );
        }
    }
    assert_eq!(
        ast!(x < 9007199254740993).compile::<f64, bool>(&["x"]).unwrap().run(&[large as f64]),
        Ok(true)
    );
}

#[test]
fn what_an_env_is_given_wins() {
    let env = Env::new()
        .with("x", 100)
        .with_function("log", |x: f64, base: f64| x.ln() / base.ln())
        .with_infix("^", |a: i64, b: u32| a.checked_pow(b).ok_or("too large"))
        .with_infix("and", |a: i64, b: i64| a & b)
        .with_prefix("-", |a: i64| a + 1);
    let expr = ast!(log(x, 10) + (x ^ 2) + (6 and 3) + -1);
    assert_eq!(expr.eval(&env), Ok(Value::Float(10_006.0)));
    let program = expr.compile_with::<i64, f64>(&env, &["x"]).unwrap();
    drop(env);
    assert_eq!(program.run(&[10]), Ok(105.0));
    assert_eq!(program.run(&[i64::MAX]).unwrap_err().message(), "`^` failed: too large");
}

#[test]
fn a_program_can_be_used_after_a_function_panics() {
    let env = Env::new().with_function("element", |index: usize| [1.5][index]);
    let program = ast!(element(i)).compile_with::<i64, f64>(&env, &["i"]).unwrap();
    assert!(std::panic::catch_unwind(|| program.run(&[1])).is_err());
    assert_eq!(std::panic::catch_unwind(move || program.run(&[0])).unwrap(), Ok(1.5));
}

#[test]
fn a_program_takes_constants_of_any_type() {
    let env = env()
        .with_function("sum", |values: &[Value]| values.len() as i64)
        .with_function("rate", |name: String| name.len() as f64);
    let expr = ast!(
        rates[n] * rate("eu" + "r") + limits.top + sum(n, rates, n + 1, "a", n > 1, 2) + sum()
    );
    let program = expr.compile_with::<i64, f64>(&env, &["n"]).unwrap();
    assert_eq!([program.run(&[0]), program.run(&[2])], [Ok(16.5), Ok(22.5)]);
    assert_eq!(program.run(&[3]).unwrap_err(), expr.eval(&env).unwrap_err());
    let mixed = env.with("mixed", vec![Value::Int(1), Value::Float(2.0)]);
    assert!(
        ast!(mixed[n])
            .compile_with::<i64, f64>(&mixed, &["n"])
            .unwrap_err()
            .message()
            .contains("only integers")
    );
}

#[test]
fn a_function_of_the_wrong_type_is_named() {
    let env = Env::new()
        .with_function("is_big", |x: f64| x > 9.0)
        .with_function("name", |_: f64| "text")
        .with_function("same", |value: Value| value)
        .with_function("whole", |x: f64| Value::Int(x as i64));
    let run = |expr: Expr| {
        expr.compile_with::<f64, f64>(&env, &["x"]).and_then(|program| program.run(&[3.0]))
    };
    assert_eq!(run(ast!(same(is_big(x)) ? 1.0 : same(x) / 2)), Ok(1.5));
    assert_eq!([run(ast!(whole(x))), run(formula("whole(x) / 2"))], [Ok(3.0), Ok(1.5)]);
    for (expr, kind, cause) in [
        (ast!(is_big(x) + 1), EvalErrorKind::Type, "cannot take a bool"),
        (
            ast!(is_big(x, x)),
            EvalErrorKind::Function,
            "`is_big` failed: it takes 1 argument, found 2",
        ),
        (
            ast!(name(x)),
            EvalErrorKind::Function,
            "`name` failed: it gave a string, where this program needs a float",
        ),
        // As an integer, `eval` would truncate it.
        (ast!(whole(x) / 2), EvalErrorKind::Function, "it gave an integer"),
    ] {
        let error = run(expr).unwrap_err();
        assert!(error.kind() == kind && error.message().contains(cause), "{error:#}");
    }
}

#[test]
fn a_function_runs_once_for_each_row_that_reaches_it() {
    let calls = Arc::new(AtomicI64::new(0));
    let counter = calls.clone();
    let env = Env::new().with_function("next", move || counter.fetch_add(1, Ordering::Relaxed));
    let program = ast!(n > 0 ? 10 * next() + next() / (n - 2) : -1)
        .compile_with::<i64, i64>(&env, &["n"])
        .unwrap();
    let mut out = [7; 5];
    let error = program.run_columns(&[&[3, 0, 3, 2, 3]], &mut out).unwrap_err();
    assert_eq!((out, error.row(), calls.load(Ordering::Relaxed)), ([1, -1, 23, 7, 7], Some(3), 6));
}

//! `eval`, `exec` and compiled programs.

use crate::common;
use monk::{ArithKind, Env, EvalError, EvalErrorKind, Expr, Ladder, Scalar, Value, ast};
use proptest::prelude::*;
use std::collections::HashMap;

fn env() -> Env {
    let user = Value::record([("name", Value::from("Ada")), ("scores", [3, 5].into())]);
    Env::new()
        .with("price", 10)
        .with("x", 2.5)
        .with("user", user)
        .with_function("len", |text: String| Value::try_from(text.len()))
        .with_function("count", |values: &[Value]| values.len() as i64)
        .with_function("byte", |value: u8| value)
}

fn eval(text: &str) -> Result<Value, EvalError> {
    text.parse::<Expr>().unwrap().eval(&env())
}

#[test]
fn all_levels_have_values() {
    for (text, value) in [
        ("false && missing || not false", Value::Bool(true)),
        ("6 | 1 ^ 3 & 2", Value::Int(7)),
        ("true ^ true | true & false", Value::Bool(false)),
        ("1 == 1.0 and \"a\" < \"b\" and user is user", Value::Bool(true)),
        ("-7 >> 1 << 2", Value::Int(-16)),
        ("price / 4 + price % 4 * x", Value::Float(7.0)),
        ("~5 + !0 - -9223372036854775807 + 7", Value::Int(i64::MAX)),
        ("1.0 / 0", Value::Float(f64::INFINITY)),
        ("user.name + \"!\" + user[\"name\"]", "Ada!Ada".into()),
        ("user.scores[len(user.name) - 2] + count(1, x, user) + count()", Value::Int(8)),
        ("pow(2, 10) + abs(-1) + max(1, 2)", Value::Int(1027)),
        ("min(1, x) + floor(2) + pow(2.0, -1)", Value::Float(3.5)),
    ] {
        assert_eq!(eval(text), Ok(value), "{text}");
    }
}

#[test]
fn each_failure_names_its_cause_and_its_place() {
    use EvalErrorKind::*;
    let overflow = Arithmetic(ArithKind::Overflow);
    for (text, kind, place, cause) in [
        ("1 + prise", UnknownName, "prise", "did you mean `price`?"),
        ("user.nmae", UnknownName, "user.nmae", "did you mean `name`?"),
        ("SQRT(2)", UnknownName, "SQRT(2)", "did you mean `sqrt`?"),
        ("price\u{301}", UnknownName, "price\u{301}", "NFC"),
        ("TRUE", UnknownName, "TRUE", "`true`"),
        (
            "1 + price * 922337203685477581",
            overflow,
            "price * 922337203685477581",
            "`10 * 922337203685477581` overflows",
        ),
        ("1 << 63", overflow, "1 << 63", "overflows"),
        ("1 >> 64", overflow, "1 >> 64", "0 to 63"),
        ("pow(2, -1)", overflow, "pow(2, -1)", "negative exponent"),
        ("1 % (price - 10)", Arithmetic(ArithKind::DivisionByZero), "1 % (price - 10)", "`1 % 0`"),
        ("x ^ 2", Type, "x ^ 2", "pow("),
        ("1 == \"1\"", Type, "1 == \"1\"", "an integer and a string"),
        ("price and true", Type, "price and true", "takes bools"),
        ("not price == 0", Type, "not price", "`not (a == b)`"),
        ("1 < price < 3", Type, "1 < price < 3", "`1 < price && price < 3`"),
        ("1 < 2 < true", Type, "1 < 2 < true", "chained"),
        ("6 & 3 == 2", Type, "6 & 3 == 2", "`(6 & 3) == 2`"),
        ("false & false == false", Type, "false & false == false", "ambiguous"),
        ("x.abs()", Type, "x.abs()", "no methods"),
        ("user.scores[-1]", Index, "user.scores[-1]", "length 2"),
        ("sqrt(1, 2)", Arguments, "sqrt(1, 2)", "takes 1 argument"),
        ("byte(300)", Function, "byte(300)", "300 is out of range for `u8`"),
        ("byte()", Function, "byte()", "takes 1 argument, found 0"),
        ("x = 1", Assignment, "x = 1", "`exec`"),
    ] {
        let error = eval(text).unwrap_err();
        assert_eq!((error.kind(), &text[error.span()]), (kind, place), "{error:#}");
        assert!(error.message().contains(cause), "{error:#}");
    }
    assert_eq!(eval("false & (false == false)"), Ok(Value::Bool(false)));
}

#[test]
fn exec_assigns_to_variables_fields_and_elements() {
    let mut env = env();
    for statement in
        [ast!(total = price * 2), ast!(user.scores[total / 20] *= total), ast!(user.name += "!")]
    {
        statement.exec(&mut env).unwrap();
    }
    assert_eq!(env.get("user").unwrap().to_string(), r#"{name: "Ada!", scores: [3, 100]}"#);
}

#[test]
fn a_failed_exec_changes_nothing() {
    for text in [
        "price += 9223372036854775807",
        "user.scores[2] = 1",
        "user.age = 1",
        "new += 1",
        "price = (x = 1) + (user.scores[0] = new = 2) / 0",
    ] {
        let mut changed = env();
        assert!(
            Expr::parse_with(text, Ladder::poster()).unwrap().exec(&mut changed).is_err(),
            "{text}"
        );
        assert!(changed.variables().eq(env().variables()), "{text}");
    }
}

#[test]
fn conversions_never_wrap() {
    assert!(Value::try_from(u64::MAX).is_err() && u8::try_from(Value::Int(-1)).is_err());
    assert!(
        i64::try_from(Value::Float(1.5)).is_err() && f32::try_from(Value::Float(1e300)).is_err()
    );
    let map = HashMap::from([("a".to_owned(), vec![1u8, 2])]);
    assert_eq!(Value::from(map.clone()).try_into(), Ok(map));
}

#[test]
fn compile_refuses_what_could_never_run() {
    for (expr, names, cause) in [
        (ast!(a + bb), &["a", "b"][..], "did you mean `b`?"),
        (ast!(a), &["a", "a"], "twice"),
        (ast!(a > 1), &["a"], "must give a float"),
        (ast!(a << 1), &["a"], "a float and an integer"),
        (ast!(a = 1), &["a"], "cannot assign"),
        (ast!(f(a)), &["a"], "unknown built-in function `f`"),
        (ast!(a.b), &["a"], "expected a record"),
    ] {
        let error = expr.compile::<f64, f64>(names).unwrap_err();
        assert!(error.message().contains(cause), "{error:#}");
    }
    assert!(ast!(a & a == a).compile::<bool, bool>(&["a"]).is_err());
    assert_eq!(
        ast!(a).compile::<f64, f64>(&["a"]).unwrap().run(&[]).unwrap_err().kind(),
        EvalErrorKind::Arguments
    );
}

#[test]
fn a_run_does_not_allocate() {
    let expr = ast!((a + b) * (a - b) / sqrt(a * a + pow(b, 2)) > 1 and max(a, b) < 9);
    let program = expr.compile::<f64, bool>(&["a", "b"]).unwrap();
    let allocations =
        allocation_counter::measure(|| assert_eq!(program.run(&[4.0, 3.0]), Ok(true)));
    assert_eq!(allocations.count_total, 0);
}

fn run_equals_eval<In: Scalar, Out: Scalar>(text: &str, inputs: [In; 3]) {
    let (expr, names) = (text.parse::<Expr>().unwrap(), ["a", "b", "c"]);
    let env =
        names.into_iter().zip(inputs).fold(Env::new(), |env, (name, input)| env.with(name, input));
    let ran = expr.compile::<In, Out>(&names).unwrap().run(&inputs).map(Into::<Value>::into);
    // As text, so that NaN equals NaN and the zeros differ.
    assert_eq!(format!("{ran:?}"), format!("{:?}", expr.eval(&env)), "{text}");
}

proptest! {
    #![proptest_config(common::seeded(1500))]

    #[test]
    fn programs_agree_with_eval_on_integers(
        number in common::integers(),
        condition in common::conditions(common::integers()),
        inputs in proptest::array::uniform3(prop_oneof![9 => -4..9i64, 1 => any::<i64>()]),
    ) {
        run_equals_eval::<i64, i64>(&number, inputs);
        run_equals_eval::<i64, bool>(&condition, inputs);
    }

    #[test]
    fn programs_agree_with_eval_on_floats_and_on_mixtures(
        number in common::floats(),
        condition in common::conditions(common::floats()),
        floats in proptest::array::uniform3(prop_oneof![9 => -4.0..9.0, 1 => proptest::num::f64::ANY]),
        integers in proptest::array::uniform3(-4..9i64),
    ) {
        run_equals_eval::<f64, f64>(&number, floats);
        run_equals_eval::<f64, bool>(&condition, floats);
        run_equals_eval::<i64, f64>(&format!("{number} * 1.0"), integers);
        run_equals_eval::<i64, bool>(&condition, integers);
    }
}

#[test]
fn a_function_can_be_a_trait_object() {
    fn erased<S>(function: impl monk::Function<S>) -> Box<dyn monk::Function<S>> {
        Box::new(function)
    }
    assert_eq!(erased(|n: i64| n + 1).call(&[Value::Int(1)]), Ok(Value::Int(2)));
}

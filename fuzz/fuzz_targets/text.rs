//! Run-time text through parsing, printing, evaluation and compilation.

#![no_main]

use monk::{Env, Expr, Ladder, Scalar, Value};

/// Each row is tried with `eval` and `run`, and all together with `run_columns`.
fn all_agree<In: Scalar, Out: Scalar + Default>(expr: &Expr, rows: [[In; 2]; 2]) {
    let env = Env::math().with("v", [1.5, 2.5]).with_function("half", |n: i64| n / 2);
    let Ok(program) = expr.compile_with::<In, Out>(&env, &["a", "b"]) else { return };
    // Enough rows to fill a block.
    let mut out = [Out::default(); 32];
    let columns = [0, 1].map(|input| rows.map(|row| row[input]).repeat(16));
    let failure = program.run_columns(&[&columns[0], &columns[1]], &mut out).err();
    for (row, inputs) in rows.into_iter().enumerate() {
        let ran = program.run(&inputs).map(Into::<Value>::into);
        let evaluated =
            match (expr.eval(&env.clone().with("a", inputs[0]).with("b", inputs[1])), &ran) {
                (Ok(Value::Int(value)), Ok(Value::Float(_))) => Ok(Value::Float(value as f64)),
                (evaluated, _) => evaluated,
            };
        // As text, so that NaN equals NaN and the zeros differ.
        assert_eq!(format!("{ran:?}"), format!("{evaluated:?}"));
        match ran {
            Ok(value) => assert_eq!(value.to_string(), out[row].into().to_string()),
            Err(error) => {
                let failure = failure.expect("a row has failed");
                return assert_eq!(
                    (failure.row(), failure.message()),
                    (Some(row), error.message())
                );
            }
        }
    }
    assert_eq!(failure, None);
}

fn variables() -> impl Iterator<Item = (&'static str, Value)> {
    let record = Value::record([("v", Value::from([1, 2])), ("n", Value::None)]);
    [("a", 3.into()), ("b", 0.5.into()), ("s", "é".into()), ("r", record)].into_iter()
}

/// `eval_on` gives the value of `eval`, and `check` refuses only what has a part that could not run.
fn data_agrees(expr: &Expr) {
    let env = variables().fold(Env::rules(), |env, (name, value)| env.with(name, value));
    let on_data = expr.eval_on(&Env::rules(), &Value::record(variables()));
    let evaluated = expr.eval(&env);
    assert_eq!(format!("{:?}", on_data.ok()), format!("{:?}", evaluated.as_ref().ok()));
    if let Err(error) = expr.check(&env) {
        let mut parts = expr.nodes().filter(|node| node.span() == Some(error.span()));
        assert!(parts.any(|part| part.to_expr().eval(&env).is_err()));
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    for ladder in [Ladder::monk(), Ladder::poster(), Ladder::calculator(), Ladder::arithmetic()] {
        let expr = match Expr::parse_with(text, ladder) {
            Ok(expr) => expr,
            Err(error) => {
                assert!(text.get(error.span()).is_some() && !format!("{error:#}").is_empty());
                continue;
            }
        };
        assert_eq!(Expr::parse_with(&expr.to_string(), ladder).as_ref(), Ok(&expr));
        assert!(expr.draw().lines().count() <= 201 && expr.root().to_expr() == expr);
        assert!(expr.warnings().iter().all(|warning| text.get(warning.span()).is_some()));

        data_agrees(&expr);

        let before = variables().fold(Env::rules(), |env, (name, value)| env.with(name, value));
        let mut env = before.clone();
        if let Err(error) = expr.exec(&mut env) {
            assert!(text.get(error.span()).is_some() && env.variables().eq(before.variables()));
        }
        all_agree::<f64, f64>(&expr, [[1.5, -2.0], [0.0, -0.0]]);
        all_agree::<f64, bool>(&expr, [[1.5, f64::NAN], [-1.0, 1e300]]);
        all_agree::<i64, i64>(&expr, [[7, -2], [0, 1]]);
        all_agree::<i64, f64>(&expr, [[1, 0], [i64::MAX, 2]]);
        all_agree::<i64, bool>(&expr, [[0, 2], [i64::MIN, -1]]);
        all_agree::<bool, bool>(&expr, [[true, false], [false, false]]);
    }
});

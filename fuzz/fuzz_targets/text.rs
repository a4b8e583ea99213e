//! Run-time text through parsing, printing, evaluation and compilation.

#![no_main]

use monk::{Env, Expr, Ladder, Scalar, Value};

fn run_equals_eval<In: Scalar, Out: Scalar>(expr: &Expr, inputs: [In; 2]) {
    let Ok(program) = expr.compile::<In, Out>(&["a", "b"]) else { return };
    let ran = program.run(&inputs).map(Into::<Value>::into);
    let evaluated = match (expr.eval(&Env::new().with("a", inputs[0]).with("b", inputs[1])), &ran) {
        (Ok(Value::Int(value)), Ok(Value::Float(_))) => Ok(Value::Float(value as f64)),
        (evaluated, _) => evaluated,
    };
    // Which zero `min` and `max` give is not specified.
    let shown = |result| format!("{result:?}").replace("-0.0)", "0.0)");
    assert_eq!(shown(ran), shown(evaluated));
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    for ladder in [Ladder::monk(), Ladder::poster()] {
        let expr = match Expr::parse_with(text, ladder) {
            Ok(expr) => expr,
            Err(error) => {
                assert!(text.get(error.span()).is_some() && !format!("{error:#}").is_empty());
                continue;
            }
        };
        assert_eq!(Expr::parse_with(&expr.to_string(), ladder).as_ref(), Ok(&expr));
        assert!(expr.draw().lines().count() <= 201 && expr.root().to_expr() == expr);

        let before = Env::new()
            .with("a", 3)
            .with("b", 0.5)
            .with("s", "é")
            .with("r", Value::record([("v", [1, 2])]));
        let mut env = before.clone();
        if let Err(error) = expr.exec(&mut env) {
            assert!(text.get(error.span()).is_some() && env.variables().eq(before.variables()));
        }
        run_equals_eval::<f64, f64>(&expr, [1.5, -2.0]);
        run_equals_eval::<f64, bool>(&expr, [1.5, f64::NAN]);
        run_equals_eval::<i64, i64>(&expr, [7, -2]);
        run_equals_eval::<i64, f64>(&expr, [i64::MAX, 2]);
        run_equals_eval::<i64, bool>(&expr, [0, 2]);
        run_equals_eval::<bool, bool>(&expr, [true, false]);
    }
});

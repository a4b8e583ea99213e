//! `condition ? a : b`, from text to value.

use monk::{Env, EvalErrorKind, Expr, Ladder, NodeKind, Value, ast};
use std::collections::BTreeSet;

fn parse(text: &str) -> Expr {
    text.parse().unwrap()
}

fn grouped(text: &str, ladder: &str) -> String {
    let ladder = if ladder.is_empty() { Ladder::monk().clone() } else { ladder.parse().unwrap() };
    let expr = Expr::parse_with(text, &ladder).map_err(|error| error.to_string());
    expr.map_or_else(
        |error| error,
        |expr| {
            assert_eq!(expr.to_string(), text, "it has no needless parentheses");
            format!("{expr:#}")
        },
    )
}

#[test]
fn it_is_looser_than_or_and_groups_right() {
    for (text, all) in [
        ("a or b ? 1 : c ? 2 : 3", "((a or b) ? 1 : (c ? 2 : 3))"),
        ("a ? b ? 1 : 2 : c or d", "(a ? (b ? 1 : 2) : (c or d))"),
        ("(a ? b : c) ? 1 : 2", "((a ? b : c) ? 1 : 2)"),
        ("-(a ? b : c) + (a ? b : c).d", "((-(a ? b : c)) + (a ? b : c).d)"),
        (
            "x += a ? f(b ? 1 : 2, 3) : v[c ? 0 : 1]",
            "(x += (a ? f((b ? 1 : 2), 3) : v[(c ? 0 : 1)]))",
        ),
    ] {
        assert_eq!(grouped(text, ""), all);
    }
    assert_eq!(parse("a?-1:.5"), parse("a ? (-1) : 0.5"));
}

#[test]
fn a_ladder_has_it_unless_it_has_those_symbols() {
    assert_eq!(grouped("a ^ b ? c : d ^ e", r#"right "^";"#), "((a ^ b) ? c : (d ^ e))");
    assert_eq!(grouped("a ^ (b ? c : d)", r#"right "^";"#), "(a ^ (b ? c : d))");
    assert_eq!(grouped("x = a + b ? c : d", r#"left "="; left "+";"#), "(x = ((a + b) ? c : d))");
    assert_eq!(grouped("a ?? b ? c : d", r#"left "??";"#), "((a ?? b) ? c : d)");
    assert_eq!(grouped("a ? b : c", r#"left "?", ":";"#), "((a ? b) : c)");
    assert!(grouped("a ? b : c", r#"left ":";"#).contains("`?` is not an operator"));
}

#[test]
fn ast_gives_the_tree_that_text_does() {
    monk::ladder! { sums { left "+"; } }
    let expr = ast!(a or b ? c ? -1 : 2.5 : not d ? "x" : f(e));
    assert_eq!(expr, parse(r#"a or b ? c ? -1 : 2.5 : not d ? "x" : f(e)"#));
    assert_eq!(expr.source(), Some(&*expr.to_string()));
    assert_eq!(sums!(ast: a + b ? c : d + e), parse("a + b ? c : d + e"));
    assert_ne!(ast!(a ? b : c), ast!(a ? c : b));

    let NodeKind::Conditional { condition, then, otherwise } = expr.root().kind() else { panic!() };
    assert_eq!(&expr.source().unwrap()[then.span().unwrap()], "c ? -1 : 2.5");
    assert_eq!(
        Expr::conditional(condition.to_expr(), then.to_expr(), otherwise.to_expr()),
        Ok(expr.clone())
    );
    assert_eq!(serde_json::from_str::<Expr>(&serde_json::to_string(&expr).unwrap()).unwrap(), expr);
}

#[test]
fn one_branch_runs() {
    let expr = ast!(n == 0 ? "none" : 10 / n);
    let values = [0, 5].map(|n| expr.eval(&Env::new().with("n", n)));
    assert_eq!(values, [Ok("none".into()), Ok(Value::Int(2))]);
    let error = parse("1 + (2 ? 3 : 4)").eval(&Env::new()).unwrap_err();
    assert_eq!((error.kind(), error.span()), (EvalErrorKind::Type, 5..6));
    assert!(error.message().contains("must be a bool, found an integer"));
}

#[test]
fn a_program_wants_a_bool_and_branches_of_one_type() {
    for (expr, cause) in [
        (ast!(x ? 1.0 : 2.0), "must be a bool, found a float"),
        (
            ast!(x > 0 ? x : 0),
            "a float and an integer, and in a program they must have one type; write the integer as a float",
        ),
        (ast!(x > 0 ? x : false), "a float and a bool"),
        (ast!(x > 0 ? "a" : "b"), "must be numbers or bools"),
    ] {
        let error = expr.compile::<f64, f64>(&["x"]).unwrap_err();
        assert!(error.message().contains(cause), "{error:#}");
    }
}

#[test]
fn nesting_is_limited_and_a_chain_needs_little_stack() {
    let nested =
        |depth| format!("{}1{}", "a ? ".repeat(depth), " : 0".repeat(depth)).parse::<Expr>();
    assert!(nested(256).is_ok() && nested(257).unwrap_err().message().contains("256"));
    let work = || {
        let chain = parse(
            &((0..30_000).map(|n| format!("x == {n} ? {n} * x : ")).collect::<String>() + "-1"),
        );
        assert!(parse(&chain.to_string()) == chain && chain.draw().lines().count() <= 101);
        assert_eq!(chain.eval(&Env::new().with("x", 29_999)), Ok(Value::Int(29_999 * 29_999)));
        let mut out = [0; 3];
        chain
            .compile::<i64, i64>(&["x"])
            .unwrap()
            .run_columns(&[&[3, 20_000, -5]], &mut out)
            .unwrap();
        assert_eq!(out, [9, 400_000_000, -1]);
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap().join().unwrap();
}

/// Every condition with so many operators, where each `_` stands for a comparison.
fn conditions(operators: usize) -> Vec<String> {
    if operators == 0 {
        return vec!["_".into()];
    }
    let grown = |smaller: &str, at: usize| {
        ["(_ && _)", "(_ || _)", "(_ ? _ : _)", "not (_)"]
            .map(|operator| format!("{}{operator}{}", &smaller[..at], &smaller[at + 1..]))
    };
    let smaller = conditions(operators - 1);
    let holes = smaller.iter().flat_map(|text| text.match_indices('_').map(move |at| (text, at.0)));
    holes.flat_map(|(text, at)| grown(text, at)).collect::<BTreeSet<_>>().into_iter().collect()
}

#[test]
fn a_program_takes_every_path_that_eval_takes() {
    for shape in conditions(3) {
        let names = &["a", "b", "c", "d", "e", "f", "g"][..shape.matches('_').count()];
        let text =
            names.iter().fold(shape, |text, name| text.replacen('_', &format!("{name} > 0.5"), 1));
        let expr = parse(&text);
        let program = expr.compile::<f64, bool>(names).unwrap();
        for truths in 0..1u32 << names.len() {
            let inputs: Vec<f64> = (0..names.len()).map(|bit| (truths >> bit & 1).into()).collect();
            let variables = names.iter().zip(&inputs);
            let env = variables.fold(Env::new(), |env, (&name, &input)| env.with(name, input));
            let ran = program.run(&inputs).map(Value::Bool);
            assert_eq!(ran, expr.eval(&env), "{text} on {inputs:?}");
        }
    }
}

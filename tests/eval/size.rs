//! A short rule cannot make the evaluator run out of memory.

use monk::{Env, EvalErrorKind, Expr, Ladder, Value};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

const MIB: usize = 1 << 20;

fn times(count: usize, item: &str, between: &str) -> String {
    vec![item; count].join(between)
}

fn env() -> Env {
    Env::rules().with("s", "a".repeat(10 * MIB)).with_function("count", |all: &[Value]| all.len())
}

#[test]
fn in_on_a_written_list_copies_nothing() {
    let (env, data) = (env(), serde_json::json!({"t": "a".repeat(10 * MIB), "r": {"b": "b"}}));
    for (text, expected) in [
        ("'b' in [#]", false),
        ("1 not in [#]", true),
        ("'b' in [#, r.b]", true),
        ("s in [#]", true),
    ] {
        let element = if text.starts_with('s') { "s" } else { "s, t" };
        let rule: Expr = text.replace('#', &times(250, element, ", ")).parse().unwrap();
        let counted = allocation_counter::measure(|| {
            assert_eq!(rule.eval_on(&env, &data), Ok(expected.into()))
        });
        assert!(counted.bytes_total < MIB as u64, "{text}: {counted:?}");
    }
}

#[test]
fn every_element_still_runs_in_order() {
    let calls = Arc::new(AtomicUsize::new(0));
    let next = move || calls.fetch_add(1, Ordering::Relaxed);
    let env = Env::new().with_function("next", next);
    let value = |text: &str| text.parse::<Expr>().unwrap().eval(&env).map_err(|error| error.kind());
    assert_eq!(value("next() + 1 in [next(), next()] and next() == 3"), Ok(true.into()));
    assert_eq!(value("1 in [1, missing]"), Err(EvalErrorKind::UnknownName));
    assert_eq!(value("1 < 2 in [true]"), Err(EvalErrorKind::Type));
    assert_eq!(
        value("[[] in [[]], -1 in [-1.0], 1 in [2 in [1 + 1]]]").unwrap().to_string(),
        "[true, true, false]"
    );
}

#[test]
fn what_is_built_has_a_limit() {
    let (mut env, data) = (env(), serde_json::json!({"t": "a".repeat(10 * MIB)}));
    let mut refuses =
        |text: &str, run: &mut dyn FnMut(&Expr, &mut Env) -> Option<EvalErrorKind>| {
            let expr = Expr::parse_with(text, Ladder::poster()).unwrap();
            let counted = allocation_counter::measure(|| {
                assert_eq!(run(&expr, &mut env), Some(EvalErrorKind::TooLarge), "{}", &text[..20]);
            });
            assert!(counted.bytes_max < 800 * MIB as u64, "{}: {counted:?}", &text[..20]);
        };
    let shapes = |name: &str| {
        let (list, nested) =
            (times(500, name, ", "), format!("[{name}, ").repeat(200) + &"]".repeat(200));
        [
            format!("len([{list}])"),
            format!("count({list})"),
            format!("len({})", times(500, name, " + ")),
            format!("len({nested})"),
        ]
    };
    for text in shapes("s") {
        refuses(&text, &mut |expr, env| {
            expr.compile_with::<i64, i64>(env, &[]).err().map(|error| error.kind())
        });
    }
    for text in shapes("s").into_iter().chain(shapes("t")) {
        refuses(&text, &mut |expr, env| expr.eval_on(env, &data).err().map(|error| error.kind()));
    }
    let variables = (0..500).map(|number| format!("len(v{number} = s)")).collect::<Vec<_>>();
    for text in [
        variables.join(" + "),
        times(40, "len(s = [s, s])", " + "),
        times(40, "len(s += s)", " + "),
    ] {
        refuses(&text, &mut |expr, env| expr.exec(env).err().map(|error| error.kind()));
    }
}

#[test]
fn what_is_dropped_again_does_not_count_nor_does_one_large_value() {
    let rule: Expr = times(40, "starts_with(t, 'b')", " or ").parse().unwrap();
    let data = serde_json::json!({"t": "a".repeat(10 * MIB)});
    assert_eq!(rule.eval_on(&Env::rules(), &data), Ok(false.into()));
    let data = std::collections::BTreeMap::from([("t", "a".repeat(300 * MIB))]);
    assert_eq!(monk::ast!(starts_with(t, "a")).eval_on(&Env::rules(), &data), Ok(true.into()));
}

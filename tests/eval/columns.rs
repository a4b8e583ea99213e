//! `run_columns`, and its agreement with `run` and `eval`.

use crate::common;
use monk::{Env, EvalErrorKind, Expr, Ladder, Scalar, Value, ast};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

#[test]
fn columns_must_match_the_inputs_and_the_output() {
    let (program, mut out) = (ast!(a + b).compile::<f64, f64>(&["a", "b"]).unwrap(), [7.0; 2]);
    let two: &[f64] = &[1.0, 2.0];
    for (columns, cause) in [
        (&[two][..], "expected 2 columns [a, b], found 1"),
        (&[two, &[1.0]], "the column `b` has length 1, and the output has length 2"),
        (&[&[1.0; 3], &[1.0; 3]], "the column `a` has length 3"),
    ] {
        let error = program.run_columns(columns, &mut out).unwrap_err();
        assert_eq!((error.kind(), error.row(), out), (EvalErrorKind::Arguments, None, [7.0; 2]));
        assert!(error.message().contains(cause), "{error}");
    }
    assert_eq!(program.run_columns(&[&[], &[]], &mut []), Ok(()));
    assert_eq!(
        (ast!(1.5).compile::<f64, f64>(&[]).unwrap().run_columns(&[], &mut out), out),
        (Ok(()), [1.5; 2])
    );
}

#[test]
fn the_first_row_that_fails_is_reported() {
    let program = ast!(n * n + 6 / n).compile::<i64, i64>(&["n"]).unwrap();
    let (mut column, mut out) = (vec![1; 5000], vec![0; 5000]);
    // The later row fails in an earlier operation.
    (column[4321], column[4322]) = (0, i64::MAX);
    let error = program.run_columns(&[&column], &mut out).unwrap_err();
    assert_eq!(error.to_string(), "row 4321: in `6 / n`: `6 / 0` is a division by zero (column 9)");
    assert_eq!(out, [vec![7; 4321], vec![0; 679]].concat());
}

#[test]
fn memory_does_not_grow_with_the_rows() {
    let program = ast!(a > 1 ? sqrt(a) * 2 : a / 3).compile::<f64, f64>(&["a"]).unwrap();
    let bytes = |rows| {
        let (column, mut out) = (vec![2.0; rows], vec![0.0; rows]);
        allocation_counter::measure(|| program.run_columns(&[&column], &mut out).unwrap())
            .bytes_total
    };
    assert_eq!(bytes(1000), bytes(100_000));
}

#[test]
fn blocks_need_little_stack() {
    let work = || {
        let mut out = [0.0; 100];
        ast!(a > 1 ? sin(a) * 0 : a + 2)
            .compile::<f64, f64>(&["a"])
            .unwrap()
            .run_columns(&[&[1.0; 100]], &mut out)
            .unwrap();
        assert_eq!(out, [3.0; 100]);
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap().join().unwrap();
}

fn bits(value: Value) -> u64 {
    match value {
        Value::Float(float) => float.to_bits(),
        Value::Int(integer) => integer as u64,
        other => (other == Value::Bool(true)).into(),
    }
}

fn all_agree<In: Scalar, Out: Scalar + Default>(text: &str, ladder: &Ladder, rows: &[[In; 3]]) {
    let (expr, names) = (Expr::parse_with(text, ladder).unwrap(), ["a", "b", "c"]);
    let program = expr.compile::<In, Out>(&names).unwrap();
    let ran: Vec<_> =
        rows.iter().map(|inputs| program.run(inputs).map(Into::<Value>::into)).collect();
    for (inputs, ran) in rows.iter().zip(&ran) {
        let env = names
            .into_iter()
            .zip(inputs)
            .fold(Env::new(), |env, (name, &input)| env.with(name, input));
        // As text, so that NaN equals NaN and the zeros differ.
        assert_eq!(format!("{ran:?}"), format!("{:?}", expr.eval(&env)), "{text}");
    }
    // Enough rows that succeed to fill several blocks, and then all of them.
    let succeeding = (0..rows.len()).filter(|&row| ran[row].is_ok());
    let order: Vec<_> = succeeding.cycle().take(300).chain(0..rows.len()).collect();
    let columns =
        [0, 1, 2].map(|input| order.iter().map(|&row| rows[row][input]).collect::<Vec<_>>());
    let mut out = vec![Out::default(); order.len()];
    let failure = program.run_columns(&columns.each_ref().map(Vec::as_slice), &mut out).err();
    for (at, &row) in order.iter().enumerate() {
        match &ran[row] {
            Ok(value) => assert_eq!(bits(out[at].into()), bits(value.clone()), "{text}"),
            Err(error) => {
                let failure = failure.unwrap();
                let expected = (Some(at), error.kind(), error.span(), error.message());
                return assert_eq!(
                    (failure.row(), failure.kind(), failure.span(), failure.message()),
                    expected
                );
            }
        }
    }
    assert_eq!(failure, None, "{text}");
}

/// `numbers`, some of them chosen by conditions.
fn with_choices(
    numbers: BoxedStrategy<String>,
    logic: &'static [&'static str],
) -> BoxedStrategy<String> {
    let grow = move |inner: BoxedStrategy<String>| {
        let parts = (conditions(inner.clone(), logic), inner.clone(), inner.clone(), inner);
        (
            parts,
            select(
                &["(C ? X : Y)", "(Z - (C ? X : Y))", "((C ? X : Y) * Z)", "min(X, C ? Y : Z, X)"]
                    [..],
            ),
        )
            .prop_map(|((c, x, y, z), shape)| {
                shape.replace('C', &c).replace('X', &x).replace('Y', &y).replace('Z', &z)
            })
    };
    numbers.prop_recursive(2, 4, 2, grow).boxed()
}

fn conditions(
    numbers: BoxedStrategy<String>,
    logic: &'static [&'static str],
) -> BoxedStrategy<String> {
    let comparison = (numbers.clone(), select(&["<", ">", "<=", ">=", "==", "!="][..]), numbers)
        .prop_map(|(a, op, b)| format!("({a} {op} {b})"));
    let grow = move |inner: BoxedStrategy<String>| {
        (inner.clone(), select(logic), inner).prop_map(|(a, op, b)| format!("({a} {op} {b})"))
    };
    comparison.prop_recursive(2, 3, 2, grow).boxed()
}

const LOGIC: &[&str] = &["and", "or", "&& not", "==", "? true :", "&", "^"];
const CALCULATOR_LOGIC: &[&str] = LOGIC.split_at(5).0;

fn calculations() -> BoxedStrategy<String> {
    let leaves = &["a", "b", "c", "0", "2", "3", "0.5", "9007199254740993"];
    common::numbers(
        leaves,
        &["+", "-", "*", "/", "%", "^", "**"],
        &["-", "+", "abs", "sqrt", "cos", "ceil", "round"],
    )
}

fn integer_rows() -> impl Strategy<Value = Vec<[i64; 3]>> {
    let integer = prop_oneof![12 => -4..9i64, 1 => any::<i64>(), 1 => select(&[i64::MIN, i64::MAX, (1 << 53) + 1][..])];
    vec(prop::array::uniform3(integer), 1..12)
}

fn float_rows() -> impl Strategy<Value = Vec<[f64; 3]>> {
    let special =
        select(&[0.0, -0.0, 2.0, f64::NAN, -f64::NAN, f64::INFINITY, 9007199254740992.0][..]);
    vec(
        prop::array::uniform3(
            prop_oneof![4 => -4.0..9.0, 3 => special, 1 => proptest::num::f64::ANY],
        ),
        1..12,
    )
}

proptest! {
    #![proptest_config(common::seeded(500))]

    #[test]
    fn all_three_agree_on_integers(
        number in with_choices(common::integers(), LOGIC),
        condition in conditions(with_choices(common::integers(), LOGIC), LOGIC),
        rows in integer_rows(),
    ) {
        all_agree::<i64, i64>(&number, Ladder::monk(), &rows);
        all_agree::<i64, bool>(&condition, Ladder::monk(), &rows);
    }

    #[test]
    fn all_three_agree_on_floats_and_on_mixtures(
        number in with_choices(common::floats(), LOGIC),
        mixture in common::floats(),
        condition in conditions(common::floats(), LOGIC),
        floats in float_rows(),
        integers in integer_rows(),
    ) {
        all_agree::<f64, f64>(&number, Ladder::monk(), &floats);
        all_agree::<f64, bool>(&condition, Ladder::monk(), &floats);
        all_agree::<i64, f64>(&format!("{condition} ? {mixture} * 1.0 : 0.5"), Ladder::monk(), &integers);
    }

    #[test]
    fn all_three_agree_in_the_calculator(
        number in with_choices(calculations(), CALCULATOR_LOGIC),
        condition in conditions(calculations(), CALCULATOR_LOGIC),
        floats in float_rows(),
        integers in integer_rows(),
    ) {
        all_agree::<f64, f64>(&number, Ladder::calculator(), &floats);
        all_agree::<i64, f64>(&number, Ladder::calculator(), &integers);
        all_agree::<i64, bool>(&condition, Ladder::calculator(), &integers);
    }
}

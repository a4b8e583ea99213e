//! On columns, a program gives the values and the error of `run`, and makes exactly its calls.

use crate::common;
use monk::{Env, Expr, Ladder, Scalar, Value};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;
use std::cell::RefCell;
use std::sync::{Arc, Mutex};

/// The name and the bits of the argument of each call.
type Log = Arc<Mutex<Vec<(&'static str, u64)>>>;

/// Each function's result depends on how many calls came before it.
fn env(log: &Log) -> Env {
    let noting = |name| {
        let log = log.clone();
        move |bits: u64| {
            let mut log = log.lock().unwrap();
            log.push((name, bits));
            log.len() as i64 % 5
        }
    };
    let [float, narrow, integer, picky, any, next] =
        ["float", "narrow", "integer", "picky", "any", "next"].map(noting);
    Env::math()
        .with("table", [1, 2, 3, 4, 5, 6, 7, 8])
        .with_function("float", move |x: f64| x + float(x.to_bits()) as f64)
        .with_function("narrow", move |x: f32, y: f64| y - narrow(x.to_bits().into()) as f64)
        .with_function("integer", move |n: i16| integer(n as u64) as usize)
        .with_function("picky", move |x: f64| {
            if picky(x.to_bits()) == 0 && x == 7.0 { Err("seven") } else { Ok(x) }
        })
        .with_function("any", move |values: &[Value]| any(values.len() as u64) as f64)
        .with_function("next", move || next(0))
}

fn formulas() -> impl Strategy<Value = String> {
    const SHAPES: &[&str] = &[
        "(@ + #)",
        "(@ * #)",
        "(@ - #)",
        "(@ / #)",
        "float(@)",
        "float(@)",
        "narrow(@, #)",
        "integer(@)",
        "picky(@)",
        "any(@, #, 'a')",
        "clamp(@, 0, 4)",
        "clamp(2, @, # + 9)",
        "hypot(@, #)",
        "sign(@)",
        "table[abs(@)]",
        "(@ > 1 ? # * 1.0 : b * 1.0)",
        "(a > 2 ? @ : #)",
        "(@ in [1, 2.0] or # > 3 ? a : b)",
    ];
    select(&["a", "a", "b", "2", "0.5", "next()"][..]).prop_map(String::from).prop_recursive(
        4,
        10,
        2,
        |inner| {
            (select(SHAPES), inner.clone(), inner)
                .prop_map(|(shape, a, b)| shape.replace('@', &a).replace('#', &b))
        },
    )
}

/// False if it does not compile, as `table[0.5]` does not.
fn agree<In: Scalar>(expr: &Expr, rows: &[[In; 2]]) -> Result<bool, TestCaseError> {
    let log = Log::default();
    let Ok(program) = expr.compile_with::<In, f64>(&env(&log), &["a", "b"]) else {
        return Ok(false);
    };
    let (mut expected, mut out) = (vec![-1.0; rows.len()], vec![-1.0; rows.len()]);
    let failure = rows.iter().zip(&mut expected).enumerate().find_map(|(row, (inputs, out))| {
        let error = program.run(inputs).map(|value| *out = value).err()?;
        Some((Some(row), error.message().to_owned(), error.span()))
    });
    let calls = std::mem::take(&mut *log.lock().unwrap());

    let [a, b] = [0, 1].map(|input| rows.iter().map(|row| row[input]).collect::<Vec<_>>());
    let error = program.run_columns(&[&a, &b], &mut out).err();
    prop_assert_eq!(
        error.map(|error| (error.row(), error.message().to_owned(), error.span())),
        failure
    );
    let bits = |values: Vec<f64>| values.into_iter().map(f64::to_bits).collect::<Vec<_>>();
    prop_assert_eq!(bits(out), bits(expected));
    prop_assert_eq!(&*log.lock().unwrap(), &calls);
    Ok(true)
}

fn rows<T: Clone + std::fmt::Debug + 'static>(
    usual: &'static [T],
    rare: &'static [T],
) -> impl Strategy<Value = Vec<[T; 2]>> {
    let input = || prop_oneof![60 => select(usual), 1 => select(rare)];
    proptest::collection::vec([input(), input()], 100)
}

#[test]
fn columns_are_rows() {
    let floats =
        rows(&[1.0, 2.0, 3.0, 4.0], &[7.0, 0.0, 0.5, f64::NAN, -f64::NAN, f64::INFINITY, 1e300]);
    let integers = rows(&[1, 2, 3, 4], &[7, 0, -9, 40_000, i64::MAX]);
    // For each ladder, how many cases ran on floats and on integers.
    let counts = RefCell::new([[0; 2]; 2]);
    let check = |(text, floats, integers): (String, Vec<_>, Vec<_>)| {
        for (ladder, counts) in
            [Ladder::monk(), Ladder::calculator()].iter().zip(&mut *counts.borrow_mut())
        {
            let expr = Expr::parse_with(&text, ladder).unwrap();
            counts[0] += u32::from(agree::<f64>(&expr, &floats)?);
            counts[1] += u32::from(agree::<i64>(&expr, &integers)?);
        }
        Ok(())
    };
    TestRunner::new(common::seeded(3000)).run(&(formulas(), floats, integers), check).unwrap();
    assert!(counts.borrow().as_flattened().iter().all(|&count| count > 1500), "{counts:?}");
}

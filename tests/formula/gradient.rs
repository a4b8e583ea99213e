//! `gradient`, on cases that can be worked by hand.

#![deny(warnings)]

use monk::formula;
use num_traits::Float;
use std::cell::RefCell;

#[test]
fn parameters_are_names_or_arrays_and_all_else_is_constant() {
    fn line(k: u8) -> impl Fn(f64) -> (f64, [f64; 1]) {
        formula!(gradient: move |x: f64| k * x)
    }
    fn cube<T: Float>(x: T, k: &T) -> (T, [T; 1]) {
        formula!(gradient T: |x| let mut y = x^3; y *= k; y / 2 + x^0.5^-1)(x)
    }
    let x = 2u8;
    assert_eq!(
        formula!(gradient: |[a, b], c| a * x^2 + b * x + c)([1.0, 2.0], 3.0),
        (11.0, [4.0, 2.0, 1.0])
    );
    assert_eq!((line(3)(2.0), cube(-2f32, &2.0)), ((6.0, [3.0]), (-4.0, [8.0])));
    assert_eq!(formula!(gradient: |pi, _| pi * x)(1.0, 5.0), (2.0, [2.0, 0.0]));
}

#[test]
fn an_array_gives_a_row_for_each_value_from_any_branch() {
    let f = formula!(gradient f32: |x, y| {
        if x < 0 { return [0, y] }
        if y < 0 { [x, 1] } else { [x * y, x + 2 * y] }
    });
    assert_eq!(f(-1.0, 3.0), ([0.0, 3.0], [[0.0, 0.0], [0.0, 1.0]]));
    assert_eq!(f(2.0, -3.0), ([2.0, 1.0], [[1.0, 0.0], [0.0, 0.0]]));
    assert_eq!(f(2.0, 3.0), ([6.0, 8.0], [[3.0, 2.0], [1.0, 2.0]]));
}

#[test]
fn derivatives_follow_variables_through_loops_and_shadowing() {
    let delayed = formula!(gradient: |x| {
        let (mut a, mut b, mut c) = (0, 0, 0);
        for _ in 0..3 { a = b; b = c; c = x^2; }
        a
    });
    let swapped =
        formula!(gradient: |x, y| let (mut a, mut b) = (x, y); (a, b) = (b, a * b); a + 10 * b);
    let hidden = formula!(gradient: |x, z| let y = x * z; let z = 7; let x = y * z; x + z);
    let late = formula!(gradient: |x| let mut s = x; s * if x > 0 { s *= x; s } else { 1 } + s);
    assert_eq!(delayed(3.0), (9.0, [6.0]));
    assert_eq!(swapped(2.0, 3.0), (63.0, [30.0, 21.0]));
    assert_eq!(hidden(2.0, 3.0), (49.0, [21.0, 14.0]));
    assert_eq!(late(2.0), (12.0, [16.0]));
    assert_eq!(
        formula!(gradient: |x, y| max(x, y) * x + clamp(y, 0, 1)^2)(2.0, 0.5),
        (4.25, [4.0, 1.0])
    );
}

#[test]
fn any_branch_or_break_may_give_a_value_or_a_tuple() {
    let root = formula!(gradient: |a| {
        let mut x = 1;
        2 * 'newton: loop {
            let next = (x + a / x) / 2;
            for close in [0.0, 1e-30] { if abs(next - x) <= close { break 'newton x } }
            x = next;
        }
    });
    assert_eq!(root(4.0), (4.0, [0.5]));
    let chosen = |kind: Option<u8>| {
        formula!(gradient: |x| {
            let Some(kind) = kind else { return -x };
            let (low, name, high) = match kind { 0 => (x, "ab", 2 * x), 1 => (1, "", x^2), _ => unreachable!() };
            let y;
            if x.is_finite() { y = high - low } else { y = 0 }
            y + name.len()
        })(3.0)
    };
    assert_eq!([None, Some(0), Some(1)].map(chosen), [(-3.0, [-1.0]), (5.0, [1.0]), (8.0, [6.0])]);
}

#[test]
fn each_operand_runs_once_in_order_and_only_in_the_branch_that_is_taken() {
    let log = RefCell::new(Vec::new());
    let f = |k: f64| {
        log.borrow_mut().push(k);
        k
    };
    let gradient = formula!(gradient: |x, y| f(1) * x * y^f(2) + if x > f(3) { f(4) } else { f(5) * x } + 0 * f(6));
    assert_eq!(
        (gradient(2.0, 3.0), log.take()),
        ((28.0, [14.0, 12.0]), vec![1.0, 2.0, 3.0, 5.0, 6.0])
    );
}

#[test]
fn what_no_path_reaches_is_exactly_zero() {
    let shown = |(_, row): (f64, [f64; 2])| format!("{row:?}");
    let empty: [f64; 0] = [];
    let cases = [
        (formula!(gradient: |x, y| sqrt(x) + y)(0.0, 1.0), "[inf, 1.0]"),
        (formula!(gradient: |x, y| -sqrt(max(x, 0) + y))(-1.0, 0.0), "[0.0, -inf]"),
        (formula!(gradient: |x, y| max(sqrt(x), y))(0.0, 1.0), "[0.0, 1.0]"),
        (formula!(gradient: |x, y| sqrt(clamp(x, 0, 1)) + sqrt(floor(y)))(-1.0, 0.5), "[0.0, 0.0]"),
        (
            formula!(gradient: |x, y| let z = if x > 0 { x } else { y }; sqrt(z))(-1.0, 0.0),
            "[0.0, inf]",
        ),
        (
            formula!(gradient: |x, y| let mut s = y; for k in empty { s += k * x; } sqrt(s))(
                1.0, 0.0,
            ),
            "[0.0, inf]",
        ),
        (
            formula!(gradient: |x, y| let mut s = x; s *= s; s = y + 0 * s; sqrt(s))(1.0, 0.0),
            "[0.0, inf]",
        ),
        // A path does reach this, and 0 would be wrong.
        (formula!(gradient: |x, y| cbrt(max(x^3, y)))(0.0, -1.0), "[NaN, 0.0]"),
    ];
    for (result, expected) in cases {
        assert_eq!(shown(result), expected);
    }
}

#[test]
fn corners_have_the_stated_derivatives() {
    let [zero, three] = std::hint::black_box([0, 3]);
    assert_eq!(
        formula!(gradient: |x, y| abs(x) + sign(y) + hypot(x, y))(0.0, 0.0),
        (0.0, [0.0; 2])
    );
    assert_eq!(
        formula!(gradient: |x, y| [min(x, y), max(y, x)])(1.0, 1.0).1,
        [[1.0, 0.0], [0.0, 1.0]]
    );
    assert_eq!(formula!(gradient: |x, y| max(x, y))(f64::NAN, 1.0), (1.0, [0.0, 1.0]));
    assert_eq!(
        formula!(gradient: |x| [x^three, x^zero, x^0, x^1, x^-1])(-2.0).1,
        [[12.0], [0.0], [0.0], [1.0], [-0.25]]
    );
    assert_eq!(
        formula!(gradient: |x| [x^three, x^zero, x^0, x^1, x^2.5])(0.0).1,
        [[0.0], [0.0], [0.0], [1.0], [0.0]]
    );
    assert_eq!([0.0, 2.0].map(|y| formula!(gradient: |y| 0^y + zero^y)(y).1), [[0.0]; 2]);
    assert_eq!(formula!(gradient f32: |x| x^16777217)(-1.0), (-1.0, [16777216.0]));
}

#[test]
fn derivatives_keep_their_digits_at_large_and_tiny_arguments() {
    let cases = [
        (formula!(gradient: |x| tanh(x))(30.0).1[0], 4.0 * (-60f64).exp()),
        (formula!(gradient: |x| tanh(x))(-354.0).1[0], 4.0 * (-708f64).exp()),
        (formula!(gradient: |x| asinh(x))(-1e300).1[0], 1e-300),
        (formula!(gradient: |x| acosh(x))(1e300).1[0], 1e-300),
        (formula!(gradient: |x| atan(1e200 * x))(1.0).1[0], 1e-200),
        (formula!(gradient: |x| exp_m1(x))(-50.0).1[0], (-50f64).exp()),
        (formula!(gradient: |x| atanh(x))(1.0 - f64::EPSILON).1[0], 0.5 / f64::EPSILON),
        (formula!(gradient: |x| ln(1e-310 * x))(1.0).1[0], 1.0),
        (formula!(gradient: |x| x^2.5)(1e-200).1[0], 2.5e-300),
        (formula!(gradient: |y, x| atan2(y, x))(3e200, 4e200).1[0], 0.16e-200),
        (formula!(gradient: |y, x| atan2(y, x))(3e-200, 4e-200).1[1], -0.12e200),
        (formula!(gradient: |x, y| hypot(x, y))(3e300, 4e300).1[0], 0.6),
        (formula!(gradient: |x, y| hypot(x, y))(3e-300, 4e-300).1[1], 0.8),
        (formula!(gradient: |x, y| x / y)(1e300, 1e200).1[1], -1e-100),
        (formula!(gradient: |x, y| x / y)(1e-300, 1e-200).1[1], -1e100),
        (formula!(gradient: |x, y, z| x / (y + z))(1e300, 1e200, 0.0).1[2], -1e-100),
    ];
    for (ours, exact) in cases {
        assert!((ours / exact - 1.0).abs() < 1e-14, "{ours:e} is not {exact:e}");
    }
}

//! What a formula means.

#![deny(warnings)]

use monk::formula;
use std::cell::RefCell;
use std::f64::consts::PI;
use std::hint::black_box;

#[test]
fn every_number_becomes_a_float_as_a_cast_would_make_it() {
    let (a, b, c) = (1, -3.0f32, 2u64);
    assert_eq!(formula!((-b + sqrt(b ^ 2 - 4 * a * c)) / (2 * a)), 2.0);
    assert_eq!(
        [formula!(3u8 - 5u8), formula!(b'a' + 0x10), formula!(0.1f32 + 0), formula!(7 % 4)],
        [-2.0, 113.0, 0.1f32 as f64, 3.0]
    );
    // By way of an `f64`, this would be rounded twice.
    let large = black_box((1u64 << 60) + (1 << 36) + 1);
    assert_eq!(
        [
            formula!(f32: large + 0),
            formula!(const f32: large + 0),
            formula!(f32: 1152921573326323713)
        ],
        [large as f32; 3]
    );
}

#[test]
fn references_and_packed_fields_are_read_and_nothing_is_moved() {
    #[repr(C, packed)]
    struct Header(u8, u32);
    let (header, mut x, shared) = (Header(1, 6), 3.0f32, &&4u8);
    let exclusive = &mut x;
    assert_eq!(formula!(exclusive * exclusive + shared + header.1 / header.0), 19.0);
    assert!(formula!(header.0 < header.1));
    *exclusive = formula!(f32: *exclusive ^ 2 * **shared);
    assert_eq!(x, 36.0);
}

#[test]
fn powers_group_as_on_paper() {
    let (x, n) = (3, black_box(2u8));
    assert_eq!(
        [
            formula!(-x ^ 2),
            formula!(2 ^ x ^ 2),
            formula!(2 ^ -x),
            formula!(x ^ 2 / 2),
            formula!((-x) ^ n)
        ],
        [-9.0, 512.0, 0.125, 4.5, 9.0]
    );
    let y = black_box(1.1f64);
    assert_eq!(
        [
            formula!(y ^ 2),
            formula!(y ^ 2.0),
            formula!(y ^ 7),
            formula!(pow(y, -7)),
            formula!(y ^ 7.0)
        ],
        [y * y, y * y, y.powi(7), y.powi(-7), y.powf(7.0)]
    );
}

#[test]
fn the_names_are_the_calculators_and_each_can_be_escaped() {
    fn sqrt(_: f64) -> u8 {
        7
    }
    let (pi, e, x, nan) = (1, 2, -4, f64::NAN);
    assert_eq!(
        [formula!(pi), formula!({ pi } + e), formula!(sqrt(-x)), formula!((sqrt)(4) + 0)],
        [PI, 3.0, 2.0, 7.0]
    );
    assert_eq!(
        formula!(
            hypot(3, x)
                + clamp(x, 0, 1)
                + sign(x)
                + sign(0 * x)
                + max(x, nan, 1)
                + min(nan, 2)
                + abs(x)
        ),
        11.0
    );
}

#[test]
#[should_panic = "needs `low <= high`"]
fn bounds_in_the_wrong_order_panic() {
    let high = black_box(-1);
    black_box(formula!(clamp(3, 0, high)));
}

#[test]
fn operands_run_once_from_left_to_right_and_a_chain_stops_at_a_failure() {
    let log = RefCell::new(Vec::new());
    let f = |x: f64| {
        log.borrow_mut().push(x);
        x
    };
    assert_eq!(
        (formula!(f(2) ^ f(1) ^ 2 + max(f(3), f(4), f(5)) ^ 2), log.take()),
        (27.0, vec![2.0, 1.0, 3.0, 4.0, 5.0])
    );
    assert_eq!(
        (formula!(f(1) < f(2) <= f(2) < f(3)), log.take()),
        (true, vec![1.0, 2.0, 2.0, 3.0])
    );
    assert_eq!((formula!(f(3) > f(2) > f(2) >= f(0)), log.take()), (false, vec![3.0, 2.0, 2.0]));
    assert!(formula!((1 < 2) == (2 < 3)));
}

#[test]
fn conditions_take_bools_and_compare_whatever_rust_can() {
    #[derive(PartialEq)]
    enum Shape {
        Round,
        Square,
    }
    let (on, shape, name, index, length) = (true, Shape::Round, String::from("a"), -1i8, 2usize);
    let other = Shape::Square;
    assert!(formula!(on and not (shape == other) and name == "a" and index < length));
    assert_eq!(
        formula!(if shape == Shape::Round {
            index
        } else if on {
            2
        } else {
            length
        }),
        -1.0
    );
    assert_eq!(
        formula!(
            match length {
                0 => index,
                n if n / 4 > 0.25 => n / 4,
                _ => unreachable!(),
            } * 2
        ),
        1.0
    );
    assert_eq!(formula!(if let Some(x) = Some({ length }) { x / 4 } else { 0 }), 0.5);
    assert!(formula!(if on { on } else { on == on }));
}

#[test]
#[allow(deprecated, reason = "`{ 7 / 2 }` and `{ i ^ 3 }` get warnings")]
fn rust_resumes_in_an_index_a_methods_arguments_and_a_block() {
    let (xs, i, x) = ([1u8, 2, 4], 1, 3.0f64);
    assert_eq!(formula!(xs[i + 1] / xs[i / 2] + x.powi(7 / 3) + { 7 / 2 } + xs[{ i ^ 3 }]), 20.0);
    assert_eq!(formula!(xs.iter().map(|x| formula!(x ^ 2)).sum::<f64>() / xs.len()), 7.0);
    assert_eq!(
        (formula!((1 + x).sqrt() + 4.sqrt()), formula!(round(x / 2 * 85) as u8)),
        (4.0, 128)
    );
    assert_eq!(formula!(true as u8 / 2 + 300u16 as u8), 44.5);
}

#[test]
fn a_function_of_your_own_takes_formulas_and_whatever_else_it_likes() {
    fn mixed(x: f64, count: u32, cast: u8, text: String, flag: bool, items: &[u8]) -> f64 {
        x + f64::from(count + u32::from(cast))
            + (text.len() + usize::from(flag) + items.len()) as f64
    }
    let (n, text, flag, items) = (3, String::from("ab"), true, vec![0]);
    assert_eq!(formula!(mixed(n / 2, { n - 1 }, n as u8, text, flag, &items)), 10.5);
}

#[test]
fn tuples_arrays_fields_and_an_assignment_hold_formulas() {
    #[derive(Debug, PartialEq)]
    struct Point {
        x: f64,
        id: u8,
    }
    let (n, id, mut ys) = (3, 7, [0.0; 2]);
    assert_eq!(
        formula!((n / 2, [n, 1], Point { x: n, id })),
        (1.5, [3.0, 1.0], Point { x: 3.0, id })
    );
    formula!(ys[n - 2] = n ^ 2 / 2);
    formula!(ys[0] += n / 2);
    assert_eq!(ys, [1.5, 4.5]);
}

#[test]
fn the_statements_of_a_branch_are_formulas_too() {
    fn density(x: i32, xs: &[u8]) -> f64 {
        formula!(if x > 0 {
            let (half, mut total) = (1 / 2, x);
            let index: usize = { xs.len() / 2 };
            total += x ^ 2;
            assert!(index < xs.len());
            half * total + xs[index] / 2
        } else if x == 0 {
            return 1 / 4;
        } else {
            let whole = { x };
            whole
        })
    }
    assert_eq!([3, 0, -2].map(|x| density(x, &[0, 1, 2])), [6.5, 0.25, -2.0]);

    const SQUARES: [u8; 3] = monk::tabulate!(|i| if i > 0 {
        let i = i + 1;
        i ^ 2
    } else {
        0
    });
    let generic = formula!(core::primitive::f32: 2 * match SQUARES[1] { 4 => { let d = SQUARES[2] / 2; d } _ => 0 });
    assert_eq!((SQUARES, generic), ([0, 4, 9], 9.0));
}

#[test]
fn a_forwarded_expression_is_one_operand_with_rusts_value() {
    macro_rules! power {
        ($type:ty: $base:expr, $exponent:literal) => { formula!($type: $base ^ $exponent) };
    }
    let (a, pi) = (1.0, 3u8);
    assert_eq!([power!(f64: a + 2.0, 2), power!(f64: 7 / 2, 2), power!(f64: pi, 2)], [9.0; 3]);
    const FOLDED: f32 = power!(f32: -2, -1);
    assert_eq!(FOLDED, -0.5);
}

#[test]
fn constants_fold_in_the_formulas_type_and_variables_follow_ieee() {
    const WIDE: f64 = formula!(16777216 + 1 - 16777216);
    const NARROW: f32 = formula!(f32: 16777216 + 1 - 16777216);
    const SINE: f32 = formula!(f32: sin(9830.398));
    assert_eq!((WIDE, NARROW, SINE), (1.0, 0.0, monk::math::f32::sin(9830.398)));
    let zero = 0;
    assert_eq!((formula!(1 / zero), formula!(-1 / 0)), (f64::INFINITY, f64::NEG_INFINITY));
    assert!(formula!(sqrt(zero - 1)).is_nan());
}

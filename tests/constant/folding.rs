//! Folding, the built-ins and `constant!`.

use monk::{constant, monk};
use std::f64::consts::{PI, SQRT_2};
use std::hint::black_box;

#[test]
fn unsuffixed_integers_are_exact_and_take_their_type_last() {
    let (byte, wide, lowest): (u8, u128, i64) =
        (monk!(200 + 100 - 100), monk!((1 << 128) - 1), monk!(-(1 << 63)));
    assert_eq!((byte, wide, lowest), (200, u128::MAX, i64::MIN));
    assert_eq!(monk!((1 << 250) / (1 << 248) + pow(10, 70) / pow(10, 69)), 14);
    assert_eq!(
        [
            monk!(-7 / 2),
            monk!(-7 % 2),
            monk!(-7 >> 1),
            monk!(-1 >> 9999),
            monk!(pow(-1, 1000000001))
        ],
        [-3, -1, -4, -1, -1]
    );
}

#[test]
fn a_folded_call_is_a_literal() {
    enum Flag {
        Write = monk!(1 << 9),
    }
    assert_eq!(Flag::Write as u32, 512);
    assert_eq!(concat!(monk!(1 + 2 * 3), " ", monk!(1 << 20)), "7 1048576");
    assert!(matches!(
        black_box((-4, true, 1.5, 97)),
        (monk!(1 - 5), monk!(1 < 2), monk!(3 / 2.0), monk!('a' as u32))
    ));
}

#[test]
fn what_depends_on_a_hidden_type_is_left_to_rustc() {
    let (a, b, c): (u8, i32, u8) = (monk!(~5), monk!(~5), monk!(~0 >> 1));
    assert_eq!(
        (a, b, c, monk!(~0usize), monk!(-1i64 as usize)),
        (250, -6, 127, usize::MAX, usize::MAX)
    );
}

#[test]
fn only_whole_subtrees_fold() {
    let (large, nan, zero) = black_box((1e16, f64::NAN, -0.0f64));
    assert_eq!(monk!(large + 1.0 + 1.0), 1e16);
    assert!(monk!(nan * 0.0).is_nan() && monk!(zero + 0.0).is_sign_positive());
    assert_eq!(monk!(16777216f32 + 1.0 + 1.0), 16_777_216.0);
    assert!(monk!(true or 1 / 0 is 0) && !monk!(false and nan > sqrt(-1)));
}

#[test]
#[allow(clippy::zero_divided_by_zero)]
fn floats_keep_their_special_values_and_round_once() {
    let (up, down, nan): (f32, f64, f64) =
        (monk!(1.0 / 0.0), monk!(-1e308 * 10.0), monk!(0.0 / 0.0));
    assert!(up == f32::INFINITY && down == f64::NEG_INFINITY && nan.is_nan());
    let (narrow, wide): (f32, f64) = (monk!(1 + pow(2.0, -24)), monk!(1 + pow(2.0, -24)));
    assert_eq!(
        (narrow, wide - 1.0, monk!((1 + pow(2.0, -24)) as f32)),
        (1.0, 1.0 / 16_777_216.0, 1.0)
    );
    // Just above halfway between two `f32`s, but exactly halfway once it is an `f64`.
    assert_eq!(monk!(1.0000000596046448 * 1f32), 1.000_000_1);
    assert_eq!(
        monk!(((1 << 60) + (1 << 36) + 1) as f32),
        black_box((1u64 << 60) + (1 << 36) + 1) as f32
    );
}

#[test]
#[allow(deprecated, reason = "`7 / 2 * 1.0` warns")]
fn an_integer_beside_a_visible_float_becomes_one() {
    let (x, n) = black_box((4.0, 3));
    assert_eq!(
        [
            monk!(10 / 4.0),
            monk!(7 / 2 * 1.0),
            monk!(2 * sqrt(x) + 1),
            monk!(n as f64 / 2),
            monk!(min(sqrt(x), 1))
        ],
        [2.5, 3.0, 5.0, 1.5, 1.0]
    );
}

#[test]
fn built_ins_on_variables_are_the_standard_librarys() {
    macro_rules! same_as_std {
        ($x:expr => $($name:ident)+) => {$(
            let x = black_box($x);
            assert_eq!((monk!($name(x)), monk!($name(&x))), (x.$name(), x.$name()));
        )+};
    }
    same_as_std!(0.7f32 => abs sqrt exp ln log2 log10 sin cos tan asin acos atan floor ceil round);
    same_as_std!(0.7f64 => abs sqrt exp ln log2 log10 sin cos tan asin acos atan floor ceil round);
    let (x, n) = black_box((1.5, -3));
    assert_eq!(
        (monk!(log(x)), monk!(pow(x, x)), monk!(pow(2.0, n))),
        (1.5f64.ln(), 1.5f64.powf(1.5), 0.125)
    );
    assert_eq!(
        [monk!(abs(n)), monk!(min(n, 2)), monk!(max(n, 2)), monk!(pow(n, 3))],
        [3, -3, 2, -27]
    );
    assert_eq!(monk!(pow(-1f32, black_box(u64::MAX))), -1.0);
}

#[test]
fn a_path_or_parentheses_reach_your_own_function() {
    fn log(x: i32) -> i32 {
        x + 1
    }
    assert_eq!(monk!((log)(1)), 2);
    assert_eq!(monk!(i32::abs(-2)), 2);
}

#[test]
fn constant_takes_named_constants_and_gives_the_folders_bits() {
    struct Unit;
    impl Unit {
        const TWO: f64 = 2.0;
        const SINGLE: f32 = 2.0;
    }
    fn scale<const N: u32>() -> f64 {
        constant!(1 / sqrt(N as f64))
    }
    const BASE: i8 = -2;
    assert_eq!((constant!(sqrt(Unit::TWO)), monk!(4 * atan(1)), scale::<16>()), (SQRT_2, PI, 0.25));
    assert_eq!(constant!(sin(Unit::TWO) + pow(Unit::TWO, 0.3)), monk!(sin(2) + pow(2, 0.3)));
    assert_eq!(
        constant!(exp(Unit::SINGLE) + pow(Unit::SINGLE, -3)),
        monk!(exp(2f32) + pow(2f32, -3))
    );
    assert_eq!(
        [
            constant!(pow(BASE, 7)),
            constant!(abs(BASE)),
            constant!(max(BASE, 1)),
            constant!(pow(BASE, 0))
        ],
        [-128, 2, 1, 1]
    );
}

#[test]
fn folding_constant_and_eval_give_the_bits_of_monk_math() {
    const X: f64 = 0.7;
    let evaluated = monk::ast!(cos(0.7)).eval(&monk::Env::new());
    assert_eq!([monk!(cos(0.7)), constant!(cos(X))], [monk::math::cos(X); 2]);
    assert_eq!(evaluated, Ok(monk::math::cos(X).into()));
    assert_eq!([monk!(pow(0.7, 2.2)), constant!(pow(X, 2.2))], [monk::math::powf(X, 2.2); 2]);
}

/// The `f64` sine of this is halfway between two `f32`s.
#[test]
fn a_built_in_on_an_f32_is_rounded_only_once() {
    const X: f32 = 9830.398;
    assert_eq!([monk!(sin(9830.398f32)), constant!(sin(X))], [-0.34761325; 2]);
    const BASE: f32 = -1.0000001;
    let expected = monk::math::f32::powi(BASE, 16_777_217);
    assert_eq!(
        [monk!(pow(-1.0000001f32, 16_777_217)), constant!(pow(BASE, 16_777_217))],
        [expected; 2]
    );
}

//! The `const` math against mpmath. Run with `--nocapture` to see the worst error of each function.

use monk::__private::constant;
use monk_runtime::math;
use std::collections::BTreeMap;

macro_rules! call {
    ($name:expr, $x:expr, $y:expr) => {
        call!($name, $x, $y; sqrt exp ln log2 log10 sin cos tan asin acos atan)
    };
    ($name:expr, $x:expr, $y:expr; $($function:ident)+) => {
        match $name {
            $(stringify!($function) => constant::$function($x),)+
            _ => constant::pow($x, $y),
        }
    };
}

#[test]
fn every_function_is_within_0_501_ulp() {
    let mut worst = BTreeMap::new();
    for row in include_str!("../data/reference.tsv").lines() {
        let [name, kind, x, y, nearest, offset] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let [x, y, nearest] =
            [x, y, nearest].map(|bits| f64::from_bits(u64::from_str_radix(bits, 16).unwrap()));
        // Neighbouring floats have neighbouring bits.
        let places_apart = if kind == "f32" {
            i128::from(call!(name, x as f32, y as f32).to_bits())
                - i128::from((nearest as f32).to_bits())
        } else {
            i128::from(call!(name, x, y).to_bits()) - i128::from(nearest.to_bits())
        };
        let error = (places_apart as f64 * nearest.signum() - offset.parse::<f64>().unwrap()).abs();
        assert!(error < 0.501, "{name}({x:e}, {y:e}) in {kind} is off by {error} ulp");
        let entry = worst.entry((name, kind)).or_insert(0.0);
        *entry = error.max(*entry);
    }
    assert_eq!(worst.len(), 24);
    worst.iter().for_each(|((name, kind), error)| println!("{name} {kind} {error:.4}"));
}

#[test]
fn representable_answers_are_exact_and_ties_go_to_even() {
    for exponent in -1074..=1023 {
        let power = math::pow(2.0, exponent.into());
        assert_eq!(
            (power.to_bits() << 12 == 0 || power.to_bits().is_power_of_two(), math::log2(power)),
            (true, exponent.into())
        );
    }
    for exponent in -323..=308 {
        let literal: f64 = format!("1e{exponent}").parse().unwrap();
        assert_eq!(math::pow(10.0, exponent.into()), literal);
        assert!(exponent < -300 || math::log10(literal) == f64::from(exponent));
    }
    for root in (1..3000).map(f64::from) {
        assert_eq!(
            [math::sqrt(root * root), math::pow(root * root, 0.5), math::pow(root, 3.0)],
            [root, root, root * root * root]
        );
    }
}

#[test]
fn special_values_are_ieees() {
    let magnitudes = [
        0.0,
        5e-324,
        f64::MIN_POSITIVE,
        0.49999999999999994,
        0.5,
        1.0,
        2.0,
        2.5,
        3.0,
        4503599627370495.5,
        f64::MAX,
        f64::INFINITY,
        f64::NAN,
    ];
    let values = || magnitudes.into_iter().flat_map(|magnitude| [magnitude, -magnitude]);
    // The platform's ordinary results may be an ulp or two out, but its special ones are exact.
    let agree = |ours: f64, theirs: f64| {
        let is_special = !theirs.is_normal() || theirs.fract() == 0.0 && theirs.abs() < 1e15;
        ours.is_nan() && theirs.is_nan()
            || ours.to_bits().abs_diff(theirs.to_bits()) <= if is_special { 0 } else { 2 }
    };
    macro_rules! compare {
        ($($name:ident)+) => {$(
            for x in values() {
                assert!(agree(math::$name(x), x.$name()), "{}({x:e})", stringify!($name));
            }
        )+};
    }
    compare!(sqrt exp ln log2 log10 sin cos tan asin acos atan floor ceil round);
    for (x, y) in values().flat_map(|x| values().map(move |y| (x, y))) {
        assert!(agree(math::pow(x, y), x.powf(y)), "pow({x:e}, {y:e})");
    }
}

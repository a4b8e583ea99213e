//! The tables and the quick paths' bounds, against the slow path.

extern crate std;

use crate::double::Double;
use crate::estimate::{Effort, Estimate};
use crate::exponential::{exp_m1_with, quick_exp};
use crate::hyperbolic::{area_with, atanh_with, cosh_with, tanh_with, twice_sinh_with};
use crate::inverse_trig::{angle_with, other_leg};
use crate::logarithm::{ln_1p_with, log_with, quick_ln, rough_ln};
use crate::power::quick_power;
use crate::reduction::reduce;
use crate::root::quick_sqrt;
use crate::trig::{sin_with, tan_with};
use crate::{slow, tables};
use std::format;

type Formula = &'static dyn Fn(f64, Effort) -> Estimate;

fn distance(a: Double, b: Double) -> f64 {
    a.add(b.times_exactly(-1.0)).high.abs()
}

#[track_caller]
fn assert_near((high, low): (f64, f64), expected: Double, tolerance: f64) {
    let off = distance(Double::sum(high, low), expected);
    assert!(off <= tolerance, "{high:e} + {low:e} is off by {off:e}");
}

#[test]
fn each_row_of_each_table_is_what_the_slow_path_gives() {
    let times = |unit: Double, count: usize, per: f64| unit.mul(Double::of(count as f64 / per));
    assert_near(tables::exponential::STEP, times(slow::ln(2.0), 1, 128.0), 1e-29);
    for (j, &row) in tables::exponential::POWERS.iter().enumerate() {
        assert_near(row, slow::exp(times(Double::LN_2, j, 128.0)).unscaled(), 2e-24);
    }
    assert_near(tables::logarithm::LN_2, slow::ln(2.0), 1e-29);
    for &(c, high, low) in tables::logarithm::INVERSES {
        assert_near((-high, -low), slow::ln(c as f64 / 256.0), 1e-29);
    }
    for (j, &row) in tables::inverse_trig::ANGLES.iter().enumerate() {
        assert_near(row, slow::atan(Double::of(j as f64 / 64.0)), 1e-30);
    }
    let (first, second, third) = tables::trig::STEP;
    let pi = slow::atan(Double::ONE).times_exactly(4.0);
    assert_near((second, third), times(pi, 1, 256.0).plus(-first), 1e-32);
    for (k, &(sin, sin_low, cos, cos_low)) in tables::trig::SINES.iter().enumerate() {
        let quarters = (k as i64 + 64) / 128;
        let rest = pi.mul(Double::of((k as i64 - 128 * quarters) as f64 / 256.0));
        assert_near((sin, sin_low), slow::sin(quarters, rest), 1e-30);
        assert_near((cos, cos_low), slow::sin(quarters + 1, rest), 1e-24);
    }
}

/// Twice an angle is twice its reduction, which ties each bit of 2/π to the ones before it.
#[test]
fn the_bits_of_two_over_pi_double_an_angle_at_every_exponent() {
    let angle = |x: f64| {
        let reduced = reduce(x, 2);
        Double::HALF_PI.mul(Double::of((reduced.steps & 3) as f64)).add(reduced.rest)
    };
    assert_near((1.2345, 0.0), angle(1.2345), 1e-30);
    for exponent in 0..1022 {
        let x = 1.2345 * crate::parts::power_of_two(exponent);
        let (difference, turn) = (
            angle(x).times_exactly(2.0).add(angle(2.0 * x).times_exactly(-1.0)),
            Double::PI.times_exactly(2.0),
        );
        let turns = Double::of(crate::round(difference.high / turn.high));
        assert!(distance(difference, turn.mul(turns)) < 1e-29, "2^{exponent}");
    }
}

/// From 0 to 1, by a Weyl sequence.
fn fractions(step: u64) -> impl Iterator<Item = f64> {
    (1..=20_000u64).map(move |index| index.wrapping_mul(step) as f64 / 18_446_744_073_709_551_616.0)
}

/// Arguments from `low` to `high`, spread evenly and then by their exponents.
fn between(low: f64, high: f64) -> impl Iterator<Item = f64> {
    let evenly = fractions(0x9e37_79b9_7f4a_7c15).map(move |part| low + part * (high - low));
    let bits =
        move |part: f64| low.to_bits() + (part * (high.to_bits() - low.to_bits()) as f64) as u64;
    evenly.chain(fractions(0x6a09_e667_f3bc_c909).map(move |part| f64::from_bits(bits(part))))
}

/// Prints how much of the bound was used, and fails if it was passed or is too wide to be of use.
fn check(
    name: &str,
    arguments: impl Iterator<Item = f64>,
    both: impl Fn(f64) -> (Estimate, Double),
) {
    let (mut worst, mut in_doubt, mut count) = (0.0f64, 0, 0);
    for x in arguments {
        let (quick, truth) = both(x);
        let used = distance(quick.value(), truth) / (quick.error.abs() + truth.high.abs() * 1e-23);
        assert!(used <= 1.0, "{name}({x:e}) is off by {used} times its bound");
        worst = worst.max(used);
        count += 1;
        in_doubt += crate::estimate::rounded_or!(quick, f64::NAN).is_nan() as u32;
    }
    let summary = format!("{name}: {worst:.2} of the bound, {in_doubt} of {count} in doubt");
    std::println!("{summary}");
    assert!(in_doubt * 100 < count, "{summary}");
}

#[test]
fn each_quick_path_is_within_its_bound() {
    let scaled = |(estimate, scale): (Estimate, f64), truth: crate::parts::Scaled| {
        (estimate, truth.value.times_exactly(crate::parts::power_of_two(truth.twos) / scale))
    };
    let signed = |low, high| between(low, high).flat_map(|x| [x, -x]);
    check("sqrt", between(1e-280, 1e280).chain(between(1.0, 4.0)), |x| {
        (quick_sqrt(x), crate::root::wide_sqrt(Double::of(x)))
    });
    check("exp", signed(1e-9, 700.0), |x| scaled(quick_exp(x, 0.0), slow::exp(Double::of(x))));
    let positive = between(1e-300, 1e300)
        .chain(between(0.7, 1.42))
        .chain(signed(1e-15, 0.02).map(|t| 1.0 + t));
    check("rough ln", between(1e-300, 1e300).chain(between(0.5, 2.0)), |x| {
        (rough_ln(x), slow::ln(x))
    });
    check("ln", positive, |x| (quick_ln(x), slow::ln(x)));
    for y in [2.2, -0.37, 91.7] {
        check("powf", between(0.001, 1000.0), |x| {
            scaled(quick_power(x, y).ok().unwrap(), slow::exp(slow::ln(x).mul(Double::of(y))))
        });
    }
    let formulas: [(&str, f64, f64, Formula); 16] = [
        ("sin", 1e-8, 1e300, &|x, effort| sin_with(x, 0, effort)),
        ("near sin", 1e-8, 65536.0, &|x, effort| sin_with(x, 0, effort)),
        ("near cos", 1e-8, 65536.0, &|x, effort| sin_with(-x, 1, effort)),
        ("tan", 1e-8, 1e6, &tan_with),
        ("exp_m1", 1e-17, 0.2, &exp_m1_with),
        ("exp_m1 below 0", 1e-17, 30.0, &|x, effort| exp_m1_with(-x, effort)),
        ("ln_1p", 1e-12, 3.0, &ln_1p_with),
        ("log10", 0.01, 3.0, &|x, effort| log_with(x, Double::LOG10_E, effort)),
        ("atan", 1e-8, 4.0, &|x, effort| angle_with(Double::of(x), Double::ONE, false, effort)),
        ("acos", 1e-8, 0.999, &|x, effort| angle_with(other_leg(x), Double::of(x), true, effort)),
        ("asin", 1e-8, 0.999, &|x, effort| angle_with(Double::of(x), other_leg(x), false, effort)),
        ("sinh", 1e-8, 5.0, &twice_sinh_with),
        ("cosh", 1e-8, 5.0, &cosh_with),
        ("tanh", 1e-8, 5.0, &tanh_with),
        ("asinh", 1e-8, 5.0, &|x, effort| area_with(x, 1.0, effort)),
        ("atanh", 1e-8, 0.999, &atanh_with),
    ];
    for (name, low, high, formula) in formulas {
        check(name, between(low, high), |x| {
            (formula(x, Effort::Quick), formula(x, Effort::Full).value())
        });
    }
}

//! Each function of a formula against `monk::math`, over its whole domain. `tests/fixtures/libm` runs
//! this file without `std`.

use monk::formula;

/// The most units in the last place by which a function may differ.
const MOST: u64 = 4;

/// Where functions overflow, have a pole or change their method.
const ENDS: [f64; 14] = [
    0.0,
    0.5,
    1.0,
    2.0,
    22.0,
    88.8,
    103.0,
    709.8,
    745.0,
    1.8446744e19,
    1.3407807929942597e154,
    f32::MAX as f64,
    f64::MAX,
    f64::INFINITY,
];

/// The same on every run, from SplitMix64.
fn random_words() -> impl FnMut() -> u64 {
    let mut state = 2026u64;
    move || {
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (state ^ state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }
}

macro_rules! accuracy {
    ($module:ident $float:ident $bits:ident) => {
        mod $module {
            use super::*;

            /// A quarter are any bits at all. The rest are near an end, at a distance of any size.
            fn arguments() -> Vec<$float> {
                let mut random = random_words();
                let mut argument = || {
                    let end = (ENDS[random() as usize % ENDS.len()] as $float).to_bits();
                    let distance = random() as $bits >> (4 + random() % u64::from($bits::BITS - 4));
                    let bits = [end.wrapping_add(distance), end.saturating_sub(distance), end.saturating_sub(distance % 4), random() as $bits];
                    $float::from_bits(bits[random() as usize % 4]) * [1.0, -1.0][random() as usize % 2]
                };
                (0..20_000).map(|_| argument()).collect()
            }

            fn assert_near(what: &str, arguments: [$float; 2], ours: $float, exact: $float) {
                let is_near = if exact.is_nan() || ours.is_nan() {
                    exact.is_nan() && ours.is_nan()
                } else {
                    u64::from(ours.to_bits().abs_diff(exact.to_bits())) <= MOST
                };
                assert!(is_near, "{what} at {arguments:?} is {ours:?}, and not {exact:?}");
            }

            #[test]
            fn each_function_is_within_a_few_units_of_the_correctly_rounded_one() {
                let arguments = arguments();
                each_function!($float arguments assert_near);
            }

            #[test]
            fn a_large_whole_exponent_is_as_accurate_as_powf_and_keeps_the_sign() {
                let near_one = (0..2000).map(|step| 1.0 + (step - 1000) as $float * $float::EPSILON);
                for x in near_one.flat_map(|x| [x, -x]).chain(arguments()) {
                    each_power!($float x assert_near: 33, -33, -310, 44100, 16777217, -16777217, 1073741887);
                }
            }
        }
    };
}

macro_rules! each_function {
    ($float:ident $arguments:ident $assert:ident) => {
        each_function!($float $arguments $assert x y:
            sqrt(x) cbrt(x) exp(x) exp2(x) exp_m1(x) ln(x) ln_1p(x) log2(x) log10(x) sin(x) cos(x) tan(x)
            asin(x) acos(x) atan(x) sinh(x) cosh(x) tanh(x) asinh(x) acosh(x) atanh(x) floor(x) ceil(x)
            round(x) trunc(x) hypot(x, y) atan2(x, y) pow(x, y))
    };
    ($float:ident $arguments:ident $assert:ident $x:ident $y:ident: $($name:ident $list:tt)+) => {$({
        fn generic<T: num_traits::Float>([$x, $y]: [T; 2]) -> T {
            let _ = $y;
            formula!(T: $name $list)
        }
        for pair in $arguments.windows(2) {
            let [$x, $y] = [pair[0], pair[1]];
            let exact = formula!(const $float: $name $list);
            for ours in [formula!($float: $name $list), formula!(any $float: $name $list), generic([$x, $y])] {
                $assert(stringify!($name), [$x, $y], ours, exact);
            }
        }
    })+};
}

macro_rules! each_power {
    ($float:ident $x:ident $assert:ident: $($exponent:literal),+) => {$({
        // An `f64` holds each of these exponents.
        let exact = monk::math::powf($x.into(), f64::from($exponent)) as $float;
        fn generic<T: num_traits::Float>($x: T) -> T {
            formula!(T: $x ^ $exponent)
        }
        let all = [formula!($float: $x ^ $exponent), formula!(any $float: $x ^ $exponent), formula!(const $float: $x ^ $exponent), generic($x)];
        for ours in all {
            $assert("a power", [$x, f64::from($exponent) as $float], ours, exact);
        }
    })+};
}

accuracy!(wide f64 u64);
accuracy!(narrow f32 u32);

#[test]
fn an_odd_exponent_that_no_float_holds_keeps_its_sign() {
    let minus_one = std::hint::black_box(-1);
    assert_eq!([formula!(f32: (-1)^16777217), formula!(f32: minus_one^4294967297)], [-1.0; 2]);
    assert_eq!(
        [formula!((-1) ^ 9007199254740993), formula!(minus_one ^ -9007199254740993)],
        [-1.0; 2]
    );
}

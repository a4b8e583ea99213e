//! Every function against mpmath, against the standard library's special values, and against itself
//! in a `const`.

use std::collections::BTreeMap;
use std::hint::black_box;

/// Hands the functions of one argument, and then those of two, to a macro.
macro_rules! with_functions {
    ($then:ident $($first:tt)*) => {
        $then! {
            $($first)*
            [sqrt cbrt exp exp2 exp_m1 ln ln_1p log2 log10 sin cos tan asin acos atan sinh cosh tanh asinh
             acosh atanh floor ceil round trunc]
            [hypot powf atan2]
        }
    };
}

/// How many floats the result for a row is above the expected one.
macro_rules! places_above {
    ($float:ident $module:path, $row:ident [$($unary:ident)+] [$($binary:ident)+]) => {{
        use $module as math;
        let number = |at: usize| $row[at].parse::<$float>().unwrap();
        let result = match $row[0] {
            $(stringify!($unary) => math::$unary(number(5)),)+
            $(stringify!($binary) => math::$binary(number(5), number(6)),)+
            _ => math::powi(number(5), $row[6].parse().unwrap()),
        };
        // Neighbouring floats have neighbouring bits.
        let place = |x: $float| i128::from(x.abs().to_bits()) * if x < 0.0 { -1 } else { 1 };
        place(result) - place(number(3))
    }};
}

/// `REFERENCE=FILE` measures a larger sample, and `--nocapture` shows the worst errors.
#[test]
fn random_arguments_round_correctly_and_hard_ones_are_within_0_501() {
    let larger = std::env::var("REFERENCE").map(|file| std::fs::read_to_string(file).unwrap());
    let (mut groups, mut faults) = (BTreeMap::new(), Vec::new());
    for line in larger.as_deref().unwrap_or(include_str!("reference.txt")).lines() {
        let row: Vec<_> = line.split(' ').collect();
        let places = match row[1] {
            "f32" => with_functions!(places_above f32 monk_math::f32, row),
            _ => with_functions!(places_above f64 monk_math, row),
        };
        let error = (places as f64 - row[4].parse::<f64>().unwrap()).abs();
        if error >= 0.501 || places != 0 && row[2] == "random" {
            faults.push(line);
        }
        let (count, misrounded, worst) =
            groups.entry([row[0], row[1], row[2]]).or_insert((0, 0, 0.0));
        (*count, *misrounded, *worst) =
            (*count + 1, *misrounded + u32::from(places != 0), error.max(*worst));
    }
    for (group, (count, misrounded, worst)) in &groups {
        println!("{}: {misrounded} of {count} misrounded, at worst {worst:.4}", group.join(" "));
    }
    assert_eq!(groups.len(), 29 * 2 * 2);
    assert!(faults.is_empty(), "{} faults: {:#?}", faults.len(), &faults[..faults.len().min(20)]);
}

#[test]
fn what_a_float_can_hold_is_exact_and_ties_go_to_even() {
    use monk_math::*;
    for exponent in -1074..=1023 {
        let power = exp2(exponent.into());
        assert!(power.to_bits() << 12 == 0 || power.to_bits().is_power_of_two());
        assert_eq!((log2(power), powi(2.0, exponent)), (exponent.into(), power));
    }
    for exponent in -323..=308 {
        let literal: f64 = format!("1e{exponent}").parse().unwrap();
        assert_eq!(powi(10.0, exponent), literal);
        assert!(exponent < -300 || log10(literal) == f64::from(exponent));
    }
    for n in (1..3000).map(f64::from) {
        let roots = [sqrt(n * n), powf(n * n, 0.5), cbrt(n * n * n), hypot(3.0 * n, 4.0 * n) / 5.0];
        assert_eq!((roots, powf(n, 3.0)), ([n; 4], n * n * n));
        // Each square has one bit too many.
        let (wide, narrow) = (94_906_267.0 + 2.0 * n, 4097.0 + 2.0 * (n % 800.0) as f32);
        assert_eq!((powi(wide, 2), f32::powf(narrow, 2.0)), (wide * wide, narrow * narrow));
    }
    assert_eq!([exp2(-1075.0), hypot(3e-320, 4e-320), atan2(1.5e-323, 2.0)], [0.0, 5e-320, 5e-324]);
    assert_eq!([f32::exp2(-150.0), f32::atan2(4e-45, 2.0)], [0.0, 1e-45]);
}

/// Rounding the `f64` result again would give the other neighbour.
#[test]
fn an_f32_is_rounded_only_once() {
    let x = 9830.398;
    assert_eq!(monk_math::f32::sin(x), -0.34761325);
    assert_ne!(monk_math::sin(x.into()) as f32, -0.34761325);
}

macro_rules! special_values {
    ($float:ident $module:path, [$($unary:ident)+] [$($binary:ident)+]) => {{
        use $module as math;
        let (least, most) = ($float::from_bits(1), $float::MAX);
        let (below_half, last_half) = ($float::next_down(0.5), 1.0 / $float::EPSILON - 0.5);
        let sizes = [0.0, least, $float::MIN_POSITIVE, below_half, 0.5, 1.0, 2.0, 2.5, 3.0, 1000.0, last_half, most];
        let sizes = sizes.into_iter().chain([$float::INFINITY, $float::NAN]);
        let values = sizes.flat_map(|size| [size, -size]);
        // The platform's ordinary results may be a few places out, but its special ones are exact.
        let agree = |ours: $float, theirs: $float| {
            let is_special = !theirs.is_normal() || theirs.fract() == 0.0 && theirs.abs() < 1e6;
            ours.is_nan() && theirs.is_nan()
                || ours.to_bits().abs_diff(theirs.to_bits()) <= if is_special { 0 } else { 4 }
        };
        for x in values.clone() {
            // The standard library's own formulas for these overflow.
            let overflows = |name: &str| x.abs() == most && matches!(name, "asinh" | "acosh");
            $(assert!(agree(math::$unary(x), x.$unary()) || overflows(stringify!($unary)), "{}({x:e})", stringify!($unary));)+
            for y in values.clone() {
                $(assert!(agree(math::$binary(x, y), x.$binary(y)), "{}({x:e}, {y:e})", stringify!($binary));)+
            }
            for n in [0, 1, -1, 2, 3, -3] {
                assert!(agree(math::powi(x, n), x.powf(n as $float)), "powi({x:e}, {n})");
            }
        }
    }};
}

#[test]
fn zeros_infinities_and_nans_are_the_standard_librarys() {
    with_functions!(special_values f64 monk_math,);
    with_functions!(special_values f32 monk_math::f32,);
}

macro_rules! same_bits {
    ($float:ident $module:path, [$($unary:ident)+] [$($binary:ident)+]) => {{
        use $module as math;
        /// A third are from −2 to 2, a third from 0 to 800, and a third are any bits.
        const fn argument(index: usize) -> $float {
            let bits = (index as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            let part = bits as $float / u64::MAX as $float;
            [4.0 * part - 2.0, 800.0 * part, $float::from_bits(bits as _)][index % 3]
        }
        const fn all(index: usize) -> [$float; 29] {
            let (x, y) = (argument(index), argument(index + 303));
            [$(math::$unary(x),)+ $(math::$binary(x, y),)+ math::powi(x, index as i32 % 41 - 20)]
        }
        static COMPILED: [[$float; 29]; 300] = {
            let (mut rows, mut index) = ([[0.0; 29]; 300], 0);
            while index < rows.len() {
                rows[index] = all(index);
                index += 1;
            }
            rows
        };
        let bits = |row: [$float; 29]| row.map(|x| (!x.is_nan()).then(|| x.to_bits()));
        for (index, &row) in COMPILED.iter().enumerate() {
            assert_eq!(bits(row), bits(all(black_box(index))), "{}", argument(index));
        }
    }};
}

#[test]
fn a_const_has_the_bits_of_run_time() {
    with_functions!(same_bits f64 monk_math,);
    with_functions!(same_bits f32 monk_math::f32,);
}

/// The `f64` result of each is all but halfway between two `f32`s, and mpmath says on which side the true one is.
#[test]
fn the_closest_calls_among_all_f32s_go_the_right_way() {
    use monk_math::f32::{cos, exp, sin};
    assert_eq!([exp(-7.3525836e-3), sin(9830.398)], [0.9926744, -0.34761325]);
    assert_eq!(
        [2.8616508e15, 1.1004678e19, 1.7269983e20].map(cos),
        [0.5339164, 0.9964101, 0.969058]
    );
}

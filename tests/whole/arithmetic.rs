//! The arithmetic under `exact!` and `proven!`, against num-bigint: values, ranges and long division.

use crate::common;
use crate::oracle;
use crate::oracle::power_of_two;
use monk::__private::whole::{self, read};
use monk_runtime::whole::Big;
use monk_runtime::whole::operation::Operation;
use monk_runtime::whole::range::Range;
use num_bigint::{BigInt, Sign};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use std::fmt::Write;
use std::num::NonZero;

fn big(number: &BigInt) -> Big {
    let (sign, words) = number.to_u64_digits();
    let words = words.iter().rev();
    words
        .fold(Big::ZERO, |sum, &word| sum.shl(64).add(Big::unsigned(word.into())))
        .negated_if(sign == Sign::Minus)
}

/// Of any length up to the limit, with runs of ones and of zeros, where carries go wrong.
fn numbers() -> impl Strategy<Value = BigInt> {
    let word = prop_oneof![
        select(&[0, 1, u64::MAX, u64::MAX - 1, 1 << 63, (1 << 63) - 1][..]),
        any::<u64>()
    ];
    let magnitude =
        (prop::array::uniform4(word), prop_oneof![0..256u32, select(&[0, 64, 128, 192][..])])
            .prop_map(|(words, cut)| {
                words.into_iter().fold(BigInt::ZERO, |sum, word| (sum << 64) + word) >> cut
            });
    let magnitude = prop_oneof![6 => magnitude, 1 => (0..=256u32).prop_map(power_of_two), 1 => (0..300).prop_map(BigInt::from)];
    (magnitude, any::<bool>())
        .prop_map(|(number, is_negative)| if is_negative { -number } else { number })
}

fn holds(range: Range, value: Big) -> bool {
    Range::only(value).is_within(range) && (range.has_zero || !value.is_zero())
}

/// The value, unless the operation fails.
fn outcome(operation: Operation, a: Big, b: Big) -> Option<Big> {
    let fails = operation.divides() && b.is_zero() || operation.counts() && b.is_negative();
    (!fails).then(|| operation.of(a, b)).filter(|value| value.is_within_limit())
}

proptest! {
    #![proptest_config(common::seeded(4000))]

    #[test]
    fn every_operation_agrees_with_num_bigint(a in numbers(), b in numbers()) {
        for &operation in Operation::ALL {
            let expected = oracle::apply(operation.name(), &a, &b).ok();
            prop_assert_eq!(outcome(operation, big(&a), big(&b)), expected.as_ref().map(big), "{:?}", operation);
        }
    }

    #[test]
    fn a_wide_range_holds_the_values_at_its_ends_and_inside(
        mut a in prop::array::uniform3(numbers()),
        mut b in prop::array::uniform3(numbers()),
        operation in select(Operation::ALL),
    ) {
        a.sort();
        b.sort();
        let (a, b) = (a.each_ref().map(big), b.each_ref().map(big));
        let unlimited = Range::of(operation, Range::new(a[0], a[2]), Range::new(b[0], b[2]));
        for (a, b) in a.into_iter().flat_map(|a| b.map(|b| (a, b))) {
            let fails = operation.divides() && b.is_zero() || operation.counts() && b.is_negative();
            match outcome(operation, a, b) {
                Some(value) => prop_assert!(holds(unlimited.clamped_to_limit(), value)),
                None => prop_assert!(fails || !unlimited.is_within_limit()),
            }
        }
    }
}

#[test]
fn long_division_takes_divisors_of_every_length() {
    let mut runner = TestRunner::new(common::seeded(0));
    let mut random = || numbers().new_tree(&mut runner).unwrap().current();
    for length in 1..=257 {
        let (least, ones) = (power_of_two(length - 1), power_of_two(length) - 1);
        let mut divisors = vec![
            &least + 1,
            &ones - 1,
            &least | (random() & &ones),
            &least | (&ones >> 64),
            least,
            ones,
        ];
        divisors.retain(|divisor| *divisor > BigInt::ZERO && *divisor <= power_of_two(256));
        for divisor in divisors {
            let mut dividends =
                vec![power_of_two(256), power_of_two(256) - 1, random(), random(), random()];
            // Beside a multiple, an estimate of the quotient is most often too large.
            for quotient in [
                power_of_two(256) / &divisor,
                power_of_two(128) - 1,
                power_of_two(64) - 1,
                random() / &divisor,
            ] {
                let multiple: BigInt = quotient * &divisor;
                dividends.extend([&multiple - 1, &multiple + &divisor - 1, multiple]);
            }
            for dividend in dividends
                .iter()
                .filter(|dividend| dividend.magnitude() <= power_of_two(256).magnitude())
            {
                let expected = (big(&(dividend / &divisor)), big(&(dividend % &divisor)));
                assert_eq!(
                    big(dividend).div_rem(big(&divisor)),
                    expected,
                    "{dividend} / {divisor}"
                );
            }
        }
    }
}

/// Every range between small numbers, with its values, and again without zero.
fn small_ranges() -> Vec<(Range, Vec<Big>)> {
    let (ends, mut ranges) = ([-9, -4, -2, -1, 0, 1, 2, 3, 8], Vec::new());
    for (low, high) in ends
        .into_iter()
        .flat_map(|low| ends.map(|high| (low, high)))
        .filter(|(low, high)| low <= high)
    {
        let (range, values) =
            (Range::new(Big::signed(low), Big::signed(high)), (low..=high).map(Big::signed));
        ranges.push((range, values.clone().collect()));
        if low < 0 && high > 0 {
            ranges.push((range.without_zero(), values.filter(|value| !value.is_zero()).collect()));
        }
    }
    ranges
}

#[test]
fn a_small_range_holds_every_value() {
    let ranges = small_ranges();
    for &operation in Operation::ALL {
        for ((a_range, a_values), (b_range, b_values)) in
            ranges.iter().flat_map(|a| ranges.iter().map(move |b| (a, b)))
        {
            let range = Range::of(operation, *a_range, *b_range);
            let values = a_values
                .iter()
                .flat_map(|&a| b_values.iter().filter_map(move |&b| outcome(operation, a, b)));
            for value in values {
                assert!(
                    holds(range, value),
                    "{operation:?} of {a_range:?} and {b_range:?}: {value:?}"
                );
            }
        }
    }
}

/// Goes through the functions that `proven!` expands to, for the range that their types give.
#[test]
fn every_value_of_8_bit_operands_is_in_the_proven_range() {
    macro_rules! check {
        ($($function:ident)+) => {$(
            check!($function: u8, u8);
            check!($function: u8, i8);
            check!($function: i8, u8);
            check!($function: i8, i8);
            check!($function: NonZero<i8>, NonZero<i8>);
        )+};
        ($function:ident: $a:ty, $b:ty) => {
            let operation = *Operation::ALL.iter().find(|known| known.name() == stringify!($function)).unwrap();
            let (a_values, b_values) = (check!(@all $a), check!(@all $b));
            let range = whole::$function(read(&a_values[0].0), read(&b_values[0].0), c"").range();
            for (&(_, a), &(_, b)) in a_values.iter().flat_map(|a| b_values.iter().map(move |b| (a, b))) {
                assert!(outcome(operation, a, b).is_none_or(|value| holds(range, value)), "{operation:?} {a:?} {b:?}");
            }
        };
        (@all $type:ty) => {
            (-128..256).filter_map(|n| Some((n.to_string().parse::<$type>().ok()?, Big::signed(n)))).collect::<Vec<_>>()
        };
    }
    check!(add sub mul div div_floor div_ceil div_round rem pow shl shr and or xor min max lt);
}

/// An expression for `exact!`, and the same in postfix order for the oracle.
fn expressions() -> impl Strategy<Value = (String, String)> {
    const LEAVES: &[&str] =
        &["a", "b", "c", "a", "b", "c", "0", "1", "3", "64", "255", "18446744073709551616"];
    const SHAPES: &[(&str, &str)] = &[
        ("(X + Y)", "add"),
        ("(X - Y)", "sub"),
        ("(X * Y)", "mul"),
        ("(X * Y)", "mul"),
        ("(X / Y)", "div"),
        ("(X % Y)", "rem"),
        ("floor(X / Y)", "div_floor"),
        ("ceil(X / Y)", "div_ceil"),
        ("round(X / Y)", "div_round"),
        ("(X << Y)", "shl"),
        ("(X >> Y)", "shr"),
        ("(X << (Y & 63))", "63 and shl"),
        ("pow(X, Y)", "pow"),
        ("pow(X, Y & 3)", "3 and pow"),
        ("(X & Y)", "and"),
        ("(X | Y)", "or"),
        ("(X ^ Y)", "xor"),
        ("min(X, Y)", "min"),
        ("max(X, Y)", "max"),
        ("((X < Y) as u8)", "lt"),
        ("((X >= Y) as u8)", "ge"),
        ("((X == Y) as u8)", "eq"),
        ("(X + -Y)", "neg add"),
        ("(X - abs(Y))", "abs sub"),
        ("(X * (Y as i64))", "i64 mul"),
        ("(X - (Y as u32))", "u32 sub"),
    ];
    let leaf = select(LEAVES).prop_map(|leaf| (leaf.to_string(), leaf.to_string()));
    let grow = |inner: BoxedStrategy<(String, String)>| {
        (inner.clone(), inner, select(SHAPES)).prop_map(|(x, y, (shape, postfix))| {
            (shape.replace('X', &x.0).replace('Y', &y.0), format!("{} {} {postfix}", x.1, y.1))
        })
    };
    grow(leaf.prop_recursive(3, 6, 2, grow).boxed())
}

#[test]
fn random_expressions_on_mixed_types_agree_with_num_bigint() {
    const TYPES: &[&str] =
        &["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];
    // The second ending shows a wide value too, where the first would only overflow.
    let cases = (expressions(), prop::array::uniform4(select(TYPES)), any::<bool>());
    let (mut runner, mut body) = (TestRunner::new(common::seeded(0)), String::new());
    for _ in 0..400 {
        let ((text, postfix), [a, b, c, result], is_reduced) =
            cases.new_tree(&mut runner).unwrap().current();
        let (text, postfix) = match is_reduced {
            false => (format!("{text} as {result}"), format!("{postfix} {result}")),
            true => {
                (format!("({text} % 1000000007) as i32"), format!("{postfix} 1000000007 rem i32"))
            }
        };
        let types = format!("{:?}", [a, b, c]);
        writeln!(body, "values += check({types}, {postfix:?}, |a: {a}, b: {b}, c: {c}| monk::exact!({text}).map(Into::into));").unwrap();
    }
    let program = format!(
        "#![allow(unused_variables, deprecated)]
        #[path = {:?}] mod oracle;
        use num_bigint::BigInt;
        fn check<A, B, C>(types: [&str; 3], postfix: &str, run: fn(A, B, C) -> Result<BigInt, monk::ArithError>) -> usize
        where A: Copy + TryFrom<BigInt> + Into<BigInt>, B: Copy + TryFrom<BigInt> + Into<BigInt>, C: Copy + TryFrom<BigInt> + Into<BigInt> {{
            let (bs, cs, mut values) = (oracle::extremes::<B>(types[1]), oracle::extremes::<C>(types[2]), 0);
            for a in oracle::extremes::<A>(types[0]) {{ for &b in &bs {{ for &c in &cs {{
                let inputs = [a.into(), b.into(), c.into()];
                let expected = oracle::evaluate(postfix, inputs.clone());
                assert_eq!(run(a, b, c).map_err(|error| error.kind()), expected, \"{{postfix}} on {{types:?}} {{inputs:?}}\");
                values += usize::from(expected.is_ok());
            }} }} }}
            values
        }}
        fn main() {{ let mut values = 0;\n{body} assert!(values > 100_000, \"only {{values}} gave a value\"); }}",
        concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/whole_oracle.rs"),
    );
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/whole_numbers.rs");
    std::fs::write(path, program).unwrap();
    trybuild::TestCases::new().pass(path);
}

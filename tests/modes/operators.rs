//! `checked!`, `wrapping!` and `saturating!`.

use crate::common;
use monk::ArithKind::{DivisionByZero, NotFinite, Overflow};
use monk::{ArithError, ArithKind, checked, ops, saturating, wrapping};
use num_bigint::{BigInt, BigUint};
use proptest::prelude::*;
use rust_decimal::Decimal;
use std::time::{Duration, Instant};

fn kind<T>(result: Result<T, ArithError>) -> Result<T, ArithKind> {
    result.map_err(|error| error.kind())
}

/// What the three modes must give for an exact result, as `BigInt`s.
fn expected(
    exact: &BigInt,
    min: &BigInt,
    max: &BigInt,
) -> (Result<BigInt, ArithKind>, BigInt, BigInt) {
    let (clamped, size) = (exact.clamp(min, max), max - min + 1);
    let wrapped = ((exact - min) % &size + &size) % &size + min;
    (if clamped == exact { Ok(exact.clone()) } else { Err(Overflow) }, wrapped, clamped.clone())
}

macro_rules! agree {
    ($type:ty, $exact:expr, $($input:tt)+) => {
        assert_eq!(
            (kind(checked!($($input)+)).map(BigInt::from), wrapping!($($input)+).into(), saturating!($($input)+).into()),
            expected(&$exact, &<$type>::MIN.into(), &<$type>::MAX.into()),
            stringify!($($input)+)
        )
    };
}

/// Holds every operator on `a` and `b` to unbounded arithmetic.
macro_rules! check_all {
    ($type:ident, $a:ident, $b:ident) => {{
        let (x, y) = (BigInt::from($a), BigInt::from($b));
        agree!($type, &x + &y, $a + $b);
        agree!($type, &x - &y, &$a - $b);
        agree!($type, &x * &y, $a * &$b);
        agree!($type, -&x, -$a);
        agree!($type, x.clone().max(-&x), abs($a));
        if $b == 0 {
            assert_eq!([kind(checked!($a / $b)), kind(checked!($a % $b))], [Err(DivisionByZero); 2]);
        } else if $a.checked_div($b).is_some() {
            agree!($type, &x / &y, $a / $b);
            agree!($type, &x % &y, $a % $b);
        } else {
            agree!($type, &x / &y, $a / $b);
            assert_eq!((kind(checked!($a % $b)), wrapping!($a % $b), saturating!($a % $b)), (Err(Overflow), 0, 0));
        }
        match u8::try_from(&y).ok().map(u32::from) {
            Some(count) if count < $type::BITS => {
                agree!($type, &x << count, $a << $b);
                agree!($type, &x >> count, $a >> $b);
                agree!($type, x.pow(count), pow($a, $b));
            }
            Some(count) => {
                let limits = |exact: BigInt| expected(&exact, &$type::MIN.into(), &$type::MAX.into()).2;
                assert_eq!([kind(checked!($a << $b)), kind(checked!($a >> $b))], [Err(Overflow); 2]);
                assert_eq!([wrapping!($a << $b), wrapping!($a >> $b)], [$a << count % $type::BITS, $a >> count % $type::BITS]);
                assert_eq!([saturating!($a << $b), saturating!($a >> $b)].map(BigInt::from), [limits(&x << count), &x >> count]);
                agree!($type, x.pow(count), pow($a, $b));
            }
            None => assert_eq!([kind(checked!($a << $b)), kind(checked!($a >> $b))], [Err(Overflow); 2]),
        }
        check_all!(@casts x $a u8 i8 u16 i16 u32 i32 u64 i64 u128 i128 usize isize);
    }};
    (@casts $x:ident $a:ident $($target:ty)+) => {$(agree!($target, $x, $a as $target);)+};
}

macro_rules! exhaustive {
    ($($name:ident $type:ident)+) => {$(
        #[test]
        fn $name() {
            for (a, b) in ($type::MIN..=$type::MAX).flat_map(|a| ($type::MIN..=$type::MAX).map(move |b| (a, b))) {
                check_all!($type, a, b);
            }
        }
    )+};
}

exhaustive!(every_pair_of_u8 u8 every_pair_of_i8 i8);

macro_rules! boundaries {
    ($($name:ident $type:ident)+) => {
        proptest! {
            #![proptest_config(common::seeded(500))]
            $(
                #[test]
                fn $name([a, b] in proptest::array::uniform2(prop_oneof![
                    (0..=$type::BITS, -2..=2i8).prop_map(|(bit, step)| (1 as $type).unbounded_shl(bit).wrapping_add(step as $type)),
                    (0..3u8).prop_map(|step| $type::MAX - step as $type),
                    (0..140u8).prop_map(|small| small as $type),
                    any::<$type>(),
                ])) {
                    check_all!($type, a, b);
                }
            )+
        }
    };
}

boundaries!(bounds_of_u16 u16 bounds_of_i16 i16 bounds_of_u32 u32 bounds_of_i32 i32 bounds_of_u64 u64 bounds_of_i64 i64);
boundaries!(bounds_of_u128 u128 bounds_of_i128 i128 bounds_of_usize usize bounds_of_isize isize);

#[test]
fn huge_and_negative_exponents_are_not_truncated() {
    let (huge, minus_one, three) = (1u64 << 32, -1i32, 3u8);
    assert_eq!(
        [checked!(pow(minus_one, huge)), checked!(pow(minus_one, huge + 1))],
        [Ok(1), Ok(-1)]
    );
    assert_eq!(
        (
            kind(checked!(pow(three, huge))),
            wrapping!(pow(three, huge + 2)),
            saturating!(pow(three, huge))
        ),
        (Err(Overflow), 9, 255)
    );
    assert_eq!(kind(checked!(pow(three, minus_one))), Err(Overflow));
}

#[test]
fn floats_fail_only_when_checked() {
    let (max, zero, nan) = (f32::MAX, 0.0f32, f64::NAN);
    let failures = [
        checked!(max + max),
        checked!(1.0 / zero),
        checked!(zero % zero),
        checked!(ln(zero)),
        checked!(pow(max, 2)),
    ];
    assert_eq!(failures.map(kind), [Err(NotFinite); 5]);
    assert_eq!(
        [wrapping!(max * 2.0), saturating!(max * 2.0), checked!(-max / &max).unwrap()],
        [f32::INFINITY, f32::INFINITY, -1.0]
    );
    assert_eq!(
        [kind(checked!(nan as u8)), kind(checked!(256.0 as u8)), kind(checked!(-1.0 as u8))],
        [Err(NotFinite), Err(Overflow), Err(Overflow)]
    );
    assert_eq!([checked!(255.9 as u8), checked!(-0.9 as u8)], [Ok(255), Ok(0)]);
    assert_eq!(
        [
            kind(checked!(-9223372036854775808.0 as i64)),
            kind(checked!(9223372036854775808.0 as i64))
        ],
        [Ok(i64::MIN), Err(Overflow)]
    );
    assert_eq!(
        (kind(checked!(1e300 as f32)), saturating!(-1e300 as f32)),
        (Err(Overflow), f32::MIN)
    );
}

#[test]
#[allow(clippy::unnecessary_cast)]
fn casts_of_enums_chars_aliases_and_pointers_are_checked_where_they_can_fail() {
    enum Code {
        Large = 300,
    }
    type Byte = u8;
    const FAILS: bool = checked!(Code::Large as Byte).is_err();
    assert_eq!(
        (FAILS, checked!(Code::Large as u16), saturating!('€' as u8), checked!(true as u8)),
        (true, Ok(300), 255, Ok(1))
    );
    assert_eq!(
        (checked!(3_000_000_000 as u64), checked!(!0 as u8), checked!(65u8 as char)),
        (Ok(3_000_000_000), Ok(255), Ok('A'))
    );
    assert_eq!(checked!(&FAILS as *const bool as usize != 0), Ok(true));
}

#[test]
fn a_mode_reaches_everywhere_but_closures_macros_and_blocks() {
    struct Pair {
        first: u8,
    }
    macro_rules! forwarded {
        ($e:expr) => {
            checked!($e * 1)
        };
    }
    let (x, v) = (200u8, [0u8; 4]);
    let failures = [
        checked!(u8::max(x + x, 1)),
        checked!(v[(x + x) as usize]),
        checked!((x + x > 1) as u8),
        checked!([x + x; 2][0]),
        checked!((1, x + x).1),
        checked!(Pair { first: x + x }.first),
        checked!((0..x + x).end),
        forwarded!(x + x),
    ];
    assert_eq!(failures.map(|failure| failure.unwrap_err().expression()), ["x + x"; 8]);
    assert!(forwarded!(x + if x > 0 { x } else { 0 }).is_err());
    assert_eq!(checked!({ 300 } as u16 + { -1i32 as u8 } as u16), Ok(555));
}

#[test]
fn assignment_runs_its_place_once_and_survives_failure() {
    let (mut v, mut calls) = (vec![250u8, 2], 0);
    let mut first = || {
        calls += 1;
        0
    };
    assert!(checked!(v[first()] += 10).is_err());
    assert_eq!(checked!(v[first()] += v[1] + v.len() as u8), Ok(()));
    assert_eq!((v, calls), (vec![254, 2], 2));
}

#[test]
fn a_failure_stops_later_operands() {
    let (x, zero, mut ran) = (255u8, 0, false);
    assert!(
        checked!(
            x + 1 + {
                ran = true;
                0
            }
        )
        .is_err()
    );
    assert_eq!((ran, checked!(zero != 0 and x / zero > 1)), (false, Ok(false)));
}

#[test]
#[rustfmt::skip]
fn the_error_names_the_operation_and_its_line() {
    let (a, b, line) = (1u8, 200u8, line!() + 2);
    let error = checked!(a +
        b * 2).unwrap_err();
    assert_eq!(error.to_string(), format!("overflow in `b * 2` at {}:{line}", file!()));
    assert_eq!(size_of::<Result<(), ArithError>>(), size_of::<usize>());
}

#[test]
fn types_may_still_be_inferred() {
    let (a, x) = (100, 2.0);
    let (narrow, single): (Result<u8, _>, f32) =
        (checked!(1 + a * 3), saturating!(pow(x, 2) + sqrt(x * 2.0)));
    assert_eq!((kind(narrow), single), (Err(Overflow), 6.0));
    assert_eq!([1u8, 200].iter().fold(0, |sum, x| wrapping!(sum + x * x)), 65);
}

#[test]
fn durations_and_instants_join() {
    let (second, now) = (Duration::from_secs(1), Instant::now());
    assert_eq!(checked!(2 * second + &second * 3 - second / 2), Ok(Duration::from_millis(4500)));
    assert_eq!(
        [kind(checked!(second - second * 2)), kind(checked!(second / 0))],
        [Err(Overflow), Err(DivisionByZero)]
    );
    assert_eq!(
        [saturating!(second - second * 2), saturating!(Duration::MAX * 2)],
        [Duration::ZERO, Duration::MAX]
    );
    assert_eq!(checked!(now + second - now), Ok(second));
}

#[test]
fn your_own_types_and_generic_code_join() {
    #[derive(Debug, PartialEq)]
    struct Hour(u8);
    impl ops::Wrapping<ops::Add, u8> for Hour {
        type Output = Self;
        fn wrapping(self, hours: u8) -> Self {
            Self((self.0 + hours) % 24)
        }
    }
    fn mean<T: Copy + ops::Checked<ops::Add, Output = T> + ops::Checked<ops::Div, Output = T>>(
        a: T,
        count: T,
    ) -> Result<T, ArithKind> {
        kind(checked!((a + a) / count))
    }
    assert_eq!(wrapping!(Hour(22) + 3 + 1), Hour(2));
    assert_eq!(
        [mean(6u8, 2), mean(200, 2), mean(6, 0)],
        [Ok(6), Err(Overflow), Err(DivisionByZero)]
    );
}

#[test]
fn the_ecosystems_types_join() {
    let (price, count) = (Decimal::new(1999, 2), Decimal::from(3));
    assert_eq!(checked!(-(price * count + &price) % Decimal::TEN), Ok(Decimal::new(-996, 2)));
    assert_eq!(
        [kind(checked!(Decimal::MAX * count)), kind(checked!(price / Decimal::ZERO))],
        [Err(Overflow), Err(DivisionByZero)]
    );

    let (mut big, seven) = (BigInt::from(-2), BigInt::from(7));
    assert_eq!(checked!(big = abs(pow(&big, 101)) % &seven), Ok(()));
    assert_eq!(kind(checked!(big /= &seven - &seven)), Err(DivisionByZero));
    assert_eq!(kind(checked!(big /= BigInt::ZERO)), Err(DivisionByZero));
    assert_eq!(big, BigInt::from(4));
    assert_eq!(kind(checked!(BigUint::ZERO - BigUint::from(1u8))), Err(Overflow));
}

#[test]
fn a_remainder_is_checked_as_a_remainder() {
    let (most, tenths) = (Decimal::MAX, Decimal::new(3, 1));
    assert_eq!(checked!(most % tenths).ok(), most.checked_rem(tenths));
    assert_eq!(checked!(BigInt::from(-7) % BigInt::from(3)), Ok(BigInt::from(-1)));
}

#[test]
fn no_operation_on_ratios_panics_or_is_wrong() {
    use num_rational::Ratio;
    let parts = [i8::MIN, -127, -64, -3, -1, 0, 1, 2, 3, 64, 126, i8::MAX];
    let ratios =
        parts.iter().flat_map(|&top| parts[6..].iter().map(move |&bottom| Ratio::new(top, bottom)));
    let wide = |ratio: Ratio<i8>| Ratio::new(i64::from(*ratio.numer()), i64::from(*ratio.denom()));
    let mut successes = 0;
    for (a, b) in ratios.clone().flat_map(|a| ratios.clone().map(move |b| (a, b))) {
        let (x, y) = (wide(a), wide(b));
        let mut pairs =
            vec![(checked!(a + b), x + y), (checked!(a - b), x - y), (checked!(a * b), x * y)];
        pairs.extend([
            (checked!(-a), -x),
            (checked!(abs(a)), x.max(-x)),
            (checked!(pow(a, 2)), x * x),
        ]);
        if *b.numer() == 0 {
            assert_eq!([kind(checked!(a / b)), kind(checked!(a % b))], [Err(DivisionByZero); 2]);
        } else {
            pairs.extend([(checked!(a / b), x / y), (checked!(a % b), x % y)]);
        }
        for (result, exact) in pairs {
            assert!(result.is_err() || result.map(wide) == Ok(exact), "{a} and {b}");
            successes += usize::from(result.is_ok());
        }
    }
    assert!(successes > 10_000);
}

#[test]
fn text_is_appended_in_place() {
    struct Note {
        text: String,
    }
    let (mut note, more) = (Note { text: String::with_capacity(8) }, String::from("c"));
    let buffer = note.text.as_ptr();
    assert_eq!(checked!(note.text += "b"), Ok(()));
    saturating!(note.text += &more);
    assert_eq!(note.text.as_ptr(), buffer);
    assert_eq!(wrapping!(note.text + "d"), "bcd");
}

#[test]
#[rustfmt::skip]
fn the_error_has_its_own_line_inside_a_branch() {
    let (a, line) = (200u8, line!() + 2);
    let error = checked!(match a {
        0 => 0, _ => a * 2
    }).unwrap_err();
    assert!(error.to_string().ends_with(&format!(":{line}")), "{error}");
}

#[test]
fn text_takes_an_impl_of_the_users_and_survives_its_failure() {
    struct Digit(u32);
    impl monk::ops::Checked<monk::ops::Add, Digit> for String {
        type Output = Self;

        fn checked(mut self, Digit(digit): Digit) -> Result<Self, monk::ArithKind> {
            self.push(char::from_digit(digit, 10).ok_or(Overflow)?);
            Ok(self)
        }
    }
    let mut text = String::from("n");
    assert_eq!(kind(checked!(text += Digit(7))), Ok(()));
    assert_eq!((kind(checked!(text += Digit(10))), text.as_str()), (Err(Overflow), "n7"));
}

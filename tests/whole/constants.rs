//! Constants, masks and the methods of literals in `exact!` and `proven!`.

#![deny(deprecated)]

use crate::common;
use crate::oracle;
use monk::{ArithKind, exact, proven};
use monk_runtime::whole::Big;
use monk_runtime::whole::operation::Operation;
use monk_runtime::whole::outline::{ConstantValue, Outline};
use monk_runtime::whole::range::Range;
use num_bigint::BigInt;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use std::fmt::Write;
use std::num::NonZero;

const BPS: u64 = 10_000;

#[test]
fn a_const_block_counts_by_its_value() {
    const SCALE: NonZero<u32> = NonZero::new(100).unwrap();
    const FEE: u64 = proven!(u64::MAX * 250 / const { BPS });
    let (a, r, mut level) = (u64::MAX, 250u16, 201u8);
    assert_eq!(proven!((a * min(r, 10_000) / const { BPS }) as u64), FEE);
    assert_eq!(proven!((a % const { SCALE }) as u8), 15);
    assert_eq!(proven!((level * pow(10, const { 2u32 })) as u16), 20_100);
    assert_eq!(proven!((level + const { -128i64 }) as i8), 73);
    assert_eq!(proven!((const { 'a' } as u8 + level % 26) as u8), b't');
    assert_eq!(proven!(if r > 9 { const { BPS } } else { const { BPS / 2 } } as u16), 10_000);
    proven!(level /= const { BPS / 5_000 });
    assert_eq!(level, 100);
}

#[test]
fn a_const_block_may_name_self_and_const_generics() {
    trait Scaled {
        const SCALE: u64;

        fn whole_part(units: u64) -> u32 {
            proven!(units / const { Self::SCALE })
        }
    }
    impl Scaled for () {
        const SCALE: u64 = 1 << 32;
    }
    const fn shifted<const N: u8>(a: u8) -> u8 {
        proven!(a / 2 + const { N })
    }
    assert_eq!((<()>::whole_part(u64::MAX), const { shifted::<128>(255) }), (u32::MAX, 255));
}

#[test]
fn the_limits_of_a_type_count_by_their_values() {
    macro_rules! scaled {
        ($type:ty, $a:expr) => {
            proven!(($a * $a / <$type>::MAX) as $type)
        };
    }
    let (c, a, n) = (200u8, 255u8, usize::MAX);
    assert_eq!((proven!((c * a / u8::MAX) as u8), scaled!(u8, a)), (200, 255));
    assert_eq!(proven!((c + i8::MIN) as i8), 72);
    assert_eq!(proven!((n % usize::BITS) as u8), usize::BITS as u8 - 1);
    assert_eq!(proven!((u128::MAX + core::primitive::i128::MIN) as i128), i128::MAX);
}

#[test]
#[allow(non_snake_case)]
fn other_upper_case_names_count_by_their_types() {
    trait Sized8 {
        const N: u8;
    }
    impl Sized8 for () {
        const N: u8 = 255;
    }
    static LIMIT: u8 = 255;
    fn sum<T: Sized8>(X: u8) -> u16 {
        proven!(X + T::N + LIMIT)
    }
    assert_eq!(sum::<()>(255), 765);
}

#[test]
fn a_mask_clears_its_bits_whatever_the_types() {
    let (w, x, align, mut flags) = (229u32, u64::MAX, 8u8, 0x1ffu16);
    assert_eq!(exact!(((w * 3 + 3) & !3) as usize), Ok(688));
    assert_eq!(proven!((!(max(align, 1) - 1) & x) as u64), u64::MAX - 7);
    assert_eq!(proven!((x & !align & ~1) as u64), u64::MAX - 9);
    assert_eq!(proven!((-1 & !align) as i16), -9);
    proven!(flags &= !align);
    assert_eq!(flags, 0x1f7);
    let (yes, no) = (true, false);
    assert_eq!(exact!(if yes & !no { 1 } else { 2 }), Ok(1));
}

#[test]
fn a_method_on_a_literal_is_exact() {
    let (digits, a, b) = (20u32, 200u8, u64::MAX);
    assert_eq!(exact!(10u64.pow(digits)), Ok(10u128.pow(20)));
    assert_eq!(exact!(2u8.pow(a - 255 + 63) + (-128i8).abs()), Ok(384));
    assert_eq!(exact!(500u16.min(a * b) + 7u8.div_ceil(a) + 1u8.max(a + a)), Ok(901));
    assert_eq!(proven!((2u8.pow(a % 16) + 255u32.min(digits)) as u16), 276);
    let error = exact!(7u8.div_ceil(a - a) as u8).unwrap_err();
    assert_eq!(error.kind(), ArithKind::DivisionByZero);
}

#[test]
fn the_argument_of_such_a_method_is_still_rust() {
    #[derive(Clone, Copy)]
    enum Unit {
        Kilo = 1,
    }
    let (small, unit, parsed) = (3u8, Unit::Kilo, "3".parse().unwrap());
    assert_eq!(exact!(10u64.pow(small.into()) + 10u64.pow(small as _)), Ok(2000));
    assert_eq!(exact!(10u64.pow(3 * unit as u32) + 10u64.pow(parsed)), Ok(2000));
    assert_eq!(exact!(10u64.pow((small as f32 * 1.2) as u32) + 0u8.max(!small)), Ok(1252));
}

#[test]
fn what_loses_nothing_does_not_warn() {
    let (a, b) = (9u64, 4u64);
    assert_eq!(exact!(a / b * b + 8 / 4 * a + (7 / 2) as u8 * a), Ok(53));
    assert_eq!(exact!(ceil(floor(a / b) * (10 / 5) / 3) + ceil((a / b) as u64 / 3)), Ok(3));
    assert_eq!(exact!(a.min(b) + (a / 2).max(1) + a.div_ceil(b) + (a >> 1).clamp(1, 3)), Ok(14));
}

/// Postfix words over the variables `a` and `b`, and the constant `c`.
fn postfix() -> impl Strategy<Value = String> {
    let binary: Vec<_> = Operation::ALL.iter().map(|operation| operation.name()).collect();
    select(&["a", "b", "c", "c"][..]).prop_map(String::from).prop_recursive(4, 10, 2, move |inner| {
        let binary = select(binary.clone()).prop_filter("unary", |name| !["neg", "abs"].contains(name));
        prop_oneof![
            4 => (inner.clone(), inner.clone(), binary).prop_map(|(x, y, name)| format!("{x} {y} {name}")),
            2 => (inner.clone(), inner.clone()).prop_map(|(x, y)| format!("{x} {y} not and")),
            1 => inner.prop_map(|x| format!("{x} i8")),
        ]
    })
}

fn outline(postfix: &str) -> &'static Outline {
    let range = |low, high| Range::new(Big::signed(low), Big::signed(high));
    let mut stack = Vec::new();
    for word in postfix.split(' ') {
        let outline = match word {
            "a" => Outline::Fixed(range(-5, 6), None),
            "b" => Outline::Fixed(range(0, 9), None),
            "c" => Outline::Constant(7),
            "not" => Outline::Complement(stack.pop().unwrap()),
            "i8" => Outline::Cast(stack.pop().unwrap(), "i8", range(-128, 127)),
            _ => {
                let operation = Operation::ALL.iter().find(|known| known.name() == word);
                let (right, left) = (stack.pop().unwrap(), stack.pop().unwrap());
                Outline::Applied(*operation.unwrap(), left, right)
            }
        };
        stack.push(&*Box::leak(Box::new(outline)));
    }
    stack[0]
}

proptest! {
    #![proptest_config(common::seeded(1500))]

    #[test]
    fn a_range_with_constants_and_masks_holds_every_value(postfix in postfix(), c in -9..40i128) {
        let constant = ConstantValue { id: 7, value: Big::signed(c) };
        let (range, doubt) = outline(&postfix).range_and_doubt(&[constant]);
        let for_oracle = postfix.replace("not", "neg 1 sub");
        for (a, b) in (-5..=6).flat_map(|a| (0..=9).map(move |b| (a, b))) {
            match oracle::evaluate(&for_oracle, [a, b, c].map(BigInt::from)).map(i128::try_from) {
                Ok(Ok(value)) => {
                    prop_assert!(Range::only(Big::signed(value)).is_within(range));
                    prop_assert!(range.has_zero || value != 0);
                }
                Ok(Err(_)) => prop_assert!(range.low.length().max(range.high.length()) >= 128),
                Err(_) => prop_assert!(doubt.is_some()),
            }
        }
        let is_constant = !postfix.split(' ').any(|word| word == "a" || word == "b");
        prop_assert!(!is_constant || range.is_one_value());
    }
}

/// An expression that only its constants' values let `proven!` prove, and the same for the oracle.
fn provable() -> impl Strategy<Value = (String, String)> {
    const CONSTANTS: &[(&str, &str)] = &[
        ("const { 10_000u64 }", "10000"),
        ("const { -3i8 }", "3 neg"),
        ("const { N }", "6"),
        ("u8::MAX", "255"),
        ("i16::MIN", "32768 neg"),
        ("u64::BITS", "64"),
    ];
    const SHAPES: &[(&str, &str)] = &[
        ("(X + Y * K)", "X Y K mul add"),
        ("(X / K - Y)", "X K div Y sub"),
        ("ceil((X + Y) / K)", "X Y add K div_ceil"),
        ("(X % K * Y)", "X K rem Y mul"),
        ("(X & !Y)", "X Y neg 1 sub and"),
        ("(!K & (X | Y))", "K neg 1 sub X Y or and"),
        ("((X << const { N }) ^ Y)", "X 6 shl Y xor"),
        ("(X + 3u8.pow(Y & 7))", "X 3 Y 7 and pow add"),
    ];
    let leaf = select(&["a", "b", "c"][..]).prop_map(|leaf| (leaf.to_string(), leaf.to_string()));
    let grow = |inner: BoxedStrategy<(String, String)>| {
        (inner.clone(), inner, select(CONSTANTS), select(SHAPES)).prop_map(|(x, y, k, shape)| {
            let filled = |shape: &str, [x, y, k]: [&str; 3]| -> String {
                let part = |next| match next {
                    'X' => x.into(),
                    'Y' => y.into(),
                    'K' => k.into(),
                    _ => next.to_string(),
                };
                shape.chars().map(part).collect()
            };
            (filled(shape.0, [&x.0, &y.0, k.0]), filled(shape.1, [&x.1, &y.1, k.1]))
        })
    };
    grow(leaf.prop_recursive(2, 4, 2, grow).boxed())
}

#[test]
fn random_proofs_with_constants_and_masks_agree_with_num_bigint() {
    const TYPES: &[&str] = &["u8", "u16", "u32", "u64", "usize", "i8", "i16", "i32", "i64"];
    let cases = (provable(), prop::array::uniform3(select(TYPES)));
    let (mut runner, mut body) = (TestRunner::new(common::seeded(0)), String::new());
    for _ in 0..100 {
        let ((text, postfix), [a, b, c]) = cases.new_tree(&mut runner).unwrap().current();
        writeln!(
            body,
            "for a in extremes::<{a}>({a:?}) {{ for b in extremes::<{b}>({b:?}) {{ for c in extremes::<{c}>({c:?}) {{
                let value: i32 = monk::proven!({text} % const {{ 1_000_000_007u64 }});
                assert_eq!(evaluate(\"{postfix} 1000000007 rem\", [a.into(), b.into(), c.into()]), Ok(value.into()), \"{postfix}\");
            }} }} }}"
        )
        .unwrap();
    }
    let program = format!(
        "#![allow(deprecated)]
        #[path = {:?}] mod oracle;
        use crate::oracle::{{evaluate, extremes}};
        fn run<const N: u32>() {{ {body} }}
        fn main() {{ run::<6>() }}",
        concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/whole_oracle.rs"),
    );
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/whole_constants.rs");
    std::fs::write(path, program).unwrap();
    trybuild::TestCases::new().pass(path);
}

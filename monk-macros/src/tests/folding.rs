//! For every suffixed type, folding gives what the same operator gives at run time.

use super::{expand, is_refusal, seeded, squeezed};
use proptest::prelude::*;

/// `None` stands for a compile error, where Rust would panic.
fn assert_folds(input: &str, expected: Option<String>) {
    let folded = expand("monk", input);
    assert_eq!((!is_refusal(&folded)).then(|| squeezed(&folded)), expected, "{input}");
}

macro_rules! casts {
    ($a:ident, $text:expr) => {
        casts!($a, $text; u8 i8 u16 i16 u32 i32 u64 i64 u128 i128 f32 f64)
    };
    ($a:ident, $text:expr; $($target:ident)+) => {$(
        if ($a as $target as f64).is_finite() {
            assert_folds(&format!("{} as {}", $text, stringify!($target)), Some(format!("{:?}{}", $a as $target, stringify!($target))));
        }
    )+};
}

macro_rules! comparisons {
    ($a:ident $b:ident $x:ident $y:ident) => {
        for (op, holds) in [
            ("<", $a < $b),
            (">", $a > $b),
            ("<=", $a <= $b),
            (">=", $a >= $b),
            ("==", $a == $b),
            ("!=", $a != $b),
        ] {
            assert_folds(&format!("{} {op} {}", $x, $y), Some(holds.to_string()));
        }
    };
}

macro_rules! integers {
    ($($type:ident)+) => {
        proptest! {
            #![proptest_config(seeded(150))]
            $(
                #[test]
                fn $type(
                    [a, b] in proptest::array::uniform2(prop_oneof![
                        any::<$type>(), (-3..9i8).prop_map(|small| small as $type), Just($type::MIN), Just($type::MAX)
                    ]),
                    count in 0..140u32,
                ) {
                    let suffixed = |value: $type| format!("{value}{}", stringify!($type));
                    let (x, y) = (format!("({})", suffixed(a)), format!("({b})"));
                    for (op, result) in [
                        ("+", a.checked_add(b)), ("-", a.checked_sub(b)), ("*", a.checked_mul(b)), ("/", a.checked_div(b)),
                        ("%", a.checked_rem(b)), ("&", Some(a & b)), ("|", Some(a | b)), ("^", Some(a ^ b)),
                    ] {
                        assert_folds(&format!("{x} {op} {y}"), result.map(suffixed));
                    }
                    assert_folds(&format!("pow({x}, {count})"), a.checked_pow(count).map(suffixed));
                    assert_folds(&format!("max({x}, {y})"), Some(suffixed(a.max(b))));
                    comparisons!(a b x y);
                    casts!(a, x);
                    // The rest depends on the target's width for these two.
                    if !stringify!($type).ends_with("size") {
                        assert_folds(&format!("{x} << {count}"), a.checked_shl(count).map(suffixed));
                        assert_folds(&format!("{x} >> {count}"), a.checked_shr(count).map(suffixed));
                        assert_folds(&format!("~{x}"), Some(suffixed(!a)));
                    }
                }
            )+
        }
    };
}

integers!(u8 i8 u16 i16 u32 i32 u64 i64 u128 i128 usize isize);

macro_rules! floats {
    ($($type:ident)+) => {
        proptest! {
            #![proptest_config(seeded(500))]
            $(
                #[test]
                fn $type([a, b] in proptest::array::uniform2(prop_oneof![any::<$type>(), -300.0 as $type..300.0])) {
                    let suffixed = |value: $type| match value {
                        _ if value.is_nan() => format!("0.0{}/0.0", stringify!($type)),
                        _ if value.is_infinite() => format!("{:?}{}/0.0", value.signum(), stringify!($type)),
                        _ => format!("{value:?}{}", stringify!($type)),
                    };
                    let (x, y) = (format!("({})", suffixed(a)), format!("({b:?})"));
                    for (op, result) in [("+", a + b), ("-", a - b), ("*", a * b), ("/", a / b), ("%", a % b)] {
                        assert_folds(&format!("{x} {op} {y}"), Some(suffixed(result)));
                    }
                    assert_folds(&format!("sqrt({x})"), (a >= 0.0).then(|| suffixed(a.sqrt())));
                    assert_folds(&format!("round({x})"), Some(suffixed(a.round())));
                    comparisons!(a b x y);
                    casts!(a, x);
                }
            )+
        }
    };
}

floats!(f32 f64);

//! Whatever Rust takes as an operand is one, in every macro that evaluates.

#![deny(warnings)]

use monk::{checked, constant, explain, monk, saturating, steps, wrapping};
use std::time::Duration;

/// Asserts that the evaluating macros all give `expected`.
macro_rules! all_give {
    ($expected:expr, $($input:tt)+) => {
        let values = [
            monk!($($input)+),
            steps!($($input)+),
            explain!($($input)+).value,
            checked!($($input)+).unwrap(),
            wrapping!($($input)+),
            saturating!($($input)+),
        ];
        assert_eq!(values, [$expected; 6], "{}", stringify!($($input)+));
    };
}

#[test]
fn conditions_guards_and_branches_are_monk() {
    let (a, some) = (3, Some(3));
    all_give!(4, if a > 2 and a < 9 { a + 1 } else { 0 });
    all_give!(12, if a is 1 { 1 } else if not (a is 2) { max(a, 6) * 2 } else { 0 });
    all_give!(7, 1 + match some { Some(n) if n > 5 or n is 3 => n * 2, _ => 0 });
    all_give!(30, match a * a - 6 { 0 => { 1 } -1 | 1..=2 => 2, n if n > 2 => if n is 3 { 30 } else { 40 } _ => 0 });
    all_give!(
        14,
        if let Some(n) = some {
            let twice = n * 2;
            twice + 1
        } else {
            0
        } * 2
    );
    all_give!(7, if let Some(n) = some and n > 1 and let m @ 1.. = a * 2 - 2 and m is 4 { n + m } else { 0 });
}

#[test]
fn a_struct_literal_in_a_condition_keeps_its_parentheses() {
    #[derive(Debug, PartialEq)]
    struct Point {
        x: i32,
    }
    let (point, one) = (Point { x: 2 }, 1);
    all_give!(1, if (Point { x: one + 1 }) == point { 1 } else { 2 });
}

#[test]
fn a_branch_may_assign() {
    let mut x = 1;
    monk!(if x > 0 { x += 2 } else { x = 9 });
    steps!(match x {
        3 => x *= 1 + 1,
        _ => {}
    });
    assert_eq!(x, 6);
}

#[test]
#[allow(clippy::never_loop)]
fn loops_and_labelled_blocks_are_operands() {
    let n = 2;
    all_give!(
        3,
        n + loop {
            break 1;
        }
    );
    all_give!(
        12,
        n * 'found: {
            if n > 1 {
                break 'found 5;
            }
            1
        } + const { 2 }
    );
}

#[test]
#[allow(clippy::diverging_sub_expression)]
fn jumps_act_on_what_is_around_the_call() {
    fn first(n: Option<u8>) -> u8 {
        let is_some = steps!(n.is_some() or return 7);
        u8::from(is_some)
    }
    assert_eq!((first(Some(0)), first(None)), (1, 7));

    let mut total = 0;
    for i in 0..9u8 {
        total +=
            checked!(i * 2 + if i is 2 { continue } else if i > 4 { break } else { 1 }).unwrap();
    }
    let mut i = 0u8;
    let last = loop {
        i += 1;
        assert!(checked!(i + i + if i > 4 { break i * 2 } else { 1 }).is_ok());
    };
    assert_eq!((total, last), (20, 10));
}

#[test]
fn a_whole_call_may_be_a_range_or_a_closure() {
    let (a, mut range) = (2, 0..0);
    assert_eq!((range.len(), monk!(a + 1..a * 3), monk!(..=a), monk!(a..)), (0, 3..6, ..=2, 2..));
    monk!(range = a..a + 1);
    all_give!(
        3,
        match 0..a + 1 {
            whole if whole.is_empty() => 0,
            whole => whole.end,
        }
    );
    let scale = monk!(move |x: i32| x * a);
    assert_eq!((range, scale(3)), (2..3, 6));
}

#[test]
fn a_constant_condition_skips_the_other_branchs_errors() {
    const WIDE: bool = false;
    const MASK: u64 = monk!(if 1 < 2 { (1 << 64) - 1 } else { 1 / 0 });
    const ROOT: f64 = constant!(if WIDE { 1.0 } else { sqrt(2.25) });
    let x = 5;
    assert_eq!((MASK, ROOT, monk!(if false { x + 1 / 0 } else { x })), (u64::MAX, 1.5, 5));
    assert_eq!(
        (monk!(if true { 1 } else { 2u8 }), monk!(2 * if x > 0 { 1 } else { 2.5 })),
        (1u8, 2.0)
    );
    assert_eq!(
        explain!(if 1 > 2 { 3 + 4 } else { 5 + 6 }).to_string(),
        "if 1 > 2 { 3 + 4 } else { 5 + 6 }\n= if false { 3 + 4 } else { 5 + 6 }\n= if false { 3 + 4 } else { 11 }\n= 11"
    );
}

#[test]
fn a_word_operator_is_a_name_where_an_operand_is_due() {
    let (is, or, and) = (7i32, 1, [true]);
    assert!(monk!(is as u32 + or is 8 and and[0]));
}

#[test]
#[allow(clippy::op_ref)]
fn a_forwarded_operator_is_whole() {
    let (a, b, pointer) = (6, 3, &3);
    macro_rules! apply {
        ($op:tt, $sign:tt, $x:ident) => {
            monk!(a $op $sign $x)
        };
    }
    assert_eq!([apply!(&, &, b), apply!(*, *, pointer), apply!(-, -, b)], [2, 18, 9]);
    assert!(!apply!(<, -, b));
}

#[test]
#[allow(deprecated, reason = "the mode does not reach into the forwarded `if`")]
fn a_forwarded_expression_ends_where_rust_says() {
    macro_rules! forward {
        ($name:ident, $e:expr) => {
            $name!($e)
        };
    }
    let (n, a, mut range) = (3, 250u8, 0..0);
    assert!(forward!(checked, if let 1.. = n { a } else { 0 } + a).is_err());
    assert_eq!(range.len(), 0);
    forward!(monk, range = n..n + 1);
    assert_eq!(range, 3..4);
}

#[test]
#[allow(clippy::excessive_precision)]
fn a_cast_to_f32_rounds_the_f64() {
    assert_eq!(monk!(1.00000005960464477539063f64 as f32), 1.00000005960464477539063f64 as f32);
    assert_eq!(monk!(9007199791611905i64 as f64 as f32), 9007199791611905i64 as f64 as f32);
}

#[test]
fn a_folded_float_with_a_suffix_or_few_digits_is_a_pattern() {
    assert!(matches!(0.125, monk!(1.0 / 8)));
    assert!(matches!(0.1 + 0.2, monk!(0.1f64 + 0.2)));
    assert!(matches!(std::f32::consts::SQRT_2, monk!(sqrt(2f32))));
}

#[test]
fn min_and_max_take_any_number_of_what_is_ordered() {
    const fn largest(a: u8) -> u8 {
        monk!(max(a, 2, 3))
    }
    let ([one, two, three], n) = ([1, 2, 3].map(Duration::from_secs), 4);
    all_give!(three, max(one, three, two));
    all_give!(1, min(n, 7, &n, n - 3, 9));
    assert_eq!(
        (monk!(min(4, 2.5, 3)), monk!(min("b", "a")), monk!(max('a', 'b'))),
        (2.5, "a", 'b')
    );
    assert_eq!((largest(1), constant!(max(1, u8::MAX, 3))), (3, 255));
}

#[test]
fn what_is_meant_does_not_warn_and_a_warning_keeps_the_value() {
    assert_eq!(
        (monk!(4 / 2 * 1.5), monk!((7 / 2) as f64), monk!(0x2 ^ 10), monk!(6 ^ 3)),
        (3.0, 3.0, 8, 5)
    );
    #[allow(deprecated)]
    let warned = (monk!(1 / 2 * 9.81), matches!(8, monk!(2 ^ 10)));
    assert_eq!(warned, (0.0, true));
}

#[test]
#[rustfmt::skip]
fn an_operator_that_a_tool_has_split_is_whole_again() {
    fn apply(x: i32, function: fn(i32) -> i32) -> i32 {
        function(x)
    }
    monk::ladder! { pipe { left "|>" => apply; left "-"; } }
    assert_eq!(pipe!(1 - 4 | > i32::abs), 3);
}

/// CI's clippy would refuse each of these as a literal.
#[test]
fn clippy_has_nothing_to_say_of_folded_floats() {
    use std::f64::consts::{E, LN_2, PI};
    let (third, root): (f32, f32) = (monk!(1.0 / 3.0), monk!(sqrt(2)));
    assert_eq!((third, root), (1.0 / 3.0, 2f32.sqrt()));
    assert_eq!([monk!(exp(1)), monk!(ln(2f64)), monk!(-4 * atan(1))], [E, LN_2, -PI]);
    assert_eq!((monk!(1.57 * 2), monk!(0.7 + 0.0071f64)), (1.57 * 2.0, 0.7 + 0.0071));
}

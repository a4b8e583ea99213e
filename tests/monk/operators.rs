//! `monk!` on real Rust: operators, operands, fragments and the angle-bracket forms.

#![deny(unused_parens, unused_braces)]

use monk::{angle, monk};
use std::cell::RefCell;
use std::collections::HashMap;

#[test]
fn every_operator_has_its_meaning() {
    let (a, b, yes, no) = (13i32, 6, true, false);
    assert_eq!(
        [monk!(a + b), monk!(a - b), monk!(a * b), monk!(a / b), monk!(a % b)],
        [19, 7, 78, 2, 1]
    );
    assert_eq!(
        [monk!(a | b), monk!(a ^ b), monk!(a & b), monk!(a << b), monk!(a >> 2)],
        [15, 11, 4, 832, 3]
    );
    assert_eq!([monk!(-a), monk!(--a), monk!(!a), monk!(~a)], [-13, 13, -14, -14]);
    assert_eq!(
        [monk!(a < b), monk!(a > b), monk!(a <= 13), monk!(b >= a)],
        [false, true, true, false]
    );
    assert_eq!(
        [monk!(a == b), monk!(a != b), monk!(a is 13), monk!(not no)],
        [false, true, true, true]
    );
    assert_eq!(
        [monk!(yes && no), monk!(yes and no), monk!(no || yes), monk!(no or yes)],
        [false, false, true, true]
    );
}

#[test]
fn every_assignment_is_a_statement() {
    let mut x = [0i32];
    monk!(x[0] = 2 + 3 * 4);
    let mut seen = vec![x[0]];
    macro_rules! apply {
        ($($op:tt $value:literal),+) => {$(
            monk!(x[0] $op $value);
            seen.push(x[0]);
        )+};
    }
    apply!(+= 6, -= 1, *= 3, /= 2, %= 15, <<= 2, >>= 1, &= 22, |= 5, ^= 9);
    assert_eq!(seen, [14, 20, 19, 57, 28, 13, 52, 26, 18, 23, 30]);

    let (mut a, mut b) = (1, 2);
    monk!((a, b) = (b, a + b));
    assert_eq!((a, b), (2, 3));
}

#[test]
#[rustfmt::skip]
fn tokens_that_rust_glues_together_come_apart() {
    let (t, x, r) = (((1, 2), 3), -3, &&4);
    assert_eq!([monk!(t.0.1 + t.1), monk!(x*-x), monk!(**r * 2), monk!(-2i32.pow(2))], [5, -9, 8, -4]);
    assert!(monk!(x<-1 && &&4 == r && t.1 as usize < 4));
}

#[test]
fn words_are_names_after_a_dot_or_a_path() {
    let (none, r#or) = (None::<i32>, 1);
    assert_eq!(monk!(none.or(Some(2)).and(Some(3)).unwrap() + r#or), 4);
    assert_eq!(monk!(Option::or(none, Some(5))), Some(5));
}

#[derive(Debug, PartialEq)]
struct Point<T> {
    x: T,
    y: T,
}

#[test]
fn rust_operands_are_operands() {
    let (n, y, v) = (2usize, 7, [1, 2, 3, 4]);
    assert_eq!(monk!(Point { x: y * 2, y }), Point { x: 14, y: 7 });
    assert_eq!(monk!(Point::<u8> { x: 1, ..Point { x: 0, y: 9 } }.y), 9);
    assert_eq!(
        monk!((&v[..n + 1], &v[n..], &v[1..=n], v[..].len())),
        (&v[..3], &v[2..], &v[1..3], 4)
    );
    assert_eq!(monk!(([n; 1 + 1], (n,), (), (0..n * 2).sum::<usize>())), ([2, 2], (2,), (), 6));
    assert_eq!(
        monk!(
            <Vec<u8> as Default>::default().len()
                + <u8>::MAX as usize
                + ::core::cmp::max::<usize>(1, n)
        ),
        257
    );
    assert_eq!(
        monk!(vec![1, 2].len() + format!("{n}").len() * { if n > 1 { 10 } else { 20 } }),
        12
    );
    assert_eq!(
        monk!(
            v.iter()
                .map(|&x| [(x, x)].into_iter().collect::<HashMap<u8, u8>>().len())
                .fold(0, move |a, b| a + b * b)
        ),
        4
    );
    assert!(monk!(b'a' as char == 'a' and r"\" is "\\" and c"x".count_bytes() is 1));
}

#[test]
fn a_field_in_parentheses_is_called_as_a_field() {
    struct Holder {
        get: fn() -> i32,
    }
    impl Holder {
        fn get(&self) -> i32 {
            2
        }
    }
    let holder = Holder { get: || 1 };
    assert_eq!(monk!((holder.get)() * 10 + holder.get()), 12);
}

#[test]
fn operands_run_once_in_order_and_comparisons_only_borrow() {
    let log = RefCell::new(Vec::new());
    let f = |n: i32| {
        log.borrow_mut().push(n);
        n
    };
    assert!(monk!(f(1) + f(2) * f(3) > f(4) or f(5) > 0));
    assert_eq!(log.into_inner(), [1, 2, 3, 4]);

    let (s, t) = (String::from("a"), String::from("a"));
    assert!(monk!(s is t));
    assert_eq!(monk!(s + "b" + &t), "aba");
}

#[test]
fn a_forwarded_expression_is_one_operand_with_rusts_grouping() {
    macro_rules! plain {
        ($e:expr) => {
            monk!($e)
        };
    }
    macro_rules! twice {
        ($e:expr) => {
            [monk!($e * 2), monk!({ $e * 2 } + 0), monk!([2].map(|x| $e * x)[0]), angle!(monk!< $e * 2 >), angle!($e * monk!<2>)]
        };
    }
    let (a, b, two, not) = (6, 3, &2, 1);
    assert_eq!(twice!(a + not), [14; 5]);
    assert_eq!(twice!(b + if a > b { 1 } else { 2 }), [8; 5]);
    assert_eq!(
        twice!(
            match Some(a) {
                Some(x) => x,
                None => b,
            } - 1
        ),
        [10; 5]
    );
    assert_eq!((plain!(a & b == 2), plain! { a **two }, plain!(0..a + 1)), (true, 12, 0..7));
}

#[test]
fn forwarded_literals_types_and_paths_work() {
    macro_rules! check {
        ($l:literal, $t:ty, $v:ty, $f:path, $s:path) => {
            (
                monk!($l),
                monk!($l.abs()),
                monk!(<$t>::MAX as u64 + 1 as $t as u64),
                monk!($v::new().len()),
                monk!($f() + 1),
                monk!($s { x: 1, y: 2 }.y),
            )
        };
    }
    assert_eq!(check!(-127i8, u8, Vec<u8>, size_of<u32>, Point<u8>), (-127, 127, 256, 0, 5, 2));
}

#[test]
fn a_call_is_one_operand_of_what_surrounds_it() {
    let a = 1i32;
    assert_eq!((2 * monk!(a + 2), monk!(a - 4).abs(), monk!(0 - 2i32).pow(2)), (6, 3, 4));
}

#[test]
fn angle_brackets_close_where_no_operand_follows() {
    let (a, b) = (8, 2);
    assert_eq!(
        (monk!(< a + b * 3 >), monk!(< a > b >), monk!(<a >> b>), monk!(<u8>::MAX > 3)),
        (14, true, 2, true)
    );
    angle! {
        fn sign(x: i32) -> i32 {
            if monk!< x > 0 > { 1 } else if monk::monk!< x >= -0 > { 0 } else { -1 }
        }
        let all = (monk!< a >> 1 >, checked!< a > -b >, monk!< Vec::<u8>::new().len() >, monk!<a> == 8, monk!< a > { 1 } >);
    }
    assert_eq!([sign(5), sign(0), sign(-5)], [1, 0, -1]);
    assert_eq!(all, (4, Ok(true), 0, true, true));
}

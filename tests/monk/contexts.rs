//! Expansions need no prelude, raise no warnings, and work in `const` and `async`.

#![no_implicit_prelude]
#![deny(warnings, clippy::pedantic, unused_qualifications, trivial_numeric_casts, unused_results)]

use ::monk::{angle, ast, checked, constant, explain, ladder, monk, saturating, steps, wrapping};
use ::std::option::Option::{self, None, Some};
use ::std::result::Result::Ok;
use ::std::task::{Context, Poll, Waker};
use ::std::{assert, assert_eq};

ladder! {
    calc { right "=", "+="; left "+"; prefix "-"; right "**" => i32::pow; }
}

#[test]
fn no_macro_needs_the_prelude_or_warns() {
    let (a, b, x) = (2i32, 3i32, 4.0f64);
    let mut total = monk!((a + b) * -(-a) - (b << 1 & 7) + max(a, b) + pow(a, 2));
    monk!(total += (a * b));
    assert_eq!(checked!(total -= abs(-a) + { b } + sqrt(x) as i32), Ok(()));
    wrapping!(total *= a + (1 - 1));
    saturating!(total <<= total as u8 % 2);
    assert_eq!(steps!(total + a * b), 26);
    assert!(explain!(not (a > b) and a + 1 is b).value);
    assert_eq!(ast!(a + 1.5).variables(), ["a"]);
    assert_eq!(angle!(monk!< a * b >), 6);

    let mut other = 0;
    calc! { total = other += -a ** 2 }
    assert_eq!((total, other, ::std::iter::Iterator::count(calc().rungs())), (-4, -4, 4));

    let (root, third, large): (f64, f32, u64) =
        (monk!(sqrt(2)), monk!(1.0 / 3.0), monk!((1 << 64) - 1));
    assert!(root < 1.5 && third < 0.34 && large == u64::MAX);
}

struct Buffer<const N: usize>([u8; N]);

#[test]
fn constants_and_const_fns_work() {
    const fn shape(a: i32) -> i32 {
        monk!(max(abs(a), 2) + pow(a, 2)) + saturating!(a as u8 as i32) + wrapping!(-a)
    }
    const SHAPED: i32 = shape(-3);
    const LENGTH: usize = constant!(abs(SHAPED - 17).unsigned_abs() as usize);
    let small = Buffer::<{ monk!(1 + 2) }>([0; monk!(6 / 2)]);
    let large = Buffer::<{ monk!(4usize * 1024) }>([0; 4096]);
    assert_eq!((SHAPED, LENGTH, small.0.len(), large.0.len()), (15, 2, 3, 4096));
}

#[test]
fn await_and_question_mark_act_on_the_enclosing_function() {
    async fn sum(first: Option<u8>) -> Option<u8> {
        let two = async || 2u8;
        Some(checked!(first? + two().await * 3).ok()? + monk!(two().await - 1))
    }
    let run = |first| {
        ::std::future::Future::poll(
            ::std::pin::pin!(sum(first)),
            &mut Context::from_waker(Waker::noop()),
        )
    };
    assert_eq!([run(Some(1)), run(None), run(Some(255))], [Some(8), None, None].map(Poll::Ready));
}

#[deny(clippy::arithmetic_side_effects, clippy::as_conversions)]
#[test]
fn checked_is_clean_under_the_arithmetic_lint() {
    let (a, mut b) = (::std::hint::black_box(7i32), 2);
    assert_eq!(checked!(b += -a / 2 % 5 + (a << 1) as i8 as i32), Ok(()));
    assert_eq!(b, 13);
}

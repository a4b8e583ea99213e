//! `verify!`: what it says when it fails, and that it costs nothing when it passes.

use monk::{explain, verify};
use std::cell::Cell;
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};

fn message(run: impl FnOnce()) -> String {
    *catch_unwind(AssertUnwindSafe(run)).unwrap_err().downcast().unwrap()
}

/// Each condition fails with the reduction of `explain!`. Both get their own `$setup`.
macro_rules! fails_as_explained {
    ($setup:tt => $([$($condition:tt)+])+) => {$(
        fails_as_explained!(@one $setup $($condition)+);
    )+};
    (@one { $($setup:tt)* } $($condition:tt)+) => {
        #[allow(unused_mut, unused_variables, reason = "the conditions share one setup")]
        {
            let expected = { $($setup)* let text = explain!($($condition)+).to_string(); text };
            assert_eq!(message(|| { $($setup)* verify!($($condition)+) }), format!("assertion failed: {expected}"));
        }
    };
}

#[derive(PartialEq)]
struct Opaque(u8);

fn bump(n: &mut i32) -> i32 {
    *n += 1;
    *n
}

#[test]
#[allow(deprecated, reason = "it calls a built-in by its bare name")]
fn a_failure_shows_the_reduction_of_explain() {
    fails_as_explained! {
        {
            let (mut a, b, mut v, s) = (2, 3, vec![1, 2], String::from("x"));
            let (cell, hidden, t) = (Cell::new(1), Opaque(1), String::from("y"));
        } =>
        [a * b + 1 < 5]
        [a > b and b / (a - 2) > 0]
        [a == b or not (b > a) or 1 + 2 * 3 == a]
        [s == "x" and t == s]
        [s == "x" and s + "y" == t]
        [s.to_uppercase().as_str() == "X" and t.len() == 2]
        [v.first() == Some(&1) and { v.push(3); v.len() } == 2]
        [v == vec![1, 3]]
        [v.get(9) != None]
        [Some(t.clone()) == Some("y".into()) and v.is_empty()]
        [bump(&mut a) == b and bump(&mut a) < b]
        [a == bump(&mut a)]
        [cell == Cell::new(1) and cell.replace(5) == 0]
        [hidden == Opaque(2) or hidden.0 == 2]
        [if a < b { v[0] + a } else { 0 } == 9]
        [match v.get(1) { Some(n) if *n == 2 => *n > b, _ => true }]
        [i32::max(a, b) == pow(a, 2)]
        [1 + 1 == 3]
        [v.is_empty()]
    }
}

#[test]
fn a_message_comes_first_and_is_only_made_on_failure() {
    let n = 4;
    assert_eq!(
        message(|| verify!(n is 1, "row {n} of {}", n + 1,)),
        "assertion failed: row 4 of 5\nn is 1\n= 4 is 1\n= false"
    );
    verify!(std::cmp::max_by_key::<_, _, i32>(n, 1, |n| *n) is 4, "{}", 1 / (n - n.min(4)));
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Unprintable(u8);

impl fmt::Debug for Unprintable {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        panic!("it was formatted")
    }
}

impl std::ops::Add for Unprintable {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

#[test]
fn a_condition_that_holds_formats_nothing() {
    let (a, b, list, name) =
        (Unprintable(1), Unprintable(2), vec![Unprintable(1)], String::from("x"));
    let mut calls = 0;
    let mut next = || {
        calls += 1;
        calls
    };
    let allocations = allocation_counter::measure(|| {
        verify!(a + a == b and b > a);
        verify!(list == list and name == "x" and a != b);
        verify!(list.iter().max_by_key(|item| item.0) == Some(&a));
        verify!(list == [Unprintable(1)] or name.is_empty());
        verify!(next() + next() == 3 and list.len() * 2 is 1 + 1 and name == "x".trim());
    });
    assert_eq!((allocations.count_total, calls), (0, 2));
}

#[test]
fn it_works_as_a_prefix_and_in_angle_brackets() {
    monk::ladder! { flat { left "+", "*", "=="; } }
    flat!(verify: 1 + 2 * 3 == 9, "left to right");
    assert!(message(|| monk::angle! { verify!< 1 > 2 > }).ends_with("= false"));
}

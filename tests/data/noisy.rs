// What the programs of order.rs are made of. Everything that happens is logged.

use std::cell::RefCell;
use std::ops::{Add, Mul, Neg};

thread_local!(static LOG: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });

fn log(event: &str, number: i64) -> i64 {
    LOG.with_borrow_mut(|log| log.push(format!("{event} {number}")));
    number
}

fn report(outcome: impl std::fmt::Debug) -> String {
    format!("{outcome:?} after {}", LOG.take().join(", "))
}

fn compare(text: &str, plain: fn() -> String, others: &[fn() -> String]) {
    for (index, other) in others.iter().enumerate() {
        assert_eq!(other(), plain(), "function {index} of {text}");
    }
}

struct Pair {
    a: i64,
    b: i64,
}

fn state() -> (i64, i64, [i64; 3], Pair) {
    (2, 3, [4, -5, 6], Pair { a: 7, b: 8 })
}

fn pass(number: i64) -> i64 {
    log("pass", number)
}

fn bump(number: &mut i64) -> i64 {
    *number += 1;
    log("bump", *number)
}

fn slot(number: i64) -> usize {
    log("slot", number).rem_euclid(3) as usize
}

fn both(first: &Noisy, second: i64) -> i64 {
    log("both", first.value + second)
}

struct Noisy {
    value: i64,
}

fn noisy(value: i64) -> Noisy {
    Noisy { value: log("new", value) }
}

impl Noisy {
    fn get(&self) -> i64 {
        log("get", self.value)
    }

    fn inner(&self) -> &i64 {
        &self.value
    }

    fn take(self) -> i64 {
        log("take", self.value)
    }

    fn positive(&self) -> Option<i64> {
        (self.get() > 0).then_some(self.value)
    }
}

impl Drop for Noisy {
    fn drop(&mut self) {
        log("drop", self.value);
    }
}

impl PartialEq for Noisy {
    fn eq(&self, other: &Self) -> bool {
        log("compare", self.value - other.value) == 0
    }
}

impl Add for Noisy {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        noisy(self.value + other.value)
    }
}

impl Mul<&Self> for Noisy {
    type Output = Self;

    fn mul(self, other: &Self) -> Self {
        noisy(self.value * other.value % 50)
    }
}

impl Neg for Noisy {
    type Output = Self;

    fn neg(self) -> Self {
        noisy(-self.value)
    }
}

impl monk::ops::Wrapping<monk::ops::Add> for Noisy {
    type Output = Self;

    fn wrapping(self, other: Self) -> Self {
        self + other
    }
}

impl monk::ops::Wrapping<monk::ops::Mul, &Self> for Noisy {
    type Output = Self;

    fn wrapping(self, other: &Self) -> Self {
        self * other
    }
}

impl monk::ops::Wrapping<monk::ops::Neg, ()> for Noisy {
    type Output = Self;

    fn wrapping(self, (): ()) -> Self {
        -self
    }
}

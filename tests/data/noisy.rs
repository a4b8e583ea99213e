// What the programs of order.rs are made of. Everything that happens is logged.

use std::cell::RefCell;
use std::marker::PhantomData;
use std::ops::{Add, Deref, DerefMut, Mul, Neg};
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};

thread_local!(static LOG: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });
thread_local!(static DIFFERENCES: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });

fn log(event: &str, number: i64) -> i64 {
    LOG.with_borrow_mut(|log| log.push(format!("{event} {number}")));
    number
}

fn report(outcome: impl std::fmt::Debug) -> String {
    format!("{outcome:?} after {}", LOG.take().join(", "))
}

struct Outcome {
    report: Option<String>,
    is_send: bool,
}

fn outcome(report: Option<String>) -> Outcome {
    Outcome { report, is_send: true }
}

/// Method look-up takes the inherent `is_send` where it applies.
struct Probe<'a, T>(&'a T);

impl<T: Send> Probe<'_, T> {
    fn is_send(&self) -> bool {
        true
    }
}

trait NotSend {
    fn is_send(&self) -> bool {
        false
    }
}

impl<T> NotSend for Probe<'_, T> {}

macro_rules! outcome_of_future {
    ($future:expr) => {{
        let future = $future;
        let is_send = Probe(&future).is_send();
        let Poll::Ready(report) = pin!(future).poll(&mut Context::from_waker(Waker::noop())) else {
            unreachable!()
        };
        Outcome { report, is_send }
    }};
}

/// The first outcome is that of plain Rust.
fn compare(text: &str, outcomes: &[(&str, Outcome)]) {
    let plain = &outcomes[0].1;
    for (name, own) in &outcomes[1..] {
        let difference = match (&own.report, &plain.report) {
            (own, plain) if own != plain => format!("gave {own:?}\n  Rust {plain:?}"),
            _ if plain.is_send && !own.is_send => "is not `Send`".into(),
            _ => continue,
        };
        DIFFERENCES.with_borrow_mut(|all| all.push(format!("{name}: {text}\n  {difference}")));
    }
}

fn conclude() {
    drop(std::panic::take_hook());
    let mut differences = DIFFERENCES.take();
    differences.sort_by_key(String::len);
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}

fn holds(assertion: impl FnOnce()) -> bool {
    std::panic::set_hook(Box::new(|_| {}));
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(assertion)).is_ok()
}

struct Pair {
    a: i64,
    b: i64,
}

struct State {
    a: i64,
    real: f64,
}

impl State {
    fn stretch(&mut self) -> i64 {
        (self.a, self.real) = (self.a + 1, self.real + 1.0);
        log("stretch", self.a)
    }
}

fn state() -> (i64, i64, [i64; 3], State) {
    (2, 3, [4, -5, 6], State { a: 7, real: 8.5 })
}

/// Like a lock's guard, it has a destructor and is not `Send`.
struct Guard(i64, PhantomData<*const ()>);

fn guard(value: i64) -> Guard {
    Guard(log("lock", value % 50), PhantomData)
}

impl Guard {
    fn inner_mut(&mut self) -> &mut i64 {
        &mut self.0
    }
}

impl Deref for Guard {
    type Target = i64;

    fn deref(&self) -> &i64 {
        &self.0
    }
}

impl DerefMut for Guard {
    fn deref_mut(&mut self) -> &mut i64 {
        &mut self.0
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        log("unlock", self.0);
    }
}

struct Later(i64);

fn later(value: i64) -> Later {
    Later(log("later", value))
}

impl Future for Later {
    type Output = i64;

    fn poll(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<i64> {
        Poll::Ready(log("await", self.0))
    }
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

macro_rules! in_every_mode {
    ($($operation:ident, $right:ty: |$a:ident, $b:pat_param| $value:expr;)+) => {$(
        impl monk::ops::Wrapping<monk::ops::$operation, $right> for Noisy {
            type Output = Self;

            fn wrapping($a, $b: $right) -> Self {
                $value
            }
        }

        impl monk::ops::Saturating<monk::ops::$operation, $right> for Noisy {
            type Output = Self;

            fn saturating($a, $b: $right) -> Self {
                $value
            }
        }

        impl monk::ops::Checked<monk::ops::$operation, $right> for Noisy {
            type Output = Self;

            fn checked($a, $b: $right) -> Result<Self, monk::ArithKind> {
                Ok($value)
            }
        }
    )+};
}

in_every_mode! {
    Add, Self: |self, other| self + other;
    Mul, &Self: |self, other| self * other;
    Neg, (): |self, ()| -self;
}

//! Corners of what an earlier release compiled.

#![deny(warnings)]

use monk::{checked, constant, mode, monk, saturating, wrapping};
use std::iter::Sum;
use std::sync::Mutex;
use std::task::{Context, Waker};
use std::time::Duration;

// Clippy is given a float by its bits, as it would fault the digits.
#[test]
#[cfg(not(clippy))]
fn a_folded_float_is_a_literal() {
    assert_eq!(
        concat!(monk!(1.0 / 3.0), " ", constant!(sqrt(2.0f64))),
        "0.3333333333333333 1.4142135623730951"
    );
    assert!(matches!(1.0 / 3.0, monk!(1.0 / 3.0)));
}

#[test]
fn a_folded_float_can_be_static_and_takes_its_type_from_the_context() {
    fn taps() -> (&'static [f64], &'static [f32]) {
        (&[constant!(sqrt(2.0)), monk!(-1.0 / 3.0)], &[monk!(sqrt(2)), monk!(1.0 / 3.0)])
    }
    assert_eq!(taps(), (&[2f64.sqrt(), -1.0 / 3.0][..], &[2f32.sqrt(), 1.0 / 3.0][..]));
}

#[rustversion::since(1.89)]
#[test]
fn an_enum_of_128_bits_keeps_its_sign() {
    #[derive(Clone, Copy)]
    #[repr(i128)]
    enum Signed {
        Below = -1,
    }

    #[derive(Clone, Copy)]
    #[repr(u128)]
    enum Unsigned {
        Most = u128::MAX,
    }

    #[mode(saturating)]
    fn both(signed: Signed, unsigned: Unsigned) -> [u64; 2] {
        [signed as u64, unsigned as u64]
    }
    const fn in_const(signed: Signed) -> (bool, i64) {
        (checked!(signed as u128).is_ok(), saturating!(signed as i64))
    }
    assert_eq!(
        (both(Signed::Below, Unsigned::Most), in_const(Signed::Below)),
        ([0, u64::MAX], (false, -1))
    );
    assert_eq!((checked!(Signed::Below as i8), saturating!(Signed::Below as f64)), (Ok(-1), -1.0));
    assert_eq!(
        (checked!(Unsigned::Most as i128).ok(), saturating!(Unsigned::Most as i8)),
        (None, 127)
    );
}

#[test]
fn a_remainder_needs_only_a_checked_division() {
    #[derive(Clone, Debug, PartialEq)]
    struct Ticks(u8);
    macro_rules! operators {
        ($($trait:ident $method:ident)+) => {$(
            impl std::ops::$trait for Ticks {
                type Output = Self;
                fn $method(self, other: Self) -> Self {
                    Self(self.0.$method(other.0))
                }
            }
        )+};
    }
    operators!(Add add Div div Rem rem);
    impl num_traits::Zero for Ticks {
        fn zero() -> Self {
            Self(0)
        }
        fn is_zero(&self) -> bool {
            self.0 == 0
        }
    }
    impl num_traits::CheckedDiv for Ticks {
        fn checked_div(&self, other: &Self) -> Option<Self> {
            self.0.checked_div(other.0).map(Self)
        }
    }
    assert_eq!(
        (checked!(Ticks(7) % Ticks(4)), checked!(Ticks(7) % Ticks(0)).ok()),
        (Ok(Ticks(3)), None)
    );
}

#[forbid(unused, unused_assignments, unused_imports, unused_macros, dead_code)]
#[test]
fn no_expansion_needs_an_allow() {
    monk::ladder! { never_called { left "+"; } }
    let x = 2;
    monk::verify!(x > 1 && x < 9);
}

#[test]
fn work_on_bits_gets_no_warning_about_powers() {
    let x = 5i64;
    assert_eq!((monk!(x << 2 ^ 8), monk!(x & 2 ^ 8)), (28, 8));
    macro_rules! masked {
        ($a:expr, $b:expr) => {
            (monk!($a ^ 8), monk!(2 ^ $b))
        };
    }
    assert_eq!(masked!(2, 8), (10, 10));
    let warnings = |text: &str| text.parse::<monk::Expr>().unwrap().warnings().len();
    assert_eq!(["x << 2 ^ 8", "x & 2 ^ 8", "x * 2 ^ 8"].map(warnings), [0, 0, 1]);
}

#[test]
fn a_total_of_another_type_is_inferred_and_left_to_its_own_sum() {
    #[derive(Debug, PartialEq)]
    struct Count(usize);
    impl Sum<Duration> for Count {
        fn sum<I: Iterator<Item = Duration>>(items: I) -> Self {
            Self(items.count())
        }
    }
    impl<'a> Sum<&'a Duration> for Count {
        fn sum<I: Iterator<Item = &'a Duration>>(items: I) -> Self {
            Self(items.count())
        }
    }
    #[mode(checked)]
    fn total<S: for<'a> Sum<&'a Duration>>(laps: &[Duration]) -> Option<S> {
        Some(laps.iter().sum())
    }
    let laps = [Duration::MAX, Duration::from_secs(1)];
    let (count, longest): (Count, Duration) =
        (saturating!(laps.into_iter().sum()), saturating!(laps.iter().sum()));
    assert_eq!((count, longest), (Count(2), Duration::MAX));
    assert_eq!((total(&laps), total::<Duration>(&laps)), (Some(Count(2)), None));
    assert_eq!((total(&laps[1..]), total(&[])), (Some(laps[1]), Some(Duration::ZERO)));
}

fn one() -> u8 {
    1
}

#[test]
#[rustfmt::skip]
#[allow(non_local_definitions)]
fn an_index_or_an_argument_may_initialise_a_variable_or_declare_an_item() {
    trait Size { const SIZE: usize; }
    struct Tagged<F>(u8, #[allow(dead_code)] F);
    fn tagged<F>(tag: F) -> Box<Tagged<F>> { Box::new(Tagged(0, tag)) }
    let (mut bytes, mut texts, base) = ([0u8; 2], [String::new(), String::new()], 2u32);
    let (first, second): (usize, usize);
    wrapping!(bytes[{ first = 1; first }] += one());
    wrapping!(texts[{ second = 1; second }] += &one().to_string());
    wrapping!(bytes[{ impl Size for u8 { const SIZE: usize = 1; } u8::SIZE }] += one());
    wrapping!(tagged(|| 0).0 += one());
    let power = wrapping!(base.pow({ impl Size for u16 { const SIZE: usize = 2; } u16::SIZE as u32 + base }));
    assert_eq!((bytes, &*texts[second], first, power), ([0, 2], "1", 1, 16));
}

#[test]
fn an_argument_keeps_its_lock_to_the_end_of_the_statement() {
    #[mode(checked)]
    fn power_and_lock(base: u8, lock: &Mutex<u8>) -> Option<[(u8, bool); 2]> {
        let first = (base.pow(*lock.lock().unwrap() as u32), lock.try_lock().is_ok());
        Some([first, (base.rem_euclid(*lock.lock().unwrap() + base), lock.try_lock().is_ok())])
    }
    let lock = Mutex::new(2);
    assert_eq!(power_and_lock(3, &lock), Some([(9, false), (3, false)]));
    assert_eq!(wrapping!(((*lock.lock().unwrap()).pow(2), lock.try_lock().is_ok())), (4, false));
}

#[test]
fn a_guard_that_is_taken_after_an_await_leaves_the_future_send() {
    async fn in_macro(lock: &Mutex<u8>) {
        wrapping!(*lock.lock().unwrap() += std::future::ready(1).await);
    }
    #[mode(checked)]
    async fn in_function(lock: &Mutex<u8>) -> Option<()> {
        *lock.lock().unwrap() += std::future::ready(2).await;
        Some(())
    }
    fn run(future: impl Future + Send) -> bool {
        std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop())).is_ready()
    }
    let lock = Mutex::new(0);
    assert!(run(in_macro(&lock)) && run(in_function(&lock)));
    assert_eq!(*lock.lock().unwrap(), 3);
}

#[test]
fn a_tight_not_still_builds_where_warnings_are_denied() {
    let program = r#"#![deny(warnings)]
        const fn not(a: Option<String>) -> Option<String> { a }
        const fn name(_: &str) -> Option<String> { None }
        const fn first(a: Option<String>, b: Option<String>) -> Option<String> { std::mem::forget(b); a }
        monk::ladder! { query { from monk; "not" => not, "==" => first; names => name; } }
        const QUERY: Option<String> = query!(not a == b);
        fn main() { assert_eq!(QUERY, None); }"#;
    let path = format!("{}/tight_not.rs", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, program).unwrap();
    trybuild::TestCases::new().pass(path);
}

#[test]
fn braces_in_a_formula_still_build_where_warnings_are_denied() {
    let program = "#![deny(warnings)]
        const HALVES: [u8; 4] = monk::tabulate!(|i| { i / 2 });
        fn main() { assert_eq!((HALVES, monk::formula!(f32: { 7 / 2 } + 1e-50)), ([0, 0, 1, 1], 3.0)); }";
    let path = format!("{}/braces.rs", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, program).unwrap();
    trybuild::TestCases::new().pass(path);
}

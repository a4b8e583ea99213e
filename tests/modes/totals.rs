//! `sum` and `product` follow the mode on every type whose `+` and `*` do, and so does a `Ratio`'s `pow`.

#![deny(warnings)]

use monk::ArithKind::{DivisionByZero, NotFinite, Overflow};
use monk::{ArithError, ArithKind, checked, mode, ops, saturating, wrapping};
use num_bigint::BigInt;
use num_rational::Ratio;
use rust_decimal::Decimal;
use std::iter::Sum;
use std::time::Duration;

fn kind<T>(result: Result<T, ArithError>) -> Result<T, ArithKind> {
    result.map_err(|error| error.kind())
}

#[test]
fn a_checked_total_of_floats_must_be_finite() {
    let (large, none) = ([f64::MAX; 2], [0f32; 0]);
    assert_eq!(kind(checked!(large.iter().sum::<f64>())), Err(NotFinite));
    assert_eq!(kind(checked!(large.into_iter().product::<f64>())), Err(NotFinite));
    assert_eq!(saturating!(large.iter().sum::<f64>()), f64::INFINITY);
    let (ours, rusts): (f32, f32) = (checked!(none.iter().sum()).unwrap(), none.iter().sum());
    assert_eq!((ours.to_bits(), wrapping!(none.iter().product::<f32>())), (rusts.to_bits(), 1.0));
}

#[test]
fn the_ecosystems_totals_fail_without_a_panic() {
    #[mode(checked)]
    fn total(amounts: &[Decimal]) -> Option<Decimal> {
        Some(amounts.iter().sum())
    }
    assert_eq!([total(&[Decimal::MAX; 2]), total(&[Decimal::ONE; 2])], [None, Some(Decimal::TWO)]);
    let (ratios, mut big) = ([Ratio::new(100i8, 3); 2], (1..=25).map(BigInt::from));
    assert_eq!(kind(checked!(ratios.iter().sum::<Ratio<_>>())), Err(Overflow));
    assert_eq!(kind(checked!(ratios.into_iter().product::<Ratio<i8>>())), Err(Overflow));
    let rest = &mut big;
    assert_eq!(
        checked!(rest.product::<BigInt>()).unwrap().to_string(),
        "15511210043330985984000000"
    );
    assert_eq!(rest.next(), None);
}

#[test]
fn durations_your_own_types_and_generic_code_join() {
    #[derive(Clone, Debug, PartialEq)]
    struct Hour(u8);
    impl ops::Wrapping<ops::Add> for Hour {
        type Output = Self;
        fn wrapping(self, other: Self) -> Self {
            Self((self.0 + other.0) % 24)
        }
    }
    impl<'a> Sum<&'a Self> for Hour {
        fn sum<I: Iterator<Item = &'a Self>>(hours: I) -> Self {
            Self(hours.map(|hour| hour.0).sum())
        }
    }
    fn total<T: ops::Checked<ops::Add, Output = T> + Sum>(items: Vec<T>) -> Option<T> {
        checked!(items.into_iter().sum()).ok()
    }
    let times = [Duration::MAX; 2];
    assert_eq!(saturating!(times.iter().sum::<Duration>()), Duration::MAX);
    assert_eq!(wrapping!([Hour(20), Hour(5)].iter().sum::<Hour>()), Hour(1));
    assert_eq!(
        (total(times.into()), total(vec![200u8, 55]), total(vec![200u8, 56])),
        (None, Some(255), None)
    );
}

#[test]
#[allow(deprecated, reason = "the mode says that it does not reach this")]
fn a_total_that_names_another_type_is_its_own_affair() {
    struct Count(usize);
    impl Sum<Duration> for Count {
        fn sum<I: Iterator<Item = Duration>>(items: I) -> Self {
            Self(items.count())
        }
    }
    assert_eq!(checked!([Duration::MAX; 2].into_iter().sum::<Count>()).unwrap().0, 2);
}

#[test]
fn no_power_of_a_ratio_panics_or_is_wrong() {
    let wide =
        |ratio: Ratio<i8>| Ratio::new(i128::from(*ratio.numer()), i128::from(*ratio.denom()));
    let mut successes = 0;
    for (top, bottom) in
        (i8::MIN..=i8::MAX).flat_map(|top| [1, 2, 3, 64, 127].map(|bottom| (top, bottom)))
    {
        let ratio = Ratio::new(top, bottom);
        for exponent in -8..=8 {
            match kind(checked!(ratio.pow(exponent))) {
                Ok(power) => {
                    assert_eq!(wide(power), wide(ratio).pow(exponent), "{ratio} {exponent}")
                }
                Err(DivisionByZero) => assert!(top == 0 && exponent < 0),
                Err(_) => continue,
            }
            successes += 1;
        }
    }
    let half = &Ratio::new(1, 2);
    assert!(successes > 4000, "{successes}");
    assert_eq!(
        (kind(checked!(half.pow(40))), checked!((half + half).pow(-9))),
        (Err(Overflow), Ok(1.into()))
    );
}

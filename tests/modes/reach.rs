//! What a mode reaches besides its operators. These also run with overflow checks off.

#![deny(warnings)]

use monk::ArithKind::{DivisionByZero, Overflow};
use monk::{checked, monk, saturating, wrapping};
use std::num::{NonZero, Saturating, Wrapping};

/// What the three modes give, with the kind of `checked!`'s error.
macro_rules! modes {
    ($($input:tt)+) => {
        (checked!($($input)+).map_err(|error| error.kind()), wrapping!($($input)+), saturating!($($input)+))
    };
}

#[test]
fn integer_methods_follow_the_mode() {
    let (ten, min) = (10u32, i32::MIN);
    assert_eq!(modes!(ten.pow(10)), (Err(Overflow), 1_410_065_408, u32::MAX));
    assert_eq!(modes!(u32::pow(ten, ten)), (Err(Overflow), 1_410_065_408, u32::MAX));
    assert_eq!(modes!(3 * 10u32.pow(ten - 1)), (Ok(3_000_000_000), 3_000_000_000, 3_000_000_000));
    assert_eq!(modes!(min.abs()), (Err(Overflow), min, i32::MAX));
    assert_eq!(modes!(<i32>::abs(min)), (Err(Overflow), min, i32::MAX));
    assert_eq!(modes!(min.div_euclid(-1)), (Err(Overflow), min, i32::MAX));
    assert_eq!(modes!(min.rem_euclid(-1)), (Err(Overflow), 0, 0));
    assert_eq!(modes!((-7i8).rem_euclid(3) + (-7i8).div_euclid(3)), (Ok(-1), -1, -1));
    assert_eq!(checked!(ten.div_euclid(0)).unwrap_err().kind(), DivisionByZero);
}

#[test]
fn a_receiver_may_be_any_place_and_is_found_once() {
    #[repr(C, packed)]
    struct Packed {
        _tag: u8,
        n: i8,
        wide: i32,
    }
    let (packed, values, mut calls) =
        (Packed { _tag: 0, n: i8::MIN, wide: i32::MIN }, [i8::MIN], 0);
    let (reference, mut first) = (&&values[0], || {
        calls += 1;
        0
    });
    let expected = (Err(Overflow), i8::MIN, i8::MAX);
    assert_eq!(
        [modes!(packed.n.abs()), modes!(reference.abs()), modes!(values[first()].abs())],
        [expected; 3]
    );
    assert_eq!((calls, saturating!(packed.wide.abs())), (3, i32::MAX));
}

#[test]
fn sums_and_products_follow_the_mode() {
    let bytes = [200u8, 100];
    assert_eq!(modes!(bytes.iter().sum::<u8>()), (Err(Overflow), 44, 255));
    assert_eq!(modes!((1..=6u8).product::<u8>()), (Err(Overflow), 208, 255));
    let mut items = [200u8, 100, 3].into_iter();
    let rest = &mut items;
    let (sum, product): (u8, u8) = (wrapping!(rest.take(2).sum()), wrapping!(rest.product()));
    assert_eq!((sum, product, rest.next()), (44, 3, None));
}

#[test]
fn another_types_method_is_called_untouched() {
    struct Name(String);
    impl Name {
        fn pow(&self, more: &str) -> usize {
            self.0.len() + more.len()
        }
        fn sum(&self) -> &str {
            &self.0
        }
        fn abs(&mut self) {
            self.0.clear();
        }
    }
    const fn magnitudes(x: f64, n: NonZero<i8>) -> (f64, i8) {
        (wrapping!(x.abs()), wrapping!(n.abs().get() + 1))
    }
    let mut name = Name("ab".into());
    assert_eq!((checked!(name.pow("c") + 1), wrapping!(name.sum())), (Ok(4), "ab"));
    wrapping!(name.abs());
    assert_eq!((name.0.len(), magnitudes(-1.0, NonZero::new(-3).unwrap())), (0, (1.0, 4)));
    assert_eq!(wrapping!([1.5, 2.0].iter().sum::<f64>()), 3.5);
    assert_eq!(wrapping!([Wrapping(200u8); 2].iter().sum::<Wrapping<_>>()).0, 144);
}

#[test]
fn a_total_of_another_type_is_its_own_affair() {
    struct Last<'a>(Option<&'a u8>);
    impl<'a> std::iter::Sum<&'a u8> for Last<'a> {
        fn sum<I: Iterator<Item = &'a u8>>(items: I) -> Self {
            Self(items.last())
        }
    }
    let bytes = [200u8, 100];
    let (wrapped, checked): (Last, Result<Last, _>) =
        (wrapping!(bytes.iter().sum()), checked!(bytes.iter().sum()));
    assert_eq!([wrapped.0, checked.unwrap().0], [Some(&100); 2]);
}

#[test]
fn a_mode_reaches_branches_statements_and_loops() {
    let (a, some) = (200u8, Some(200u8));
    let expected = (Err(Overflow), 144, 255);
    assert_eq!(modes!(if a > 1 { a + a } else { a }), expected);
    assert_eq!(
        modes!(match some {
            Some(n) => n * 2,
            None => 0,
        }),
        expected
    );
    assert_eq!(
        modes!(if a > 1 {
            let b = a + a;
            b
        } else {
            0
        }),
        expected
    );
    assert_eq!(
        modes!('sum: {
            let mut t = 0;
            for n in [a, a] {
                t += n;
                if t == 0 {
                    break 'sum 0;
                }
            }
            t
        }),
        expected
    );
}

#[test]
fn a_block_or_a_macro_of_ours_is_a_way_out_that_does_not_warn() {
    let (n, bytes) = (300u32, [3u8]);
    assert_eq!(checked!({ n as u8 } + 1), Ok(45));
    assert_eq!(
        wrapping!(bytes.map(|b| wrapping!(b * 100))[0] + bytes.map(|b| monk!(b + 1))[0]),
        48
    );
    assert_eq!(checked!(bytes.iter().filter(|b| **b > 2 && -1 < 0).count() + 1), Ok(2));
}

#[test]
fn constants_under_a_cast_are_exact() {
    assert_eq!(modes!((200 + 100) as u8), (Err(Overflow), 44, 255));
    assert_eq!(modes!((1 << 40) as u64), (Ok(1 << 40), 1 << 40, 1 << 40));
    let is_large = true;
    assert_eq!(saturating!((if is_large { 1 << 40 } else { 0 }) as u64), 1 << 40);
}

#[rustversion::since(1.89)]
#[test]
fn an_enum_of_128_bits_is_cast_by_its_value() {
    #[derive(Clone, Copy)]
    #[repr(u128)]
    enum Wide {
        Most = u128::MAX,
    }
    assert_eq!(
        (checked!(Wide::Most as u128), checked!(Wide::Most as i8).is_ok()),
        (Ok(u128::MAX), false)
    );
}

#[test]
fn casts_to_and_from_what_is_no_number_work() {
    type Letter = char;
    type Pointer = *const u8;
    let byte = 65u8;
    assert_eq!((checked!(byte as Letter), checked!(65 as Letter)), (Ok('A'), Ok('A')));
    assert_eq!(checked!(&byte as Pointer), Ok(&raw const byte));
    let (pointer, clamped): (*const i8, i8) =
        (saturating!(&raw const byte as _), saturating!((byte * 3) as _));
    assert_eq!((pointer.addr(), clamped), ((&raw const byte).addr(), 127));
}

#[test]
fn a_place_stays_a_place() {
    let (mut bytes, i) = ([0u8; 3], 1usize);
    let slot = &mut wrapping!(bytes[i + 1]);
    *slot = 9;
    saturating!(*bytes.get_mut(i - 1).unwrap()) = 7;
    wrapping!(&mut bytes[i * 1..i + 1])[0] = 8;
    assert_eq!(bytes, [7, 8, 9]);
}

#[test]
fn a_packed_field_can_be_assigned_to() {
    #[repr(C, packed)]
    struct Packed {
        _tag: u8,
        n: u32,
    }
    let mut packed = [Packed { _tag: 0, n: u32::MAX }];
    wrapping!(packed[0].n += 3);
    assert_eq!({ packed[0].n }, 2);
}

#[test]
fn what_cannot_overflow_or_has_its_own_rule_just_works() {
    const N: usize = 2;
    let (ten, three, mut wraps) = (10u32, NonZero::new(3).unwrap(), Wrapping(250u8));
    assert_eq!(modes!(ten / three + ten % three), (Ok(4), 4, 4));
    assert_eq!(modes!(wraps + wraps), (Ok(Wrapping(244)), Wrapping(244), Wrapping(244)));
    assert_eq!(wrapping!(Saturating(250u8) * Saturating(2)), Saturating(255));
    saturating!(wraps += 10);
    assert_eq!(checked!(wraps / Wrapping(0)).unwrap_err().kind(), DivisionByZero);
    assert_eq!((wraps.0, checked!([ten; N * 2].len() + 1)), (4, Ok(5)));
}

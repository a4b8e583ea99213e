//! `exact!` and `proven!` as a user meets them.

use monk::ArithKind::{DivisionByZero, Overflow};
use monk::{ArithError, ArithKind, exact, proven};
use std::cell::RefCell;
use std::num::NonZero;

fn failure<T: std::fmt::Debug>(result: Result<T, ArithError>) -> (ArithKind, &'static str) {
    let error = result.unwrap_err();
    (error.kind(), error.expression())
}

#[test]
fn only_the_result_has_to_fit() {
    let (amount, rate) = (u64::MAX, 250u16);
    assert_eq!(exact!(amount * rate / 10_000), Ok(461_168_601_842_738_790u64));
    let (a, b) = (u128::MAX, u128::MAX - 1);
    assert_eq!(exact!(a * b / a), Ok(b));
    assert_eq!(exact!(3u8 - 5u8 + 9u8), Ok(7u8));
    let (least, minus_one) = (i64::MIN, -1i64);
    assert_eq!((exact!(least / minus_one), exact!(least % minus_one)), (Ok(1u64 << 63), Ok(0u8)));
    assert_eq!(exact!(-128i8 + b'a' - 0x10), Ok(-47i8));
}

#[test]
fn an_error_names_the_first_step_that_failed() {
    let (index, step, zero) = (4usize, -5i32, 0u8);
    assert_eq!(failure::<usize>(exact!(index + step)), (Overflow, "index + step"));
    assert_eq!(
        failure::<i8>(exact!(1 + index / zero + (1 << step))),
        (DivisionByZero, "index / zero")
    );
    assert_eq!(failure::<i8>(exact!(1 + (1 << step) + index % zero)), (Overflow, "1 << step"));
    assert_eq!(failure::<i8>(exact!(step as u8 + 9)), (Overflow, "step as u8"));
    assert_eq!(failure::<i8>(exact!(pow(1, step))), (Overflow, "pow(1, step)"));
    assert_eq!(failure(exact!(1 / zero < 2)), (DivisionByZero, "1 / zero"));
    assert!(
        exact!(step as u8).unwrap_err().to_string().ends_with(&format!("exact.rs:{}", line!()))
    );
}

#[test]
fn a_step_may_reach_two_to_the_256() {
    let (one, n) = (1u8, 256u16);
    assert_eq!(exact!((one << n) >> 250), Ok(64));
    assert_eq!(exact!(-pow(2, n) / (one << 255)), Ok(-2));
    assert_eq!(failure::<u8>(exact!((one << n) + one - 5 >> 255)), (Overflow, "(one << n) + one"));
    assert_eq!(exact!(0x1_0000_0000_0000_0000_0000_0000_0000_0005 % 16), Ok(5));
}

#[test]
fn a_huge_count_is_answered() {
    let (even, odd) = (u128::MAX - 1, u128::MAX);
    assert_eq!(
        [exact!(pow(-1, even)), exact!(pow(-1, odd)), exact!(pow(0, odd))],
        [Ok(1), Ok(-1), Ok(0)]
    );
    assert_eq!([exact!(0 << odd), exact!(5 >> odd), exact!(-5 >> odd)], [Ok(0), Ok(0), Ok(-1)]);
    assert_eq!(failure::<u8>(exact!(1 << odd)).0, Overflow);
    assert_eq!(failure::<u8>(exact!(pow(3, odd))).0, Overflow);
}

#[test]
fn a_division_rounds_as_asked() {
    let rounded = |a: i8, b: i8| -> [i16; 4] {
        [exact!(a / b), exact!(floor(a / b)), exact!(ceil(a / b)), exact!(round(a / b))]
            .map(Result::unwrap)
    };
    assert_eq!([rounded(7, 2), rounded(-7, 2)], [[3, 3, 4, 4], [-3, -4, -3, -4]]);
    assert_eq!([rounded(7, -3), rounded(-128, -1)], [[-2, -3, -2, -2], [128; 4]]);
    assert_eq!(exact!(ceil(7 / 2) + round((1 / 2))), Ok(5));
}

#[test]
fn operands_may_be_references_non_zeros_and_packed_fields() {
    #[repr(C, packed)]
    struct Header(u8, u64);
    let (mut header, mut count, step) = (Header(1, 2), 3u8, NonZero::new(-4i64).unwrap());
    let (exclusive, twice, inferred) = (&mut count, &&step, 5);
    assert_eq!(exact!(header.0 + header.1 + exclusive + twice * &step + inferred), Ok(27));
    assert_eq!((exact!(header.1 *= exclusive), { header.1 }), (Ok(()), 6));
    assert_eq!((exact!(*exclusive -= step), count), (Ok(()), 7));
    assert_eq!([1u8, 200].iter().filter(|x| proven!(x * x > 255)).count(), 1);
}

#[test]
fn a_bool_or_a_char_can_be_cast() {
    let (is_set, letter, flags) = (true, 'é', [false, true]);
    assert_eq!(proven!((is_set as u8 + flags[0] as u8 + flags[1] as u8 * 200) as u8), 201);
    assert_eq!(exact!('0' as u32 - letter as u32), Ok(48 - 233));
    assert_eq!(failure::<i8>(exact!(letter as i8 + 1)), (Overflow, "letter as i8"));
    assert_eq!(['a', char::MAX].each_ref().map(|c| proven!(c as i32)), [97, 0x10_ffff]);
}

#[test]
fn a_failed_assignment_leaves_its_target() {
    let (mut balance, delta) = (10u64, -11i64);
    assert_eq!((failure(exact!(balance += delta)), balance), ((Overflow, "balance += delta"), 10));
    assert_eq!((exact!(balance = delta).is_err(), balance), (true, 10));
    assert_eq!((exact!(balance &= delta), balance), (Ok(()), 0));
    proven!(balance = delta >> 63 & 7);
    proven!(balance /= 2);
    assert_eq!(balance, 3);
    let mut flag = false;
    assert_eq!((exact!(flag = delta < balance), flag), (Ok(()), true));
}

#[test]
fn operands_run_once_in_order_and_not_after_a_failure() {
    let log = RefCell::new(Vec::new());
    let noted = |value: u8| {
        log.borrow_mut().push(value);
        value
    };
    assert_eq!(exact!(noted(1) + noted(2) * noted(3) - min(noted(4), noted(5), noted(6))), Ok(3));
    assert!(exact!((noted(7) / noted(0) + noted(8)) as u8).is_err());
    assert_eq!(exact!(noted(9) < 0 and noted(10) > 0), Ok(false));
    let mut cells = [0u8; 2];
    assert_eq!((exact!(cells[usize::from(noted(1))] += noted(11)), cells), (Ok(()), [0, 11]));
    assert!(exact!(cells[usize::from(noted(12))] += 1 / 0).is_err());
    assert_eq!(log.take(), [1, 2, 3, 4, 5, 6, 7, 0, 9, 11, 1]);

    let mut x = 1u8;
    assert_eq!(
        exact!(
            x + {
                x = 10;
                x
            } * 2
        ),
        Ok(21)
    );
    let (empty, zero) = ([0u8; 0].as_slice(), 0);
    assert_eq!(failure::<u8>(exact!(1 / zero + empty[0])).0, DivisionByZero);
}

#[test]
#[allow(deprecated, reason = "it calls a method that can overflow")]
fn arithmetic_inside_an_operand_is_checked() {
    let (v, i, x) = ([1u8, 2], usize::MAX, 16u8);
    assert_eq!(failure::<u8>(exact!(v[i + 2] + 1)), (Overflow, "i + 2"));
    assert_eq!(failure::<u64>(exact!(x.pow(2))), (Overflow, "x.pow(2)"));
    assert_eq!(exact!(pow(x, 2) + u16::from(x / 2)), Ok(264));
    assert_eq!(proven!((v[min(i, 1)] + { x - 15 }) as u16), 3);
}

#[test]
fn branches_are_whole_numbers_of_any_types() {
    let distance = |a: u64, b: i64| -> u128 { proven!(max(if a < b { b - a } else { a - b }, 0)) };
    assert_eq!(distance(u64::MAX, i64::MIN), (3 << 63) - 1);
    let price = |kind: u8, base: u8| -> Option<u8> {
        exact!(
            match kind {
                0 => base * 1000,
                1 if base * 2 > 300 => -1,
                1 => 2000 / base,
                2 => return None,
                _ => unreachable!(),
            } / 1000
                + 1
        )
        .ok()
    };
    assert_eq!(
        [price(0, 200), price(1, 200), price(1, 1), price(1, 0), price(2, 0)],
        [Some(201), Some(1), Some(3), None, None]
    );
    let (mut low, mut high, x) = (0u8, 0u8, -3i8);
    assert_eq!((exact!(if x < low { low -= x } else { high += x }), low, high), (Ok(()), 3, 0));
}

#[test]
fn comparisons_cross_signs_and_mix_with_logic() {
    let (i, len, is_on) = (-1i32, usize::MAX, true);
    assert!(proven!(i < len and i != len and not (0 <= i)));
    assert!(proven!((i < len) == is_on) && !proven!(!is_on) && proven!((i < 0) & is_on));
    assert_eq!(proven!(((i < len) as u8 + 254) as u16), 255);
    assert!(proven!(u128::MAX > i128::MIN));
}

#[test]
fn ranges_narrow() {
    let (x, y, n) = (-300i64, u64::MAX, NonZero::new(-2i8).unwrap());
    let bytes: [u8; 5] = [
        proven!(min(max(x, 0), 255)),
        proven!(x & 0xff),
        proven!(y % 256),
        proven!(y >> 56),
        proven!(abs(x % 200)),
    ];
    assert_eq!(bytes, [0, 212, 255, 255, 100]);
    let quotients: [i128; 3] = [proven!(x / n), proven!(y % (x | 1)), proven!(x / max(y, 1))];
    assert_eq!(quotients, [150, i128::from(y % 299), 0]);
}

#[test]
fn both_run_while_compiling() {
    const fn scale(a: u128, b: &NonZero<u128>, c: u128) -> Result<u128, ArithError> {
        exact!(a * b / c)
    }
    const fn middle(low: usize, high: usize) -> usize {
        proven!((low + high) / 2)
    }
    const SCALED: Result<u128, ArithError> = scale(1 << 127, &NonZero::new(6).unwrap(), 4);
    assert_eq!((SCALED, [0u8; middle(1, 5)].len()), (Ok(3 << 126), 3));
    fn pair<T: Copy>(item: T) -> usize {
        [item; proven!(ceil(3 / 2))].len()
    }
    assert_eq!(pair('a'), 2);
}

#[test]
fn a_jump_in_an_operand_leaves_the_callers_loop() {
    let mut sums = Vec::new();
    for item in [Some(1u8), None, Some(0), Some(9), Some(2)] {
        let sum: Result<u8, _> = exact!(
            6 / match item {
                Some(9) => break,
                Some(n) => n,
                None => continue,
            } + sums.len()
        );
        sums.push(sum.ok());
    }
    assert_eq!(sums, [Some(6), None]);
}

#[test]
fn fragments_angles_and_ladders_work() {
    macro_rules! halved {
        ($sum:expr, $type:ty) => {
            proven!(($sum / 2) as $type)
        };
    }
    monk::ladder! {
        backwards { right "=", "+="; left "*"; left "+"; prefix "+"; }
    }
    let (a, b) = (255u8, 253u8);
    assert_eq!(halved!(a + b, u8), 254);
    assert_eq!(monk::angle! { exact!< a * b - 64_500 > }, Ok(15u8));
    assert_eq!(backwards!(exact: 2 * a + +b), Ok(1016));
    let (mut wide, mut narrow) = (1i64, [0u8]);
    assert_eq!((backwards!(exact: wide += 1), wide), (Ok(()), 2));
    backwards!(proven: wide = narrow[0] = b);
    assert_eq!((backwards!(exact: wide += narrow[0] += 2), wide, narrow), (Ok(()), 508, [255]));
}

#[test]
#[monk::mode(wrapping)]
fn a_mode_leaves_them_alone() {
    let a = 200u8;
    assert_eq!((a + a, exact!(a + a)), (144, Ok(400u16)));
}

//! `steps!` and `explain!` keep the value, the order and the borrows of `monk!`.

use monk::{explain, steps};

fn bump(x: &mut i32) -> i32 {
    *x += 1;
    *x
}

#[test]
fn an_operand_is_read_before_a_later_one_changes_it() {
    let mut x = 1;
    assert_eq!(steps!(x + bump(&mut x) * 2), 5);
    assert_eq!(explain!(x + bump(&mut x) * 2).value, 8);
    assert!(steps!(x < -(-bump(&mut x))) && explain!(x < -(-bump(&mut x))).value);
}

#[test]
fn steps_short_circuit_borrow_and_stay_hygienic() {
    let (empty, step1, text) = (Vec::<i32>::new(), 10, String::from("ab"));
    assert!(!steps!(not empty.is_empty() and empty[0] + 1 > 1));
    assert_eq!(steps!(1 + 2 * step1 + step1), 31);
    assert!(steps!(text == String::from("a") + "b"));
    assert_eq!(steps!((text + "c").as_str()).len(), 3);
}

#[test]
#[allow(deprecated, reason = "`7 / 2 * 1.0` warns")]
fn steps_give_constants_the_value_that_folding_does() {
    let (byte, shifted, mask, single): (u8, u8, u64, f32) = (
        steps!(200 + 100 - 100),
        steps!(1 << 7 << 1 >> 1),
        steps!((1 << 64) - 1),
        steps!(16777216.0 + 1.0 + 1.0),
    );
    assert_eq!([steps!(1u8 + (1 << 7 << 1 >> 1)), steps!(1u8 + (1 - 2 + 3))], [129, 3]);
    assert_eq!((byte, shifted, mask, single), (200, 128, u64::MAX, 16_777_218.0));
    assert_eq!(
        [steps!(10 / 4.0), steps!(7 / 2 * 1.0), steps!(-(7 / 2) * 1.0), steps!(sqrt(4) + 1)],
        [2.5, 3.0, -3.0, 3.0]
    );
}

#[test]
fn steps_assign() {
    let (mut x, mut v) = (1, [0, 0]);
    steps!(x += 2 * x);
    steps!(v[x - 2] = x + 1);
    assert_eq!((x, v), (3, [0, 4]));
}

#[test]
fn explain_has_one_line_for_each_operator() {
    let (a, x) = (2, 3.0);
    assert_eq!(explain!(8 - 3 - 2).to_string(), "8 - 3 - 2\n= 5 - 2\n= 3");
    assert_eq!(explain!((1 + 2) * -a).to_string(), "(1 + 2) * -a\n= (1 + 2) * -2\n= 3 * -2\n= -6");
    assert_eq!(
        explain!(sqrt(x + 1.0) * x).to_string(),
        "sqrt(x + 1.0) * x\n= sqrt(3.0 + 1.0) * 3.0\n= sqrt(4.0) * 3.0\n= 2.0 * 3.0\n= 6.0"
    );
}

#[test]
fn what_is_skipped_or_has_no_debug_stays_as_source() {
    #[derive(PartialEq)]
    struct Opaque;
    let (p, zero, text) = (Opaque, 0, String::from("a"));
    assert_eq!(
        explain!(zero != 0 and 1 / zero > 1).to_string(),
        "zero != 0 and 1 / zero > 1\n= 0 != 0 and 1 / zero > 1\n= false and 1 / zero > 1\n= false"
    );
    assert_eq!(
        explain!(p is p and text == "a").to_string(),
        "p is p and text == \"a\"\n= p is p and \"a\" == \"a\"\n= true and \"a\" == \"a\"\n= true and true\n= true"
    );
    assert!(p == Opaque && text == "a");
}

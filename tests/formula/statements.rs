//! Statements in a formula, and the names that they bind.

#![deny(warnings)]

use monk::{formula, tabulate};
use num_traits::Float;
use std::cell::RefCell;
use std::f64::consts::PI;

#[test]
fn a_let_an_assignment_and_a_loop_hold_formulas() {
    let (xs, n) = ([1u8, 2, 6], 4u32);
    assert_eq!(formula! { let half = 1 / 2; let (a, b) = (half * 4, 3); a^b }, 8.0);
    assert_eq!(formula! { f32: let mut sum = 0; for k in 1..=n { sum += k^2 / 2; } sum }, 15.0);
    assert_eq!(
        formula! { let mut sum = 0; for i in 0..xs.len() / 2 + 2 { sum += xs[2 - i]; } sum / xs.len() },
        3.0
    );
    assert_eq!(
        formula! { let mut x = 100; while 1 < x <= 100 and not x == 0 { x /= 4; } x },
        0.390625
    );
    assert_eq!(
        formula! { let (mut a, mut b) = (0, 1); for _ in 0..n { (a, b) = (b, a + b); } b %= 3; [a, b] },
        [3.0, 2.0]
    );
    assert_eq!(
        formula! { let mut ys = [0; 2]; ys[1] += 1 / 2; let y; y = n; (ys, y) },
        ([0.0, 0.5], 4.0)
    );
}

#[test]
fn return_break_and_the_question_mark_leave_with_a_formula() {
    fn halved(x: Option<u8>) -> f64 {
        formula! { let Some(x) = x else { return 1 / 4 }; if x > 5 { return x; } x / 2 }
    }
    fn shifted(x: Option<u8>) -> Option<f64> {
        formula! { const K: usize = 7 / 2; let y = x? / 2; Some(y + K) }
    }
    assert_eq!([None, Some(6), Some(3)].map(halved), [0.25, 6.0, 1.5]);
    assert_eq!([None, Some(1)].map(shifted), [None, Some(3.5)]);
    let found = formula! {
        let mut x = 1;
        'search: loop {
            for k in 0..3 {
                if k == 1 { continue }
                if x > 9 { break 'search k }
                x *= 2;
            }
        } / 4 + x
    };
    assert_eq!(found, 16.0);
}

#[test]
fn braces_keep_an_integer_and_other_values_are_left_alone() {
    struct Point {
        x: u8,
        name: String,
    }
    let (xs, point) = ([5, 7], &Point { x: 3, name: "ab".into() });
    let (count, mean) = formula! {
        let mut count = { 0usize };
        count += { 1 };
        let last: usize = { xs.len() - 1 };
        let Point { x, ref name } = *point;
        let doubled: Vec<_> = xs.iter().map(|x| 2 * x).collect();
        let mut sum = x;
        sum = sum + doubled[last];
        ({ count } as u8, sum / name.len())
    };
    assert_eq!((count, mean), (1, 8.5));
}

#[test]
fn a_statement_ends_at_its_brace_unless_an_operator_follows_a_value() {
    let (n, mut total) = (3, 0.0);
    assert_eq!(formula! { for k in 0..n { total += k / 2; } -total }, -1.5);
    assert_eq!(formula! { if n > 2 and n < 4 { total = 1 / 4 } (total, n) }, (0.25, 3.0));
    assert_eq!(formula! { let a; if n > 2 { a = 1 } else { a = 2 } [a, n] }, [1.0, 3.0]);
    assert_eq!(formula! { let a = 1; if n > 2 { a } else { 0 } - 3 }, -2.0);
    assert_eq!(formula! { let a = 3; match n { 3 => a / 2, _ => 0 } as u8 }, 1);
    assert_eq!(formula! { { total += 1.0; } assert! { total > 1.0 } total }, 1.25);
    assert_eq!(formula!(if n > 2 { [1, 2] } else { [3, 4] }[1] / 4), 0.5);
}

#[test]
fn one_expression_keeps_its_loops_and_returns_in_plain_rust() {
    fn count(n: u32) -> u32 {
        let mut count = 0u32;
        formula!(for k in 0..n {
            count += k;
        });
        formula!(if n > 5 { return count } else { 0 });
        1
    }
    assert_eq!([6, 2].map(count), [15, 1]);
    let mut total = 0.0;
    formula! { for k in 0..4 { total += k / 4; }; }
    assert_eq!(total, 1.5);
}

#[test]
fn statements_work_under_each_prefix() {
    const fn in_const(x: i32, pair: (u8, u8)) -> f32 {
        formula! { const f32: let (a, b) = pair; let mut y = x / 2; while y < a { y += b; } y^2 + sqrt(y) }
    }
    fn generic<T: Float>(xs: &[T]) -> [T; 2] {
        formula! { T: let mut sums = [0; 2]; let mut n = 0; for x in xs { n += 1; sums[1] += x * n + sums[1]; } sums }
    }
    const ARCH: [f32; 4] = tabulate!(|i, n| let x = i / n; x * (1 - x));
    const POWERS: [u8; 4] = tabulate!(|pi| let mut p = 1; loop { if p > pi { break } p *= 2; }; p);
    assert_eq!(const { in_const(2, (4, 3)) }, 18.0);
    assert_eq!(generic(&[1f32, 2.0]), [0.0, 6.0]);
    assert_eq!((ARCH, POWERS), ([0.0, 0.1875, 0.25, 0.1875], [1, 2, 4, 4]));
}

#[test]
fn a_bound_name_hides_pi_and_a_closure_or_an_item_hides_a_function() {
    struct Mix {
        pi: u8,
    }
    let (share, mix) = (Some(3), Mix { pi: 2 });
    assert_eq!(formula! { let pi = pi / pi / 4; pi * 2 }, 0.5);
    assert_eq!(formula!(if let Some(pi) = share { pi * 2 } else { pi }), 6.0);
    assert_eq!(
        formula!(match share {
            Some(pi) if pi > 3 => pi,
            _ => pi,
        }),
        PI
    );
    assert_eq!(
        formula! { let Mix { pi: other } = mix; let mut sum = pi; for pi in 0..3 { sum += pi; } sum + other },
        PI + 5.0
    );
    assert_eq!(formula! { let round = |x: f64| x + 100.0; round(1) }, 101.0);
    assert_eq!(formula! { let y = log(2); fn log(x: f64) -> f64 { -x } y }, -2.0);
    assert_eq!(formula! { use std::convert::{identity as sqrt}; sqrt(4) }, 4.0);
    assert_eq!(formula! { let max = max(1, 2); max(max, 7) + max }, 9.0);
}

#[test]
fn a_macros_own_name_is_not_its_callers() {
    macro_rules! plus_one {
        ($($formula:tt)*) => { formula! { let x = 1; x + ($($formula)*) } };
    }
    macro_rules! with_statements {
        ($item:item $statement:stmt; $value:expr) => {
            formula! { $item $statement; $value / 2 }
        };
    }
    macro_rules! declared {
        ($pattern:pat, $type:ty, $name:ident) => {
            formula! { let $pattern: $type = 1; $name /= 4; $name }
        };
    }
    assert_eq!(declared!(mut y, core::primitive::f64, y), 0.25);
    let x = 7u8;
    assert_eq!(formula! { #[cfg(any())] let x = 1; let y = x / (x + x); y }, 0.5);
    assert_eq!(plus_one!(x / (x + x)), 1.5);
    assert_eq!(with_statements!(const K: u8 = 6; let y = K ^ 3; y), 2.5);
}

#[test]
fn temporaries_and_variables_drop_as_in_a_functions_body() {
    struct Noisy<'a>(u8, &'a RefCell<Vec<u8>>);
    impl Drop for Noisy<'_> {
        fn drop(&mut self) {
            self.1.borrow_mut().push(self.0);
        }
    }
    let log = RefCell::new(Vec::new());
    let noisy = |id| Noisy(id, &log);
    let by_hand = {
        let kept = noisy(1);
        let a = f64::from(noisy(2).0) + f64::from(noisy(3).0);
        a + f64::from(kept.0) + f64::from(noisy(4).0)
    };
    let expected = (by_hand, log.take());
    let ours = formula! { let kept = noisy({ 1 }); let a = noisy({ 2 }).0 + noisy({ 3 }).0; a + kept.0 + noisy({ 4 }).0 };
    assert_eq!((ours, log.take()), expected);
    assert_eq!(formula! { let cell = RefCell::new(2); *cell.borrow() / 4 }, 0.5);
}

#[test]
fn mod_has_the_sign_of_its_right_side() {
    fn generic<T: Float>(a: T, b: T) -> T {
        formula!(T: a mod b)
    }
    for (a, b, expected) in
        [(-1.0, 6.0, 5.0f64), (7.5, -2.0, -0.5), (-7.5, -2.0, -1.5), (-6.0, 6.0, 0.0)]
    {
        let all =
            [formula! { a mod b }, formula!(const: a mod b), formula!(any: a mod b), generic(a, b)];
        assert_eq!(all.map(f64::to_bits), [expected.to_bits(); 4]);
    }
    assert_eq!(formula! { [2 * -1 mod 6 + 1, 7 mod 2^2, -1 % 6] }, [5.0, 3.0, -1.0]);
}

#[test]
fn not_negates_a_comparison_and_a_bang_on_an_integer_is_still_rusts() {
    let (x, y, on, mask, bits) = (5, 7.0, true, 0xf0u8, 0x0fu8);
    assert!(formula!(not x < 3 and not y < x and not x + 1 == 2 and !x < 3));
    assert!(formula!(not 0 < x < 3 and not not on and not on == (x > 9)));
    assert_eq!([formula!(!mask == bits), formula!(!mask == x)], [true, false]);
}

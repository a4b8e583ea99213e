//! Under `#[mode]`: what cannot fail needs no way out, and literals have Rust's value.

#![forbid(unused, deprecated, unreachable_code)]

use monk::{ArithError, mode};
use std::time::Duration;

#[mode(checked)]
mod getters {
    use std::time::Duration;

    pub struct Frame {
        pub width: u16,
        pub scale: f32,
        pub period: Duration,
    }

    impl Frame {
        pub const fn half(&self) -> u64 {
            self.width as u64 / 2 % 1000
        }

        pub const fn page() -> usize {
            4 * 1024 + 2usize.pow(3)
        }

        pub fn size(&self) -> (f64, f32) {
            (self.scale as f64 / 2.0, self.scale.abs())
        }

        pub fn halve(&mut self) {
            self.width /= 2;
        }

        pub fn timeout(&self) -> Duration {
            (self.period / 4).max(Duration::from_secs(60 * 5))
        }

        pub fn codes(&self, letter: char, is_set: bool) -> Vec<i64> {
            vec![letter as i64, is_set as i64, self.width as i64]
        }
    }
}

#[test]
fn a_getter_may_do_what_cannot_fail() {
    let mut frame = getters::Frame { width: 9, scale: -3.0, period: Duration::ZERO };
    assert_eq!((frame.half(), getters::Frame::page(), frame.size()), (4, 4104, (-1.5, 3.0)));
    frame.halve();
    assert_eq!((frame.timeout().as_secs(), frame.codes('a', true)), (300, vec![97, 1, 4]));
}

#[test]
fn so_may_a_closure() {
    #[mode(checked)]
    fn even_total(numbers: &[u32]) -> Option<u64> {
        let even = numbers.iter().filter(|&n| n % 2 == 0 && *n > 1 << 2);
        Some(even.map(|&n| n as u64 / 2).sum())
    }
    assert_eq!(even_total(&[2, 7, 10, u32::MAX - 1]), Some(5 + 2_147_483_647));
}

#[test]
fn an_alias_still_returns_each_failure() {
    type Outcome = Result<u8, ArithError>;
    #[mode(checked)]
    fn narrow(n: i32) -> Outcome {
        Ok((n.abs() / 2) as u8)
    }
    #[mode(checked)]
    const fn in_const(n: i32) -> Outcome {
        Ok(n as u8)
    }
    let texts =
        [narrow(i32::MIN), narrow(600), in_const(-1)].map(|error| error.unwrap_err().expression());
    assert_eq!((texts, narrow(-8)), (["n.abs()", "(n.abs() / 2) as u8", "n as u8"], Ok(4)));
}

#[test]
fn a_failure_becomes_an_io_error() {
    #[mode(checked)]
    fn double(a: u8) -> std::io::Result<u8> {
        Ok(a * 2)
    }
    let error = double(255).unwrap_err();
    let cause = error.get_ref().and_then(|cause| cause.downcast_ref::<ArithError>());
    assert_eq!(
        (error.kind(), cause.unwrap().expression()),
        (std::io::ErrorKind::InvalidData, "a * 2")
    );
}

#[test]
fn literals_still_follow_the_mode_and_can_be_static() {
    #[mode(wrapping)]
    fn wrapped() -> &'static [u8] {
        &[60 * 60, 1 << 4, (200 + 100) / 2]
    }
    #[mode(checked)]
    fn table(wants_more: bool) -> Option<(&'static [u32], u8)> {
        Some((&[60 * 60], if wants_more { 200 + 100 } else { 1 + 1 }))
    }
    assert_eq!(
        (wrapped(), table(false), table(true)),
        (&[16, 16, 22][..], Some((&[3600][..], 2)), None)
    );
}

#[test]
fn literals_under_a_cast_have_rusts_value_or_else_the_exact_one() {
    macro_rules! in_each_mode {
        ($($code:tt)+) => {{
            #[mode(checked)]
            fn checked() -> Option<i128> { Some(i128::from($($code)+)) }
            #[mode(wrapping)]
            fn wrapping() -> i128 { i128::from($($code)+) }
            #[mode(saturating)]
            fn saturating() -> i128 { i128::from($($code)+) }
            (checked(), wrapping(), saturating())
        }};
    }
    let same = |value: i128| (Some(value), value, value);
    assert_eq!(in_each_mode!((1 << 40) as u64), same(1 << 40));
    assert_eq!(in_each_mode!(((1 << 31) - 1 + 3_000_000_000) as u64), same(5_147_483_647));
    assert_eq!(
        in_each_mode!((if Duration::ZERO.is_zero() { 1 << 40 } else { 0 }) as u64),
        same(1 << 40)
    );
    assert_eq!(
        in_each_mode!(
            (match 1 {
                0 => 0,
                _ => 1 << 40,
            }) as u64
        ),
        same(1 << 40)
    );
    assert_eq!(in_each_mode!((1 << 31) as u32), same(((1 << 31) as u32).into()));
    assert_eq!(in_each_mode!((1 << 31) as i64), same(((1 << 31) as i64).into()));
    assert_eq!(in_each_mode!((200 + 100) as u8), (None, 44, 255));
}

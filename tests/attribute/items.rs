//! `#[mode]`. These also run with overflow checks off.

#![deny(warnings)]

use monk::{ArithError, checked, mode, monk};

#[test]
fn a_failure_returns_as_a_question_mark_would() {
    #[mode(checked)]
    fn total(items: &[(u8, u8)]) -> Result<u8, ArithError> {
        let mut sum = 0;
        for (price, count) in items {
            sum += price * count;
        }
        Ok(sum)
    }
    #[mode(checked)]
    fn optional(a: u8) -> Option<i8> {
        let Some(b) = Some(a * 2).filter(|b| *b > 0) else { return Some(-1) };
        Some(b as i8)
    }
    let line = line!() + 3;
    #[mode(checked)]
    fn boxed(a: u8) -> Result<u8, Box<dyn std::error::Error>> {
        Ok(a - 1)
    }
    assert_eq!(total(&[(2, 3), (4, 5)]), Ok(26));
    assert_eq!(total(&[(100, 2), (50, 2)]).unwrap_err().expression(), "sum += price * count");
    assert_eq!([0, 1, 100, 200].map(optional), [Some(-1), Some(2), None, None]);
    assert!(boxed(0).unwrap_err().to_string().ends_with(&format!("{}:{line}", file!())));
}

#[test]
fn it_works_in_a_const_fn() {
    #[mode(wrapping)]
    const fn hash(bytes: &[u8]) -> u32 {
        let (mut hash, mut i) = (0x811c_9dc5, 0);
        while i < bytes.len() {
            hash = (hash ^ bytes[i] as u32) * 0x0100_0193;
            i += 1;
        }
        hash
    }
    #[mode(checked)]
    const fn square(a: u8) -> Result<u8, ArithError> {
        Ok(a.pow(2))
    }
    #[mode(checked)]
    const fn next(a: u8) -> Option<u8> {
        Some(a + 1)
    }
    let results = const { (hash(b"a"), square(15).is_ok(), square(16).is_ok(), next(255)) };
    assert_eq!(results, (3_826_002_220, true, false, None));
}

#[test]
fn a_checked_async_fn_can_be_sent() {
    #[mode(checked)]
    async fn add(totals: &mut (u8,)) -> Option<u8> {
        totals.0 += async { 200 }.await;
        Some(totals.0)
    }
    fn finish<T>(future: impl Future<Output = T> + Send) -> std::task::Poll<T> {
        std::pin::pin!(future).poll(&mut std::task::Context::from_waker(std::task::Waker::noop()))
    }
    assert_eq!(
        [finish(add(&mut (1,))), finish(add(&mut (99,)))],
        [Some(201), None].map(std::task::Poll::Ready)
    );
}

#[test]
#[mode(saturating)]
fn it_reaches_blocks_closures_and_the_standard_macros() {
    let bytes = [200u8, 1];
    assert!(bytes[0] + bytes[0] == 255);
    assert_eq!(bytes.map(|n| n * 2), [255, 2]);
    assert_eq!(
        vec![
            {
                let more = 100;
                bytes[0] + more
            };
            1 + 1
        ],
        [255, 255]
    );
    assert_eq!(format!("{} {x}", bytes[1] - 2, x = bytes[0] * 2), "0 255");
    assert!(matches!(bytes[0] + 99, 255 if bytes[1] - 9 == 0));
    assert_eq!(monk!(300u32 as i32 as u8), 44);
}

#[test]
#[should_panic(expected = "assertion failed: a + a == 1")]
#[mode(wrapping)]
fn a_failed_assertion_quotes_the_users_code() {
    let a = 200u8;
    assert!(a + a == 1);
}

#[test]
#[mode(wrapping)]
fn the_body_is_rust() {
    fn max(a: u8, _: u8) -> u8 {
        a + 255
    }
    const LENGTH: usize = 2 * 2;
    let (a, or, not) = (3u8, 1, [0; LENGTH + 1]);
    assert!(a & 1 == or && max(0, 9) == 255 && not.len() == 5);
    // The temporary lasts as long as the variable that borrows it.
    let text = &"ab".repeat(1 + 1);
    assert_eq!(text, "abab");
    let mut count = 0;
    for _ in a - 1..=a * 100 {
        count += 1;
    }
    assert_eq!(count, 43);
}

#[test]
fn a_closure_in_a_checked_function_may_check_for_itself() {
    #[mode(checked)]
    fn doubled(bytes: &[u8], floats: &[f64]) -> Result<(Vec<u8>, f64), ArithError> {
        let doubled = bytes.iter().map(|n| checked!(n * 2)).collect::<Result<_, _>>()?;
        Ok((doubled, floats.iter().map(|x| x.abs()).sum()))
    }
    assert_eq!(doubled(&[1], &[-1.5]), Ok((vec![2], 1.5)));
    assert!(doubled(&[200], &[]).is_err());
}

#[mode(wrapping)]
mod nested {
    use monk::mode as arithmetic;

    pub struct Level(pub u8);

    impl Level {
        pub fn double(&mut self) {
            self.0 *= 2;
        }
    }

    #[arithmetic(saturating)]
    impl Level {
        pub fn raise(&mut self) {
            self.0 += 200;
        }

        #[cfg_attr(test, monk::mode(plain))]
        pub fn signed(&self) -> i8 {
            self.0 as i8
        }
    }

    pub trait Square {
        fn side(&self) -> u8;

        fn area(&self) -> u8 {
            self.side() * self.side()
        }
    }

    pub mod inner {
        impl super::Square for super::Level {
            fn side(&self) -> u8 {
                self.0 + 21
            }
        }
    }
}

#[test]
fn the_innermost_mode_holds() {
    use nested::Square;
    let mut level = nested::Level(200);
    level.double();
    assert_eq!(level.0, 144);
    level.raise();
    assert_eq!((level.0, level.signed(), level.area()), (255, -1, 144));
}

#[test]
fn forwarded_parts_of_a_function_are_reached() {
    macro_rules! define {
        ($block:block, $value:expr, $($statement:stmt);*) => {
            #[mode(wrapping)]
            fn sum(a: u8) -> u8 {
                $($statement)*
                a + $block + $value * 2
            }
        };
    }
    define!({ 200u8 + 100 }, 1 + 255, let x = 255u8; assert_eq!(x + 1, 0));
    assert_eq!(sum(250), 38);
}

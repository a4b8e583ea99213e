//! `verify!` takes what `assert!` takes, and shows what went into calls where that costs nothing.

#![forbid(unused_assignments, unused_parens, unused_mut)]
#![deny(deprecated)]

use monk::{explain, verify};
use std::cell::Cell;
use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};

fn message(run: impl FnOnce()) -> String {
    *catch_unwind(AssertUnwindSafe(run)).unwrap_err().downcast().unwrap()
}

/// What follows the reduction.
fn variables(run: impl FnOnce()) -> Vec<String> {
    message(run).lines().filter_map(|line| Some(line.strip_prefix("where ")?.into())).collect()
}

#[test]
fn floats_keep_rusts_values() {
    let (narrow, wide) = (1.0f32 - 0.9, 0.1f64 + 0.2);
    verify!(narrow == 1.0 - 0.9 && narrow * 3.0 == (1.0 - 0.9) * 3.0);
    verify!(wide == 0.1 + 0.2 && 0.1 + 0.2 != 0.3);
    verify!(wide < 1.0 / 0.0 && 300.5 as u8 == 255);
    verify!(1.0 / 2 == 0.5);
}

#[test]
fn a_condition_is_anything_that_not_makes_a_bool() {
    for flag in &[true, true] {
        verify!(flag);
    }
    verify!("true".parse().unwrap());
    assert_eq!(message(|| verify!(&false)), "assertion failed: &false\n= false");
}

#[derive(Clone, Copy)]
#[repr(C, packed)]
struct Header {
    kind: u8,
    length: u32,
    parts: [u16; 2],
}

#[test]
fn a_packed_field_is_compared_and_shown() {
    let (header, at, calls) = (Header { kind: 0, length: 7, parts: [1, 2] }, 1, Cell::new(0));
    let (all, parse) = ([header; 3], || (calls.set(calls.get() + 1), header).1);
    verify!(header.length == 7 && header.kind == 0 && 2 == header.parts[at]);
    verify!(all[at].length == all[at + 1].length && all[at + 1].parts[0] < 9);
    verify!(parse().length == 7 && header.length == parse().length);
    assert_eq!(calls.get(), 2);
    assert!(message(|| verify!(header.length < parse().length)).contains("7 < 7"));
    assert!(message(|| verify!(all[at + 1].length > 7 && at == 1)).contains("7 > 7"));
}

#[test]
fn any_other_field_keeps_its_type_and_stays_where_it_is() {
    struct Row<'a> {
        count: &'a i32,
        name: String,
    }
    let mut row = Row { count: &1, name: "x".into() };
    verify!(row.count == &1 && row.name == "x" && *row.count == 1);
    assert!(
        message(|| verify!(row.name == "y" || row.count == &2)).contains(r#""x" == "y" || 1 == "#)
    );
    let mut pair = (1, 2);
    let shown = message(|| {
        verify!(
            pair.0 == {
                pair.0 += 1;
                pair.0
            }
        )
    });
    assert!(shown.contains("1 == 2"), "{shown}");
    row.name.push('y');
}

#[test]
fn a_failure_shows_receivers_and_arguments() {
    #[derive(Debug)]
    struct Account(u8);
    let is_empty = |account: &Account| account.0 == 0;
    let (n, account, digits, range) = (13u8, Account(5), vec![1, 0], 0..10);
    let (stored, fine): (Result<u8, String>, Result<u8, String>) = (Err("disk".into()), Ok(1));
    let (text, ages) = ("monk", HashMap::from([("ann", 30)]));
    assert_eq!(
        message(|| verify!((0..10).contains(&n))),
        "assertion failed: (0..10).contains(&n)\n= false\nwhere n = 13"
    );
    assert_eq!(variables(|| verify!(range.contains(&n))), ["range = 0..10", "n = 13"]);
    assert_eq!(variables(|| verify!(stored.is_ok() && fine.is_ok())), [r#"stored = Err("disk")"#]);
    assert_eq!(variables(|| verify!(is_empty(&account))), ["account = Account(5)"]);
    assert_eq!(variables(|| verify!(digits.iter().all(|digit| *digit > 0))), ["digits = [1, 0]"]);
    assert_eq!(variables(|| verify!(n.is_power_of_two() || n.is_multiple_of(2))), ["n = 13"]);
    assert_eq!(
        variables(|| verify!(ages.contains_key(text))),
        [r#"ages = {"ann": 30}"#, r#"text = "monk""#]
    );
    assert_eq!(explain!(text.len() + 1).to_string(), "text.len() + 1\n= 4 + 1\n= 5");
}

#[test]
fn showing_them_changes_nothing_that_compiles() {
    struct Opaque;
    #[derive(Debug)]
    struct Ticket(String);
    impl Ticket {
        #[allow(clippy::wrong_self_convention)]
        fn is_ok(self) -> bool {
            self.0.is_empty()
        }
    }
    fn is_default<T: Default + PartialEq>(value: T) -> bool {
        value == T::default()
    }
    fn pushes(list: &mut Vec<String>) -> bool {
        list.push("x".into());
        true
    }
    let (mut later, ticket, name) = (Vec::new(), Ticket(String::new()), Some(String::new()));
    verify!(later.is_empty() && [0u8].into_iter().all(is_default));
    later.push(Opaque);
    verify!(ticket.is_ok() && name.is_some_and(is_default));
    let mut list = vec![String::new()];
    let borrowed = &mut list;
    verify!(pushes(borrowed) && pushes(borrowed) && borrowed.len() == 3);
    let first = &list[0];
    verify!(first.is_empty() && pushes(&mut list));
    verify!(list.len() == 4 && list.into_iter().all(|text| text.len() < 9));
    verify!(match Some(String::new()) {
        Some(inner) => inner.is_empty(),
        None => false,
    });
}

#[test]
fn a_future_that_verifies_is_still_send() {
    fn send(_: impl Future + Send) -> bool {
        true
    }
    assert!(send(async {
        let cells = vec![Cell::new(1)];
        verify!(cells.len() == 1 && async { true }.await);
    }));
}

#[test]
fn a_long_value_is_shortened() {
    let list = vec![0u8; 100_000];
    for shown in [message(|| verify!(list == [1])), message(|| verify!(list.is_empty()))] {
        assert!(shown.len() < 1000 && shown.contains(" … ") && shown.contains("0, 0]"), "{shown}");
    }
}

#[test]
fn a_generic_function_may_be_a_receiver() {
    trait Twice: Fn(u8) -> u8 {
        fn twice(&self, x: u8) -> u8 {
            self(self(x))
        }
    }
    impl<F: Fn(u8) -> u8> Twice for F {}
    use std::convert::identity;
    verify!(identity.twice(1) == 1 && (&identity).twice(2) == 2);
    assert_eq!(explain!(identity.twice(1) + 1).value, 2);
}

#[test]
fn a_closure_borrows_what_it_would_with_assert() {
    fn is_blank(text: &str) -> bool {
        text.is_empty()
    }
    fn shared(text: &'static str, count: &'static u8) -> impl Fn() -> usize {
        || {
            verify!(text.is_empty() && is_blank(text) && count.is_power_of_two());
            explain!(text.len() + 1).value
        }
    }
    fn exclusive(list: &mut Vec<u8>) -> impl FnMut() {
        || verify!(list.pop().is_some() && Vec::pop(list).is_none())
    }
    let mut list = vec![1];
    exclusive(&mut list)();
    assert_eq!((shared("", &1)(), list), (1, vec![]));
}

#[test]
fn an_argument_is_borrowed_no_sooner_and_no_longer() {
    struct Cache(u8);
    impl Cache {
        fn get(&mut self) -> u8 {
            self.0
        }
    }
    impl std::fmt::Debug for Cache {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            self.0.fmt(f)
        }
    }
    fn is_warm(cache: &Cache) -> bool {
        cache.0 > 0
    }
    let (list, mut cache, unknown) = (&mut vec![1u8], Cache(1), Default::default());
    verify!(Vec::split_off(list, list.len()).is_empty() && u8::count_ones(unknown) == 0);
    verify!(is_warm(&cache) && cache.get() == 1);
    let cache = &mut cache;
    verify!(is_warm(cache) && cache.get() == 1);
}

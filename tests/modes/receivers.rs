//! A mode leaves a place or a receiver as Rust has it: borrowed, moved and run just as often.

#![forbid(unused, deprecated, unreachable_code)]

use monk::{checked, mode, monk, saturating, wrapping};
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::sync::Mutex;
use std::time::Duration;

/// Has the names of the integers' methods, with each kind of `self`.
struct Bag(Vec<u32>);

impl Bag {
    fn abs(&self) -> &[u32] {
        &self.0
    }

    fn sum(&mut self) -> u32 {
        self.0.drain(..).sum()
    }

    fn product(self) -> Vec<u32> {
        self.0
    }

    fn pow<'a>(&self, text: &'a str) -> &'a str {
        text
    }
}

fn bag() -> Bag {
    Bag(vec![1, 2])
}

#[test]
fn another_types_method_may_change_its_receiver() {
    let (mut bags, cell) = (vec![(bag(),), (bag(),)], RefCell::new(vec![bag(), bag()]));
    assert_eq!(checked!(bags[0].0.sum() + bags[0].0.sum()), Ok(3));
    assert_eq!(wrapping!((*bags.last_mut().unwrap()).0.sum()), 3);
    assert_eq!(wrapping!(cell.borrow_mut()[1].sum() + 1), 4);
    assert_eq!([&bags[1].0, &cell.borrow()[1]].map(|bag| bag.0.len()), [0, 0]);
}

#[test]
fn another_types_method_may_borrow_a_temporary_or_move_one() {
    #[mode(checked)]
    fn in_a_function() -> Option<usize> {
        Some(bag().abs().len() + (bag(),).0.abs().len() + bag().product().len())
    }
    assert_eq!(in_a_function(), Some(6));
    assert_eq!(wrapping!(bag().abs()).len() + saturating!(<[_]>::len(bag().abs()) + 1), 5);
    assert_eq!(wrapping!([bag()][0].abs().len() + (bag(),).0.abs().len()), 4);
    assert_eq!(checked!((bag(),).0.product()), Ok(vec![1, 2]));
    let own = bag();
    assert_eq!(wrapping!(own.pow(&"ab".repeat(2)).len()), 4);
}

#[test]
fn a_receiver_is_read_before_its_argument_runs() {
    let (mut v, mut x, mut y) = (vec![2u32, 3], 2u8, 7.0f64);
    assert_eq!(checked!(v[1].pow(v.pop().unwrap()) + 1), Ok(28));
    #[rustfmt::skip]
    let both = wrapping!((x.pow({ x += 1; 2 }), y.rem_euclid({ y += 1.0; 4.0 })));
    assert_eq!((both, x, y), ((4, 3.0), 3, 8.0));
}

#[test]
fn a_closure_captures_what_it_would_in_rust() {
    let mut parts = (String::new(), bag(), vec![String::new()], 0u8);
    let other = &mut parts.3;
    ["a", "b"].into_iter().for_each(|text| {
        wrapping!(parts.0 += text);
        wrapping!(parts.2[0] += text);
        assert_eq!(wrapping!(parts.1.abs().len()), 2);
    });
    *other = 1;
    assert_eq!((wrapping!(parts.1.sum()), &*parts.0, &*parts.2[0], parts.3), (3, "ab", "ab", 1));
}

#[test]
fn an_overloaded_index_runs_once() {
    /// Like a map that makes its entries, it can only be written to.
    struct Counters(Vec<[u8; 1]>);
    impl std::ops::Index<String> for Counters {
        type Output = [u8; 1];
        fn index(&self, _: String) -> &[u8; 1] {
            panic!("only `index_mut` is called")
        }
    }
    impl std::ops::IndexMut<String> for Counters {
        fn index_mut(&mut self, _: String) -> &mut [u8; 1] {
            self.0.push([250]);
            &mut self.0[0]
        }
    }
    let mut holder = (Counters(Vec::new()),);
    wrapping!(holder.0[String::new()][0] += 10);
    assert_eq!(holder.0.0, [[4]]);
}

#[test]
fn a_const_fn_assigns_through_fields_and_slices() {
    struct Sums<'a>(f32, &'a mut [i8], [u8; 2]);
    const fn step(sums: &mut Sums<'_>, by: &i8) {
        wrapping!(sums.0 *= 2.0);
        saturating!(sums.1[0] += by.abs());
        wrapping!(sums.2[1] -= 1);
    }
    let mut bytes = [100];
    let mut sums = Sums(1.5, &mut bytes, [0; 2]);
    step(&mut sums, &-100);
    assert_eq!((sums.0, sums.1[0], sums.2[1]), (3.0, 127, 255));
}

#[test]
fn a_field_may_be_of_a_literals_type_or_have_a_numbers_methods() {
    #[derive(Clone, Copy)]
    struct Word(u8);
    impl Word {
        fn to_ne_bytes(self) -> [u8; 1] {
            [self.0]
        }
    }
    impl monk::ops::Wrapping<monk::ops::Add, u8> for Word {
        type Output = Self;
        fn wrapping(self, more: u8) -> Self {
            Self(self.0.wrapping_add(more))
        }
    }
    let (mut pair, boxed) = ((250, Word(250)), Box::new(2u8));
    wrapping!(pair.0 += 10);
    wrapping!(pair.1 += boxed.to_ne_bytes()[0] + boxed.unbounded_shl(2));
    assert_eq!([[pair.0], pair.1.to_ne_bytes()], [[4u8]; 2]);
}

/// Runs statements as plain Rust and in each mode, and compares what they leave.
macro_rules! as_in_rust {
    ({ $($setup:tt)* } [$($assignment:tt)+] $result:expr) => {{
        fn plain() -> String {
            $($setup)*
            $($assignment)+;
            format!("{:?}", $result)
        }
        #[mode(saturating)]
        fn attribute() -> String {
            $($setup)*
            $($assignment)+;
            format!("{:?}", $result)
        }
        fn in_macro() -> String {
            $($setup)*
            checked!($($assignment)+).unwrap();
            format!("{:?}", $result)
        }
        assert_eq!([attribute(), in_macro()], [plain(), plain()], "{}", stringify!($($assignment)+));
    }};
}

fn next(count: &Cell<u32>) -> u32 {
    count.replace(count.get() + 1)
}

fn pick<'a, T>(items: &'a mut [T], count: &Cell<u32>) -> &'a mut T {
    &mut items[next(count) as usize]
}

#[test]
#[rustfmt::skip]
fn the_sides_of_an_assignment_run_in_rusts_order_for_their_types() {
    as_in_rust!({ let (mut v, mut i) = (vec![String::new(); 2], 0); } [v[i] += { i += 1; "x" }] (v, i));
    as_in_rust!({ let (mut v, mut i) = ([0u8; 2], 0); } [v[i] += { i += 1; 7 }] (v, i));
    as_in_rust!({ let (mut v, mut i) = ([0u8; 2], 0); } [v[i] += { i += 1; &7 }] (v, i));
    as_in_rust!({ let (mut v, mut i) = (vec![String::new(); 2], 0); } [v[i] += { i+=1; "\"" }] (v, i));
    as_in_rust!(
        { let (mut v, mut i) = (vec![String::new(); 3], 9); }
        [v[format!("{i}").len()] += { i += 1; "x" }] (v, i)
    );
    as_in_rust!(
        { let (mut v, mut i) = (vec![String::new(); 2], 0); }
        [*v.get_mut(i).unwrap() += { i += 1; "x" }] (v, i)
    );
    as_in_rust!(
        { let (mut v, n) = ([Duration::ZERO; 3], Cell::new(1)); }
        [*pick(&mut v, &n) += Duration::from_secs(next(&n).into())] v
    );
    as_in_rust!({ let (mut v, n) = ([0; 3], Cell::new(1)); } [*pick(&mut v, &n) += next(&n)] v);
    as_in_rust!(
        { let (mut s, n) = (([[Duration::ZERO; 3]; 3], 0), Cell::new(0)); }
        [s.0[next(&n) as usize][next(&n) as usize] += Duration::from_secs(next(&n).into())] s
    );
    as_in_rust!(
        { let (m, n) = (Mutex::new(HashMap::<u32, String>::new()), Cell::new(0)); }
        [*m.lock().unwrap().entry(next(&n)).or_default() += &next(&n).to_string()] m
    );
}

#[test]
fn a_value_may_still_use_what_its_place_borrows_or_moves() {
    let (second, key) = (Duration::from_secs(1), String::from("key"));
    let (mut times, mut by_name) = (vec![second; 2], HashMap::<String, Duration>::new());
    saturating!(times[next(&Cell::new(0)) as usize] += times.pop().unwrap());
    saturating!(*by_name.entry(key).or_default() += second * key.len() as u32);
    saturating!(*by_name.entry("more".into()).or_default() += by_name["key"].max(second));
    assert_eq!((times, by_name["more"]), (vec![second * 2], second * 3));
}

#[test]
#[mode(wrapping)]
fn a_jump_in_an_assignment_leaves_the_users_loop() {
    let (mut texts, count) = ([String::new(), String::new()], Cell::new(0));
    for round in 0..3 {
        texts[next(&count) as usize % 2] +=
            if round == 1 { continue } else { &"x"[..1.min(count.get() as usize)] };
    }
    assert_eq!(texts, ["xx", ""]);
}

#[test]
fn a_result_may_borrow_a_temporary_and_a_lock_is_still_freed() {
    let (one, row) = (1usize, Mutex::new(vec![1usize, 2]));
    assert_eq!(saturating!(vec![1; one].iter().skip(one - 1)).count(), 1);
    assert_eq!(checked!(bag().0.iter().take(one + 1).copied()).unwrap().max(), Some(2));
    assert_eq!(wrapping!(format!("a{one}").get(one * 1..)).map(str::len), Some(1));
    let is_free = || row.try_lock().is_ok();
    assert!((wrapping!(row.lock().unwrap().get(one - 1).copied()), is_free()).1);
    assert!((wrapping!(row.lock().unwrap().iter().skip(one + 1).count()), is_free()).1);
    assert!((checked!((0..9).skip(row.lock().unwrap()[0] + 1)), is_free()).1);
    assert!((wrapping!((0..9).skip(row.lock().unwrap()[0] + 1)), is_free()).1);
}

#[test]
#[rustfmt::skip]
fn a_tuples_field_may_have_a_space_after_its_dot() {
    let t = (((1, 2i8), 3), 4);
    assert_eq!((monk!(t.0. 1 + t.1), wrapping!(t.0. 0. 1.pow(7))), (7, -128));
}

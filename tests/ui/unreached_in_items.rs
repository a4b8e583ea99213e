#![deny(deprecated)]

use monk::{checked, mode, wrapping};
use std::ops::Add;
use std::time::Duration;

macro_rules! select {
    ($name:ident => $body:block) => {
        $body
    };
}

#[mode(checked)]
mod items {
    macro_rules! getters {
        ($($name:ident),*) => { $(pub fn $name(a: u8) -> u8 { a * 2 })* };
    }
    getters!(double);

    // Neither the repeats nor the remainder can overflow.
    macro_rules! parities {
        ($($value:expr),+) => { [$($value % 2),+] };
    }

    pub fn low(a: u64) -> Option<u8> {
        macro_rules! low {
            ($x:expr) => { $x as u8 };
        }
        Some(select!(ready => { low!(parities!(a)[0]) + 1 }))
    }
}

fn main() {
    let a = items::double(items::low(1).unwrap());
    let _ = checked!(a.next_power_of_two());
    let _ = checked!(Add::add(a, a));
    let _ = wrapping!([Duration::MAX].iter().sum::<Duration>());
    let _ = wrapping!([a].map(|n| n as u32 / 2));
}

pub fn of_one_lifetime<'a, T>(items: &'a [T]) -> T
where
    T: monk::ops::Wrapping<monk::ops::Add, Output = T> + Clone + std::iter::Sum<&'a T>,
{
    wrapping!(items.iter().sum())
}

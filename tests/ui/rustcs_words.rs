use monk::{checked, monk};
use std::time::Duration;

const LENGTH: f64 = 2.0;
const ROOT: f64 = monk!(sqrt(LENGTH));
const SQUARE: f64 = monk!(pow(LENGTH, 2));

const GAMMA: [f64; 4] = monk::tabulate!(|i| (i / 3).powf(2.4));

const fn twice(time: Duration) -> bool {
    checked!(time + time).is_ok()
}

struct Meters(u8);

fn cast(length: Meters) {
    let _ = checked!(length as u8);
}

fn jump(a: u8, next: fn() -> u8) {
    loop {
        let _ = checked!(a * a + next() + { if a > 1 { break } 1 });
    }
}

#[monk::mode(wrapping)]
fn promoted() -> &'static [u8] {
    const N: u8 = 1;
    let items: &'static [u8] = &[N + 1];
    items
}

fn main() {}

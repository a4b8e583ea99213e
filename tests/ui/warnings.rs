#![deny(deprecated)]

use monk::{checked, mode, monk, wrapping};

macro_rules! forward {
    ($e:expr) => {
        checked!($e)
    };
}

#[mode(wrapping)]
fn in_a_macro(a: u8) -> u8 {
    forward!(a + 1).unwrap()
}

fn main() {
    let (x, a, boxed) = (8.0f64, 1u8, Box::new(1i8));
    let _ = monk!(1 / 2 * 9.81);
    let _ = checked!(pow(x, 1 / 3));
    let _ = monk!(3 * 10 ^ 6);
    let _ = wrapping!([a].map(|n| n * 2));
    let _ = wrapping!(vec![a + 1]);
    let _ = forward!(if a > 0 { a + 1 } else { 0 });
    let _ = wrapping!(unsafe { *(&raw const a) + 1 });
    let _ = wrapping!([1].map(i8::abs));
    let _ = in_a_macro(*boxed as u8);
}

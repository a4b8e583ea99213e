//! Lesson 8: the same tree, with other arithmetic.

use monk::{checked, saturating, wrapping};

fn main() {
    let (a, b, c, d) = std::hint::black_box((1u8, 20, 20, 5));
    let failure = checked!(a + b * c - d).unwrap_err();
    let (wrapped, clamped) = (wrapping!(a + b * c - d), saturating!(a + b * c - d));
    println!("{failure}; or {wrapped}; or {clamped}");
    assert_eq!((failure.expression(), wrapped, clamped), ("b * c", 140, 250));
}

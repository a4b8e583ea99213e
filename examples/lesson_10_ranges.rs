//! Lesson 10: how ranges prove that a sum fits.

use monk::{exact, proven};

fn main() {
    let (a, b, c, d) = std::hint::black_box((255u8, 255u8, 2u8, 5u8));
    let middle: u8 = proven!((a + b) / 2);
    let wide: i32 = proven!(a + b * c - d);
    let narrow: Result<u8, _> = exact!(a + b * c - d);
    println!("{middle}, {wide} and {narrow:?}");
    assert_eq!((middle, wide, narrow.ok()), (255, 760, None));
}

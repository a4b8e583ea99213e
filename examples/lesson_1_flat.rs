//! Lesson 1: why reading from left to right gives 9.

monk::ladder! {
    flat { left "+", "-", "*", "/"; }
}

fn main() {
    let (a, b, c) = (1, 2, 3);
    let left_to_right = flat!(a + b * c);
    let by_precedence = monk::monk!(a + b * c);
    println!("{left_to_right} and {by_precedence}");
    assert_eq!((left_to_right, by_precedence), (9, 7));
}

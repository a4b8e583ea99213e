//! Lesson 4: which way a rung groups.

monk::ladder! {
    backwards { right "-"; }
}

fn main() {
    let (a, b, c) = (8, 3, 2);
    let to_the_left = monk::monk!(a - b - c);
    let to_the_right = backwards!(a - b - c);
    println!("{to_the_left} and {to_the_right}");
    assert_eq!((to_the_left, to_the_right), (3, 7));
}

//! Lesson 11: the same tokens on two ladders.

use monk::{formula, monk};

fn main() {
    let (x, two) = (3, 2);
    let on_paper = [formula!(-x ^ 2), formula!(two ^ 3 ^ 2)];
    let in_monk = [monk!(-x ^ 2), monk!(two ^ 3 ^ 2)];
    println!("{on_paper:?} on paper, and {in_monk:?} in Monk");
    assert_eq!((on_paper, in_monk), ([-9.0, 512.0], [-1, 3]));
}

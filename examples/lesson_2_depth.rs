//! Lesson 2: the deeper an operator is in the tree, the earlier it runs.

fn main() {
    let (a, b, c, d) = (1, 2, 3, 4);
    let value = monk::steps!(a + b * c - d);
    println!("{}", monk::explain!(a + b * c - d));
    assert_eq!(value, 3);
}

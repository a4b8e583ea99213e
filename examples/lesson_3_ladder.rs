//! Lesson 3: two levels make a ladder, and a ladder makes a grammar.

monk::ladder! {
    school {
        left "+", "-";
        left "*", "/";
    }
}

fn main() {
    let (a, b, c, d) = (1, 2, 3, 4);
    let value = school!(a * b + c * d);
    println!("{}\n\n{}", school(), school().grammar());
    assert_eq!(value, 14);
}

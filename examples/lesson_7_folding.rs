//! Lesson 7: what the macro computes while compiling, and what it must leave.

use monk::monk;

fn main() {
    let x = std::hint::black_box(1);
    let whole = monk!(1 + 2 * 3);
    let part = monk!(x + 2 * 3);
    let none = monk!(x + 2 + 3);
    let exact: u64 = monk!((1 << 64) - 1);
    println!("{whole}, {part}, {none} and {exact}");
    assert_eq!((whole, part, none, exact), (7, 7, 6, u64::MAX));
}

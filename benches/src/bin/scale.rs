//! Parses and evaluates a text of the given size, and prints the seconds and the peak bytes.
//!
//! It is a program of its own because counting allocations would slow the other benchmarks.

use monk::{Env, Expr};
use std::time::Instant;

fn main() {
    const UNIT: &str = "a + b * c - d + ";
    let bytes: usize =
        std::env::args().nth(1).and_then(|bytes| bytes.parse().ok()).expect("a size in bytes");
    let text = UNIT.repeat((bytes - 1) / UNIT.len()) + "a";
    let env = Env::new().with("a", 1).with("b", 2).with("c", 3).with("d", 4);
    let start = Instant::now();
    let memory =
        allocation_counter::measure(|| drop(text.parse::<Expr>().unwrap().eval(&env).unwrap()));
    println!("{} {}", start.elapsed().as_secs_f64(), memory.bytes_max);
}

use monk::{formula, tabulate};

fn generic<T: num_traits::Float>(x: T, name: String) -> T {
    formula!(T: x + name)
}

fn main() {
    let (text, on, reference) = ("3", true, &1.0);
    let _ = formula!(text + 1);
    let _ = formula!(2 * on.clone());
    let _ = formula!(const: 2 * reference);
    let _: [bool; 2] = tabulate!(|i| i);
}

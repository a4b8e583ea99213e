use monk::{formula, tabulate};

fn lacking<T: Clone + std::ops::Add<Output = T>>(x: T) -> T {
    formula!(any T: x + 1)
}

fn main() {
    let x = 1.0;
    let _ = formula!(1 + to_radians(x * 2) + powi(x, 2));
    let _ = formula! { let n: usize = [1].len(); n };
    let _: [u8; 2] = tabulate!(|i| { if i > 0 { break } 9 });
}

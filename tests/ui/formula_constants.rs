use monk::{formula, tabulate};

fn main() {
    let (k, x) = (2.0, 1.0);
    let _ = formula!(x + sqrt(-1));
    let _ = formula!(x * atanh(1));
    let _ = formula!(f32: x * 10^39);
    let _ = formula!(f32: x * 1e39);
    let _ = formula!(clamp(x, 1, 0));
    let _ = formula!(u8: x + 1);
    let _ = formula!(const T: x + 1);
    let _: [f64; 4] = tabulate!(|i| k * i);
    let _: [f64; 4] = tabulate!(i / 2);
    let _: [f64; 4] = tabulate!(|i, n, m| i);
    let _: [f64; 4] = tabulate!(|i| T: i);
    let _: [f64; 4] = tabulate!(f32: |i| i);
}

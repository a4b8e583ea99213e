#![deny(deprecated)]

use monk::{formula, tabulate};

fn main() {
    let (x, i, n, mut total) = (2.0, 1, 4, 0.0);
    let _: [f32; 4] = tabulate!(|i, n| { let x = i / n; x * x });
    let _ = formula!(x^{1 / n} + pow(x, -{n / 2}));
    let _ = formula!(f32: 2 * { let m = n + 1; m ^ 2 } + { 7 / 2 });
    let _ = formula! { let y = { let h = i / n; h + 1 }; y };
    let _ = formula!('a: { if i > 5 { break 'a 0; } i / n });
    formula!(for k in 0..n / 2 { total += f64::from(k / 2); });
    let _ = formula!(if i > 0 { for k in 0..n { total += (k ^ n) as f64; } total } else { 0 });
    let _ = formula!(f32: x + 1e-50);
    let _ = formula!(x + 1e-400 + 1e-50f32);
    let _ = formula!(!i < n);
    let _ = formula!(gradeint: |x: f64| x * x);

    // These are deliberate.
    let _ = formula!({ i ^ 2 } as u32 + { i ^ n } + { n / 2 } + { 6 / 2 } + { n * 9 / 5 } + { n ^ 0x2 } + 0e-400);
    let _ = formula!({ formula!(x^2 / 3) });
}

use monk::{formula, tabulate};

fn main() {
    let (x, h, n) = (1.0, 7, 3);
    let _ = formula!(sin^2(x) + 1);
    let _ = formula!(1 + sin^-1(x));
    let _ = formula!(2 * mod(h + 1, 6));
    let _ = formula!((-216)^(1/3));
    let _ = formula!((-8)^(2/3) + (-32)^(3/5) + (-4)^(1/2));
    let _ = formula!(2 * (let y = x; y));
    let _ = formula! { let a = x let b = h; a + b };
    let _ = formula! { let a = x, h; a };
    let _ = formula! { let a; if x > 0 { a = 1; } else { a = 2; } -a };
    let _ = formula! { let mut sum = 0; for k in 0..2^n { sum += k; } sum };
    let _ = formula! { let y = x = 2; y };
    let _ = formula!(const any: x);
    let _ = formula!(f32 any: x);
    let _: [u8; 2] = tabulate!(|i| if i > 0 { break } else { 9 });
    let _: [u8; 2] = tabulate!(|i| if i > 0 { return 1; } 9);
    let _: [u8; 2] = tabulate!(|i| let y = i / 2; y * x);
}

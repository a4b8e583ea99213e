use monk::formula;

fn main() {
    let (a, b, x, xs) = (1.0, 2u8, 3.0f64, [1, 2]);
    let _ = formula!(2x + 1);
    let _ = formula!(2 pi);
    let _ = formula!(2(a + b));
    let _ = formula!((a + 1)(b) + pi(x));
    let _ = formula!(x ** 2);
    let _ = formula!(a < b > x);
    let _ = formula!(20 * log(x));
    let _ = formula!(log(x, 2));
    let _ = formula!(1 + (|x| - 1));
    let _ = formula!(if x = 0 { 1 } else { 2 });
    let _ = formula!(x > 0 ? 1 : 2);
    let _ = formula!(xs[2^b] + x.powi(b^2));
    let _ = formula!(xs.iter().map(|x| x^2).sum::<i32>());
    let _ = formula!(-x as u8);
    let _ = formula!(hypot(a, x) + sqrt(x, 2));
    let _ = formula!((x > 0) * pi + "1");
    let _ = formula!(if x - 1 { 1 } else { 2 });
}

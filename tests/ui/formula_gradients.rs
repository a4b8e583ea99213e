use monk::formula;

fn erf(x: f64) -> f64 {
    x
}

macro_rules! doubled {
    ($x:ident, $body:expr) => { formula!(gradient: |$x| 2 * $body) };
}

macro_rules! plus {
    ($($body:tt)*) => { formula!(gradient: |x| x + $($body)*) };
}

fn main() {
    let (xs, x, mut out) = ([1.0, 2.0], 3.0, [0.0]);
    let _ = formula!(gradient: |x| erf(2 * x));
    let _ = formula!(gradient: |x| let y = 2 * x; y.sin() + f64::powi(y, 2));
    let _ = formula!(gradient: |x| let (mut a, mut b) = (0, 0); for _ in xs { a = erf(b); b = x; } a);
    let _ = formula!(gradient: |x| 1 + { x * 2.0 } + x as f32 + xs[x as usize] + *&x + dbg!(x));
    let _ = formula!(gradient: |x| xs.iter().map(|k| k * x).sum::<f64>());
    let _ = formula!(gradient: |x| format!("{x}").len());
    let _ = formula!(gradient: |b| b[0]);
    let _ = formula!(gradient: |x| let pair = (x, 1); pair.0);
    let _ = formula!(gradient: |x| let (a, ..) = (x, 1); a);
    let _ = formula!(gradient: |x| out[0] = x^2; out[0]);
    let _ = formula!(gradient: |x| let mut sum = 0; for k in [x] { sum += k; } sum);
    let _ = formula!(gradient: |x| for mut k in xs { k *= x; return k; } 0);
    let _ = formula!(gradient: |x| if let Some(y) = Some(x) { y } else { 0 });
    let _ = formula!(gradient: |x| match x { y => y });
    let _ = formula!(gradient: |x| let mut a = x; while { a *= 2.0; a < 10.0 } {} a);
    let _ = formula!(gradient: |x| let mut a = 0; if { a = x; true } { a } else { 0 });
    let _ = formula!(gradient: |x| erf(if x > 0 { return 1 } else { 2 }));
    let _ = formula!(gradient: |x| #[cfg(any())] let x = 1; x);
    let _ = doubled!(y, y * y);
    let _ = plus!(x);

    let _ = formula!(gradient: x^2);
    let _ = formula!(gradient |x| x^2);
    let _ = formula!(gradient: |mut x| x);
    let _ = formula!(gradient: |x: f32| x);
    let _ = formula!(gradient: |(x, y)| x);
    let _ = formula!(gradient: |x| { x^2; });
    let _ = formula!(const gradient: |x| x);
    let _ = formula!(gradient any: |x| x);
}

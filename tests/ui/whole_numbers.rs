use monk::{exact, proven};

fn main() {
    let (a, b, v) = (1u8, 2u8, [1u8]);
    let _ = exact!((a * 1.5) as u8);
    let _ = exact!(sqrt(a) as u8);
    let _ = exact!((a + b) as f64);
    let _ = exact!((a + b) as char);
    let _ = exact!((a as _ + b) as u8);
    let _ = exact!(floor(a / b + 1) as u8);
    let _ = exact!(~a as u8);
    let _ = exact!((a & !b) as u8);
    let _ = exact!((a + (a < b)) as u8);
    let _ = exact!(a + b or a < b);
    let _ = exact!(floor() as u8);
    let _ = proven!(v[v.len() - 1] as u8);
    let _ = proven!(a.pow(2) as u64);
    let _ = proven!(v.map(|x| x + 1)[0] as u8);
}

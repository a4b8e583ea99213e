use monk::ast;

fn main() {
    let _ = ast!(std::f64::consts::PI * r);
    let _ = ast!(vec![1]);
    let _ = ast!({ 1 } + 1);
    let _ = ast!(x as f64);
    let _ = ast!(&x);
    let _ = ast!(x?);
    let _ = ast!((a, b));
    let _ = ast!([a, b] = c);
    let _ = ast!(P { x: 1 });
    let _ = ast!(t.0);
    let _ = ast!('c');
    let _ = ast!(1u8);
    let _ = ast!(9223372036854775808);
    let _ = ast!(f(0..1));
    let _ = ast!(r#and);
}

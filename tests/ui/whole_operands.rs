use monk::exact;

fn float(a: u8, x: f64) -> Option<u8> {
    exact!(a * x).ok()
}

fn text(a: u8, x: &str) -> Option<u8> {
    exact!(a * x.trim()).ok()
}

fn flipped(a: u8) {
    let _ = exact!(!a);
}

fn float_result(a: u8) -> Option<f32> {
    exact!(a * a).ok()
}

fn no_type(a: u8) {
    let _square = exact!(a * a);
}

fn enum_cast(order: std::cmp::Ordering) -> Option<u8> {
    exact!(order as i8 + 1).ok()
}

fn main() {}

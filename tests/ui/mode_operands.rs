use monk::{checked, monk, wrapping};

fn grow<T: std::ops::AddAssign>(mut a: T, b: T) {
    wrapping!(a += b);
}

fn main() {
    let (a, x, text) = (1u8, 1.0f64, "x");
    let _ = checked!(checked!(a + a) + a);
    let _ = checked!(text as u8);
    let _ = monk!(pow(x, text));
    let _ = monk!(abs(text));
    let _ = monk!(max(a, text));
    grow(1, 2);
}

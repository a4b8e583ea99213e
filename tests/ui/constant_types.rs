use monk::monk;

fn main() {
    let _ = monk!(1u8 + 1u16);
    let _ = monk!(1f32 + 1f64);
    let _ = monk!(1u8 + 1.5);
    let _ = monk!(1 + true);
    let _ = monk!(true + true);
    let _ = monk!(2.0 ^ 2);
    let _ = monk!(1.0 << 2);
    let _ = monk!(-1u8);
    let _ = monk!(-true);
    let _ = monk!(not 1);
    let _ = monk!(~true);
    let _ = monk!(!1.5);
    let _ = monk!(sqrt(4u8));
    let _ = monk!(abs(true));
}

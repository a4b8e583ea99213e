use monk::monk;

fn main() {
    let (n, x) = (1u32, 2.0f32);
    let _ = monk!(not n == 0);
    let _ = monk!(sqrt(n));
    let _ = monk!(min(n, x));
    let _ = monk!(
        x > 1.0
            and n + 1
    );
}

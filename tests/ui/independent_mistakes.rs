use monk::monk;

fn main() {
    let (a, b, c) = (1, 2, 3);
    let _ = monk!((a +) * (b c) + 1 / 0 + (a < b < c) + sqrt(1, 2));
}

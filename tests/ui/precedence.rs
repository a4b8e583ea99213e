use monk::monk;

fn main() {
    let (a, b, c) = (1, 2, 3);
    let _ = monk!(a & b == c);
    let _ = monk!(a == b | c);
    let _ = monk!(a < b ^ c);
    let _ = monk!(a < b < c);
    let _ = monk!(a < b <= c < 4);
    let _ = monk!(a ** b);
    let _ = monk!(2 * (a + 1) ** -b);
}

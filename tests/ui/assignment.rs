use monk::monk;

fn main() {
    let (mut a, mut b) = (1, 2);
    (a, b) = (b, a);
    let _ = monk!(a = b = 3);
    let _ = monk!(1 + (a = 2));
    let _ = monk!(1 + 2 = 3);
    let _ = monk!(a + b += 1);
    let _ = monk!(a = 1;);
}

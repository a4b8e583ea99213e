use monk::monk;

fn main() {
    let (a, b, c) = (1, 2, 3);
    let _ = monk!(a b);
    let _ = monk!(2 a);
    let _ = monk!(2a);
    let _ = monk!(2(a + 1));
    let _ = monk!(1 000);
    let _ = monk!(a not b);
    let _ = monk!(a, b);
    let _ = monk!(1,5);
    let _ = monk!(a..b);
    let _ = monk!(c @ b);
    let _ = monk!((a..b..c));
    let _ = monk!((a..=));
    let _ = monk!([a, b; 2]);
    let _ = monk!(a { b + c });
}

use monk::monk;

fn main() {
    let (a, b, c) = (1, 2, 3);
    let _ = monk!(a is not b);
    let _ = monk!(a === b);
    let _ = monk!(a !== b);
    let _ = monk!(a <> b);
    let _ = monk!(a => b);
    let _ = monk!(a := b);
    let _ = monk!(a->b);
    let _ = monk!(a++);
    let _ = monk!(++a);
    let _ = monk!(a--);
    let _ = monk!(+a);
    let _ = monk!(a > b ? b : c);
    let _ = monk!(if a > b { b } else { c });
    let _ = monk!(1 + match a { _ => 1 });
    let _ = monk!(a > 1 AND b > 1);
    let _ = monk!(NOT true);
    let _ = monk!(a mod b);
    let _ = monk!(a in b);
    let _ = monk!(.5 * 2.0);
    let _ = monk!(1.5u8);
}

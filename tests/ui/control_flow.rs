use monk::monk;

fn main() {
    let a = 1;
    let _ = monk!(if a > 1);
    let _ = monk!(if a > { 1 } else { 2 });
    let _ = monk!(if a > 1 { 1 } else 2);
    let _ = monk!(if let Some(n) a { n } else { 0 });
    let _ = monk!(match a { 1 => , _ => 2 });
    let _ = monk!(match Some(a) { Some(n) => n +, None => 0 });
    let _ = monk!(if a > 0 { 1 } else { 1 / 0 });
    let _ = monk!(while { a });
    let _ = monk!(1 + let b = 2);
    let _ = monk!(|b: bool| b and true);
    let _ = monk!(a < > 3);
    let _ = monk::ast!(if a { 1 } else { 2 });
}

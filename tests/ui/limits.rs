/// Doubles its input once for each `x`.
macro_rules! doubled {
    ([] $($token:tt)*) => { monk::monk!($($token)* 1) };
    ([x $($x:tt)*] $($token:tt)*) => { doubled!([$($x)*] $($token)* $($token)*) };
}

fn main() {
    let _ = doubled!([x x x x x x x x x x x x] 1 +);
    let _ = doubled!([x x x x x x x x x] ~);
}

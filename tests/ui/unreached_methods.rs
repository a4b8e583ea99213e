#![deny(deprecated)]

fn main() {
    let boxed = Box::new(1i8);
    let _ = monk::wrapping!(boxed.abs());
    let _ = monk::wrapping!((&boxed).pow(2));
    let _ = monk::wrapping!([Some(1u8)].into_iter().sum::<Option<u8>>());
}

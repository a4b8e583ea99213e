use monk::{ArithError, exact, proven};

fn open_type(s: u64, v: u8) -> Result<u64, ArithError> {
    Ok(s + exact!(s * v / 100)?)
}

fn literal() -> u16 {
    proven!(300u8 + 0)
}

fn no_width(a: u8, b: u8) -> Result<u8, ArithError> {
    exact!(!a & !b)
}

fn mixed_receiver(a: u64, r: u16) -> Result<u64, ArithError> {
    exact!((a * r).min(500))
}

fn no_condition(a: u8) {
    monk::verify!(a + 1)
}

fn main() {}

const fn bump() -> u8 {
    let mut pair = (1, 2u8);
    monk::wrapping!(pair.0 += 1);
    pair.0
}

fn main() {}

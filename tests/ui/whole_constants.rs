use monk::proven;

const ZERO: u8 = 0;

fn too_large(a: u8) -> u8 {
    proven!(a / 2 + const { 129 })
}

fn zero(a: u8) -> u8 {
    proven!(a / const { ZERO })
}

fn main() {
    too_large(zero(1));
}

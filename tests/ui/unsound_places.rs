#![forbid(unsafe_code)]

union Bits {
    none: (),
    number: u64,
}

fn main() {
    let mut bits = Bits { none: () };
    monk::wrapping!(bits.number += 1);
}

use monk::{checked, saturating, wrapping};

struct Meters;

fn main() {
    let (a, b) = (1u8, 1u16);
    let _ = checked!(a + b);
    let _ = checked!(Meters + Meters);
    let _ = wrapping!(-Meters);
    let _ = saturating!(Meters * 2u8);
}

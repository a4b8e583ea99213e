use monk::mode;

#[mode(check)]
fn misspelt() {}

#[mode]
fn bare() {}

#[mode(checked, wrapping)]
fn two() {}

#[mode(checked)]
struct NoFunction;

#[mode(checked)]
fn in_closure(bytes: &[u8]) -> Option<u8> {
    bytes.iter().map(|n| n * 2 + 1).max()
}

#[mode(checked)]
fn cannot_fail(a: u8) -> u8 {
    a + a * 2 - 1
}

fn main() {
    // The items are still there, so their uses add no errors.
    (misspelt(), bare(), two(), NoFunction, in_closure(&[]), cannot_fail(1));
}

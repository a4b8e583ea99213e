use monk::mode;

#[mode(proven)]
fn no_mode(a: u8) -> u8 {
    a + 1
}

#[mode(wrapping)]
fn mixed(a: u8, b: u16) -> u8 {
    a + b * 2
}

#[mode(checked)]
fn narrowing(a: u64) -> u8 {
    a as u8
}

#[mode(checked)]
const fn in_const(a: u8) -> u8 {
    a + 1
}

#[mode(checked)]
fn narrowing_in_closure(bytes: &[u16]) -> Option<u8> {
    bytes.iter().map(|&n| n as u8).max()
}

#[mode(checked)]
fn method_in_closure(bytes: &[i8]) -> Option<i8> {
    bytes.iter().map(|n| n.abs()).max()
}

#[mode(checked)]
mod configured {
    #[cfg(any())]
    fn never_compiled(bytes: &[u8]) -> Option<u8> {
        bytes.iter().map(|n| n * 2).max()
    }
}

fn main() {}

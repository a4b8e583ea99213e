use monk::monk;

fn main() {
    let _: u8 = monk!(200 + 100);
    let _: i8 = monk!(0 - 129);
    let _: f32 = monk!(1e30 * 1e30);
}

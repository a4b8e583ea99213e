use monk::monk;

fn main() {
    let _ = monk!(255u8 + 1);
    let _ = monk!(1u8 + 300);
    let _ = monk!(-(-128i8));
    let _ = monk!(i32::from(1i8 - 2 - 127 - 1));
    let _ = monk!(1 / (2 - 2));
    let _ = monk!(1 % 0);
    let _ = monk!(1u8 << 8);
    let _ = monk!(1 << -1);
    let _ = monk!(1 << 1000000000);
    let _ = monk!(pow(10, 1000000000));
    let _ = monk!(pow(2, -1));
    let _ = monk!(1 << 200);
    let _ = monk!(256u8 - 1);
    let _ = monk!(1e999);
    let _ = monk!(1e300 * 1f32);
    let _ = monk!((200 + 100) as u8);
    let _ = monk!(100000000000000000000000000000000000000000000000000000000000000000000000000000000);
    let _ = monk!(sqrt(-1));
    let _ = monk!(ln(0));
    let _ = monk!(asin(2));
    let _ = monk!(exp(1000));
    let _ = monk!(true && 1 / 0 == 0);
}

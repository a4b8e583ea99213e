monk::ladder! { bytes -> u8 { left "+" => |a, b| a + b; literals => |n| n; } }

fn main() {
    bytes!(300);
}

use monk::constant;

const NEGATIVE: f64 = -1.5;
const LARGE: f32 = 1e20;
const BYTE: i8 = -128;

const DOMAIN: f64 = constant!(1.0 + ln(NEGATIVE));
const FLOAT_OVERFLOW: f32 = constant!(pow(LARGE, 2));
const INTEGER_OVERFLOW: i8 = constant!(pow(BYTE, 2));
const NEGATIVE_EXPONENT: i8 = constant!(pow(BYTE, -1));
const ABS: i8 = constant!(abs(BYTE));

fn main() {}

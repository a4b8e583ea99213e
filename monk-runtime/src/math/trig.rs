//! `sin`, `cos` and `tan`, by Payne–Hanek reduction to [-π/4, π/4] and Taylor's series.

use super::double::Double;
use super::parts::{Parts, TINY, power_of_two};

/// The first 1,280 bits of 2/π after the point.
const TWO_OVER_PI: [u64; 20] = [
    0xa2f9836e4e441529,
    0xfc2757d1f534ddc0,
    0xdb6295993c439041,
    0xfe5163abdebbc561,
    0xb7246e3a424dd2e0,
    0x06492eea09d1921c,
    0xfe1deb1cb129a73e,
    0xe88235f52ebb4484,
    0xe99c7026b45f7e41,
    0x3991d639835339f4,
    0x9c845f8bbdf9283b,
    0x1ff897ffde05980f,
    0xef2f118b5a0a6d1f,
    0x6d367ecf27cb09b7,
    0x4f463f669e5fea2d,
    0x7527bac7ebe5f17b,
    0x3d0739f78a5292ea,
    0x6bfb5fb11f8d5d08,
    0x56033046fc7b6bab,
    0xf0cfbc209af4361d,
];

/// 64 bits of 2/π, starting `offset` bits after the point.
const fn bits_at(offset: i32) -> u64 {
    const fn word(index: i32) -> u128 {
        if index < 0 { 0 } else { TWO_OVER_PI[index as usize] as u128 }
    }
    let index = offset.div_euclid(64);
    ((word(index) << 64 | word(index + 1)) >> (64 - offset.rem_euclid(64))) as u64
}

/// An angle of `quarters * π/2 + rest`.
struct Reduced {
    quarters: u32,
    rest: Double,
}

/// For a finite `x` that is not negative.
const fn reduce(x: f64) -> Reduced {
    if x <= core::f64::consts::FRAC_PI_4 {
        return Reduced { quarters: 0, rest: Double::of(x) };
    }
    // Earlier bits of 2/π only add whole turns. Times the mantissa, these 256 give two bits of
    // quarter turns and then the fraction, of which no float cancels more than 62 bits.
    let Parts { mantissa, exponent } = Parts::of(x);
    let (mut product, mut carry, mut index) = ([0u64; 4], 0u128, 4);
    while index > 0 {
        index -= 1;
        carry += mantissa as u128 * bits_at(exponent - 2 + 64 * index as i32) as u128;
        product[index] = carry as u64;
        carry >>= 64;
    }
    let quarters = (product[0].wrapping_add(1 << 61) >> 62) as u32;
    // The fraction as a signed number, in pieces that floats hold exactly, largest first so that
    // the cancellation is exact too.
    let signed = (product[0] << 2) as i64 >> 2;
    let mut fraction = Double::sum((signed >> 32 << 32) as f64, signed as u32 as f64);
    let mut piece = 2;
    while piece < 7 {
        let bits = (product[piece / 2] >> (32 * (1 - piece % 2))) as u32;
        fraction = fraction.add(Double::of(bits as f64 * power_of_two(32 - 32 * piece as i32)));
        piece += 1;
    }
    Reduced { quarters, rest: fraction.mul(Double::of(power_of_two(-62))).mul(Double::HALF_PI) }
}

/// The sine of the angle plus `extra` quarter turns.
const fn sine(angle: &Reduced, extra: u32) -> Double {
    let quarters = angle.quarters + extra;
    let is_cosine = quarters % 2 == 1;
    let square = angle.rest.mul(angle.rest);
    let (mut sum, mut term) = (Double::ONE, if is_cosine { 28.0 } else { 29.0 });
    while term > 1.0 {
        sum = Double::ONE.sub(sum.mul(square).div(Double::of(term * (term - 1.0))));
        term -= 2.0;
    }
    let value = if is_cosine { sum } else { sum.mul(angle.rest) };
    if quarters % 4 >= 2 { value.neg() } else { value }
}

/// `sin` or `tan`.
const fn odd(x: f64, is_tangent: bool) -> f64 {
    if !x.is_finite() {
        return f64::NAN;
    } else if x.abs() < TINY {
        return x;
    }
    let angle = reduce(x.abs());
    let value = if is_tangent { sine(&angle, 0).div(sine(&angle, 1)) } else { sine(&angle, 0) };
    value.high * x.signum()
}

/// The sine of `x` radians.
pub const fn sin(x: f64) -> f64 {
    odd(x, false)
}

/// The cosine of `x` radians.
pub const fn cos(x: f64) -> f64 {
    if x.is_finite() { sine(&reduce(x.abs()), 1).high } else { f64::NAN }
}

/// The tangent of `x` radians.
pub const fn tan(x: f64) -> f64 {
    odd(x, true)
}

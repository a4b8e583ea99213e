//! Takes whole steps of a turn off an angle of any size, by Payne and Hanek's method.

use crate::double::Double;
use crate::parts::{Parts, power_of_two};
use crate::tables::trig::TWO_OVER_PI;

/// An angle of so many `steps`, and then the `rest`, which is at most half a step either way.
#[derive(Clone, Copy)]
pub struct Reduced {
    pub steps: i64,
    pub rest: Double,
}

/// For a finite `x`, and a turn of 2^`bits` steps, which is at most 512.
pub const fn reduce(x: f64, bits: u32) -> Reduced {
    if x > -0.006 && x < 0.006 {
        return Reduced { steps: 0, rest: Double { high: x, low: 0.0 } };
    }
    // Earlier bits of 2/π only add whole turns. Times the mantissa, these 256 give the fraction of a
    // turn, of which no float cancels more than 64 bits.
    let Parts { mantissa, exponent } = Parts::of(x);
    let (first, shift) = ((exponent + 62) as usize / 64, 64 - (exponent + 62) % 64);
    macro_rules! product {
        ($word:literal) => {{
            let pair =
                (TWO_OVER_PI[first + $word] as u128) << 64 | TWO_OVER_PI[first + $word + 1] as u128;
            mantissa as u128 * (pair >> shift) as u64 as u128
        }};
    }
    let third = product!(2) + (product!(3) >> 64);
    let second = product!(1) + (third >> 64);
    let turn = (product!(0) + (second >> 64)) << 64 | second as u64 as u128;

    // Signed, in 2^-128ths of a turn. `high` is rounded, so the rest of it goes in `low`.
    let fraction = (turn << bits) as i128 >> bits;
    let steps = (turn >> (128 - bits)) as i64 + (fraction < 0) as i64;
    let high = fraction as f64;
    let low = (fraction - high as i128) as f64 + third as u64 as f64 * 5.421010862427522e-20;
    const UNIT: Double = Double::PI.times_exactly(power_of_two(-127));
    let rest = Double { high, low }.mul(UNIT);
    match x < 0.0 {
        true => Reduced { steps: -steps, rest: Double { high: -rest.high, low: -rest.low } },
        false => Reduced { steps, rest },
    }
}

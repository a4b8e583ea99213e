//! Constants that Rust's own `const` cannot compute: a filter, a baud-rate divisor and bit masks.

use monk::{constant, monk};
use std::f64::consts::{FRAC_1_SQRT_2, TAU};

/// A second-order Butterworth low-pass filter for a cut-off of `HERTZ`, at 48 kHz.
struct LowPass<const HERTZ: u32>;

impl<const HERTZ: u32> LowPass<HERTZ> {
    const OMEGA: f64 = constant!(TAU * HERTZ as f64 / 48_000.0);
    const ALPHA: f64 = constant!(sin(Self::OMEGA) / (2.0 * FRAC_1_SQRT_2));
    const B0: f64 = constant!((1 - cos(Self::OMEGA)) / 2 / (1.0 + Self::ALPHA));
    const A1: f64 = constant!(-2 * cos(Self::OMEGA) / (1.0 + Self::ALPHA));
    const A2: f64 = constant!((1.0 - Self::ALPHA) / (1.0 + Self::ALPHA));
}

const CLOCK: u32 = 16_000_000;
const BAUD: u32 = 115_200;
const DIVISOR: u16 = constant!(round(CLOCK as f64 / (16 * BAUD) as f64) as u16 - 1);

const ALL_BITS: u64 = monk!((1 << 64) - 1);
const PAGE_NUMBER: u64 = monk!((1 << 52) - (1 << 12));
const INDEX_BITS: usize = monk!(ceil(log2(1000)) as usize);

fn main() {
    type Filter = LowPass<1000>;
    println!("b0 = {:.6}, a1 = {:.6}, a2 = {:.6}", Filter::B0, Filter::A1, Filter::A2);
    let gain_at_rest = 4.0 * Filter::B0 / (1.0 + Filter::A1 + Filter::A2);
    assert!((gain_at_rest - 1.0).abs() < 1e-12);

    println!(
        "divisor {DIVISOR}, masks {ALL_BITS:#x} and {PAGE_NUMBER:#x}, {INDEX_BITS} index bits"
    );
    assert_eq!((DIVISOR, PAGE_NUMBER, INDEX_BITS), (8, 0x000f_ffff_ffff_f000, 10));
}

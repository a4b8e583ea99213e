//! A fee, a clock and a blend of colours, each of which would overflow on the way to its answer.

use monk::{ArithError, exact, proven};
use std::num::NonZero;

/// In hundredths of a percent, rounded up. It fails only if the fee itself is too large.
fn fee(cents: u64, basis_points: u16) -> Result<u64, ArithError> {
    exact!(ceil(cents * basis_points / 10_000))
}

/// Cannot fail: the frequency is never zero, and a `u128` holds any answer.
const fn nanoseconds(ticks: u64, hertz: NonZero<u32>) -> u128 {
    proven!(ticks * 1_000_000_000 / hertz)
}

/// A range does not know that the two weights add up to 255, so `min` says it.
fn blend(back: [u8; 3], front: [u8; 3], opacity: u8) -> [u8; 3] {
    std::array::from_fn(|channel| {
        let (back, front) = (back[channel], front[channel]);
        proven!(min(round((back * (255 - opacity) + front * opacity) / 255), 255))
    })
}

fn main() -> Result<(), ArithError> {
    let cents = fee(u64::MAX / 2, 250)?;
    println!("2.5% of half of u64::MAX is {cents}");
    assert_eq!(cents, 230_584_300_921_369_396);
    println!("{}", fee(u64::MAX, 20_000).unwrap_err());

    const HERTZ: NonZero<u32> = NonZero::new(24_000_000).unwrap();
    let a_year = nanoseconds(365 * 86_400 * 24_000_000, HERTZ);
    println!("a year of ticks at 24 MHz is {a_year} ns");
    assert_eq!(a_year, 31_536_000_000_000_000);

    let colour = blend([255, 128, 0], [0, 128, 255], 64);
    println!("a quarter of azure over orange is {colour:?}");
    assert_eq!(colour, [191, 128, 64]);
    Ok(())
}

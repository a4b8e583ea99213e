//! A fee and an invoice that must not overflow, a hash that must, and audio that must clip.

use monk::{ArithError, checked, saturating, wrapping};

/// The amount plus a fee in hundredths of a percent, rounded up, of at least 30 cents.
fn with_fee(cents: u64, basis_points: u16) -> Result<u64, ArithError> {
    checked!(cents + max((cents * basis_points as u64 + 9_999) / 10_000, 30))
}

struct Line {
    cents: u64,
    quantity: u32,
    percent_off: u8,
}

/// Every operator, cast and method in here is checked, and a failure returns as `?` would.
#[monk::mode(checked)]
fn invoice(lines: &[Line]) -> Result<u64, ArithError> {
    let mut total = 0;
    for line in lines {
        let gross = line.cents * line.quantity as u64;
        total += gross * (100 - line.percent_off) as u64 / 100;
    }
    with_fee(total, 290)
}

const fn fnv1a(mut bytes: &[u8]) -> u32 {
    let mut hash = 2_166_136_261;
    while let [byte, rest @ ..] = bytes {
        hash = wrapping!((hash ^ *byte as u32) * 16_777_619);
        bytes = rest;
    }
    hash
}

fn mix(voice: &[i16], music: &[i16], music_percent: i32) -> Vec<i16> {
    let samples = voice.iter().zip(music);
    samples
        .map(|(voice, music)| saturating!(voice + (*music as i32 * music_percent / 100) as i16))
        .collect()
}

fn main() {
    assert_eq!(with_fee(10_000, 290), Ok(10_290));
    println!("{}", with_fee(u64::MAX / 100, 290).unwrap_err());

    let line = |percent_off| Line { cents: 2_500, quantity: 4, percent_off };
    assert_eq!(invoice(&[line(0), line(50)]), Ok(15_435));
    assert_eq!(invoice(&[line(110)]).unwrap_err().expression(), "100 - line.percent_off");

    const KEY: u32 = fnv1a(b"foobar");
    assert_eq!(KEY, 0xbf9c_f968);
    println!("{KEY:#x}");

    let mixed = mix(&[100, 30_000, -30_000], &[100, 20_000, -20_000], 50);
    assert_eq!(mixed, [150, i16::MAX, i16::MIN]);
    println!("{mixed:?}");
}

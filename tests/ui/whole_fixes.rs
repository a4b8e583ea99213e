// tests/fixes.rs puts what each message suggests in place of the comment's text, and runs the line.
#![deny(deprecated)]
#![allow(unused_variables, unused_parens, dead_code)]

use monk::{exact, proven, verify};

const BPS: u64 = 10_000;
const TABLE: [u8; 4] = [0; 4];
const BIG: u64 = u64::MAX;

struct Grid;

impl Grid {
    const SIDE: u32 = 16;
}

fn pow(base: u32, _: u32) -> u32 { base }

fn named(a: u64) { assert_eq!(proven!((a / BPS) as u64), 0); } // BPS
fn bound(a: u8) { assert_eq!(proven!((a * Grid::SIDE) as u16), 144); } // Grid::SIDE
fn length(a: u8) { assert_eq!(proven!((a % TABLE.len()) as u8), 1); } // TABLE.len()
fn least(a: u32) { assert_eq!(proven!(a.min(255) as u8), 9); } // a.min(255)
fn clamped(a: i64) { assert_eq!(proven!(a.clamp(0, 7) as u8), 7); } // a.clamp(0, 7)
fn square(a: u8) { assert_eq!(proven!(a.pow(3) as u32), 729); } // a.pow(3)
fn capped(a: u64) { assert_eq!(proven!((a * BIG).min(500) as u16), 500); } // (a * BIG).min(500)
fn fee(a: u64) { assert_eq!(exact!((BIG * a / 10_000).min(500)), Ok(500)); } // (BIG * a / 10_000).min(500)
fn blocks(a: u64) { assert_eq!(exact!((BIG * a).div_ceil(a + a)), Ok(1u64 << 63)); } // (BIG * a).div_ceil(a + a)
fn chain(a: u8) { assert_eq!(exact!(((a - 10).max(0) + 1).min(a * 99)), Ok(1)); } // ((a - 10).max(0) + 1).min(a * 99)
fn path(a: u64) { assert_eq!(exact!(std::cmp::min(a * BIG, 5)), Ok(5)); } // std::cmp::min(a * BIG, 5)
fn converted(a: u8) { assert_eq!(exact!(a.pow(a.into())), Ok(387_420_489)); } // a.pow(a.into())
fn distance(a: i8) { assert_eq!(exact!((-120 - a).abs()), Ok(129)); } // (-120 - a).abs()
fn weight(a: u64) { assert_eq!(exact!(ceil(a / 4000 * 1_000_000 / 1000)), Ok(3)); } // a / 4000 * 1_000_000 / 1000
fn divisor(a: u64) { assert_eq!(exact!(round(100 / (a / 2))), Ok(22)); } // 100 / (a / 2)
fn celsius(a: i32) { assert_eq!(exact!(5 / 9 * (a + 171)), Ok(100)); } // 5 / 9 * (a + 171)
fn share(a: i32) { assert_eq!(exact!(a % 5 * (3 / 4) * 2), Ok(6)); } // a % 5 * (3 / 4) * 2
fn flipped(a: u32) { assert_eq!(exact!(1 | !a), Ok(0xffff_fff7u32)); } // !a
fn negated(a: u32) { assert_eq!(exact!(1 + !(a * 2)), Ok(0xffff_ffeeu32)); } // !(a * 2)
fn hidden(a: u32) { verify!(pow(a, 3) == 9); } // pow(a, 3)

fn main() {}

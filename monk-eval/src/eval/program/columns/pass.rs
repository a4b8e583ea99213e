//! One loop over a block of rows.

use super::site::Site;
use super::work::{QUICK, Work};
use crate::eval::block::{Blocks, ROWS};

#[derive(Clone, Copy)]
pub(super) struct Pass {
    pub work: Work,
    /// The place of `work` in `QUICK`, so that finding its loop takes one jump.
    number: u8,
    pub sources: [u8; 3],
    pub target: u8,
}

impl Pass {
    pub(super) fn new(work: Work, sources: [u8; 3], target: u8) -> Self {
        let number = QUICK.iter().position(|&quick| quick == work).unwrap_or(QUICK.len()) as u8;
        Self { work, number, sources, target }
    }

    /// Says whether a row failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn run(&self, blocks: &mut Blocks, sites: &[Site]) -> bool {
        macro_rules! by_number {
            ($($number:literal)+) => {
                match self.number {
                    $($number => self.each_row(const { QUICK[$number] }, blocks),)+
                    _ => match self.work {
                        Work::Call(site) => {
                            let site = &sites[usize::from(site)];
                            site.run(blocks, site.rows(blocks)).is_err()
                        }
                        work => self.each_row(work, blocks),
                    },
                }
            };
        }
        by_number! {
             0  1  2  3  4  5  6  7  8  9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29
            30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn each_row(&self, work: Work, blocks: &mut Blocks) -> bool {
        let [a, b, c] = self.sources;
        let (a, b, c) = (&blocks[a as usize].0, &blocks[b as usize].0, &blocks[c as usize].0);
        // Reading all before writing any lets the target be a source, and still be vectorised.
        let (mut words, mut has_failed) = ([0; ROWS], false);
        for row in 0..ROWS {
            let (word, fails) = work.of(a[row], b[row], c[row]);
            (words[row], has_failed) = (word, has_failed | fails);
        }
        blocks[self.target as usize].0 = words;
        has_failed
    }
}

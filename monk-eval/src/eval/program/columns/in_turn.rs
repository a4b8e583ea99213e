//! Calls the user's functions for the rows of a block, as `run` would.

use super::plan::Passes;
use super::site::Site;
use super::work::Work;
use crate::eval::block::{Blocks, ROWS, Rows};
use crate::eval::error::EvalError;
use crate::expr::Expr;
use alloc::vec::Vec;

/// Runs a row as `Program::run` does, given the results of the calls that have been made for it.
pub(super) type RunRow<'a, Out> = dyn FnMut(usize, &[u64]) -> Result<Out, EvalError> + 'a;

/// The rows of one block.
pub(super) struct Turn<'a, 'r, Out> {
    pub expr: &'a Expr,
    pub first_row: usize,
    pub out: &'a mut [Out; ROWS],
    pub run_row: &'a mut RunRow<'r, Out>,
    /// The rows that `run_row` has written.
    pub settled: Rows,
}

impl Passes {
    /// Stops at the first row that fails.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn take_turns<Out>(
        &self,
        blocks: &mut Blocks,
        turn: &mut Turn<'_, '_, Out>,
    ) -> Result<(), (usize, EvalError)> {
        let sites = self.stages.independent.iter().map(|&site| &self.sites[usize::from(site)]);
        let has_nan = |&source: &u8| {
            blocks[usize::from(source)].0.iter().fold(false, |any, &word| any | is_nan(word))
        };
        if sites.len() == 0 || sites.clone().any(|site| site.floats.iter().any(has_nan)) {
            return self.row_by_row(blocks, turn);
        } else if let [only] = self.stages.independent[..] {
            // It has nothing to take turns with.
            let site = &self.sites[usize::from(only)];
            return turn.call(site, blocks, site.rows(blocks));
        }
        for row in 0..ROWS {
            for site in sites.clone() {
                let is_reached = site.mask.is_none_or(|mask| blocks[usize::from(mask)].0[row] != 0);
                turn.call(site, blocks, Rows::from(is_reached) << row)?;
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn row_by_row<Out>(
        &self,
        blocks: &mut Blocks,
        turn: &mut Turn<'_, '_, Out>,
    ) -> Result<(), (usize, EvalError)> {
        for row in 0..ROWS {
            let mut calls = 0;
            for pass in &self.stages.in_turn {
                let word = |block: u8| blocks[usize::from(block)].0[row];
                let is_beyond_blocks = if let Work::Call(number) = pass.work {
                    let site = &self.sites[usize::from(number)];
                    let is_reached = site.mask.is_none_or(|mask| word(mask) != 0);
                    let has_nan =
                        is_reached && site.floats.iter().any(|&source| is_nan(word(source)));
                    if is_reached && !has_nan {
                        turn.call(site, blocks, 1 << row)?;
                    }
                    calls = usize::from(number) + usize::from(!has_nan);
                    has_nan
                } else {
                    let [a, b, c] = pass.sources.map(word);
                    let (result, has_failed) = pass.work.of(a, b, c);
                    blocks[usize::from(pass.target)].0[row] = result;
                    has_failed
                };
                if is_beyond_blocks {
                    self.hand_over(blocks, turn, row, calls)?;
                    break;
                }
            }
        }
        Ok(())
    }

    /// Has `run` finish a row for which the first `calls` have been made.
    #[cold]
    pub(super) fn hand_over<Out>(
        &self,
        blocks: &Blocks,
        turn: &mut Turn<'_, '_, Out>,
        row: usize,
        calls: usize,
    ) -> Result<(), (usize, EvalError)> {
        let result = |site: &Site| blocks[usize::from(site.target)].0[row];
        let made: Vec<_> = self.sites[..calls].iter().map(result).collect();
        turn.out[row] =
            (turn.run_row)(turn.first_row + row, &made).map_err(|error| (row, error))?;
        turn.settled |= 1 << row;
        Ok(())
    }
}

impl<Out> Turn<'_, '_, Out> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn call(&self, site: &Site, blocks: &mut Blocks, rows: Rows) -> Result<(), (usize, EvalError)> {
        site.run(blocks, rows).map_err(|(row, fault)| {
            (row, fault.at(self.expr, site.call.node).in_row(self.first_row + row))
        })
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn is_nan(word: u64) -> bool {
    f64::from_bits(word).is_nan()
}

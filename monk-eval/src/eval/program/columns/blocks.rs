//! Takes the rows through the passes, a block at a time.

use super::in_turn::{RunRow, Turn, is_nan};
use super::pass::Pass;
use super::plan::Passes;
use super::simd::with_widest_vectors;
use crate::eval::block::{Block, Blocks, ROWS};
use crate::eval::error::EvalError;
use crate::eval::scalar::{Scalar, Type};
use crate::expr::Expr;
use alloc::boxed::Box;

impl Passes {
    /// Fills all whole blocks of `out`, and gives how many rows that is. `run_row` has the last word
    /// where a block cannot tell.
    pub fn run<In: Scalar, Out: Scalar>(
        &self,
        expr: &Expr,
        columns: &[&[In]],
        out: &mut [Out],
        run_row: &mut RunRow<'_, Out>,
    ) -> Result<usize, EvalError> {
        let (chunks, _) = out.as_chunks_mut::<ROWS>();
        let Some(mut blocks) = (!chunks.is_empty()).then(|| self.blocks()).flatten() else {
            return Ok(0);
        };
        let rows = chunks.len() * ROWS;
        with_widest_vectors(
            #[inline(always)]
            || {
                for (index, out) in chunks.iter_mut().enumerate() {
                    let first_row = index * ROWS;
                    if self.run_before(&mut blocks, columns, index) {
                        // Some row fails. No function of the user's has been called for any of them.
                        (first_row..).zip(out).try_for_each(|(row, out)| {
                            run_row(row, &[]).map(|value| *out = value)
                        })?;
                        continue;
                    }
                    let mut turn = Turn { expr, first_row, out, run_row, settled: 0 };
                    let mut failure = None;
                    if !self.stages.in_turn.is_empty() {
                        failure = self.take_turns(&mut blocks, &mut turn).err();
                        self.run_all(&self.stages.after, &mut blocks);
                    }
                    let result = &blocks[usize::from(self.result)];
                    if failure.is_some() || turn.settled != 0 || write(result, turn.out) {
                        self.settle(&blocks, turn, failure)?;
                    }
                }
                Ok(rows)
            },
        )
    }

    /// On the heap, as they would be a quarter of a small stack.
    fn blocks(&self) -> Option<Box<Blocks>> {
        let mut blocks: Box<Blocks> = alloc::vec![Block([0; ROWS]); 256].try_into().ok()?;
        for &(word, block) in &self.constants {
            blocks[usize::from(block)] = Block([word; ROWS]);
        }
        Some(blocks)
    }

    /// Says whether a row failed.
    #[inline(always)]
    fn run_before<In: Scalar>(&self, blocks: &mut Blocks, columns: &[&[In]], index: usize) -> bool {
        for &(input, block) in &self.inputs {
            read(&columns[input].as_chunks().0[index], &mut blocks[usize::from(block)]);
        }
        self.run_all(&self.stages.before, blocks)
    }

    #[inline(always)]
    fn run_all(&self, passes: &[Pass], blocks: &mut Blocks) -> bool {
        let mut has_failed = false;
        for pass in passes {
            has_failed |= pass.run(blocks, &self.sites);
        }
        has_failed
    }

    /// Writes the rows before any that failed, and runs again those that gave a NaN. Where two NaNs
    /// meet, which one comes out is up to the optimiser, loop by loop.
    #[inline(never)]
    fn settle<Out: Scalar>(
        &self,
        blocks: &Blocks,
        mut turn: Turn<'_, '_, Out>,
        failure: Option<(usize, EvalError)>,
    ) -> Result<(), EvalError> {
        let calls = if self.stages.in_turn.is_empty() { 0 } else { self.sites.len() };
        for row in 0..failure.as_ref().map_or(ROWS, |(row, _)| *row) {
            let word = blocks[usize::from(self.result)].0[row];
            if turn.settled & 1 << row != 0 {
                continue;
            } else if Out::TYPE == Type::Float && is_nan(word) {
                self.hand_over(blocks, &mut turn, row, calls).map_err(|(_, error)| error)?;
            } else {
                turn.out[row] = Out::from_registers(f64::from_bits(word), word.cast_signed());
            }
        }
        failure.map_or(Ok(()), |(_, error)| Err(error))
    }
}

#[inline(always)]
fn read<In: Scalar>(rows: &[In; ROWS], block: &mut Block) {
    for (words, rows) in block.0.as_chunks_mut::<16>().0.iter_mut().zip(rows.as_chunks().0) {
        *words = rows.map(In::to_word);
        // Without this the loop becomes a call of `memcpy`, which can triple a short formula's time.
        core::hint::black_box(());
    }
}

/// Says whether there is a NaN among the rows.
#[inline(always)]
fn write<Out: Scalar>(&Block(words): &Block, out: &mut [Out; ROWS]) -> bool {
    let mut has_nan = false;
    for row in 0..ROWS {
        let float = f64::from_bits(words[row]);
        out[row] = Out::from_registers(float, words[row].cast_signed());
        has_nan |= Out::TYPE == Type::Float && float.is_nan();
    }
    has_nan
}

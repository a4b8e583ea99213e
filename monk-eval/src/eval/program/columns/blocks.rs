//! Takes the rows through the passes, a block at a time.

use super::pass::{Block, Blocks, ROWS};
use super::plan::Passes;
use super::simd::with_widest_vectors;
use crate::eval::error::EvalError;
use crate::eval::scalar::{Scalar, Type};
use alloc::boxed::Box;

impl Passes {
    /// Fills all whole blocks of `out`, and gives how many rows that is. `run_row` runs one row as
    /// `Program::run` does, and has the last word where a block cannot tell.
    pub fn run<In: Scalar, Out: Scalar>(
        &self,
        columns: &[&[In]],
        out: &mut [Out],
        run_row: &mut dyn FnMut(usize) -> Result<Out, EvalError>,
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
                    let has_failed = self.run_block(&mut blocks, columns, index);
                    let result = &blocks[usize::from(self.result)];
                    if has_failed || write(result, out) {
                        settle(index * ROWS, out, result, has_failed, run_row)?;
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
    fn run_block<In: Scalar>(&self, blocks: &mut Blocks, columns: &[&[In]], index: usize) -> bool {
        for &(input, block) in &self.inputs {
            read(&columns[input].as_chunks().0[index], &mut blocks[usize::from(block)]);
        }
        let mut has_failed = false;
        for pass in &self.list {
            has_failed |= pass.run(blocks);
        }
        has_failed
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

/// Runs rows again, one by one: all of them to find the first that fails, or else those that gave a
/// NaN. Where two NaNs meet, which one comes out is up to the optimiser, loop by loop.
#[inline(never)]
fn settle<Out>(
    first_row: usize,
    out: &mut [Out],
    result: &Block,
    has_failed: bool,
    run_row: &mut dyn FnMut(usize) -> Result<Out, EvalError>,
) -> Result<(), EvalError> {
    for ((row, out), &word) in (first_row..).zip(out).zip(&result.0) {
        if has_failed || f64::from_bits(word).is_nan() {
            *out = run_row(row)?;
        }
    }
    Ok(())
}

//! Takes the rows through the passes, a block at a time.

use super::pass::{Block, ROWS};
use super::plan::Passes;
use super::simd::with_widest_vectors;
use crate::eval::error::EvalError;
use crate::eval::scalar::{Scalar, Type};

impl Passes {
    /// `run_row` runs one row as `Program::run` does, and has the last word where blocks cannot tell.
    pub fn run<In: Scalar, Out: Scalar>(
        &self,
        columns: &[&[In]],
        out: &mut [Out],
        run_row: &mut dyn FnMut(usize) -> Result<Out, EvalError>,
    ) -> Result<(), EvalError> {
        let mut blocks = alloc::vec![Block([0; ROWS]); self.blocks];
        for &(block, word) in &self.constants {
            blocks[block].0.fill(word);
        }
        for (index, out) in out.chunks_mut(ROWS).enumerate() {
            let first = index * ROWS;
            let outcome = with_widest_vectors(
                #[inline(always)]
                || self.run_block(&mut blocks, columns, first, out),
            );
            if outcome == Outcome::Done {
                continue;
            }
            for ((row, out), &word) in (first..).zip(out).zip(&blocks[self.result].0) {
                if outcome == Outcome::Failed || f64::from_bits(word).is_nan() {
                    *out = run_row(row)?;
                }
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn run_block<In: Scalar, Out: Scalar>(
        &self,
        blocks: &mut [Block],
        columns: &[&[In]],
        first: usize,
        out: &mut [Out],
    ) -> Outcome {
        for pass in &self.list {
            if !pass.run(blocks, columns, first..first + out.len()) {
                return Outcome::Failed;
            }
        }
        let mut has_nan = false;
        for (out, &word) in out.iter_mut().zip(&blocks[self.result].0) {
            *out = Out::from_registers(f64::from_bits(word), word.cast_signed());
            has_nan |= Out::TYPE == Type::Float && f64::from_bits(word).is_nan();
        }
        if has_nan { Outcome::HasNan } else { Outcome::Done }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Done,
    /// Where two NaNs meet, which one comes out is up to the optimiser, loop by loop.
    HasNan,
    /// Nothing has been written.
    Failed,
}

//! A call in a program, on the rows of a block that reach it.

use crate::eval::block::{self, Blocks, Rows, Wiring};
use crate::eval::error::Fault;
use crate::eval::program::call::{Call, Callee};
use alloc::vec::Vec;

#[derive(Clone)]
pub(super) struct Site {
    pub call: Call,
    /// The blocks of its computed arguments.
    pub computed: Vec<u8>,
    /// Set if the function's own loop can take the arguments as they are.
    pub wiring: Option<Wiring>,
    /// The floats among them that the program computed, whose NaNs could differ from those of `run`.
    pub floats: Vec<u8>,
    /// The block that says which rows reach it, if not all do.
    pub mask: Option<u8>,
    pub target: u8,
}

impl Site {
    pub fn sources(&self) -> impl Iterator<Item = u8> {
        let wired =
            self.wiring.iter().flat_map(|wiring| &wiring.sources[..self.call.arguments.len()]);
        self.computed.iter().chain(wired).chain(&self.mask).copied()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn rows(&self, blocks: &Blocks) -> Rows {
        self.mask.map_or(Rows::MAX, |mask| blocks[usize::from(mask)].rows_where(|word| word != 0))
    }

    /// Stops at the first row that fails.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run(&self, blocks: &mut Blocks, rows: Rows) -> Result<(), (usize, Fault)> {
        if let (Some(wiring), Callee::Function(function)) = (&self.wiring, &self.call.callee)
            && let Some((_, on_rows)) = &function.on_rows
        {
            return on_rows(blocks, wiring, rows).map_err(|(row, why)| (row, function.fault(&why)));
        }
        self.run_on_values(blocks, rows)
    }

    #[inline(never)]
    fn run_on_values(&self, blocks: &mut Blocks, rows: Rows) -> Result<(), (usize, Fault)> {
        let (mut few, mut many) = ([0; 8], Vec::new());
        let words = few.get_mut(..self.computed.len()).unwrap_or_else(|| {
            many.resize(self.computed.len(), 0);
            &mut many
        });
        for row in block::each(rows) {
            for (word, &source) in words.iter_mut().zip(&self.computed) {
                *word = blocks[usize::from(source)].0[row];
            }
            blocks[usize::from(self.target)].0[row] =
                self.call.run(words).map_err(|fault| (row, fault))?;
        }
        Ok(())
    }
}

//! The rows that `run_columns` works on at once, and a function's loop over them.

use alloc::string::String;

/// So few that the columns are read side by side, and the processor fetches them ahead as it does for
/// a native loop. Larger blocks wait for one column after another.
pub(super) const ROWS: usize = 32;

/// Aligned so that no vector straddles two lines of the cache.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub(super) struct Block(pub [u64; ROWS]);

/// As many as a `u8` can name, so that no index needs a check.
pub(super) type Blocks = [Block; 256];

/// Some rows of a block, a bit for each.
pub(super) type Rows = u32;

pub(super) const MAX_PARAMETERS: usize = 6;

/// The blocks that a function reads, and the one that it writes.
#[derive(Clone, Copy)]
pub(super) struct Wiring {
    pub sources: [u8; MAX_PARAMETERS],
    pub target: u8,
}

impl Block {
    /// The rows whose word passes `test`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn rows_where(&self, test: impl Fn(u64) -> bool) -> Rows {
        (0..ROWS).fold(0, |rows, row| rows | Rows::from(test(self.0[row])) << row)
    }
}

/// Each of `rows` in order, with no branch on the others.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn each(mut rows: Rows) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let row = (rows != 0).then(|| rows.trailing_zeros() as usize % ROWS);
        rows &= rows.wrapping_sub(1);
        row
    })
}

/// Calls `function` for each of `rows`, up to the first that fails. It is compiled for each
/// function, which can therefore be inlined and vectorised.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn call_on_rows(
    blocks: &mut Blocks,
    wiring: &Wiring,
    rows: Rows,
    function: impl Fn([u64; MAX_PARAMETERS]) -> Result<u64, String>,
) -> Result<(), (usize, String)> {
    let ([a, b, c, d, e, f], target) = (wiring.sources, usize::from(wiring.target));
    let arguments = |blocks: &Blocks, row: usize| {
        let word = |source: u8| blocks[usize::from(source)].0[row];
        [word(a), word(b), word(c), word(d), word(e), word(f)]
    };
    if rows != Rows::MAX {
        for row in each(rows) {
            blocks[target].0[row] = function(arguments(blocks, row)).map_err(|why| (row, why))?;
        }
        return Ok(());
    }
    let mut words = [0; ROWS];
    for row in 0..ROWS {
        match function(arguments(blocks, row)) {
            Ok(word) => words[row] = word,
            Err(why) => {
                blocks[target].0[..row].copy_from_slice(&words[..row]);
                return Err((row, why));
            }
        }
    }
    blocks[target].0 = words;
    Ok(())
}

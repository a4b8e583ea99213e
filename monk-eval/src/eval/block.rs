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
    #[inline(always)]
    pub fn rows_where(&self, test: impl Fn(u64) -> bool) -> Rows {
        (0..ROWS).fold(0, |rows, row| rows | Rows::from(test(self.0[row])) << row)
    }
}

/// Each of `rows` in order, with no branch on the others.
#[inline(always)]
pub(super) fn each(mut rows: Rows) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let row = (rows != 0).then(|| rows.trailing_zeros() as usize % ROWS);
        rows &= rows.wrapping_sub(1);
        row
    })
}

/// Calls `function` for each of `rows`, up to the first that fails. It is compiled for each
/// function, which can therefore be inlined and vectorised.
#[inline(always)]
pub(super) fn call_on_rows(
    blocks: &mut Blocks,
    wiring: &Wiring,
    rows: Rows,
    function: impl Fn([u64; MAX_PARAMETERS]) -> Result<u64, String>,
) -> Result<(), (usize, String)> {
    let (sources, target) = (wiring.sources.map(usize::from), usize::from(wiring.target));
    let call = |blocks: &Blocks, row: usize| {
        function(sources.map(|source| blocks[source].0[row])).map_err(|why| (row, why))
    };
    if rows != Rows::MAX {
        return each(rows)
            .try_for_each(|row| call(blocks, row).map(|word| blocks[target].0[row] = word));
    }
    let mut words = [0; ROWS];
    let outcome = (0..ROWS).try_for_each(|row| call(blocks, row).map(|word| words[row] = word));
    blocks[target].0 = words;
    outcome
}

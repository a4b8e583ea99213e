//! Runs a program on columns.
//!
//! Rows go through in blocks that stay in the processor's first cache. Each operation is one pass
//! over a block, so deciding what to do is paid once for many rows, and the loop is vectorised.

mod blocks;
mod in_turn;
mod pass;
mod plan;
mod simd;
mod site;
mod stages;
mod work;

pub(super) use plan::Passes;

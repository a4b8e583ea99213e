//! Compiles a tree once, to run it many times: `check` makes steps of it, and `row` and `columns`
//! each make their own code of those.

mod call;
mod check;
mod columns;
mod entry;
mod expected;
mod nested;
mod operands;
mod operation;
mod row;
mod step;

pub use entry::Program;

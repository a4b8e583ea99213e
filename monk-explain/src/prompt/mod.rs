//! The prompt, for a terminal: an answer for each line.

mod history;
mod session;
mod terminal;

pub use terminal::{is_possible, run};

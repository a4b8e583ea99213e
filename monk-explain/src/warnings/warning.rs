//! A warning at a place in an expression's text.

use std::ops::Range;

pub struct Warning {
    pub message: String,
    pub span: Range<usize>,
}

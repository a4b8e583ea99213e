//! What `exact!` and `proven!` call: integer arithmetic with no type but that of its result.
//!
//! `a * b` expands to `mul(read(&a), read(&b), site)`. Its type, `Whole<Applied<Mul, u64, u16>>`,
//! spells out the expression, so rustc can compute its range as a constant. That constant picks the
//! machine type in which the step runs, and the checks that it needs.

#![allow(missing_docs, reason = "most items are named for the operator that they stand for")]

mod bounds;
mod lane;
mod operand;
pub mod operation;
pub mod outline;
mod plan;
mod proof;
pub mod range;
mod step;
mod value;

/// What an expansion names.
pub mod scope {
    pub use super::bounds::{Applied, Bounded, Cast, Claimed, Complement, IntegerResult, Operator};
    pub use super::operand::{
        constant, known, large_literal, literal, only_bool, read, read_to_cast, take, take_to_cast,
    };
    pub use super::plan::Doubt;
    pub use super::proof::{
        PROVEN, Proof, claim, claim_by, prove, prove_by_values, proven, proven_truth, value_of,
    };
    pub use super::range::Range;
    pub use super::step::*;
    pub use super::value::Whole;
}

pub use crate::arith::Big;

//! What each node is to `exact!` and `proven!`. Checking, folding and lowering all go by this.
//!
//! From the root down, operators work on whole numbers until an operand is reached. What is inside
//! that, as the `i + 1` of `v[i + 1]`, needs a Rust type, and is as in `checked!`.

mod assign;
mod known;
mod method;
mod part;
mod sort;

pub use assign::parts;
pub use known::{Known, named_constant};
pub use method::MethodCall;
pub use part::{Action, Branch, Computation, Part, Refusal, is_on_whole_numbers};

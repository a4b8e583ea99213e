//! What `explain!` calls.

mod explanation;
mod kept;
mod variable;

pub use explanation::{Explanation, Recorder};
pub use kept::{Copied, Kept, Plain, Show, ShowNothing};
pub use variable::{AnyCopy, Borrowed, IfCollection, OnlyPlain, Receiver, passing, sample};

//! `monk-math`, by the names that the built-ins have.

pub use monk_math::{powf as pow, *};

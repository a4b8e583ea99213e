//! `ladder!`, and the macros that it declares.
//!
//! After `ladder! { calc { right "**" => f64::powf; } }`, `calc!(a ** b)` becomes `f64::powf(a, b)`.
//!
//! A declared macro passes its ladder's text and its functions' paths to `on_ladder!`, ahead of the
//! user's input, so no call depends on an earlier one.

mod declare;
mod invoke;

pub use declare::declare;
pub use invoke::invoke;

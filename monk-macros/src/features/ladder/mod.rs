//! `ladder!`, and the macros that it declares.
//!
//! After `ladder! { calc { right "**" => f64::powf; } }`, `calc!(a ** b)` becomes `f64::powf(a, b)`.
//!
//! A declared macro passes its ladder's text and its actions to `on_ladder!`, ahead of the user's
//! input, so no call depends on an earlier one.
//!
//! | For | Read |
//! |---|---|
//! | Both | `action`, `layout` |
//! | A declaration | `declare`, then `heading`, `body`, `written` and `lookup` |
//! | One with a `->` | `own_tree`, then `compiled` and `parse` |
//! | A call | `invoke`, then `context`, `leaves`, `write` and `tight_not` |

mod action;
mod body;
mod compiled;
mod context;
mod declare;
mod heading;
mod invoke;
mod layout;
mod leaves;
mod lookup;
mod own_tree;
mod parse;
mod rewrite;
mod tight_not;
mod write;
mod written;

pub use declare::declare;
pub use invoke::invoke;

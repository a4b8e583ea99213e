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
//! | A declaration | `declare`, then `heading`, `body`, `mistakes`, `written`, `types` and `lookup` |
//! | One with a `->` | `own_tree`, then `compiled`, `parse` and `leaving` |
//! | A call | `invoke`, then `context`, `leaves`, `write`, `arguments` and `tight_not` |

mod action;
mod arguments;
mod body;
mod compiled;
mod context;
mod declare;
mod heading;
mod invoke;
mod layout;
mod leaves;
mod leaving;
mod lookup;
mod mistakes;
mod own_tree;
mod parse;
mod rewrite;
mod tight_not;
mod types;
mod write;
mod written;

pub use declare::declare;
pub use invoke::invoke;

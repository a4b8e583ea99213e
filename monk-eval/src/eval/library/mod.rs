//! The environments that come with the crate.

mod math;
mod rules;

use super::env::Env;
use monk_syntax::hint::Hint;

/// Points to the environment for which `has_it` holds.
pub(super) fn provider(has_it: &dyn Fn(&Env) -> bool) -> Option<Hint> {
    let libraries = [(Hint::Math, Env::math()), (Hint::Rules, Env::rules())];
    libraries.into_iter().find(|(_, env)| has_it(env)).map(|(hint, _)| hint)
}

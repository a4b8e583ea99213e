//! The environments that come with the crate.

#[cfg(any(feature = "std", feature = "libm"))]
mod math;
mod rules;

use super::env::Env;

/// The constructor of the environment for which `has_it` holds.
pub(super) fn provider(has_it: impl Fn(&Env) -> bool) -> Option<&'static str> {
    let libraries = [
        #[cfg(any(feature = "std", feature = "libm"))]
        ("Env::math()", Env::math()),
        ("Env::rules()", Env::rules()),
    ];
    libraries.into_iter().find(|(_, env)| has_it(env)).map(|(name, _)| name)
}

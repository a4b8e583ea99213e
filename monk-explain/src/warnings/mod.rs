//! The library's warnings, and those that only a learner needs. A program that says `x ^ 2` may
//! well mean it, so the library keeps quiet there.

mod power;
mod rounding;
mod warning;

use monk::{Env, Expr};

pub use power::XOR_WARNING;
pub use rounding::rounded_numbers;
pub use warning::Warning;

/// In the order of the text. `env` has the values from before `expr` runs.
pub fn likely_mistakes(expr: &Expr, env: &Env) -> Vec<Warning> {
    let adopt = |own: &monk::Warning| Warning { message: own.message().into(), span: own.span() };
    let mut warnings: Vec<_> = expr.warnings().iter().map(adopt).collect();
    warnings.extend(power::xors_like_powers(expr, env));
    warnings.sort_by_key(|warning| warning.span.start);
    warnings
}

//! `formula!(gradient: …)`: a pass from a formula's tree to one that also gives its derivatives.
//!
//! `|a, b| a * exp(b)` becomes this:
//!
//! ```text
//! |a: f64, b: f64| { let t1 = exp(b); (a * t1, [t1, a * t1]) }
//! ```
//!
//! `varying` finds the names that depend on the parameters, and `refusals` the places where no
//! derivative could follow one. `expressions` then puts each operation in a `let`, and beside it one for
//! each derivative, by its line in `rules`. `statements` carries those through branches and loops.
//! Last, `tidy` drops the `let`s that nothing uses, and inlines those that are used once.

mod advice;
mod atoms;
mod carriers;
mod derivative;
mod expressions;
mod parameters;
mod pass;
mod refusals;
mod rules;
mod shape;
mod statements;
mod tidy;
mod varying;

pub use parameters::split_off_parameters;

use super::tree::{FormulaTree, Id};
use atoms::Steps;
use monk_pipeline::Parsed;
use monk_pipeline::errors::Error;
use monk_pipeline::primitive::FloatType;
use pass::{Destination, Pass};
use varying::Varying;

/// The root of the new tree. The first `parameters` of its names are what it is differentiated by.
pub fn differentiate(
    tree: &mut FormulaTree,
    root: Id,
    parameters: usize,
    float: Option<FloatType>,
    parsed: Parsed<'_>,
) -> Result<Id, Vec<Error>> {
    let varying = Varying::of(tree, root, parameters);
    let errors = refusals::refusals(tree, root, &varying, parsed);
    if !errors.is_empty() {
        return Err(errors);
    }
    // In a loop, a variable is read before the assignment that gives it a further derivative. So the
    // pass is repeated with what it has learnt, until it learns nothing.
    let mut reaches = vec![vec![Default::default(); parameters]; tree.names.len()];
    loop {
        let mut pass = Pass::new(Steps::new(tree, float), &varying, parameters, reaches.clone());
        let differentiated = pass.block(root, &Destination::Result);
        let learnt = &pass.reaches[..reaches.len()];
        if learnt == reaches {
            tidy::tidy(tree, differentiated);
            return Ok(differentiated);
        }
        reaches = learnt.to_vec();
    }
}

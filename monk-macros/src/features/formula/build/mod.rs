//! Builds a formula's tree from the shared one.
//!
//! Each node is built from its operands, and says what it needs of them. In `n / 2`, both `n` and `2`
//! start as plain Rust, and the `/` asks for numbers: `n` gets a conversion, and `2` becomes `2.0`.
//! In `xs[2]` nothing asks, so the `2` stays Rust's.

mod builder;
mod constructs;
mod conversions;
mod expressions;
mod mentions;
mod mistakes;
mod names;
mod pieces;
mod plain_rust;

use super::settings::{Purpose, Settings};
use super::tree::{FormulaTree, Id};
use crate::features::shared::worded_warning::WordedWarning;
use builder::Builder;
use monk_pipeline::Parsed;
use monk_pipeline::errors::Error;
use monk_syntax::diagnostic::Diagnostic;

pub struct Built {
    pub tree: FormulaTree,
    pub root: Id,
    pub token_errors: Vec<Error>,
    pub warnings: Vec<WordedWarning>,
}

pub fn build(parsed: Parsed<'_>, settings: Settings<'_>, errors: &mut Vec<Diagnostic>) -> Built {
    let mut builder = Builder::new(parsed, settings, errors);
    builder.bind_parameters();
    let root = builder.expression(parsed.tree.root());
    match settings.purpose {
        Purpose::Value => builder.want_result(root),
        Purpose::Table(_) => builder.want_number(root),
        Purpose::Gradient(_) => {
            builder.check_gives_result(root);
            builder.want_numbers(root);
        }
    }
    Built {
        tree: builder.formula,
        root,
        token_errors: builder.token_errors,
        warnings: builder.warnings,
    }
}

/// The part at `node` of a formula that has a mistake elsewhere. What its parent wants is in doubt.
pub fn build_as_written(
    parsed: Parsed<'_>,
    settings: Settings<'_>,
    node: usize,
    errors: &mut Vec<Diagnostic>,
) -> Built {
    let mut builder = Builder::new(parsed, settings, errors);
    builder.bind_parameters();
    let root = builder.expression(node);
    Built { tree: builder.formula, root, token_errors: Vec::new(), warnings: Vec::new() }
}

//! Sends a function's body through the pipeline, as one tree.

use super::read::read_body;
use super::{closures, on_failure};
use crate::features::modes::function::Signature;
use crate::features::modes::lower::{self, ModePlan};
use crate::features::modes::read::Search;
use crate::features::modes::{self, Mode, ModeWriter};
use monk_pipeline::errors::Error;
use monk_pipeline::fold::Folded;
use monk_pipeline::lower::{Plan, Shapes, position};
use monk_pipeline::read::{Lexeme, pass_through, rust};
use monk_pipeline::tokens::group;
use monk_pipeline::write::{Context, Generator, walk};
use monk_pipeline::{Parsed, Target, compile};
use monk_syntax::diagnostic::Diagnostic;
use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The body in its mode, or else as it was, with the errors. Those go inside it, so that a `#[cfg]`
/// on the function covers them.
pub fn expand(search: Search<'_>, function: Signature, body: &Lexeme) -> TokenStream {
    let contents = body.unforwarded().contents();
    let attributes = rust::attributes(&contents, true);
    let mut target =
        Body { function, modes: ModePlan::new(search.mode, Some(function)), attributes };
    let compiled =
        read_body(search, body).map_err(|limit| vec![limit]).and_then(|(source, errors)| {
            compile(&mut target, search.call, &source, errors).map_err(|failed| failed.errors)
        });
    compiled.unwrap_or_else(|errors| {
        let mut trees = pass_through(&contents);
        trees
            .splice(attributes..attributes, errors.into_iter().flat_map(Error::into_compile_error));
        group(Delimiter::Brace, trees, body.span()).into()
    })
}

struct Body {
    function: Signature,
    modes: ModePlan,
    /// How many tokens its inner attributes have. Nothing may go before those.
    attributes: usize,
}

impl Target for Body {
    fn fold(&mut self, parsed: Parsed<'_>, errors: &mut Vec<Diagnostic>) -> Folded {
        modes::fold::fold(parsed, &[], errors)
    }

    fn lower(&mut self, shapes: Shapes<'_>, errors: &mut Vec<Diagnostic>) -> Plan {
        let mut plan = position(shapes, shapes.tree.root());
        self.modes.govern(shapes, &plan, &[]);
        on_failure::mark(shapes, self.function, &mut self.modes, &mut plan);
        lower::sequence(shapes, &mut self.modes, &mut plan);
        if self.modes.mode == Mode::Checked {
            closures::arithmetic_in_closures(shapes.tree, &self.modes, errors);
        }
        plan
    }

    /// The imports go in once, at the start.
    fn write(&mut self, context: &Context<'_>) -> TokenStream {
        let mut writer = ModeWriter::new(context, &self.modes);
        let code = walk(context, &mut writer);
        match &code.tokens[..] {
            [TokenTree::Group(body)] if writer.has_operations => {
                let mut trees = Vec::from_iter(body.stream());
                trees.splice(self.attributes..self.attributes, writer.imports(context));
                group(Delimiter::Brace, trees, body.span()).into()
            }
            _ => code.into_stream(),
        }
    }

    /// The body is given as it was.
    fn recover(&mut self, _: &Context<'_>, _: usize) -> Option<TokenStream> {
        None
    }
}

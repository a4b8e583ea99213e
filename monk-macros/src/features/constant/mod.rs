//! `constant!`, which leaves to rustc's `const` evaluation what has not been folded.
//!
//! `constant!(sqrt(N) + 2 * 3)` becomes `const { constant::sqrt(N) + 6.0 }`.

use monk_pipeline::Target;
use monk_pipeline::lower::{self, Plan, Shapes};
use monk_pipeline::write::{self, Context};
use monk_syntax::diagnostic::Diagnostic;
use proc_macro2::TokenStream;
use quote::quote;

pub struct Constant;

impl Target for Constant {
    fn lower(&mut self, shapes: Shapes<'_>, _: &mut Vec<Diagnostic>) -> Plan {
        let mut plan = lower::position(shapes, shapes.tree.root());
        plan.nodes.iter_mut().for_each(|node| node.is_compile_time = true);
        lower::arrange(shapes, &mut plan);
        plan
    }

    fn write(&mut self, context: &Context<'_>) -> TokenStream {
        let value = write::value(context);
        let is_folded = context.facts[context.plan.root()].constant().is_some();
        if is_folded { value } else { quote!(const { #value }) }
    }
}

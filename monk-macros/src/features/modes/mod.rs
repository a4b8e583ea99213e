//! `checked!`, `wrapping!` and `saturating!`: the same tree, with other operators.
//!
//! `wrapping!(a + b * c)` becomes this, where `__monk` is `monk_runtime::modes`:
//!
//! ```text
//! let step1 = __monk::mul(b, c).wrapping();
//! __monk::add(a, step1).wrapping()
//! ```
//!
//! `governed` says which operations are rewritten. What each does depends on types that a macro
//! cannot see, so the expansion leaves that to rustc.

pub mod fold;
pub mod function;
pub mod governed;
pub mod lower;
pub mod method;
mod mode;
pub mod read;
mod write;

pub use mode::Mode;
pub use write::ModeWriter;

use lower::ModePlan;
use monk_pipeline::fold::Folded;
use monk_pipeline::lower::{Plan, Shapes, position};
use monk_pipeline::read::{Lexeme, Reading};
use monk_pipeline::write::{Context, walk};
use monk_pipeline::{Call, Parsed, Target};
use monk_syntax::diagnostic::Diagnostic;
use proc_macro2::TokenStream;

pub struct InMode(ModePlan);

impl InMode {
    pub fn new(mode: Mode) -> Self {
        Self(ModePlan::new(mode, None))
    }
}

impl Target for InMode {
    fn read(&mut self, call: Call<'_>, input: &[Lexeme]) -> Reading {
        read::read(self.0.mode, call, input)
    }

    fn fold(&mut self, parsed: Parsed<'_>, errors: &mut Vec<Diagnostic>) -> Folded {
        fold::fold(parsed, &[], errors)
    }

    fn lower(&mut self, shapes: Shapes<'_>, _: &mut Vec<Diagnostic>) -> Plan {
        let (modes, root) = (&mut self.0, shapes.tree.root());
        let mut plan = position(shapes, root);
        modes.govern(shapes, &plan, &[]);
        lower::sequence(shapes, modes, &mut plan);
        modes.nodes[root].passes_result_on = modes.gives_result(shapes, &plan, root);
        lower::place_imports(shapes, modes, &mut plan);
        plan
    }

    fn write(&mut self, context: &Context<'_>) -> TokenStream {
        let mut writer = ModeWriter::new(context, &self.0);
        let code = walk(context, &mut writer);
        writer.exit.around(code).into_stream()
    }
}

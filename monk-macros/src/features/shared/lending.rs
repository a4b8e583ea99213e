//! Whether a method's result borrows from its receiver, going by its name.

use monk_pipeline::lower::Shapes;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lending {
    /// `.iter` or `.skip`
    Always,
    /// `.map` or `.copied`, which an `Option` has too.
    AsItsReceiver,
}

impl Lending {
    /// `None` unless `node` is the `.name` of such a method.
    pub fn of(shapes: Shapes<'_>, node: usize) -> Option<Self> {
        match shapes.source.method_name(&shapes.tree.nodes[node]) {
            "iter" | "iter_mut" | "chars" | "char_indices" | "bytes" | "lines" | "keys"
            | "values" | "split" | "split_at" | "split_whitespace" | "trim" | "chunks"
            | "chunks_exact" | "rchunks" | "windows" | "skip" | "skip_while" | "take_while"
            | "step_by" | "rev" | "enumerate" | "chain" | "cycle" | "peekable" | "scan"
            | "filter_map" | "flat_map" => Some(Self::Always),
            "map" | "filter" | "take" | "zip" | "flatten" | "copied" | "cloned" => {
                Some(Self::AsItsReceiver)
            }
            _ => None,
        }
    }
}

//! What lowering tells the writers.

use crate::fold::Fact;
use monk_syntax::tree::Tree;

#[derive(Default)]
pub struct Plan {
    /// The nodes to write, operands first. What is inside a constant is not among them.
    pub order: Vec<usize>,
    /// One for each node up to the root.
    pub nodes: Vec<NodePlan>,
}

impl Plan {
    pub fn leaving_all_in_place(tree: Tree<'_>, facts: &[Fact], root: usize) -> Self {
        let (mut order, mut next, first) =
            (Vec::with_capacity(root + 1), root + 1, tree.start(root));
        while next > first {
            let node = next - 1;
            order.push(node);
            next = if facts[node].is_opaque() { tree.start(node) } else { node };
        }
        order.reverse();
        Self { order, nodes: vec![NodePlan::IN_PLACE; root + 1] }
    }

    pub fn root(&self) -> usize {
        self.nodes.len() - 1
    }
}

/// A writer makes a node's code, and then applies `is_step`, `block` and `binding` in that order.
#[derive(Clone, Copy)]
pub struct NodePlan {
    pub usage: Usage,
    /// Whether it is an assignment that gives the new value, as on a C-like ladder.
    pub gives_value: bool,
    /// Whether Rust drops its temporaries as soon as it has a value, as for an operand of `&&`.
    pub ends_temporaries: bool,
    /// Whether its literal takes its type from a cast above it, which a variable would cut off.
    pub is_typed_by_cast: bool,
    /// Whether it is in a condition or the like, where a struct literal needs parentheses.
    pub is_before_block: bool,
    /// Whether it runs while compiling, as an array's length does.
    pub is_compile_time: bool,
    pub demand: Demand,
    /// Whether its value goes in a variable at once, inside its own block.
    pub is_step: bool,
    pub block: Option<Block>,
    /// How its parent wants it in a variable.
    pub binding: Option<Binding>,
}

/// What a macro needs of a node, beyond what `monk!` does. It may also set a step or a binding.
#[derive(Clone, Copy)]
pub struct Demand {
    /// It is written as a call that takes its operands by value, and that needs the imports.
    pub is_rewritten: bool,
    pub variable: Variable,
    /// It is a part of a place that is written more than once, so its steps go ahead.
    pub is_repeated: bool,
    /// The steps under it stay with it, in a block.
    pub keeps_steps: bool,
    /// The code for it makes temporaries that the user's does not show.
    pub hides_temporaries: bool,
}

/// Whether an operand goes in a variable, where the order of evaluation allows that.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Variable {
    /// If it is rewritten, or deep.
    IfNeeded,
    Wanted,
    Unwanted,
}

impl NodePlan {
    const IN_PLACE: Self = Self {
        usage: Usage::Value,
        gives_value: false,
        ends_temporaries: false,
        is_typed_by_cast: false,
        is_before_block: false,
        is_compile_time: false,
        demand: Demand {
            is_rewritten: false,
            variable: Variable::IfNeeded,
            is_repeated: false,
            keeps_steps: false,
            hides_temporaries: false,
        },
        is_step: false,
        block: None,
        binding: None,
    };
}

/// What a parent does with a node.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Usage {
    /// Takes its value.
    Value,
    /// May borrow it, so a value becomes a temporary.
    Place,
    /// A comparison borrows this place.
    ComparedPlace,
    /// A comparison reads this variable before running an operand that may change it.
    ComparedVariable,
}

/// Holds the steps under a node, and then the node's value.
#[derive(Clone, Copy, Default)]
pub struct Block {
    /// How many it holds.
    pub steps: usize,
    /// A `let` would drop a temporary that Rust keeps to the end of the statement.
    pub keeps_temporaries: bool,
    /// The node is all that the user's braces hold, so the steps need no others.
    pub shares_braces: bool,
    /// It brings into scope what the operations inside it call.
    pub has_imports: bool,
    /// It drops the temporaries of its value, as a block does in the user's edition.
    pub ends_temporaries: bool,
    /// It is a `const` block.
    pub is_const: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Binding {
    Value,
    /// A value that stands in for a temporary, and so may be changed.
    Mutable,
    /// A reference to a place, so that the place is found once, or to a temporary, so that it lasts.
    Exclusive,
}

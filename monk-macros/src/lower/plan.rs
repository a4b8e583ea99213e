//! What lowering tells the writers.

use crate::fold::Fact;
use crate::read::Governed;
use monk_syntax::tree::Tree;

#[derive(Default)]
pub struct Plan {
    /// The nodes to write, operands first. What is inside a constant is not among them.
    pub order: Vec<usize>,
    /// One for each node up to the root.
    pub nodes: Vec<NodePlan>,
    /// Whether a failure has to leave the expression before its end.
    pub has_early_exit: bool,
}

impl Plan {
    pub(super) fn leaving_all_in_place(tree: Tree<'_>, facts: &[Fact], root: usize) -> Self {
        let (mut order, mut next, first) =
            (Vec::with_capacity(root + 1), root + 1, tree.start(root));
        while next > first {
            let node = next - 1;
            order.push(node);
            next = if facts[node].is_opaque() { tree.start(node) } else { node };
        }
        order.reverse();
        Self { order, nodes: vec![NodePlan::IN_PLACE; root + 1], has_early_exit: false }
    }

    pub fn root(&self) -> usize {
        self.nodes.len() - 1
    }
}

/// A writer makes a node's code, and then applies `is_step`, `block` and `binding` in that order.
#[derive(Clone, Copy)]
pub struct NodePlan {
    pub usage: Usage,
    pub governed: Option<Governed>,
    /// Whether it is an assignment that gives the new value, as on a C-like ladder.
    pub gives_value: bool,
    /// Whether its `Result` goes on as it is, to the next operation or as the macro's value.
    pub passes_result_on: bool,
    pub on_failure: OnFailure,
    /// Whether `steps!` shows it as a step.
    pub is_step: bool,
    pub block: Option<Block>,
    /// How its parent wants it in a variable.
    pub binding: Option<Binding>,
    /// Whether it is a part of a place that is written more than once, so that its steps go ahead.
    pub is_in_repeated_place: bool,
    /// For a governed assignment or method.
    pub access: Access,
    pub argument_has_temporaries: bool,
    /// Whether it is an assignment whose types decide which side runs first.
    pub has_two_orders: bool,
    /// The assignment of that kind whose place it computes.
    pub ordered_by: Option<usize>,
    /// Whether its value is borrowed, or is in an array or the like that is.
    pub is_borrowed: bool,
    /// Whether Rust drops its temporaries as soon as it has a value, as for an operand of `&&`.
    pub ends_temporaries: bool,
    /// Whether its literal takes its type from a cast above it, which a variable would cut off.
    pub is_typed_by_cast: bool,
    /// Whether it is in a condition or the like, where a struct literal needs parentheses.
    pub is_before_block: bool,
    /// Whether it is in an array's length.
    pub is_compile_time: bool,
    pub is_in_closure: bool,
    pub keeping: Keeping,
    /// For a compared field under `verify!`, which may be packed and so is not borrowed.
    pub field: Option<Field>,
    /// For a variable that is a call's receiver or argument, under `verify!` and `explain!`.
    pub sample: Option<Sample>,
}

impl NodePlan {
    const IN_PLACE: Self = Self {
        usage: Usage::Value,
        governed: None,
        gives_value: false,
        passes_result_on: false,
        on_failure: OnFailure::Leave,
        is_step: false,
        block: None,
        binding: None,
        is_in_repeated_place: false,
        access: Access::Borrow,
        argument_has_temporaries: false,
        has_two_orders: false,
        ordered_by: None,
        is_borrowed: false,
        ends_temporaries: false,
        is_typed_by_cast: false,
        is_before_block: false,
        is_compile_time: false,
        is_in_closure: false,
        keeping: Keeping::Plain,
        field: None,
        sample: None,
    };

    /// Whether `verify!` looks at it once its comparison has run.
    pub fn is_left_to_comparison(&self) -> bool {
        self.keeping.is_by_comparison()
            || self.field == Some(Field::Named) && self.usage == Usage::ComparedPlace
    }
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
    /// It is the `.pow` of a governed call, which stands for its receiver until that is written.
    GovernedMethod,
}

/// How a mode gets at the target of an assignment, or the receiver of a method.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    /// `x` or `*x` can always be borrowed.
    Borrow,
    /// `x.count` may be in a packed struct, and `COUNT` a `static mut`.
    Unaligned,
    /// `x.parts[i]` may be too, if `parts` is an array. This many indexes are in that doubt.
    ThroughIndexes(usize),
    /// `make()` is no place.
    Value,
}

/// What `verify!` may keep of a value. It formats at once what it cannot keep.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keeping {
    /// A copy, if it is a number or the like.
    Plain,
    /// A copy of any type.
    Copy,
    Reference,
    /// Like `Plain`, but only once it has been compared, which may be what tells its type.
    AfterComparison,
    /// The same, and only if the comparison fails, as otherwise the whole holds.
    IfComparisonFails,
}

impl Keeping {
    pub fn is_by_comparison(self) -> bool {
        matches!(self, Self::AfterComparison | Self::IfComparisonFails)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    /// `header.length` can be written twice.
    Named,
    /// In `parse().length` this node, the call, is borrowed, and the rest is written twice.
    Of(usize),
}

/// What may be kept of a variable without changing what compiles.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sample {
    /// A number or the like, as later code may end what any other value borrows.
    OnlyPlain,
    /// The `x` of `f(x)`, which may be moved unless it is `Copy`.
    AnyCopy,
    /// The `x` of `x.is_ok()`, which the standard library's types only borrow.
    CopyOrCollection,
    /// The `x` of `f(&x)`.
    Borrowed,
}

/// Where the failure of a checked operation goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OnFailure {
    /// Out of the macro or the function.
    Leave,
    /// The same if the operands' types allow a failure. `x as u64` on a `u32` needs no way out, so it
    /// compiles in a closure and in a function that gives no `Result`.
    LeaveIfTypesAllow,
    /// Nowhere: it is arithmetic on literals, and runs while compiling.
    FailToCompile,
}

/// Holds the steps under a node, and then the node's value.
#[derive(Clone, Copy, Default)]
pub struct Block {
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

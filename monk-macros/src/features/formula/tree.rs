//! What a formula can be.
//!
//! `erf(n) * xs[i + 1]` is this tree. What is `Rust` keeps Rust's meaning, down to its operators:
//!
//! ```text
//! Apply(*) ┬ Operand(Number) ─ Rust `…(…)` ┬ Rust `erf`
//!          │                               └ Operand(IfNumber) ─ Rust `n`
//!          └ Operand(Number) ─ Rust `…[…]` ┬ Rust `xs`
//!                                          └ Rust `+` ─ …
//! ```
//!
//! The nodes are in one list, so that a chain of 2,048 operators takes no recursion.

use super::operation::Operation;
use monk_pipeline::fold::Constant;
use monk_syntax::meaning::BinaryOp;
use proc_macro2::{Delimiter, Span, TokenTree};
use std::ops::{Index, IndexMut, Range};

/// A node of a `FormulaTree`.
pub type Id = usize;
/// One of its `names`.
pub type NameId = usize;

#[derive(Clone)]
pub enum Formula {
    /// A literal, `pi`, or what they fold to.
    Constant(Constant),
    /// A name that the formula binds.
    Variable(NameId),
    /// A name from outside, a call, a field, a block or the like, written as the core writes it.
    Rust {
        operands: Vec<Id>,
        mentions: Vec<Mention>,
        diverges: bool,
    },
    /// An item, a forwarded block, or what a `for` runs over.
    Verbatim {
        trees: Vec<TokenTree>,
        mentions: Vec<Mention>,
    },
    /// A value of unknown type, on its way into the formula's.
    Operand(Conversion, Id),
    /// Arithmetic, a power or a function.
    Apply(Operation, Vec<Id>),
    /// `a < b`, or a chain such as `a < b <= c`.
    Compare {
        operators: Vec<(BinaryOp, Span)>,
        operands: Vec<Id>,
    },
    /// `and`, `or`, `not`, `true` or `false`.
    Logic(Vec<Id>),
    /// The `let Some(x) = value` of a condition.
    Matches {
        names: Range<NameId>,
        value: Id,
    },
    /// A tuple or an array.
    List(Delimiter, Vec<Id>),
    If {
        branches: Vec<Branch>,
        otherwise: Option<Id>,
    },
    Match {
        scrutinee: Id,
        attributes: Vec<TokenTree>,
        arms: Vec<Arm>,
        braces: Span,
    },
    Loop(Loop),
    Statements {
        statements: Vec<Statement>,
        value: Option<Id>,
        braces: Span,
    },
    Let(Let),
    /// `=`, or `+=` and the like with their operation.
    Assign {
        op: Option<BinaryOp>,
        target: Id,
        value: Id,
    },
    /// `return`, `break` or `continue`.
    Jump {
        is_return: bool,
        value: Option<Id>,
    },
    /// A `let` that a gradient adds. It may be moved or dropped if it `is_pure`.
    Step {
        name: NameId,
        value: Option<Id>,
        is_pure: bool,
    },
    /// `let (a, b);`, for the variables of many steps.
    Declare(Vec<NameId>),
    /// A gradient's assignment of several variables at once, as pairs of a variable and its value.
    Store(Vec<[Id; 2]>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Conversion {
    /// It has to be a number.
    Number,
    /// A number is converted, and anything else is left alone.
    IfNumber,
    /// The same, but it is compared, and so must not be moved.
    Compared,
}

#[derive(Clone)]
pub struct Branch {
    pub keyword: Span,
    pub condition: Id,
    pub body: Id,
}

#[derive(Clone)]
pub struct Arm {
    pub pattern: Vec<TokenTree>,
    pub names: Range<NameId>,
    pub guard: Option<Id>,
    pub body: Id,
}

#[derive(Clone)]
pub struct Loop {
    /// Its label and its keyword, or for a `for` all up to the `in`.
    pub head: Vec<TokenTree>,
    pub condition: Option<Id>,
    pub over: Option<Id>,
    pub body: Id,
    /// The values of its `break`s, which are inside `body`.
    pub results: Vec<Id>,
}

#[derive(Clone)]
pub struct Statement {
    pub attributes: Vec<TokenTree>,
    pub formula: Id,
    pub semicolon: Option<Span>,
}

#[derive(Clone)]
pub struct Let {
    /// All up to the value.
    pub head: Vec<TokenTree>,
    pub pattern: Pattern,
    pub value: Option<Id>,
    pub otherwise: Option<Id>,
}

#[derive(Clone)]
pub enum Pattern {
    Name(NameId),
    /// A tuple or an array.
    List(Vec<Pattern>),
    Other,
}

pub struct Name {
    /// Without `r#`.
    pub word: String,
    pub span: Span,
    pub holds: Holds,
    /// Whether a `let` binds it alone, or in a tuple or an array.
    pub is_plain_let: bool,
}

/// What a name visibly stands for. A macro cannot see types.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holds {
    Unknown,
    /// A number of the formula's type.
    Number,
    /// A table's index or its length.
    Index,
    Closure,
    Item,
    /// What a `Step` gave it.
    Step {
        is_mutable: bool,
    },
}

/// A word in plain Rust that may be a name of the formula's. Only a gradient looks for them.
#[derive(Clone, Copy)]
pub struct Mention {
    pub name: NameId,
    pub span: Span,
    /// Whether it is in an assignment to a name of the formula's, as both are in `a = x * x`.
    pub is_in_assignment: bool,
}

#[derive(Default)]
pub struct FormulaTree {
    nodes: Vec<Formula>,
    /// For each node, the one of the shared tree that it was made for, which has its tokens and text.
    origins: Vec<usize>,
    /// The parameters come first.
    pub names: Vec<Name>,
}

impl FormulaTree {
    pub fn add(&mut self, formula: Formula, origin: usize) -> Id {
        self.nodes.push(formula);
        self.origins.push(origin);
        self.nodes.len() - 1
    }

    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    pub fn origin(&self, id: Id) -> usize {
        self.origins[id]
    }

    /// Puts a conversion around a node, in that node's place.
    pub fn convert(&mut self, id: Id, conversion: Conversion) {
        let operand = Formula::Operand(conversion, self.nodes.len());
        let inner = std::mem::replace(&mut self.nodes[id], operand);
        self.add(inner, self.origins[id]);
    }

    /// Puts a copy of the node `by` in the place of `id`.
    pub fn replace(&mut self, id: Id, by: Id) {
        (self.nodes[id], self.origins[id]) = (self.nodes[by].clone(), self.origins[by]);
    }

    pub fn unconverted(&self, id: Id) -> Id {
        if let Formula::Operand(_, inner) = self[id] { inner } else { id }
    }

    /// The name of a variable that a `Step` declares.
    pub fn step_name(&self, id: Id) -> Option<NameId> {
        let Formula::Variable(name) = self[id] else { return None };
        matches!(self.names[name].holds, Holds::Step { .. }).then_some(name)
    }

    /// A node's parts, in the order in which they are written.
    pub fn operands(&self, id: Id) -> Vec<Id> {
        let mut parts = Vec::new();
        self.push_operands(id, &mut parts);
        parts
    }

    pub fn push_operands(&self, id: Id, parts: &mut Vec<Id>) {
        match &self[id] {
            Formula::Constant(_)
            | Formula::Variable(_)
            | Formula::Verbatim { .. }
            | Formula::Declare(_) => {}
            Formula::Rust { operands, .. }
            | Formula::Apply(_, operands)
            | Formula::Compare { operands, .. }
            | Formula::Logic(operands)
            | Formula::List(_, operands) => parts.extend_from_slice(operands),
            &(Formula::Operand(_, value) | Formula::Matches { value, .. }) => parts.push(value),
            &(Formula::Jump { value, .. } | Formula::Step { value, .. }) => parts.extend(value),
            &Formula::Assign { target, value, .. } => parts.extend([target, value]),
            Formula::Store(pairs) => parts.extend_from_slice(pairs.as_flattened()),
            Formula::Let(own) => parts.extend(own.value.into_iter().chain(own.otherwise)),
            Formula::Loop(own) => {
                parts.extend(own.condition.or(own.over).into_iter().chain([own.body]))
            }
            Formula::If { branches, otherwise } => {
                branches.iter().for_each(|branch| parts.extend([branch.condition, branch.body]));
                parts.extend(*otherwise);
            }
            Formula::Match { scrutinee, arms, .. } => {
                parts.push(*scrutinee);
                arms.iter().for_each(|arm| parts.extend(arm.guard.into_iter().chain([arm.body])));
            }
            Formula::Statements { statements, value, .. } => {
                statements.iter().for_each(|statement| parts.push(statement.formula));
                parts.extend(*value);
            }
        }
    }

    /// The parts of which one gives a node its value, if it is a choice, a loop or statements.
    pub fn results(&self, id: Id) -> Option<Vec<Id>> {
        Some(match &self[id] {
            Formula::If { branches, otherwise } => {
                branches.iter().map(|branch| branch.body).chain(*otherwise).collect()
            }
            Formula::Match { arms, .. } => arms.iter().map(|arm| arm.body).collect(),
            Formula::Loop(own) => own.results.clone(),
            Formula::Statements { value, .. } => Vec::from_iter(*value),
            _ => return None,
        })
    }

    /// The nodes under `root`, operands first. It goes into those that it `enters`.
    pub fn walk(&self, root: Id, enters: &dyn Fn(Id) -> bool) -> Vec<Id> {
        let (mut order, mut waiting) = (Vec::new(), vec![root]);
        while let Some(id) = waiting.pop() {
            order.push(id);
            if enters(id) {
                self.push_operands(id, &mut waiting);
            }
        }
        order.reverse();
        order
    }
}

impl Index<Id> for FormulaTree {
    type Output = Formula;

    fn index(&self, id: Id) -> &Formula {
        &self.nodes[id]
    }
}

impl IndexMut<Id> for FormulaTree {
    fn index_mut(&mut self, id: Id) -> &mut Formula {
        &mut self.nodes[id]
    }
}

//! Where the numbers are in a value that is stored: `let (a, b) = …` takes two, in a list.

use crate::features::formula::tree::{Formula, FormulaTree, Id, NameId, Pattern};

#[derive(Clone)]
pub enum Shape {
    /// One number, with the variable that it goes into, if any.
    Number(Option<NameId>),
    List(Vec<Shape>),
    /// What the `let` or the assignment at this node stores where no derivative can follow.
    Opaque(Id),
}

impl Shape {
    pub const NUMBER: Self = Self::Number(None);

    /// What a `let` or an assignment takes its value apart into, and that value.
    pub fn stored_by(tree: &FormulaTree, statement: Id) -> Option<(Self, Option<Id>)> {
        match &tree[statement] {
            Formula::Let(own) => Some((Self::of_pattern(&own.pattern, statement), own.value)),
            &Formula::Assign { target, value, .. } => {
                Some((Self::of_target(tree, target, statement), Some(value)))
            }
            _ => None,
        }
    }

    fn of_pattern(pattern: &Pattern, statement: Id) -> Self {
        match pattern {
            &Pattern::Name(name) => Self::Number(Some(name)),
            Pattern::List(items) => {
                Self::List(items.iter().map(|item| Self::of_pattern(item, statement)).collect())
            }
            Pattern::Other => Self::Opaque(statement),
        }
    }

    fn of_target(tree: &FormulaTree, target: Id, statement: Id) -> Self {
        match &tree[target] {
            &Formula::Variable(name) if tree.names[name].is_plain_let => Self::Number(Some(name)),
            Formula::List(_, items) => Self::List(
                items.iter().map(|&item| Self::of_target(tree, item, statement)).collect(),
            ),
            _ => Self::Opaque(statement),
        }
    }

    /// The variable of each part that is no list, from left to right.
    pub fn leaves(&self) -> Vec<Option<NameId>> {
        match self {
            &Self::Number(name) => vec![name],
            Self::List(items) => items.iter().flat_map(Self::leaves).collect(),
            Self::Opaque(_) => vec![None],
        }
    }

    /// Each part with its item, if `value` is a list of this shape.
    pub fn items<'a>(&'a self, tree: &FormulaTree, value: Id) -> Option<Vec<(&'a Self, Id)>> {
        match (self, &tree[value]) {
            (Self::List(shapes), Formula::List(_, items)) if shapes.len() == items.len() => {
                Some(shapes.iter().zip(items.iter().copied()).collect())
            }
            _ => None,
        }
    }
}

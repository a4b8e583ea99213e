//! What the macro cannot see through is an error, and never a zero: the `x` of `erf(2 * x)`.

use super::advice;
use super::shape::Shape;
use super::varying::Varying;
use crate::features::formula::tree::{Formula, FormulaTree, Id, Mention, NameId};
use monk_pipeline::Parsed;
use monk_pipeline::errors::Error;
use proc_macro2::{Delimiter, Span};
use std::ops::Range;

/// Where a node stands.
#[derive(Clone)]
enum Position {
    /// The pass goes there, and follows a value of this shape.
    Followed(Shape),
    /// The same for what the gradient gives: a number, or an array of them.
    Result,
    /// Inside this node, which the pass cannot see through.
    Hidden(Id),
    /// In a condition, which has no derivative.
    Free,
}

struct Checker<'a> {
    tree: &'a FormulaTree,
    varying: &'a Varying,
    parsed: Parsed<'a>,
    /// Each with the node that hides what it is about.
    errors: Vec<(Id, Error)>,
}

pub fn refusals(tree: &FormulaTree, root: Id, varying: &Varying, parsed: Parsed<'_>) -> Vec<Error> {
    let mut checker = Checker { tree, varying, parsed, errors: Vec::new() };
    let mut waiting = vec![(root, Position::Result)];
    // A loop's position is that of the values of its `break`s.
    let mut of_breaks: Vec<(Id, Position)> = Vec::new();
    while let Some((id, position)) = waiting.pop() {
        let inherited =
            of_breaks.iter().find(|(value, _)| *value == id).map(|(_, own)| own.clone());
        let position =
            checker.narrowed(id, inherited.filter(|_| position.is_open()).unwrap_or(position));
        checker.check(id, &position);
        if let Formula::Loop(own) = &tree[id] {
            of_breaks.extend(own.results.iter().map(|&value| (value, position.clone())));
        }
        waiting.extend(checker.positions(id, &position).into_iter().rev());
    }
    checker.errors.into_iter().map(|(_, error)| error).collect()
}

impl Position {
    const NUMBER: Self = Self::Followed(Shape::NUMBER);

    fn is_open(&self) -> bool {
        matches!(self, Self::Followed(_) | Self::Result)
    }

    /// `open` if the pass goes here at all.
    fn or(&self, open: Self) -> Self {
        if self.is_open() { open } else { self.clone() }
    }
}

impl Checker<'_> {
    /// The position of a node, now that it is known what the node is.
    fn narrowed(&self, id: Id, position: Position) -> Position {
        use Formula::{Assign, Jump, List, Operand, Rust, Verbatim};
        match (&self.tree[id], &position) {
            // A condition would change the variable, and not its derivatives.
            (Assign { .. }, Position::Free) => Position::Hidden(id),
            _ if !position.is_open() || self.tree.results(id).is_some() => position,
            (Assign { .. } | Jump { .. } | Operand(..), _) => position,
            (_, &Position::Followed(Shape::Opaque(statement))) => Position::Hidden(statement),
            (List(Delimiter::Bracket, _), Position::Result) => position,
            (List(..), Position::Followed(shape)) if shape.items(self.tree, id).is_some() => {
                position
            }
            (List(..) | Rust { .. } | Verbatim { .. }, _) => Position::Hidden(id),
            _ => position,
        }
    }

    /// The operands of a node, each with its position.
    fn positions(&self, id: Id, own: &Position) -> Vec<(Id, Position)> {
        let (tree, results) = (self.tree, self.tree.results(id).unwrap_or_default());
        let stored = Shape::stored_by(tree, id);
        let position = |operand: Id| match (&tree[id], &stored) {
            _ if results.contains(&operand) => own.clone(),
            (Formula::Operand(..), _) => own.clone(),
            (Formula::Compare { .. } | Formula::Logic(_) | Formula::If { .. }, _) => Position::Free,
            (Formula::Matches { names, .. }, _) if self.binds(names) => Position::Hidden(id),
            (Formula::Match { scrutinee, arms, .. }, _) => {
                let binds = operand == *scrutinee && arms.iter().any(|arm| self.binds(&arm.names));
                if binds { Position::Hidden(id) } else { Position::Free }
            }
            (Formula::Loop(own), _) if own.condition == Some(operand) => Position::Free,
            (Formula::Loop(inner), _) if inner.over == Some(operand) => {
                own.or(Position::Hidden(id))
            }
            (Formula::Jump { is_return: true, .. }, _) => own.or(Position::Result),
            (&Formula::Assign { target, .. }, Some((shape, _))) if operand == target => {
                own.or(Position::Followed(shape.clone()))
            }
            (_, Some((shape, value))) if *value == Some(operand) => {
                own.or(Position::Followed(shape.clone()))
            }
            _ => own.or(Position::NUMBER),
        };
        match own {
            Position::Followed(shape) if matches!(tree[id], Formula::List(..)) => {
                let items = shape.items(tree, id).unwrap_or_default().into_iter();
                items.map(|(shape, item)| (item, Position::Followed(shape.clone()))).collect()
            }
            _ => {
                tree.operands(id).into_iter().map(|operand| (operand, position(operand))).collect()
            }
        }
    }

    /// Whether a pattern binds a name. `Less` is taken for a variant, unless something uses it.
    fn binds(&self, names: &Range<NameId>) -> bool {
        let is_used = |name: NameId| {
            (0..self.tree.size()).any(|id| match &self.tree[id] {
                Formula::Variable(used) => *used == name,
                Formula::Rust { mentions, .. } | Formula::Verbatim { mentions, .. } => {
                    mentions.iter().any(|mention| mention.name == name)
                }
                _ => false,
            })
        };
        names.clone().any(|name| {
            !self.tree.names[name].word.starts_with(char::is_uppercase) || is_used(name)
        })
    }

    fn check(&mut self, id: Id, position: &Position) {
        match (&self.tree[id], position) {
            (&Formula::Variable(name), &Position::Hidden(cause)) => {
                self.refuse(name, self.span(id), cause, id)
            }
            (Formula::Rust { mentions, .. } | Formula::Verbatim { mentions, .. }, _) => {
                for &Mention { name, span, is_in_assignment } in mentions {
                    match *position {
                        Position::Hidden(cause) => self.refuse(name, span, cause, id),
                        _ if is_in_assignment => self.refuse(name, span, id, id),
                        _ => {}
                    }
                }
            }
            (Formula::Jump { is_return: true, .. }, Position::Hidden(_) | Position::Free) => {
                let message = "a gradient cannot `return` from inside a condition or plain Rust; compute this part in a `let` before it";
                self.errors.push((id, Error::new(self.span(id), message)));
            }
            _ => {}
        }
    }

    fn span(&self, id: Id) -> Span {
        self.parsed.source.origin(&self.parsed.tree.nodes[self.tree.origin(id)]).span
    }

    /// `name` stands in the operand `leaf`, which `cause` hides.
    fn refuse(&mut self, name: NameId, span: Span, cause: Id, leaf: Id) {
        if self.varying.names[name] && self.errors.iter().all(|(other, _)| *other != cause) {
            let message = advice::message(self.tree, self.parsed, name, cause, leaf);
            self.errors.push((cause, Error::new(span, message)));
        }
    }
}

//! Differentiates values: arithmetic, and the lists and choices that hold it.

use super::derivative::Derivatives;
use super::pass::{Destination, Pass};
use super::rules::{self, Dual};
use super::shape::Shape;
use crate::features::formula::tree::{Formula, Id};
use proc_macro2::Delimiter;

impl Pass<'_> {
    /// Adds the steps for a number, from left to right.
    pub fn number(&mut self, root: Id) -> Dual {
        let (tree, varying) = (&*self.steps.tree, self.varying);
        let enters = |id: Id| match tree[id] {
            Formula::Apply(..) => varying.is_active[id],
            // What varies has the formula's type already.
            Formula::Operand(..) => varying.values[id],
            _ => false,
        };
        let order: Vec<_> =
            tree.walk(root, &enters).into_iter().map(|id| (id, enters(id))).collect();
        let mut waiting: Vec<Dual> = Vec::new();
        for (id, is_entered) in order {
            self.steps.origin = self.steps.tree.origin(id);
            let dual = match self.steps.tree[id] {
                Formula::Apply(operation, ref operands) if is_entered => {
                    let operands = waiting.split_off(waiting.len() - operands.len());
                    rules::apply(&mut self.steps, operation, &operands)
                }
                _ if is_entered => continue,
                Formula::Variable(name) if varying.values[id] => self.read(id, name),
                _ => {
                    let (value, mut derivatives) = self.whole_value(id, &Shape::NUMBER);
                    Dual { value: self.run_now(value), derivatives: derivatives.remove(0) }
                }
            };
            waiting.push(dual);
        }
        waiting.remove(0)
    }

    /// An atom for what may have side effects, and so has to run once, in its turn.
    fn run_now(&mut self, value: Id) -> Id {
        let tree = &self.steps.tree;
        let is_atom =
            matches!(tree[value], Formula::Constant(_)) || tree.step_name(value).is_some();
        if is_atom { value } else { self.steps.declare(String::new(), false, Some(value), false) }
    }

    /// A value that is to be stored, with the derivatives of each leaf of `shape`.
    pub fn spread(&mut self, id: Id, shape: &Shape) -> (Id, Vec<Derivatives>) {
        if let (Some(items), &Formula::List(delimiter, _)) =
            (shape.items(self.steps.tree, id), &self.steps.tree[id])
        {
            let (mut values, mut derivatives) = (Vec::new(), Vec::new());
            for (shape, item) in items {
                let (value, mut own) = self.spread(item, shape);
                values.push(if self.varying.values[item] { value } else { self.run_now(value) });
                derivatives.append(&mut own);
            }
            return (self.steps.add(Formula::List(delimiter, values)), derivatives);
        } else if !self.varying.values[id] || self.steps.tree.results(id).is_some() {
            return self.whole_value(id, shape);
        }
        let Dual { value, derivatives } = self.number(id);
        // If the shape is no number, rustc refuses the program.
        (value, vec![derivatives; shape.leaves().len()])
    }

    /// The same for a constant, a choice or a loop.
    fn whole_value(&mut self, id: Id, shape: &Shape) -> (Id, Vec<Derivatives>) {
        let leaves = shape.leaves().len();
        if !self.varying.values[id] || self.steps.tree.results(id).is_none() {
            return (self.deliver(id, &Destination::Value), vec![self.no_derivatives(); leaves]);
        }
        let carriers: Vec<_> = (0..leaves).map(|_| self.new_carrier()).collect();
        let value = self.deliver(id, &Destination::Carriers(shape.clone(), carriers.clone()));
        (self.run_now(value), carriers.iter().map(|carrier| self.load(carrier)).collect())
    }

    /// `(value, [by_x, by_y])`, or for an array `([values], [rows])`.
    pub fn result(&mut self, id: Id) -> Id {
        let pair = match self.steps.tree[id].clone() {
            Formula::List(Delimiter::Bracket, items) => {
                let (values, rows) =
                    items.into_iter().map(|item| self.value_and_row(item).into()).unzip();
                [values, rows].map(|items| self.steps.add(Formula::List(Delimiter::Bracket, items)))
            }
            _ => self.value_and_row(id),
        };
        self.steps.add(Formula::List(Delimiter::Parenthesis, pair.into()))
    }

    fn value_and_row(&mut self, id: Id) -> [Id; 2] {
        let Dual { value, derivatives } = self.number(id);
        let row =
            derivatives.into_iter().map(|derivative| self.steps.settled(derivative)).collect();
        [value, self.steps.add(Formula::List(Delimiter::Bracket, row))]
    }
}

//! Differentiates statements, branches and loops. They stay as they are, with steps added inside them.

use super::pass::{Destination, Pass, Variable};
use super::rules;
use super::shape::Shape;
use crate::features::formula::operation::Operation;
use crate::features::formula::tree::{Formula, Id, Let, Statement};
use monk_syntax::meaning::BinaryOp;
use proc_macro2::Span;

impl Pass<'_> {
    /// A body, or the value of an arm, in braces that hold its steps.
    pub fn block(&mut self, id: Id, to: &Destination) -> Id {
        let (statements, value, braces) = match self.steps.tree[id].clone() {
            Formula::Statements { statements, value, braces } => (statements, value, braces),
            _ => (Vec::new(), Some(id), Span::call_site()),
        };
        let outer = self.steps.open();
        for statement in statements {
            let formula = self.deliver(statement.formula, &Destination::Value);
            self.steps.push(Statement { formula, ..statement });
        }
        let value = value.map(|value| self.deliver(value, to));
        let statements = self.steps.close(outer);
        self.steps
            .tree
            .add(Formula::Statements { statements, value, braces }, self.steps.tree.origin(id))
    }

    /// What is to stand in the place of a node, after the steps that this adds.
    pub fn deliver(&mut self, id: Id, to: &Destination) -> Id {
        if matches!(to, Destination::Value) && !self.varying.is_active[id] {
            return id;
        }
        let mut formula = self.steps.tree[id].clone();
        match &mut formula {
            Formula::Statements { .. } => return self.block(id, to),
            Formula::If { branches, otherwise } => {
                let bodies = branches.iter_mut().map(|branch| &mut branch.body).chain(otherwise);
                bodies.for_each(|body| *body = self.block(*body, to));
            }
            Formula::Match { arms, .. } => {
                arms.iter_mut().for_each(|arm| arm.body = self.block(arm.body, to))
            }
            Formula::Loop(own) => {
                self.breaks.extend(own.results.drain(..).map(|value| (value, to.clone())));
                own.body = self.block(own.body, &Destination::Value);
            }
            Formula::Jump { is_return, value } => {
                *value = value.map(|value| {
                    let of_loop = self.breaks.iter().find(|(other, _)| *other == value);
                    let outside = if *is_return { Destination::Result } else { Destination::Value };
                    self.deliver(value, &of_loop.map_or(outside, |(_, to)| to.clone()))
                });
            }
            Formula::Let(own) => self.let_(id, own),
            &mut Formula::Assign { op, target, value } => {
                formula = self.assignment(id, op, target, value)
            }
            _ => return self.deliver_value(id, to),
        }
        self.steps.tree.add(formula, self.steps.tree.origin(id))
    }

    fn deliver_value(&mut self, id: Id, to: &Destination) -> Id {
        self.steps.origin = self.steps.tree.origin(id);
        match (to, &self.steps.tree[id]) {
            (_, Formula::Rust { diverges: true, .. }) => id,
            (Destination::Result, _) => self.result(id),
            (Destination::Carriers(shape, carriers), _) => {
                let (value, derivatives) = self.spread(id, shape);
                let pairs = carriers
                    .iter()
                    .zip(&derivatives)
                    .flat_map(|(carrier, own)| self.store(carrier, own));
                let pairs = pairs.collect();
                self.steps.push_formula(Formula::Store(pairs));
                value
            }
            // No derivative is wanted, but there may be a `return` or an assignment inside.
            (_, Formula::Apply(..)) => self.number(id).value,
            (_, &Formula::Operand(conversion, inner)) => {
                let inner = self.deliver(inner, to);
                self.steps.tree.add(Formula::Operand(conversion, inner), self.steps.tree.origin(id))
            }
            (_, Formula::List(_, items)) => self.spread(id, &self.shape_of_list(items)).0,
            _ => id,
        }
    }

    fn shape_of_list(&self, items: &[Id]) -> Shape {
        let shape = |&item: &Id| match &self.steps.tree[item] {
            Formula::List(_, items) => self.shape_of_list(items),
            _ => Shape::NUMBER,
        };
        Shape::List(items.iter().map(shape).collect())
    }

    /// The shape that a `let` or an assignment stores, if a name in it varies.
    fn varying_shape(&self, statement: Id) -> Option<Shape> {
        let (shape, _) = Shape::stored_by(self.steps.tree, statement)?;
        self.varying.has_varying_name(&shape).then_some(shape)
    }

    fn let_(&mut self, id: Id, own: &mut Let) {
        own.otherwise = own.otherwise.map(|block| self.block(block, &Destination::Value));
        let Some(shape) = self.varying_shape(id) else {
            return own.value = own.value.map(|value| self.deliver(value, &Destination::Value));
        };
        let (value, derivatives) = own.value.map(|value| self.spread(value, &shape)).unzip();
        own.value = value;
        for (leaf, name) in shape.leaves().into_iter().enumerate() {
            if let Some(name) = name.filter(|&name| self.varying.names[name]) {
                self.bind(name, derivatives.as_ref().map(|all| all[leaf].clone()));
            }
        }
    }

    fn assignment(&mut self, id: Id, op: Option<BinaryOp>, target: Id, value: Id) -> Formula {
        let Some(shape) = self.varying_shape(id) else {
            return Formula::Assign { op, target, value: self.deliver(value, &Destination::Value) };
        };
        let (value, derivatives) = match op {
            None => self.spread(value, &shape),
            // As in Rust, the right side runs before the variable is read.
            Some(op) => {
                let (right, left) = (self.number(value), self.number(target));
                let result = rules::apply(&mut self.steps, Operation::Binary(op), &[left, right]);
                (result.value, vec![result.derivatives])
            }
        };
        let mut pairs = vec![[target, value]];
        for (name, derivatives) in shape.leaves().into_iter().zip(&derivatives) {
            if let Some(Variable::Carried(carrier)) =
                name.and_then(|name| self.variables[name].clone())
            {
                pairs.append(&mut self.store(&carrier, derivatives));
            }
        }
        Formula::Store(pairs)
    }
}

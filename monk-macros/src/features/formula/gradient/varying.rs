//! Finds what depends on the parameters.
//!
//! A name *varies* if it is a parameter, or is given a value from one that varies. In
//! `|x| { let mut a = 0; let mut b = 0; loop { a = b; b = x; … } }` all three do.

use super::shape::Shape;
use crate::features::formula::tree::{Formula, FormulaTree, Id};

pub struct Varying {
    /// For each name, whether it varies.
    pub names: Vec<bool>,
    /// For each name, whether anything assigns to it.
    pub is_assigned: Vec<bool>,
    /// For each node, whether its value varies.
    pub values: Vec<bool>,
    /// For each node, whether the pass has work in it: a name that varies, or a jump with a value.
    pub is_active: Vec<bool>,
}

impl Varying {
    pub fn of(tree: &FormulaTree, root: Id, parameters: usize) -> Self {
        let (names, nodes) = (vec![false; tree.names.len()], vec![false; tree.size()]);
        let mut varying = Self {
            names: names.clone(),
            is_assigned: names,
            values: nodes.clone(),
            is_active: nodes,
        };
        varying.names[..parameters].fill(true);
        let order = tree.walk(root, &|_| true);
        loop {
            let before = varying.names.clone();
            order.iter().for_each(|&id| varying.visit(tree, id));
            if varying.names == before {
                return varying;
            }
        }
    }

    pub fn has_varying_name(&self, shape: &Shape) -> bool {
        shape.leaves().into_iter().flatten().any(|name| self.names[name])
    }

    fn visit(&mut self, tree: &FormulaTree, id: Id) {
        let (operands, mut is_active) = (tree.operands(id), false);
        if let Some((shape, value)) = Shape::stored_by(tree, id) {
            value.inspect(|&value| self.flow(tree, &shape, value));
            for name in shape.leaves().into_iter().flatten() {
                self.is_assigned[name] |= matches!(tree[id], Formula::Assign { .. });
            }
            is_active = self.has_varying_name(&shape);
        }
        let any_varies = |parts: &[Id]| parts.iter().any(|&part| self.values[part]);
        self.values[id] = match tree[id] {
            Formula::Variable(name) => self.names[name],
            Formula::Operand(..) | Formula::Apply(..) | Formula::List(..) => any_varies(&operands),
            _ => any_varies(&tree.results(id).unwrap_or_default()),
        };
        self.is_active[id] = is_active
            || self.values[id]
            || matches!(tree[id], Formula::Jump { value: Some(_), .. })
            || operands.iter().any(|&operand| self.is_active[operand]);
    }

    fn flow(&mut self, tree: &FormulaTree, shape: &Shape, value: Id) {
        if let Some(results) = tree.results(value) {
            results.into_iter().for_each(|result| self.flow(tree, shape, result));
        } else if let Some(items) = shape.items(tree, value) {
            items.into_iter().for_each(|(shape, item)| self.flow(tree, shape, item));
        } else if let &Shape::Number(Some(name)) = shape {
            // A list in one variable is refused, and once is enough.
            self.names[name] |= self.values[value] && !matches!(tree[value], Formula::List(..));
        }
    }
}

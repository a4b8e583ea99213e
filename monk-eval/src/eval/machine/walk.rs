//! One step of the walk for each kind of node.

use super::state::{Machine, Task};
use crate::eval::error::{EvalError, Fault};
use crate::eval::node::{self, check_bool_comparison, literal};
use crate::eval::place::Changes;
use crate::eval::value::Value;
use crate::eval::{calculator, operators};
use alloc::borrow::Cow;
use alloc::vec::Vec;
use monk_syntax::meaning::{BinaryOp, Meaning};
use monk_syntax::token::Op;
use monk_syntax::tree::NodeKind;

impl<'a, F: FnMut(usize, &Value)> Machine<'a, F> {
    pub fn run(mut self) -> Result<(Value, Changes), EvalError> {
        let (expr, root) = (self.expr, self.tree.root());
        self.tasks.push(Task::Visit { node: root, parent: root });
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Visit { node, parent } => {
                    self.visit(node, parent).map_err(|fault| fault.at(expr, node))?
                }
                Task::Decide { node, op, skips_on } => {
                    let left = &self.operands[self.operands.len() - 1].value;
                    if operators::condition(self.symbol(op), left)
                        .map_err(|fault| fault.at(expr, node))?
                        == skips_on
                    {
                        (self.observe)(node, left);
                    } else {
                        self.tasks.push(Task::Apply { node, parent: node });
                        self.tasks.push(Task::Visit { node: node - 1, parent: node });
                    }
                }
                Task::Choose { node } => {
                    let [condition, then, otherwise] = self.tree.triple(node);
                    let holds = operators::choice(&self.pop().value)
                        .map_err(|fault| fault.at(expr, condition))?;
                    let branch =
                        Task::Visit { node: if holds { then } else { otherwise }, parent: node };
                    self.tasks.extend([Task::Chosen { node }, branch]);
                }
                Task::Chosen { node } => {
                    let value = self.result();
                    self.push(node, value, false);
                }
                Task::Read { node } => self.read(node)?,
                Task::Test { call } => self.test(call)?,
                Task::Apply { node, parent } => self.apply(node, parent)?,
            }
        }
        Ok((self.result().into_owned(), self.changes))
    }

    /// The last operand, as the value of a branch or of the whole.
    fn result(&mut self) -> Cow<'a, Value> {
        let mut value = self.pop().value;
        calculator::taking_of_results(self.expr).convert(&mut value);
        value
    }

    fn visit(&mut self, node: usize, parent: usize) -> Result<(), Fault> {
        let (tree, kind) = (self.tree, self.tree.nodes[node].kind);
        if let Some(value) = literal(self.expr, self.env, node) {
            self.push(node, Cow::Owned(value?), true);
            return Ok(());
        }
        let visit = |operand| Task::Visit { node: operand, parent: node };
        let apply = Task::Apply { node, parent };
        match kind {
            NodeKind::Leaf(_) | NodeKind::Field | NodeKind::Index
                if self.may_be_in_data(node, parent) =>
            {
                self.tasks.push(Task::Read { node });
                self.visit_indexes(node);
            }
            NodeKind::Leaf(_) => {
                let value = match self.changes.copies.get(tree.token(node)) {
                    Some(copy) => Cow::Owned(copy.clone()),
                    None => Cow::Borrowed(self.variable(tree.token(node))?),
                };
                self.push(node, value, false);
            }
            NodeKind::Infix(op @ Op { meaning: Meaning::Binary(binary), .. })
                if binary.short_circuits_on().is_some()
                    && node::users_function(self.expr, self.env, node).is_none() =>
            {
                let skips_on = binary == BinaryOp::Or;
                self.tasks.extend([Task::Decide { node, op, skips_on }, visit(tree.pair(node)[0])]);
            }
            NodeKind::Infix(Op { meaning: Meaning::Assign(_), .. }) => {
                if !self.may_assign {
                    return Err(node::misplaced_assignment());
                }
                // As in Rust, the value comes first, and then the target's indexes.
                self.tasks.push(apply);
                self.visit_indexes(tree.pair(node)[0]);
                self.tasks.push(visit(node - 1));
            }
            NodeKind::Conditional => {
                self.tasks.extend([Task::Choose { node }, visit(tree.triple(node)[0])])
            }
            NodeKind::Call(count) => {
                node::check_call(self.expr, self.env, node, "function")?;
                if node::is_has(tree, self.env, node) {
                    self.begin_test(node);
                } else {
                    self.tasks.push(apply);
                    self.tasks.extend(tree.operands_reversed(node).take(count as usize).map(visit));
                }
            }
            _ => {
                self.tasks.push(apply);
                self.tasks.extend(tree.operands_reversed(node).map(visit));
            }
        }
        Ok(())
    }

    fn apply(&mut self, node: usize, parent: usize) -> Result<(), EvalError> {
        let (expr, kind) = (self.expr, self.tree.nodes[node].kind);
        if let NodeKind::Infix(op @ Op { meaning: Meaning::Assign(compound), .. }) = kind {
            let value = self.assign(node, op, compound)?;
            self.push(node, Cow::Owned(value), false);
            return Ok(());
        }
        let (count, function) =
            (node::argument_count(kind), node::users_function(expr, self.env, node));
        let (first, taking) =
            (self.operands.len() - count, calculator::taking(expr, node, function.is_some()));
        let operands = &mut self.operands[first..];
        operands.iter_mut().for_each(|operand| taking.convert(&mut operand.value));
        if let NodeKind::Infix(Op { meaning: Meaning::Binary(op), .. }) = kind
            && op.is_comparison()
            && operands.iter().all(|operand| matches!(*operand.value, Value::Bool(_)))
        {
            check_bool_comparison(expr, node, parent)?;
        }
        if matches!(kind.meaning(), Some(Meaning::Binary(op)) if op.is_membership()) {
            node::check_chain(expr, self.env, node).map_err(|fault| fault.at(expr, node))?;
        }
        let is_constant = operands.iter().all(|operand| operand.is_constant);
        let (value, is_constant) = match function {
            Some(function) => (function.call(&self.values(count)).map(Cow::Owned), false),
            None if matches!(kind, NodeKind::Array(_)) => {
                (Ok(Cow::Owned(Value::Array(self.values(count)))), is_constant)
            }
            None => (self.compute(node, count, is_constant), is_constant),
        };
        self.push(node, value.map_err(|fault| fault.at(expr, node))?, is_constant);
        Ok(())
    }

    /// Takes the last `count` operands.
    fn values(&mut self, count: usize) -> Vec<Value> {
        let operands = self.operands.drain(self.operands.len() - count..);
        operands.map(|operand| operand.value.into_owned()).collect()
    }

    fn compute(
        &mut self,
        node: usize,
        count: usize,
        is_constant: bool,
    ) -> Result<Cow<'a, Value>, Fault> {
        let last = self.pop().value;
        if count == 1 {
            return node::unary(self.expr, node, last, is_constant);
        }
        // Only `min` and `max` have more than two.
        (1..count).try_fold(last, |right, _| {
            node::binary(self.expr, node, self.pop().value, &right, is_constant)
        })
    }
}

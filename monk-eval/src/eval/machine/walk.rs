//! One step of the walk for each kind of node.

use super::state::Machine;
use super::tasks::{Stage, Task};
use crate::eval::error::{EvalError, Fault};
use crate::eval::function::Callable;
use crate::eval::node::{self, check_bool_comparison, literal};
use crate::eval::value::Value;
use crate::eval::{calculator, operators, size};
use alloc::borrow::Cow;
use core::slice;
use monk_syntax::meaning::{BinaryOp, Meaning};
use monk_syntax::token::{Leaf, Op};
use monk_syntax::tree::NodeKind;

impl<'a> Machine<'a> {
    pub fn run(&mut self) -> Result<Value, EvalError> {
        let (expr, tree) = (self.expr, self.tree);
        self.later(Stage::Visit, tree.root());
        while let Some(Task { stage, node }) = self.tasks.pop() {
            let node = node as usize;
            match stage {
                Stage::Visit => self.visit(node)?,
                Stage::Decide => {
                    let is_or =
                        tree.nodes[node].kind.meaning() == Some(Meaning::Binary(BinaryOp::Or));
                    if self.condition(node)? == is_or {
                        self.note_top(node);
                    } else {
                        self.discard();
                        self.later(Stage::Decided, node);
                        self.later(Stage::Visit, node - 1);
                    }
                }
                Stage::Decided => {
                    self.condition(node)?;
                    self.note_top(node);
                }
                Stage::Choose => {
                    let [condition, then, otherwise] = tree.triple(node);
                    let holds = operators::choice(&self.pop().value)
                        .map_err(|fault| fault.at(expr, condition))?;
                    self.later(Stage::Chosen, node);
                    self.later(Stage::Visit, if holds { then } else { otherwise });
                }
                Stage::Chosen => {
                    let value = self.result();
                    self.push(node, value, false);
                }
                Stage::CompareToLiteral => self.compare_to_literal(node),
                Stage::Search => self.begin_search(node),
                Stage::Element => self.visit_element(node),
                Stage::Match => self.match_element(),
                Stage::Searched => self.finish_search(node)?,
                Stage::Read => self.read(node)?,
                Stage::Test => self.test(node)?,
                Stage::Apply => self.apply(node)?,
            }
        }
        Ok(self.result().into_owned())
    }

    /// The last operand, as the value of a branch or of the whole.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result(&mut self) -> Cow<'a, Value> {
        let mut value = self.pop().value;
        calculator::taking_of_results(self.expr).convert(&mut value);
        value
    }

    /// The last operand, as one of the `&&` or `||` at `node`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn condition(&self, node: usize) -> Result<bool, EvalError> {
        if let Value::Bool(holds) = self.top() {
            return Ok(*holds);
        }
        let symbol = self.tree.nodes[node].kind.op().map_or("", |op| self.symbol(op));
        operators::condition(symbol, self.top()).map_err(|fault| fault.at(self.expr, node))
    }

    /// Goes down the left side to a value, and leaves tasks for the rest.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn visit(&mut self, mut node: usize) -> Result<(), EvalError> {
        let (expr, tree, env) = (self.expr, self.tree, self.env);
        loop {
            node = match tree.nodes[node].kind {
                NodeKind::Infix(Op { meaning: Meaning::Binary(op), .. })
                    if node::users_function(expr, env, node).is_none() =>
                {
                    if op.short_circuits_on().is_some() {
                        self.later(Stage::Decide, node);
                    } else if (op.is_comparison() || op.is_membership())
                        && self.is_plain_literal(node - 1)
                    {
                        self.later(Stage::CompareToLiteral, node);
                    } else if op.is_membership() && self.is_written_list(node - 1) {
                        self.later(Stage::Search, node);
                    } else {
                        self.later(Stage::Apply, node);
                        self.later(Stage::Visit, node - 1);
                    }
                    tree.pair(node)[0]
                }
                NodeKind::Leaf(Leaf::Name) | NodeKind::Field | NodeKind::Index => {
                    return self.visit_path(node);
                }
                _ => return self.visit_other(node).map_err(|fault| fault.at(expr, node)),
            };
        }
    }

    #[inline(never)]
    fn visit_other(&mut self, node: usize) -> Result<(), Fault> {
        let tree = self.tree;
        if let Some(value) = literal(self.expr, self.env, node) {
            self.push(node, Cow::Owned(value?), true);
            return Ok(());
        }
        match tree.nodes[node].kind {
            NodeKind::Infix(Op { meaning: Meaning::Assign(_), .. }) => {
                if !self.may_assign {
                    return Err(node::misplaced_assignment());
                }
                // As in Rust, the value comes first, and then the target's indexes.
                self.later(Stage::Apply, node);
                self.visit_indexes(tree.pair(node)[0]);
                self.later(Stage::Visit, node - 1);
            }
            NodeKind::Conditional => {
                self.later(Stage::Choose, node);
                self.later(Stage::Visit, tree.triple(node)[0]);
            }
            kind => {
                if matches!(kind, NodeKind::Call(_)) && self.function(node).is_none() {
                    if tree.called_name(node) == Some(node::HAS) {
                        node::check_has(self.expr, node)?;
                        self.begin_test(node);
                        return Ok(());
                    }
                    node::check_call(self.expr, self.env, node, "function")?;
                }
                self.later(Stage::Apply, node);
                for operand in tree.operands_reversed(node).take(node::argument_count(kind)) {
                    self.later(Stage::Visit, operand);
                }
            }
        }
        Ok(())
    }

    #[inline(never)]
    pub(super) fn apply(&mut self, node: usize) -> Result<(), EvalError> {
        let (expr, kind) = (self.expr, self.tree.nodes[node].kind);
        if let NodeKind::Infix(op @ Op { meaning: Meaning::Assign(compound), .. }) = kind {
            let value = self.assign(node, op, compound)?;
            self.push(node, Cow::Owned(value), false);
            return Ok(());
        }
        let (count, function) = (node::argument_count(kind), self.function(node));
        let (first, taking) =
            (self.operands.len() - count, calculator::taking(expr, node, function.is_some()));
        let operands = &mut self.operands[first..];
        operands.iter_mut().for_each(|operand| taking.convert(&mut operand.value));
        let is_constant = function.is_none() && operands.iter().all(|operand| operand.is_constant);
        if let Some(Meaning::Binary(op)) = kind.meaning() {
            if op.is_comparison()
                && operands.iter().all(|operand| matches!(*operand.value, Value::Bool(_)))
            {
                check_bool_comparison(expr, node, self.binary_parent(node))?;
            } else if op.is_membership() {
                node::check_chain(expr, self.env, node).map_err(|fault| fault.at(expr, node))?;
            }
        }
        let value =
            self.result_of(node, function, is_constant).map_err(|fault| fault.at(expr, node))?;
        self.push(node, value, is_constant);
        Ok(())
    }

    /// Takes a node's operands, and gives its value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result_of(
        &mut self,
        node: usize,
        function: Option<&Callable>,
        is_constant: bool,
    ) -> Result<Cow<'a, Value>, Fault> {
        let kind = self.tree.nodes[node].kind;
        let value = match (function, node::argument_count(kind)) {
            (Some(function), 1) => Cow::Owned(function.call(slice::from_ref(&self.pop().value))?),
            (Some(function), 2) => {
                self.own(2)?;
                let (second, first) = (self.pop().value, self.pop().value);
                Cow::Owned(function.call(&[first.into_owned(), second.into_owned()])?)
            }
            (Some(function), count) => Cow::Owned(function.call(&self.values(count)?)?),
            (None, count) if matches!(kind, NodeKind::Array(_)) => Cow::Owned(self.array(count)?),
            (None, count) => self.compute(node, count, is_constant)?,
        };
        if let Cow::Owned(made) = &value {
            self.make_room(size::of(made))?;
        }
        Ok(value)
    }

    /// The infix operator that `node` is an operand of, or else `node`. It waits among the last tasks.
    fn binary_parent(&self, node: usize) -> usize {
        let is_parent = |&waiting: &usize| {
            matches!(self.tree.nodes[waiting].kind, NodeKind::Infix(_))
                && self.tree.pair(waiting).contains(&node)
        };
        self.tasks
            .next_first()
            .take(2)
            .map(|task| task.node as usize)
            .find(is_parent)
            .unwrap_or(node)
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

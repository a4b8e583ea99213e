//! Walks a tree to its value, with its own stacks in place of recursion.

use super::calculator;
use super::env::Env;
use super::error::{EvalError, EvalErrorKind, Fault};
use super::function::Callable;
use super::node::{self, check_bool_comparison, literal};
use super::operators;
use super::place::{self, Changes, Write};
use super::value::Value;
use crate::expr::Expr;
use alloc::borrow::Cow;
use alloc::vec::Vec;
use monk_syntax::meaning::{BinaryOp, Meaning};
use monk_syntax::token::{Leaf, Op};
use monk_syntax::tree::{NodeKind, Tree};

enum Task {
    Visit {
        node: usize,
        parent: usize,
    },
    /// The left operand of `&&` or `||` is ready.
    Decide {
        node: usize,
        op: Op,
        skips_on: bool,
    },
    /// The condition before a `?` is ready.
    Choose {
        node: usize,
    },
    /// The chosen branch is ready.
    Chosen {
        node: usize,
    },
    /// All operands are ready.
    Apply {
        node: usize,
        parent: usize,
    },
}

struct Operand<'a> {
    /// Borrowed from the environment where it can be, so that `xs[i]` does not copy `xs`.
    value: Cow<'a, Value>,
    is_constant: bool,
}

pub(super) struct Machine<'a, F> {
    expr: &'a Expr,
    tree: Tree<'a>,
    env: &'a Env,
    may_assign: bool,
    observe: F,
    tasks: Vec<Task>,
    operands: Vec<Operand<'a>>,
    changes: Changes,
}

impl<'a, F: FnMut(usize, &Value)> Machine<'a, F> {
    pub(super) fn new(expr: &'a Expr, env: &'a Env, may_assign: bool, observe: F) -> Self {
        let (tree, changes) = (expr.tree(), Changes::default());
        let tasks = Vec::from([Task::Visit { node: tree.root(), parent: tree.root() }]);
        Self { expr, tree, env, may_assign, observe, tasks, operands: Vec::new(), changes }
    }

    pub(super) fn run(mut self) -> Result<(Value, Changes), EvalError> {
        let expr = self.expr;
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

    fn symbol(&self, op: Op) -> &'a str {
        self.expr.ladder().table().symbol(op)
    }

    fn pop(&mut self) -> Operand<'a> {
        self.operands.pop().expect("every visit leaves an operand")
    }

    fn push(&mut self, node: usize, value: Cow<'a, Value>, is_constant: bool) {
        (self.observe)(node, &value);
        self.operands.push(Operand { value, is_constant });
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
                    let message =
                        "this is an assignment, which only `exec` runs; to compare, write `==`";
                    return Err(Fault::new(EvalErrorKind::Assignment, message));
                }
                // As in Rust, the value comes first, and then the target's indexes.
                let indexes =
                    self.target(node).filter(|&part| tree.nodes[part].kind == NodeKind::Index);
                self.tasks.push(apply);
                self.tasks.extend(indexes.chain([node]).map(|part| visit(part - 1)));
            }
            NodeKind::Conditional => {
                self.tasks.extend([Task::Choose { node }, visit(tree.triple(node)[0])])
            }
            NodeKind::Call(count) => {
                node::check_call(self.expr, self.env, node, "function")?;
                self.tasks.push(apply);
                self.tasks.extend(tree.operands_reversed(node).take(count as usize).map(visit));
            }
            _ => {
                self.tasks.push(apply);
                self.tasks.extend(tree.operands_reversed(node).map(visit));
            }
        }
        Ok(())
    }

    fn variable(&self, name: &str) -> Result<&'a Value, Fault> {
        let known = self.env.variables.keys().map(|name| name.as_str());
        self.env.get(name).ok_or_else(|| Fault::unknown("variable", name, known))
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
        let is_constant = operands.iter().all(|operand| operand.is_constant);
        let (value, is_constant) = match function {
            Some(function) => (self.call(function, count).map(Cow::Owned), false),
            None => (self.compute(node, count, is_constant), is_constant),
        };
        self.push(node, value.map_err(|fault| fault.at(expr, node))?, is_constant);
        Ok(())
    }

    fn call(&mut self, function: &Callable, count: usize) -> Result<Value, Fault> {
        let arguments = self.operands.drain(self.operands.len() - count..);
        function.call(&arguments.map(|operand| operand.value.into_owned()).collect::<Vec<_>>())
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

    /// The target of an assignment, from its last field or index down to what has them.
    fn target(&self, assignment: usize) -> impl Iterator<Item = usize> + use<'a, F> {
        let tree = self.tree;
        core::iter::successors(Some(tree.pair(assignment)[0]), move |&part| {
            match tree.nodes[part].kind {
                NodeKind::Field => Some(part - 1),
                NodeKind::Index => Some(tree.pair(part)[0]),
                _ => None,
            }
        })
    }

    fn assign(
        &mut self,
        node: usize,
        op: Op,
        compound: Option<BinaryOp>,
    ) -> Result<Value, EvalError> {
        let (expr, tree) = (self.expr, self.tree);
        let mut parts: Vec<_> = self.target(node).collect();
        let base = parts.pop().unwrap_or(node);
        if tree.nodes[base].kind != NodeKind::Leaf(Leaf::Name) {
            let message = "only a variable, or a field or element of one, can be assigned to";
            return Err(Fault::new(EvalErrorKind::Assignment, message).at(expr, base));
        }
        let key = |&part: &usize| match tree.nodes[part].kind {
            NodeKind::Index => {
                let mut key = self.pop().value;
                calculator::taking(expr, part, false).convert(&mut key);
                key.into_owned()
            }
            _ => Value::from(tree.token(part)),
        };
        let mut path: Vec<_> = parts.iter().map(key).collect();
        path.reverse();
        let (name, mut value) = (tree.token(base), self.pop().value.into_owned());

        if compound.is_some() || !path.is_empty() {
            let whole = self.changes.copies.get(name).map_or_else(|| self.variable(name), Ok);
            let mut current = whole.map_err(|fault| fault.at(expr, base))?;
            for (&part, key) in parts.iter().rev().zip(&path) {
                let next = match tree.nodes[part].kind {
                    NodeKind::Index => place::part(current, key),
                    _ => place::field(current, tree.token(part)),
                };
                current = next.map_err(|fault| fault.at(expr, part))?;
            }
            if let Some(binary) = compound {
                let result =
                    operators::binary(binary, self.symbol(op), Cow::Borrowed(current), &value);
                value = result.map_err(|fault| fault.at(expr, node))?;
            }
        }
        let write = Write { variable: name.into(), path, value: value.clone() };
        if node == tree.root() {
            self.changes.last = Some(write);
        } else {
            if let Some(original) = self.env.get(name) {
                self.changes.copies.entry(name.into()).or_insert_with(|| original.clone());
            }
            write.apply(&mut self.changes.copies);
        }
        Ok(value)
    }
}

//! The machine's state: its tasks, and the values that wait.

use super::tasks::{Stage, Task, Tasks};
use crate::eval::data::Data;
use crate::eval::env::Env;
use crate::eval::error::Fault;
use crate::eval::function::Callable;
use crate::eval::node::users_function;
use crate::eval::place::Changes;
use crate::eval::value::Value;
use crate::eval::{size, unknown};
use crate::expr::Expr;
use alloc::borrow::Cow;
use alloc::vec::Vec;
use monk_syntax::token::Op;
use monk_syntax::tree::{NodeKind, Tree};

pub(super) struct Operand<'a> {
    /// Borrowed from the environment where it can be, so that `xs[i]` does not copy `xs`.
    pub value: Cow<'a, Value>,
    pub is_constant: bool,
}

pub(in crate::eval) type Observer<'a> = dyn FnMut(usize, &Value) + 'a;

pub(in crate::eval) struct Machine<'a> {
    pub(super) expr: &'a Expr,
    pub(super) tree: Tree<'a>,
    pub(super) env: &'a Env,
    /// Its fields hide the variables of `env`.
    pub data: Option<&'a dyn Data>,
    pub may_assign: bool,
    /// Sees each node's value.
    pub observer: Option<&'a mut Observer<'a>>,
    pub(super) tasks: Tasks,
    pub(super) operands: Vec<Operand<'a>>,
    pub changes: Changes,
    /// How many more bytes may be made before what is held must be counted.
    pub(super) allowance: usize,
    /// The last function that was found, with its node. A call needs it before and after its arguments.
    last_function: Option<(usize, &'a Callable)>,
}

impl<'a> Machine<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(expr: &'a Expr, env: &'a Env) -> Self {
        let (tasks, operands) = (Tasks::new(), Vec::with_capacity(8));
        let (tree, changes) = (expr.tree(), Changes::default());
        Self {
            expr,
            tree,
            env,
            data: None,
            may_assign: false,
            observer: None,
            tasks,
            operands,
            changes,
            allowance: size::LIMIT,
            last_function: None,
        }
    }

    /// The function that `env` has for a call or an operator.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn function(&mut self, node: usize) -> Option<&'a Callable> {
        if self.last_function.is_none_or(|(last, _)| last != node) {
            self.last_function = Some((node, users_function(self.expr, self.env, node)?));
        }
        self.last_function.map(|(_, function)| function)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn later(&mut self, stage: Stage, node: usize) {
        self.tasks.push(Task { stage, node: node as u32 });
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn top(&self) -> &Value {
        &self.operands[self.operands.len() - 1].value
    }

    pub(super) fn symbol(&self, op: Op) -> &'a str {
        self.expr.ladder().table().symbol(op)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn pop(&mut self) -> Operand<'a> {
        self.operands.pop().expect("every visit leaves an operand")
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn push(&mut self, node: usize, value: Cow<'a, Value>, is_constant: bool) {
        self.operands.push(Operand { value, is_constant });
        self.note_top(node);
    }

    /// The last operand is the value of `node`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn note_top(&mut self, node: usize) {
        if let (Some(observer), Some(top)) = (&mut self.observer, self.operands.last()) {
            observer(node, &top.value);
        }
    }

    /// Removes the last operand, a bool, without the call that dropping a `Value` takes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn discard(&mut self) {
        core::mem::forget(self.operands.pop());
    }

    pub(super) fn variable(&self, name: &str) -> Result<&'a Value, Fault> {
        let known = self.env.variables.keys().map(|name| name.as_str());
        self.env.get(name).ok_or_else(|| unknown::variable(name, known))
    }

    /// The parts of a path such as `a.b[i]`, from its last field or index down to what has them.
    pub(super) fn parts(&self, path: usize) -> impl Iterator<Item = usize> + Clone + use<'a> {
        let tree = self.tree;
        core::iter::successors(Some(path), move |&part| match tree.nodes[part].kind {
            NodeKind::Field => Some(part - 1),
            NodeKind::Index => Some(tree.pair(part)[0]),
            _ => None,
        })
    }

    /// Leaves tasks for the indexes in a path, so that the leftmost runs first.
    pub(super) fn visit_indexes(&mut self, path: usize) {
        let tree = self.tree;
        let indexes = self.parts(path).filter(|&part| tree.nodes[part].kind == NodeKind::Index);
        indexes.for_each(|part| self.later(Stage::Visit, part - 1));
    }
}

//! What is left to do, and the values that wait.

use crate::eval::data::Data;
use crate::eval::env::Env;
use crate::eval::error::Fault;
use crate::eval::place::Changes;
use crate::eval::unknown;
use crate::eval::value::Value;
use crate::expr::Expr;
use alloc::borrow::Cow;
use alloc::vec::Vec;
use monk_syntax::token::Op;
use monk_syntax::tree::{NodeKind, Tree};

pub(super) enum Task {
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
    /// The indexes in a path such as `a.b[i]` are ready, for its value or for `has`.
    Read {
        node: usize,
    },
    Test {
        call: usize,
    },
    /// All operands are ready.
    Apply {
        node: usize,
        parent: usize,
    },
}

pub(super) struct Operand<'a> {
    /// Borrowed from the environment where it can be, so that `xs[i]` does not copy `xs`.
    pub value: Cow<'a, Value>,
    pub is_constant: bool,
}

pub(in crate::eval) struct Machine<'a, F> {
    pub(super) expr: &'a Expr,
    pub(super) tree: Tree<'a>,
    pub(super) env: &'a Env,
    /// Its fields hide the variables of `env`.
    pub(super) data: Option<&'a dyn Data>,
    pub(super) may_assign: bool,
    pub(super) observe: F,
    pub(super) tasks: Vec<Task>,
    pub(super) operands: Vec<Operand<'a>>,
    pub(super) changes: Changes,
}

impl<'a, F: FnMut(usize, &Value)> Machine<'a, F> {
    /// `observe` sees each node's value.
    pub fn new(expr: &'a Expr, env: &'a Env, observe: F) -> Self {
        let (tasks, operands) = (Vec::with_capacity(16), Vec::with_capacity(8));
        let (tree, changes) = (expr.tree(), Changes::default());
        Self { expr, tree, env, data: None, may_assign: false, observe, tasks, operands, changes }
    }

    pub fn assigning(self) -> Self {
        Self { may_assign: true, ..self }
    }

    #[cfg(feature = "serde")]
    pub fn on(self, data: &'a dyn Data) -> Self {
        Self { data: Some(data), ..self }
    }

    pub(super) fn symbol(&self, op: Op) -> &'a str {
        self.expr.ladder().table().symbol(op)
    }

    pub(super) fn pop(&mut self) -> Operand<'a> {
        self.operands.pop().expect("every visit leaves an operand")
    }

    pub(super) fn push(&mut self, node: usize, value: Cow<'a, Value>, is_constant: bool) {
        (self.observe)(node, &value);
        self.operands.push(Operand { value, is_constant });
    }

    pub(super) fn variable(&self, name: &str) -> Result<&'a Value, Fault> {
        let known = self.env.variables.keys().map(|name| name.as_str());
        self.env.get(name).ok_or_else(|| unknown::variable(name, known))
    }

    /// The parts of a path such as `a.b[i]`, from its last field or index down to what has them.
    pub(super) fn parts(&self, path: usize) -> impl Iterator<Item = usize> + Clone + use<'a, F> {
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
        self.tasks.extend(indexes.map(|part| Task::Visit { node: part - 1, parent: part }));
    }
}

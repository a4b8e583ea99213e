//! Walks a tree to its value, with its own stacks in place of recursion.

use super::env::{Callable, Env};
use super::error::{EvalError, EvalErrorKind, Fault};
use super::operators;
use super::place::{self, Changes, Write};
use super::value::Value;
use crate::builtin::Builtin;
use crate::expr::Expr;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::refusal::{misleads, refusal};
use monk_syntax::text::string_value;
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

/// The value of a literal, or of a minus sign on an integer literal.
pub(super) fn literal(tree: Tree<'_>, node: usize) -> Option<Result<Value, Fault>> {
    Some(match tree.nodes[node].kind {
        NodeKind::Leaf(Leaf::Int(magnitude)) => operators::literal(magnitude, false),
        NodeKind::Leaf(Leaf::Float(value)) => Ok(Value::Float(value)),
        NodeKind::Leaf(Leaf::Bool(value)) => Ok(Value::Bool(value)),
        NodeKind::Leaf(Leaf::Str) => Ok(Value::Str(string_value(tree.token(node)).into_owned())),
        NodeKind::Prefix(Op { meaning: Meaning::Unary(UnaryOp::Neg), .. }) => {
            match tree.nodes[node - 1].kind {
                NodeKind::Leaf(Leaf::Int(magnitude)) => operators::literal(magnitude, true),
                _ => return None,
            }
        }
        _ => return None,
    })
}

/// Refuses a comparison of two bools in a grouping that Monk and Rust read differently, as in
/// `a & b == c`. With other types, at most one reading has a value.
pub(super) fn check_bool_comparison(
    expr: &Expr,
    node: usize,
    parent: usize,
) -> Result<(), EvalError> {
    let tree = expr.tree();
    let is_bare = !tree.nodes[node].grouped && misleads(tree, parent, node);
    let suspect = if is_bare { parent } else { node };
    match refusal(tree, suspect) {
        Some(_) if expr.ladder().table().is_monk() => {
            Err(operators::type_fault("").at(expr, suspect))
        }
        _ => Ok(()),
    }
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
                Task::Apply { node, parent } => self.apply(node, parent)?,
            }
        }
        Ok((self.pop().value.into_owned(), self.changes))
    }

    fn symbol(&self, op: Op) -> &'a str {
        self.expr.ladder().table().symbol(op)
    }

    fn users_operator(&self, op: Op) -> Option<&'a Callable> {
        self.env.operator(self.symbol(op), op.fixity)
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
        let is_overridden = kind.op().is_some_and(|op| self.users_operator(op).is_some());
        if let Some(value) = literal(tree, node).filter(|_| !is_overridden) {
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
                if binary.short_circuits_on().is_some() && !is_overridden =>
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
            NodeKind::Call(count) => {
                let Some(name) = tree.called_name(node) else {
                    return Err(operators::not_callable(
                        tree.nodes[tree.operands(node)[0]].kind == NodeKind::Field,
                    ));
                };
                if operators::builtin_named(name, count as usize)?.is_none()
                    && !self.env.functions.contains_key(name)
                {
                    let known = self
                        .env
                        .functions
                        .keys()
                        .map(String::as_str)
                        .chain(Builtin::NAMES.iter().copied());
                    return Err(Fault::unknown("function", name, known));
                }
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
        let known = self.env.variables.keys().map(String::as_str);
        self.env.get(name).ok_or_else(|| Fault::unknown("variable", name, known))
    }

    fn apply(&mut self, node: usize, parent: usize) -> Result<(), EvalError> {
        let (expr, kind) = (self.expr, self.tree.nodes[node].kind);
        if let NodeKind::Infix(op @ Op { meaning: Meaning::Assign(compound), .. }) = kind {
            let value = self.assign(node, op, compound)?;
            self.push(node, Cow::Owned(value), false);
            return Ok(());
        }
        let count = kind.arity() - usize::from(matches!(kind, NodeKind::Call(_)));
        let operands = &self.operands[self.operands.len() - count..];
        if let NodeKind::Infix(Op { meaning: Meaning::Binary(op), .. }) = kind
            && op.is_comparison()
            && operands.iter().all(|operand| matches!(*operand.value, Value::Bool(_)))
        {
            check_bool_comparison(expr, node, parent)?;
        }
        let is_constant = operands.iter().all(|operand| operand.is_constant);
        let (value, is_constant) = match self.users_function(node) {
            Some((name, function)) => (self.call(name, function, count).map(Cow::Owned), false),
            None => (self.compute(node, is_constant), is_constant),
        };
        self.push(node, value.map_err(|fault| fault.at(expr, node))?, is_constant);
        Ok(())
    }

    fn users_function(&self, node: usize) -> Option<(&'a str, &'a Callable)> {
        let kind = self.tree.nodes[node].kind;
        if let NodeKind::Call(_) = kind {
            let name = self.tree.called_name(node).filter(|name| Builtin::named(name).is_none())?;
            return Some((name, self.env.functions.get(name)?.as_ref()));
        }
        let op = kind.op()?;
        Some((self.symbol(op), self.users_operator(op)?))
    }

    fn call(&mut self, name: &str, function: &Callable, count: usize) -> Result<Value, Fault> {
        let arguments = self.operands.drain(self.operands.len() - count..);
        let arguments: Vec<_> = arguments.map(|operand| operand.value.into_owned()).collect();
        function(&arguments)
            .map_err(|why| Fault::new(EvalErrorKind::Function, format!("`{name}` failed: {why}")))
    }

    fn compute(&mut self, node: usize, is_constant: bool) -> Result<Cow<'a, Value>, Fault> {
        let (kind, last) = (self.tree.nodes[node].kind, self.pop().value);
        let value = match (kind, kind.op()) {
            (NodeKind::Field, _) => {
                return narrow(last, |whole| place::field(whole, self.tree.token(node)));
            }
            (NodeKind::Index, _) => {
                return narrow(self.pop().value, |whole| place::part(whole, &last));
            }
            (_, Some(op)) => match op.meaning {
                Meaning::Binary(binary) => {
                    operators::binary(binary, self.symbol(op), self.pop().value, &last)
                }
                Meaning::Unary(unary) => operators::unary(unary, self.symbol(op), &last),
                _ => Err(operators::no_meaning(self.symbol(op))),
            },
            (_, None) => {
                let name = self.tree.called_name(node).unwrap_or_default();
                let builtin = Builtin::named(name).ok_or_else(|| operators::not_callable(false))?;
                let first = (builtin.arity() == 2).then(|| self.pop().value);
                operators::call(
                    builtin,
                    name,
                    [first.as_ref().unwrap_or(&last), &last],
                    is_constant,
                )
            }
        };
        value.map(Cow::Owned)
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
            NodeKind::Index => self.pop().value.into_owned(),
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

/// A part of `whole`, still borrowed if `whole` was.
fn narrow<'a>(
    whole: Cow<'a, Value>,
    part: impl FnOnce(&Value) -> Result<&Value, Fault>,
) -> Result<Cow<'a, Value>, Fault> {
    match whole {
        Cow::Borrowed(whole) => part(whole).map(Cow::Borrowed),
        Cow::Owned(whole) => part(&whole).cloned().map(Cow::Owned),
    }
}

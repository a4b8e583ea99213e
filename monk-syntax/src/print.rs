//! Prints a tree as text that parses back to it.

use crate::characters::is_name;
use crate::ladder::{self, Fixity, Table};
use crate::refusal::misleads;
use crate::token::{Leaf, Op};
use crate::tree::{NodeKind, Tree};
use alloc::vec::Vec;
use core::fmt::{self, Write};

/// Which parentheses to print.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parentheses {
    /// Those that the ladder needs.
    Fewest,
    /// Those, and the ones written around a grouping that Monk refuses without them.
    Faithful,
    /// A pair for every operator.
    All,
}

/// A subtree, ready for `Display`.
#[derive(Clone, Copy)]
pub struct Printed<'a> {
    /// The tree.
    pub tree: Tree<'a>,
    /// The root of what is printed.
    pub node: usize,
    /// The ladder that the tree's operators came from.
    pub table: &'a Table,
    /// Which parentheses to print.
    pub parentheses: Parentheses,
}

/// What the parser will know when it reaches a node.
#[derive(Clone, Copy, Default)]
struct Context {
    minimum: u8,
    /// The level of the operator that comes after the node.
    following: Option<u8>,
}

impl Context {
    /// The context that no operator can stand in without parentheses.
    const CRAMPED: Self = Self { minimum: u8::MAX, following: Some(u8::MAX) };

    fn admits(self, op: Op) -> bool {
        // `a * (b + c)`: the loop would stop at the `+`.
        let is_taken = op.fixity == Fixity::Prefix || op.level >= self.minimum;
        // `(a + b) * c`: the right operand would go on to take the `*`.
        let stops = op.fixity == Fixity::Postfix || self.following < Some(op.right_minimum());
        // `(a == b) == c`, where `==` does not chain.
        let chains = op.fixity == Fixity::None && self.following == Some(op.level);
        is_taken && stops && !chains
    }
}

enum Task<'a> {
    Node(usize, Context),
    /// In parentheses, even if it is no operator.
    Apart(usize),
    Text(&'a str),
    Postfix(&'a str),
}

impl fmt::Display for Printed<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut writer = Writer { out, table: self.table, last_symbol: "" };
        let mut tasks = Vec::from([Task::Node(self.node, Context::default())]);
        while let Some(task) = tasks.pop() {
            match task {
                Task::Node(node, context) => self.begin(node, context, &mut tasks, &mut writer)?,
                // It gets its parentheses as any operator does.
                Task::Apart(node)
                    if self.parentheses == Parentheses::All
                        && self.tree.nodes[node].kind.op().is_some() =>
                {
                    tasks.push(Task::Node(node, Context::default()));
                }
                Task::Apart(node) => {
                    writer.text("(")?;
                    tasks.extend([Task::Text(")"), Task::Node(node, Context::default())]);
                }
                Task::Text(text) => writer.text(text)?,
                Task::Postfix(symbol) => {
                    if is_worded(symbol) || symbol.starts_with('.') {
                        writer.text(" ")?;
                    }
                    writer.symbol(symbol)?;
                }
            }
        }
        Ok(())
    }
}

impl<'a> Printed<'a> {
    /// Writes what comes before a node's first operand, and leaves tasks for the rest.
    fn begin(
        &self,
        node: usize,
        mut context: Context,
        tasks: &mut Vec<Task<'a>>,
        writer: &mut Writer<'a, '_, '_>,
    ) -> fmt::Result {
        let (tree, kind) = (self.tree, self.tree.nodes[node].kind);
        let op = if kind == NodeKind::Conditional { self.table.conditional() } else { kind.op() };
        // `(a is null) or b`, where the ladder also has `is null or empty`.
        let may_go_on = |op: Op| {
            op.fixity == Fixity::Postfix
                && context.following.is_some()
                && self.next_parts(op).next().is_some()
        };
        if op.is_some_and(|op| {
            self.parentheses == Parentheses::All || !context.admits(op) || may_go_on(op)
        }) {
            writer.text("(")?;
            tasks.push(Task::Text(")"));
            context = Context::default();
        }
        let before = |level| Context { following: Some(level), ..context };
        let after = |op: Op| Context { minimum: op.right_minimum(), ..context };
        let receiver = before(self.table.call_level());
        match kind {
            NodeKind::Prefix(op) => {
                let symbol = self.table.symbol(op);
                writer.symbol(symbol)?;
                if is_worded(symbol) {
                    writer.text(" ")?;
                }
                tasks.push(self.right_operand(op, node - 1, after(op)));
            }
            NodeKind::Postfix(op) => {
                tasks.extend([
                    Task::Postfix(self.table.symbol(op)),
                    Task::Node(node - 1, before(op.level)),
                ]);
            }
            NodeKind::Infix(op) if self.table.symbol(op).is_empty() => {
                let [left, right] = tree.pair(node);
                // `a (-b)`, and `(f) (a + b)` where that could be a call.
                let starts_plainly = matches!(tree.nodes[right].kind, NodeKind::Leaf(_))
                    && !tree.token(right).starts_with('.');
                let is_left_apart =
                    !starts_plainly && self.table.notation().calls_beside_juxtaposition;
                tasks.extend([
                    if starts_plainly { Task::Node(right, after(op)) } else { Task::Apart(right) },
                    Task::Text(" "),
                    if is_left_apart {
                        Task::Apart(left)
                    } else {
                        Task::Node(left, before(op.level))
                    },
                ]);
            }
            NodeKind::Infix(op) => {
                let [left, right] = tree.pair(node);
                tasks.push(self.operand(node, op, right, after(op)));
                tasks.extend([" ", self.table.symbol(op), " "].map(Task::Text));
                tasks.push(self.operand(node, op, left, before(op.level)));
            }
            NodeKind::Conditional => {
                let ([condition, then, otherwise], level) =
                    (tree.triple(node), op.map_or(0, |op| op.level));
                tasks.extend([
                    Task::Node(otherwise, Context { minimum: level, ..context }),
                    Task::Text(" : "),
                    Task::Node(then, Context::default()),
                    Task::Text(" ? "),
                    Task::Node(condition, before(level)),
                ]);
            }
            NodeKind::Field if self.joins_number(node) => {
                writer.text("(")?;
                tasks.extend([tree.token(node), ").", tree.token(node - 1)].map(Task::Text));
            }
            NodeKind::Field => {
                tasks.extend([
                    Task::Text(tree.token(node)),
                    Task::Text("."),
                    Task::Node(node - 1, receiver),
                ]);
            }
            NodeKind::Index | NodeKind::Call(_) => {
                let [open, close] = if kind == NodeKind::Index { ["[", "]"] } else { ["(", ")"] };
                tasks.push(Task::Text(close));
                for (operand, index) in tree.operands_reversed(node).zip((0..kind.arity()).rev()) {
                    match index {
                        0 => tasks.extend([Task::Text(open), Task::Node(operand, receiver)]),
                        1 => tasks.push(Task::Node(operand, Context::default())),
                        _ => tasks
                            .extend([Task::Node(operand, Context::default()), Task::Text(", ")]),
                    }
                }
            }
            NodeKind::Array(_) => {
                writer.text("[")?;
                tasks.push(Task::Text("]"));
                for (from_end, element) in tree.operands_reversed(node).enumerate() {
                    tasks.extend((from_end > 0).then_some(Task::Text(", ")));
                    tasks.push(Task::Node(element, Context::default()));
                }
            }
            NodeKind::Leaf(_) => writer.text(tree.token(node))?,
            NodeKind::Struct(_)
            | NodeKind::Tuple(_)
            | NodeKind::Construct(_)
            | NodeKind::Pattern(..) => {
                writer.text(tree.source(node))?;
            }
        }
        Ok(())
    }

    fn operand(&self, parent: usize, op: Op, operand: usize, context: Context) -> Task<'a> {
        let is_not = |node: usize| match self.tree.nodes[node].kind {
            NodeKind::Prefix(op) => self.table.symbol(op) == "not",
            _ => false,
        };
        let keeps_meaning = self.parentheses == Parentheses::Faithful
            && self.tree.nodes[operand].grouped
            && misleads(self.tree, parent, operand);
        // `a is (not b)`: the parser takes `is not` for a habit from Python.
        let spells_is_not = operand == parent - 1
            && self.table.symbol(op) == "is"
            && core::iter::successors(Some(operand), |&node| match self.tree.nodes[node].kind {
                NodeKind::Infix(inner) if inner.level >= op.right_minimum() => {
                    Some(self.tree.pair(node)[0])
                }
                NodeKind::Postfix(_) => Some(node - 1),
                _ => None,
            })
            .any(is_not);
        match keeps_meaning || spells_is_not {
            true => Task::Node(operand, Context::CRAMPED),
            false if operand == parent - 1 => self.right_operand(op, operand, context),
            false => Task::Node(operand, context),
        }
    }

    /// `a is (null)`, where the ladder also has `is null`.
    fn right_operand(&self, op: Op, operand: usize, context: Context) -> Task<'a> {
        let first = |&node: &usize| match self.tree.nodes[node].kind {
            NodeKind::Leaf(_) | NodeKind::Prefix(_) | NodeKind::Array(_) => None,
            _ => self.tree.operands_reversed(node).last(),
        };
        let extends = |part: &str| {
            let first = core::iter::successors(Some(operand), first).last().unwrap_or(operand);
            let own = self.tree.nodes[first].kind.op();
            let text = own.map_or(self.tree.token(first), |own| self.table.symbol(own));
            self.table.notation().stands(part, text.trim_start())
        };
        if self.next_parts(op).any(extends) {
            Task::Apart(operand)
        } else {
            Task::Node(operand, context)
        }
    }

    /// The parts that would make a longer operator of `op`.
    fn next_parts(&self, op: Op) -> impl Iterator<Item = &'a str> {
        let table = self.table;
        let longer = table.ops().filter(move |_| !table.is_plain());
        longer.filter_map(move |longer| {
            let mut parts = table.symbol(longer).split_whitespace();
            let is_next =
                |own: &str| parts.next().is_some_and(|part| part.eq_ignore_ascii_case(own));
            table.symbol(op).split_whitespace().all(is_next).then(|| parts.next())?
        })
    }

    /// `(1.).x` and `(1).e5`: the dot would become part of the number.
    fn joins_number(&self, field: usize) -> bool {
        let exponent = self.tree.token(field).strip_prefix(['e', 'E']);
        match self.tree.nodes[field - 1].kind {
            NodeKind::Leaf(Leaf::Float(_)) => self.tree.token(field - 1).ends_with('.'),
            NodeKind::Leaf(Leaf::Int(_)) => {
                exponent.is_some_and(|rest| !rest.starts_with(char::is_alphabetic))
            }
            _ => false,
        }
    }
}

/// Whether an operator needs a space between itself and its operand.
fn is_worded(symbol: &str) -> bool {
    is_name(symbol) || symbol.contains(' ')
}

/// Puts a space between an operator and what follows where they would read as one.
struct Writer<'a, 'o, 'f> {
    out: &'o mut fmt::Formatter<'f>,
    table: &'a Table,
    last_symbol: &'a str,
}

impl<'a> Writer<'a, '_, '_> {
    fn text(&mut self, text: &str) -> fmt::Result {
        let last = core::mem::take(&mut self.last_symbol);
        if let Some(next) = text.chars().next().filter(|_| !last.is_empty())
            && (self.table.continues(last, next)
                || ladder::rust().continues(last, next)
                || (last.ends_with(['/', '*']) && matches!(next, '/' | '*')))
        {
            self.out.write_char(' ')?;
        }
        self.out.write_str(text)
    }

    fn symbol(&mut self, symbol: &'a str) -> fmt::Result {
        self.text(symbol)?;
        self.last_symbol = symbol;
        Ok(())
    }
}

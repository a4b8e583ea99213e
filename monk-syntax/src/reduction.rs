//! Shows an expression shrinking to its value, one operator on each line.

use crate::ladder::{Fixity, Table};
use crate::meaning::{Meaning, UnaryOp};
use crate::span::Span;
use crate::token::Leaf;
use crate::tree::{NodeKind, Tree};
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

/// A part of the source that a value can replace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    /// The part, with its parentheses.
    pub span: Span,
    /// True if it gets a line of its own. Operands are filled in together, first.
    pub is_step: bool,
    /// True if a minus sign here would group differently, as in `-2 ** 2`.
    pub guards_minus: bool,
}

/// Whether a node is an operator that computes something: `&x`, `x?` and `-1` are only operands.
pub fn is_operation(tree: Tree<'_>, node: usize) -> bool {
    let kind = tree.nodes[node].kind;
    let Some(op) = kind.op() else {
        return matches!(kind, NodeKind::Conditional | NodeKind::Pattern(1.., _));
    };
    match op.meaning {
        Meaning::Unary(UnaryOp::Neg) => {
            let operand = &tree.nodes[node - 1];
            let is_number = matches!(
                operand.kind,
                NodeKind::Leaf(Leaf::Int(_) | Leaf::Float(_) | Leaf::Literal)
            );
            !is_number
        }
        Meaning::Unary(UnaryOp::Deref | UnaryOp::Ref | UnaryOp::Try) | Meaning::Glue => false,
        _ => true,
    }
}

/// The slot of each node whose value is worth showing: operations, their operands and the root.
pub fn slots(tree: Tree<'_>, table: &Table) -> Vec<Option<Slot>> {
    let minus_level = table.find(Meaning::Unary(UnaryOp::Neg)).map_or(u8::MAX, |op| op.level);
    let parents = tree.parents();
    let mut holds_operation = alloc::vec![false; tree.nodes.len()];
    let slot = |(node, &parent): (usize, &usize)| {
        holds_operation[node] |= is_operation(tree, node);
        holds_operation[parent] |= holds_operation[node];
        let is_followed =
            node != parent && tree.nodes[node].outer.end < tree.nodes[parent].span.end;
        let parent_op = tree.nodes[parent].kind.op();
        let is_target =
            is_followed && parent_op.is_some_and(|op| matches!(op.meaning, Meaning::Assign(_)));
        let is_shown = node == parent || is_operation(tree, node) || is_operation(tree, parent);
        let guards_minus = is_followed
            && match parent_op {
                Some(op) => op.fixity != Fixity::Prefix && op.level > minus_level,
                None => {
                    tree.start(node) == tree.start(parent)
                        && tree.nodes[parent].token.start > tree.nodes[node].span.start
                }
            };
        let slot =
            Slot { span: tree.nodes[node].outer, is_step: holds_operation[node], guards_minus };
        (is_shown && !is_target).then_some(slot)
    };
    parents.iter().enumerate().map(slot).collect()
}

/// The source, and the values that its parts took, in the order in which they ran.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reduction {
    source: Cow<'static, str>,
    values: Vec<(Slot, String)>,
}

impl Reduction {
    /// A reduction of `source` in which nothing has run.
    pub fn new(source: impl Into<Cow<'static, str>>) -> Self {
        Self { source: source.into(), values: Vec::new() }
    }

    /// Notes the value of one part.
    pub fn record(&mut self, slot: Slot, value: String) {
        let value =
            if slot.guards_minus && value.starts_with('-') { format!("({value})") } else { value };
        self.values.push((slot, value));
    }

    /// The source, then the operands filled in, then one line for each step. A line that would
    /// repeat the one before is left out.
    pub fn lines(&self) -> impl Iterator<Item = String> {
        // In the order of the text.
        let mut filled: Vec<(Span, &str)> = Vec::new();
        let mut previous = String::from(&*self.source);
        let first = previous.clone();
        let (steps, operands): (Vec<_>, Vec<_>) =
            self.values.iter().partition(|(slot, _)| slot.is_step);
        let stages = [operands].into_iter().chain(steps.into_iter().map(|step| Vec::from([step])));
        let rest = stages.filter_map(move |stage| {
            for (slot, value) in stage {
                // It goes before the parts that start where it does, as it has them inside it.
                let at = filled.partition_point(|(span, _)| span.start < slot.span.start);
                filled.insert(at, (slot.span, value));
            }
            let (mut line, mut at) = (String::new(), 0);
            // A part that starts inside an earlier one has been reduced with it.
            for &(Span { start, end }, value) in &filled {
                if start >= at {
                    line.extend([Span { start: at, end: start }.of(&self.source), value]);
                    at = end;
                }
            }
            line += self.source.get(at as usize..).unwrap_or_default();
            (line != previous).then(|| {
                previous.clone_from(&line);
                line
            })
        });
        [first].into_iter().chain(rest)
    }
}

impl fmt::Display for Reduction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, line) in self.lines().enumerate() {
            write!(f, "{}{line}", if index == 0 { "" } else { "\n= " })?;
        }
        Ok(())
    }
}

//! Turns the list that `ast!` expands to into nodes, while compiling.

use crate::ladder::Table;
use crate::span::Span;
use crate::token::{Leaf, Position};
use crate::tree::{Node, NodeKind};

/// One line of a tree, operands first. The last numbers are byte offsets in the source.
#[derive(Clone, Copy, Debug)]
pub enum Part {
    /// A name.
    Name(&'static str, usize),
    /// An integer, and how it was written.
    Int(u64, &'static str, usize),
    /// A float, and how it was written.
    Float(f64, &'static str, usize),
    /// `true` or `false`.
    Bool(bool, usize),
    /// A string with its quotes.
    Str(&'static str, usize),
    /// A `{ value }`, which is filled in at run time.
    Splice(&'static str, usize),
    /// An operator on the last operand.
    Prefix(&'static str, usize),
    /// An operator on the last two operands.
    Infix(&'static str, usize),
    /// An operator on the last operand.
    Postfix(&'static str, usize),
    /// A `? :` on the last three operands.
    Conditional(usize),
    /// A field of the last operand.
    Field(&'static str, usize),
    /// The last operand indexes the one before.
    Index(usize, usize),
    /// A call with this many arguments.
    Call(u32, usize, usize),
    /// An array of this many elements.
    Array(u32, usize, usize),
    /// Parentheses around the last operand.
    Parentheses(usize, usize),
}

/// Links `parts`, of which `N` are not parentheses.
///
/// # Panics
///
/// If the parts are not a tree of that ladder's operators. `ast!` writes none such.
pub const fn assemble<const N: usize>(table: &Table, parts: &[Part]) -> [Node; N] {
    let blank = Node::over(&[], NodeKind::Leaf(Leaf::Missing), Span::new(0, 0), 0);
    let mut nodes = [blank; N];
    let (mut count, mut next) = (0, 0);
    while next < parts.len() {
        let part = parts[next];
        next += 1;
        let (kind, text, at) = match part {
            Part::Name(text, at) => (NodeKind::Leaf(Leaf::Name), text, at),
            Part::Int(value, text, at) => (NodeKind::Leaf(Leaf::Int(value)), text, at),
            Part::Float(value, text, at) => (NodeKind::Leaf(Leaf::Float(value)), text, at),
            Part::Bool(value, at) => {
                (NodeKind::Leaf(Leaf::Bool(value)), if value { "true" } else { "false" }, at)
            }
            Part::Str(text, at) => (NodeKind::Leaf(Leaf::Str), text, at),
            Part::Splice(text, at) => (NodeKind::Leaf(Leaf::Foreign), text, at),
            Part::Prefix(symbol, at) => (operator(table, symbol, Position::Operand), symbol, at),
            Part::Infix(symbol, at) | Part::Postfix(symbol, at) => {
                (operator(table, symbol, Position::Operator), symbol, at)
            }
            Part::Conditional(at) => (NodeKind::Conditional, "?", at),
            Part::Field(name, at) => (NodeKind::Field, name, at),
            Part::Index(at, _) => (NodeKind::Index, "[", at),
            Part::Call(arguments, at, _) => (NodeKind::Call(arguments), "(", at),
            Part::Array(elements, at, _) => (NodeKind::Array(elements), "[", at),
            Part::Parentheses(start, end) => {
                nodes[count - 1].outer = Span::new(start, end);
                nodes[count - 1].grouped = true;
                continue;
            }
        };
        let token = Span::new(at, at + text.len());
        let end = match part {
            Part::Index(_, end) | Part::Call(_, _, end) | Part::Array(_, _, end) => end as u32,
            _ => token.end,
        };
        nodes[count] = Node::over(nodes.split_at(count).0, kind, token, end);
        count += 1;
    }
    nodes
}

const fn operator(table: &Table, symbol: &str, position: Position) -> NodeKind {
    NodeKind::of(match table.declared(symbol, position) {
        Some(op) => op,
        None => table.membership(symbol).expect("the operator is on the ladder"),
    })
}

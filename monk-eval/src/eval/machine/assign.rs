//! Assignment, which changes nothing until the whole expression has a value.

use super::state::Machine;
use crate::eval::error::{EvalError, EvalErrorKind, Fault};
use crate::eval::place::{self, Write};
use crate::eval::value::Value;
use crate::eval::{calculator, operators, size};
use crate::expr::Node;
use alloc::borrow::Cow;
use alloc::format;
use alloc::vec::Vec;
use monk_syntax::limits::MAX_NESTING;
use monk_syntax::meaning::BinaryOp;
use monk_syntax::token::{Leaf, Op};
use monk_syntax::tree::NodeKind;

impl Machine<'_> {
    pub(super) fn assign(
        &mut self,
        node: usize,
        op: Op,
        compound: Option<BinaryOp>,
    ) -> Result<Value, EvalError> {
        let (expr, tree) = (self.expr, self.tree);
        let mut parts: Vec<_> = self.parts(tree.pair(node)[0]).collect();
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
                let at = Node { expr, index: part };
                let next = match tree.nodes[part].kind {
                    NodeKind::Index => place::part(current, key, at),
                    _ => place::field(current, tree.token(part), at),
                };
                current = next.map_err(|fault| fault.at(expr, part))?;
            }
            if let Some(binary) = compound {
                let result =
                    operators::binary(binary, self.symbol(op), Cow::Borrowed(current), &value);
                value = result.map_err(|fault| fault.at(expr, node))?;
            }
        }
        // Else `x = [x]`, run often enough, would make a value too deep to drop.
        let has_array = || tree.nodes.iter().any(|node| matches!(node.kind, NodeKind::Array(_)));
        if value.nesting() + path.len() > MAX_NESTING && has_array() {
            let message =
                format!("this value would nest deeper than the limit of {MAX_NESTING} levels");
            return Err(Fault::new(EvalErrorKind::Assignment, message).at(expr, node));
        }
        // The value stays as the result, and is copied for the variable.
        let original = self.env.get(name).filter(|_| node != tree.root());
        let original = original.filter(|_| !self.changes.copies.contains_key(name));
        let copied = size::of(&value) + original.map_or(0, size::of);
        self.make_room(copied).map_err(|fault| fault.at(expr, node))?;
        let write = Write { variable: name.into(), path, value: value.clone() };
        if node == tree.root() {
            self.changes.last = Some(write);
        } else {
            if let Some(original) = original {
                self.changes.copies.insert(name.into(), original.clone());
            }
            write.apply(&mut self.changes.copies);
        }
        Ok(value)
    }
}

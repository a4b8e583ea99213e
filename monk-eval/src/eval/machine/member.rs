//! `x in [a, b, c]`, one element at a time, so that the list is never built. Every element still runs.
//!
//! Under each element wait `x`, and whether it has been found.

use super::state::{Machine, Operand};
use super::tasks::Stage;
use crate::eval::data::Wanted;
use crate::eval::error::EvalError;
use crate::eval::value::Value;
use crate::eval::{node, operators};
use alloc::borrow::Cow;
use monk_syntax::meaning::{BinaryOp, Meaning};
use monk_syntax::tree::NodeKind;

impl Machine<'_> {
    /// Whether it is an array, and nobody is to be shown its value.
    pub(super) fn is_written_list(&self, node: usize) -> bool {
        matches!(self.tree.nodes[node].kind, NodeKind::Array(_)) && self.observer.is_none()
    }

    pub(super) fn begin_search(&mut self, node: usize) {
        self.operands.push(Operand { value: Cow::Owned(Value::Bool(false)), is_constant: false });
        self.later(Stage::Searched, node);
        for element in self.tree.operands_reversed(node - 1) {
            self.later(Stage::Match, element);
            self.later(Stage::Element, element);
        }
    }

    /// A path goes the long way, on which `wanted` is asked.
    pub(super) fn visit_element(&mut self, element: usize) {
        match self.data.is_some() && self.is_name(self.base(element)) {
            true => self.visit_parts(element),
            false => self.later(Stage::Visit, element),
        }
    }

    /// How much of the path that is about to be read is needed.
    pub(super) fn wanted(&self) -> Wanted {
        let is_element =
            self.tasks.next_first().next().is_some_and(|next| matches!(next.stage, Stage::Match));
        match &self.operands[..] {
            [.., sought, _] if is_element => match &*sought.value {
                Value::Str(text) => Wanted::Match { longest: text.len() },
                Value::Array(_) | Value::Record(_) => Wanted::Value,
                _ => Wanted::Match { longest: 0 },
            },
            _ => Wanted::Value,
        }
    }

    pub(super) fn match_element(&mut self) {
        let element = self.pop().value;
        if let [.., sought, is_found] = &mut self.operands[..]
            && operators::is_same(&element, &sought.value)
        {
            is_found.value = Cow::Owned(Value::Bool(true));
        }
    }

    pub(super) fn finish_search(&mut self, node: usize) -> Result<(), EvalError> {
        node::check_chain(self.expr, self.env, node).map_err(|fault| fault.at(self.expr, node))?;
        let is_found = matches!(*self.pop().value, Value::Bool(true));
        let is_in = self.tree.nodes[node].kind.meaning() == Some(Meaning::Binary(BinaryOp::In));
        self.pop();
        self.push(node, Cow::Owned(Value::Bool(is_found == is_in)), false);
        Ok(())
    }
}

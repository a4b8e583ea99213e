//! Follows a path such as `user.tags[i]` as a whole: for `has`, and into the data of `eval_on`,
//! where only its end is converted.

use super::state::{Machine, Operand, Task};
use crate::eval::data::{Data, Found, Key, Wanted};
use crate::eval::error::{EvalError, EvalErrorKind, Fault};
use crate::eval::operators::type_fault;
use crate::eval::value::Value;
use crate::eval::{calculator, node, unknown};
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use monk_syntax::token::Leaf;
use monk_syntax::tree::NodeKind;

impl<'a, F: FnMut(usize, &Value)> Machine<'a, F> {
    fn is_name(&self, node: usize) -> bool {
        self.tree.nodes[node].kind == NodeKind::Leaf(Leaf::Name)
    }

    fn base(&self, path: usize) -> usize {
        self.parts(path).last().unwrap_or(path)
    }

    /// Whether there is data, and `node` is a whole path that starts with a name.
    pub(super) fn may_be_in_data(&self, node: usize, parent: usize) -> bool {
        // An inner part is visited only if the whole was no such path.
        self.data.is_some()
            && self.parts(parent).nth(1) != Some(node)
            && self.is_name(self.base(node))
    }

    pub(super) fn begin_test(&mut self, call: usize) {
        let base = self.base(call - 1);
        self.tasks.push(Task::Test { call });
        self.visit_indexes(call - 1);
        if !self.is_name(base) {
            self.tasks.push(Task::Visit { node: base, parent: call });
        }
    }

    /// Gives `has(path)` its value.
    pub(super) fn test(&mut self, call: usize) -> Result<(), EvalError> {
        let (expr, path, base) = (self.expr, call - 1, self.base(call - 1));
        let indexes = self.take_indexes(path);
        if let Some(odd) = indexes.iter().find(|index| Key::of(&index.value) == Key::Impossible) {
            let found = odd.value.described();
            return Err(type_fault(format!("an index is an integer or a string, found {found}"))
                .at(expr, path));
        }
        let name = self.tree.token(base);
        let computed = (!self.is_name(base)).then(|| self.pop().value);
        let found = match (&computed, self.data) {
            (None, Some(data)) => self.find(data, path, &indexes, Wanted::Presence)?,
            _ => Found::Nothing { after: 0 },
        };
        let is_there = match found {
            Found::Value(_) => true,
            Found::Nothing { after: 0 } => {
                let whole =
                    computed.as_deref().or(self.changes.copies.get(name)).or(self.env.get(name));
                whole.is_some_and(|whole| {
                    self.follow(Cow::Borrowed(whole), path, &indexes, 1).is_ok()
                })
            }
            Found::Nothing { .. } => false,
        };
        self.push(call, Cow::Owned(Value::Bool(is_there)), false);
        Ok(())
    }

    /// Gives a path its value, from the data or else from the `Env`.
    pub(super) fn read(&mut self, path: usize) -> Result<(), EvalError> {
        let Some(data) = self.data else { return Ok(()) };
        let indexes = self.take_indexes(path);
        let value = match self.find(data, path, &indexes, Wanted::Value)? {
            Found::Value(value) => Cow::Owned(value),
            Found::Nothing { after } => match self.env.get(self.tree.token(self.base(path))) {
                Some(whole) if after == 0 => self
                    .follow(Cow::Borrowed(whole), path, &indexes, 1)
                    .map_err(|(fault, part)| fault.at(self.expr, part))?,
                _ => return Err(self.why_missing(data, path, &indexes, after)),
            },
        };
        self.push(path, value, false);
        Ok(())
    }

    /// From left to right.
    fn take_indexes(&mut self, path: usize) -> Vec<Operand<'a>> {
        let count =
            self.parts(path).filter(|&part| self.tree.nodes[part].kind == NodeKind::Index).count();
        let mut indexes = self.operands.split_off(self.operands.len() - count);
        let taking = calculator::taking(self.expr, path, true);
        indexes.iter_mut().for_each(|index| taking.convert(&mut index.value));
        indexes
    }

    /// Each part of a path from left to right, with its index if it is one.
    fn steps<'i>(
        &self,
        path: usize,
        indexes: &'i [Operand<'_>],
    ) -> Vec<(usize, Option<&'i Value>)> {
        let mut indexes = indexes.iter().rev().map(|index| &*index.value);
        let step = |part: usize| {
            (
                part,
                (self.tree.nodes[part].kind == NodeKind::Index).then(|| indexes.next()).flatten(),
            )
        };
        let mut steps: Vec<_> = self.parts(path).map(step).collect();
        steps.reverse();
        steps
    }

    /// Takes the steps of a path after the first `taken`, which led to `whole`.
    fn follow<'v>(
        &self,
        whole: Cow<'v, Value>,
        path: usize,
        indexes: &[Operand<'_>],
        taken: usize,
    ) -> Result<Cow<'v, Value>, (Fault, usize)> {
        self.steps(path, indexes).into_iter().skip(taken).try_fold(whole, |whole, (part, index)| {
            match index {
                Some(index) => node::binary(self.expr, part, whole, index, false),
                None => node::unary(self.expr, part, whole, false),
            }
            .map_err(|fault| (fault, part))
        })
    }

    /// Calls `use_keys` with the path as the data knows it. A short one needs no allocation.
    #[inline]
    fn with_keys<R>(
        &self,
        path: usize,
        indexes: &[Operand<'_>],
        use_keys: impl FnOnce(&[Key<'_>]) -> R,
    ) -> R {
        let (count, mut short, mut long) =
            (self.parts(path).count(), [Key::Impossible; 4], Vec::new());
        let keys = short.get_mut(..count).unwrap_or_else(|| {
            long.resize(count, Key::Impossible);
            &mut long
        });
        let mut indexes = indexes.iter().rev();
        for (key, part) in keys.iter_mut().rev().zip(self.parts(path)) {
            *key = match self.tree.nodes[part].kind {
                NodeKind::Index => {
                    indexes.next().map_or(Key::Impossible, |index| Key::of(&index.value))
                }
                _ => Key::Field(self.tree.token(part)),
            };
        }
        use_keys(keys)
    }

    #[inline]
    fn find(
        &self,
        data: &dyn Data,
        path: usize,
        indexes: &[Operand<'_>],
        wanted: Wanted,
    ) -> Result<Found, EvalError> {
        self.with_keys(path, indexes, |keys| data.find(keys, wanted))
            .map_err(|fault| fault.at(self.expr, path))
    }

    /// The error that `eval` gives, from an outline of the last value that was there.
    #[cold]
    fn why_missing(
        &self,
        data: &dyn Data,
        path: usize,
        indexes: &[Operand<'_>],
        after: usize,
    ) -> EvalError {
        let (expr, base) = (self.expr, self.base(path));
        let outline = match self
            .with_keys(path, indexes, |keys| data.find(&keys[..after], Wanted::Outline))
        {
            Ok(Found::Value(outline)) => outline,
            _ => Value::None,
        };
        if let (0, Value::Record(fields)) = (after, &outline) {
            let known = fields.keys().chain(self.env.variables.keys()).map(String::as_str);
            return unknown::variable(self.tree.token(base), known).at(expr, base);
        }
        match self.follow(Cow::Owned(outline), path, indexes, after.max(1)) {
            Err((fault, part)) => fault.at(expr, part),
            Ok(_) => {
                Fault::new(EvalErrorKind::Data, "the data changed while it was read").at(expr, path)
            }
        }
    }
}

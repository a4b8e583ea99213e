//! Follows a path such as `user.tags[i]` as a whole into the data of `eval_on`, where only its end is
//! converted.

use super::state::{Machine, Operand};
use super::tasks::Stage;
use crate::eval::data::{Data, Found, Key, Search, Wanted};
use crate::eval::error::{EvalError, EvalErrorKind, Fault};
use crate::eval::unknown::SELF;
use crate::eval::value::Value;
use crate::eval::{calculator, node, size, unknown};
use crate::expr::Node;
use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use monk_syntax::token::Leaf;
use monk_syntax::tree::NodeKind;

impl<'a> Machine<'a> {
    pub(super) fn is_name(&self, node: usize) -> bool {
        matches!(self.tree.nodes[node].kind, NodeKind::Leaf(Leaf::Name))
    }

    pub(super) fn base(&self, path: usize) -> usize {
        self.parts(path).last().unwrap_or(path)
    }

    /// Visits a name, a field or an element.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn visit_path(&mut self, path: usize) -> Result<(), EvalError> {
        match (self.data, self.tree.nodes[path].kind) {
            (Some(data), NodeKind::Leaf(_)) => {
                self.read_at(data, path, &[self.first_key(path)], &[], Wanted::Value)
            }
            (Some(data), NodeKind::Field) if self.is_name(path - 1) => {
                let keys = [self.first_key(path - 1), Key::Field(self.tree.token(path))];
                self.read_at(data, path, &keys, &[], Wanted::Value)
            }
            (None, NodeKind::Leaf(_)) => self.visit_variable(path),
            _ => {
                self.visit_parts(path);
                Ok(())
            }
        }
    }

    /// What the name that starts a path is to the data.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn first_key(&self, base: usize) -> Key<'a> {
        match self.tree.token(base) {
            SELF if self.is_self_free() => Key::Whole,
            name => Key::Field(name),
        }
    }

    /// Data that cannot be searched for the name has no fields, or fails again when it is read.
    #[inline(never)]
    fn is_self_free(&self) -> bool {
        let has_own =
            |data| matches!(find(data, &[Key::Field(SELF)], Wanted::Presence), Ok(Found::Value(_)));
        self.env.get(SELF).is_none() && self.data.is_some_and(|data| !has_own(data))
    }

    fn visit_variable(&mut self, node: usize) -> Result<(), EvalError> {
        let name = self.tree.token(node);
        if let Some(bytes) = self.changes.copies.get(name).map(size::of) {
            self.make_room(bytes).map_err(|fault| fault.at(self.expr, node))?;
        }
        let value = match self.changes.copies.get(name) {
            Some(copy) => Cow::Owned(copy.clone()),
            None => Cow::Borrowed(self.variable(name).map_err(|fault| fault.at(self.expr, node))?),
        };
        self.push(node, value, false);
        Ok(())
    }

    /// Leaves tasks that read a path from the data, or else give each part its value in turn.
    pub(super) fn visit_parts(&mut self, path: usize) {
        if self.data.is_some() && self.is_name(self.base(path)) {
            self.later(Stage::Read, path);
            return self.visit_indexes(path);
        }
        for part in self.parts(path) {
            match self.tree.nodes[part].kind {
                NodeKind::Field => self.later(Stage::Apply, part),
                NodeKind::Index => {
                    self.later(Stage::Apply, part);
                    self.later(Stage::Visit, part - 1);
                }
                _ => self.later(Stage::Visit, part),
            }
        }
    }

    /// Gives a path its value, once its indexes have theirs.
    pub(super) fn read(&mut self, path: usize) -> Result<(), EvalError> {
        let indexes = self.take_indexes(path);
        let keys = self.keys(path, &indexes);
        self.data.map_or(Ok(()), |data| self.read_at(data, path, &keys, &indexes, self.wanted()))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read_at(
        &mut self,
        data: &dyn Data,
        path: usize,
        keys: &[Key<'_>],
        indexes: &[Operand<'_>],
        wanted: Wanted,
    ) -> Result<(), EvalError> {
        let search = Search::new(keys, wanted);
        data.search(&search).map_err(|fault| fault.at(self.expr, path))?;
        match search.into_found() {
            Found::Value(value) => {
                self.make_room(size::of(&value)).map_err(|fault| fault.at(self.expr, path))?;
                self.push(path, Cow::Owned(value), false);
            }
            Found::Nothing { after } => {
                let value = self.read_elsewhere(data, path, indexes, after)?;
                self.push(path, value, false);
            }
        }
        Ok(())
    }

    /// The value in the `Env`, if the data lacks even the name.
    fn read_elsewhere(
        &self,
        data: &dyn Data,
        path: usize,
        indexes: &[Operand<'_>],
        after: usize,
    ) -> Result<Cow<'a, Value>, EvalError> {
        match self.env.get(self.tree.token(self.base(path))).filter(|_| after == 0) {
            Some(whole) if self.is_name(path) => Ok(Cow::Borrowed(whole)),
            Some(whole) => self
                .follow(Cow::Borrowed(whole), path, indexes, 1)
                .map_err(|(fault, part)| fault.at(self.expr, part)),
            None => Err(self.why_missing(data, path, indexes, after)),
        }
    }

    /// From left to right.
    pub(super) fn take_indexes(&mut self, path: usize) -> Vec<Operand<'a>> {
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

    /// The path as the data knows it.
    pub(super) fn keys<'i>(&self, path: usize, indexes: &'i [Operand<'_>]) -> Vec<Key<'i>>
    where
        'a: 'i,
    {
        let key = |(part, index): (usize, Option<_>)| match index {
            Some(index) => Key::of(index),
            None if self.is_name(part) => self.first_key(part),
            None => Key::Field(self.tree.token(part)),
        };
        self.steps(path, indexes).into_iter().map(key).collect()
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
        let outline = match find(data, &self.keys(path, indexes)[..after], Wanted::Outline) {
            Ok(Found::Value(outline)) => outline,
            _ => Value::None,
        };
        if let (0, Value::Record(fields)) = (after, &outline) {
            let keys = Vec::from_iter(fields.keys().map(String::as_str));
            let at = Node { expr, index: base };
            return unknown::variable_of_data(at, &keys, self.env).at(expr, base);
        }
        match self.follow(Cow::Owned(outline), path, indexes, after.max(1)) {
            Err((fault, part)) => fault.at(expr, part),
            Ok(_) => {
                Fault::new(EvalErrorKind::Data, "the data changed while it was read").at(expr, path)
            }
        }
    }
}

pub(super) fn find(data: &dyn Data, keys: &[Key<'_>], wanted: Wanted) -> Result<Found, Fault> {
    let search = Search::new(keys, wanted);
    data.search(&search).map(|()| search.into_found())
}

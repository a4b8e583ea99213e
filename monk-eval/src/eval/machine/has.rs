//! `has(path)`, which is false only for what is missing.

use super::path::find;
use super::state::Machine;
use super::tasks::Stage;
use crate::eval::data::{Found, Key, Wanted};
use crate::eval::error::{EvalError, Fault};
use crate::eval::operators::type_fault;
use crate::eval::place;
use crate::eval::unknown::SELF;
use crate::eval::value::Value;
use crate::expr::Node;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::ToString;
use monk_syntax::tree::NodeKind;

impl Machine<'_> {
    pub(super) fn begin_test(&mut self, call: usize) {
        let base = self.base(call - 1);
        self.later(Stage::Test, call);
        self.visit_indexes(call - 1);
        if !self.is_name(base) {
            self.later(Stage::Visit, base);
        }
    }

    /// Gives the call its value.
    pub(super) fn test(&mut self, call: usize) -> Result<(), EvalError> {
        let is_there = self.is_there(call - 1).map_err(|fault| fault.at(self.expr, call - 1))?;
        self.push(call, Cow::Owned(Value::Bool(is_there)), false);
        Ok(())
    }

    fn is_there(&mut self, path: usize) -> Result<bool, Fault> {
        let (base, indexes) = (self.base(path), self.take_indexes(path));
        if let Some(odd) = indexes.iter().find(|index| Key::of(&index.value) == Key::Impossible) {
            let found = odd.value.described();
            return Err(type_fault(format!("an index is an integer or a string, found {found}")));
        }
        let computed = (!self.is_name(base)).then(|| self.pop().value);
        // `has(name)` and `has(name.field)` need no list of keys.
        if computed.is_none() && path - base < 2 {
            let keys = &[base, path].map(|part| Key::Field(self.tree.token(part)))[..=path - base];
            return Ok(self.reach(None, keys)? == keys.len());
        }
        let mut keys = self.keys(path, &indexes);
        // Stored rules test for a key called `self` in this way. Only `has(self['key'])` means all of the data.
        if keys[0] == Key::Whole && self.tree.nodes[base + 1].kind == NodeKind::Field {
            keys[0] = Key::Field(SELF);
        }
        let reached = self.reach(computed.as_deref(), &keys)?;
        if let Some(&Key::Index(index)) = keys.get(reached) {
            let spelled = index.to_string();
            let as_string = [&keys[..reached], &[Key::Field(&spelled)]].concat();
            if self.reach(computed.as_deref(), &as_string)? > reached {
                let part = self.parts(path).nth(keys.len() - 1 - reached).unwrap_or(path);
                return Err(place::integer_key(index, Node { expr: self.expr, index: part }));
            }
        }
        Ok(reached == keys.len())
    }

    /// How many of `keys` lead somewhere. The first stands for `computed`, if there is that.
    fn reach(&self, computed: Option<&Value>, keys: &[Key<'_>]) -> Result<usize, Fault> {
        if let (None, Some(data)) = (computed, self.data) {
            match find(data, keys, Wanted::Presence)? {
                Found::Value(_) => return Ok(keys.len()),
                Found::Nothing { after: 0 } => {}
                Found::Nothing { after } => return Ok(after),
            }
        }
        let variable = || match keys[0] {
            Key::Field(name) => self.changes.copies.get(name).or(self.env.get(name)),
            _ => None,
        };
        let mut rest = keys[1..].iter();
        let whole = computed.or_else(variable);
        Ok(core::iter::successors(whole, |whole| place::existing(whole, *rest.next()?)).count())
    }
}

//! Keeps the machine within the limit on size. Most of what it makes is soon dropped, so it counts
//! what it still holds only when the rest of its allowance is used up.

use super::state::Machine;
use crate::eval::error::Fault;
use crate::eval::size::{self, Held};
use crate::eval::value::Value;
use alloc::borrow::Cow;
use alloc::vec::Vec;

impl Machine<'_> {
    /// For one more value, of this size.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn make_room(&mut self, bytes: usize) -> Result<(), Fault> {
        self.allowance = match self.allowance.checked_sub(bytes) {
            Some(rest) => rest,
            None => self.recounted_allowance(bytes)?,
        };
        Ok(())
    }

    #[cold]
    fn recounted_allowance(&self, bytes: usize) -> Result<usize, Fault> {
        let mut held = Held::default();
        for operand in &self.operands {
            if let Cow::Owned(value) = &operand.value {
                held.add(size::of(value))?;
            }
        }
        self.changes.copies.values().try_for_each(|copy| held.add(size::of(copy)))?;
        held.add(bytes)?;
        Ok(held.allowance())
    }

    /// Copies each of the last `count` operands that is borrowed, and takes them all.
    pub(super) fn values(&mut self, count: usize) -> Result<Vec<Value>, Fault> {
        self.own(count)?;
        let operands = self.operands.drain(self.operands.len() - count..);
        Ok(operands.map(|operand| operand.value.into_owned()).collect())
    }

    /// Copies each of the last `count` operands that is borrowed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn own(&mut self, count: usize) -> Result<(), Fault> {
        for at in self.operands.len() - count..self.operands.len() {
            if let Cow::Borrowed(value) = self.operands[at].value {
                self.make_room(size::of(value))?;
                self.operands[at].value.to_mut();
            }
        }
        Ok(())
    }

    /// The array of the last `count` operands. It is refused before any is copied.
    pub(super) fn array(&mut self, count: usize) -> Result<Value, Fault> {
        let elements = &self.operands[self.operands.len() - count..];
        elements.iter().try_fold(0, |bytes, element| {
            let bytes = bytes + size_of::<Value>() + size::of(&element.value);
            size::check(bytes).map(|()| bytes)
        })?;
        self.values(count).map(Value::Array)
    }
}

//! Follows a path into the data, and converts what is at its end.
//!
//! For `user.name`, the data's `Serialize` offers its fields one by one. Each is passed over, unread,
//! until `user`, whose own are passed over until `name`. That is converted and left as the answer,
//! and an error then cuts the rest short.

use super::stop::{Stop, too_deep};
use crate::eval::data::{Found, Key, Search, Wanted};
use crate::eval::value::Value;
use alloc::vec::Vec;
use monk_syntax::limits::MAX_NESTING;
use serde_core::ser::Error;

/// `Some` and newtypes take stack without being levels.
const MAX_WRAPPERS: usize = 4 * MAX_NESTING;

/// Reads one value of the data.
#[derive(Clone, Copy)]
pub(super) struct Reader<'a> {
    pub search: &'a Search<'a>,
    /// How many arrays and records it is in.
    pub depth: u32,
    pub wrappers: u32,
}

impl<'a> Reader<'a> {
    /// The key that the path takes from here. `None` at its end and beyond.
    #[inline]
    pub fn sought(self) -> Option<Key<'a>> {
        self.search.path.get(self.depth as usize).copied()
    }

    /// Whether the value here is wanted only to be there.
    #[inline]
    pub fn is_unread(self) -> bool {
        match self.search.wanted {
            Wanted::Value | Wanted::Match { .. } => false,
            Wanted::Outline => self.depth as usize > self.search.path.len(),
            Wanted::Presence => self.sought().is_none(),
        }
    }

    /// The answer is not in the error, which a `Serialize` may replace with its own.
    #[inline]
    pub fn answer<T>(self, found: Found) -> Result<T, Stop> {
        self.search.answer.borrow_mut().get_or_insert(found);
        Err(Stop::ANSWERED)
    }

    /// Answers that the value here lacks the sought key.
    #[inline]
    pub fn dead_end<T>(self) -> Result<T, Stop> {
        self.answer(Found::Nothing { after: self.depth as usize })
    }

    /// Fails if this is the data itself, as the value here is no record.
    #[inline]
    pub fn check_is_inner(self) -> Result<(), Stop> {
        match self.depth {
            0 => Err(Stop::custom("expected a struct or a map, whose fields are the variables")),
            _ => Ok(()),
        }
    }

    #[inline]
    pub fn scalar(self, value: impl FnOnce() -> Result<Value, Stop>) -> Result<Value, Stop> {
        self.check_is_inner()?;
        if self.sought().is_some() { self.dead_end() } else { value() }
    }

    #[inline]
    pub fn text(self, text: &str) -> Result<Value, Stop> {
        self.scalar(|| match self.search.wanted {
            Wanted::Match { longest } if text.len() > longest => Ok(Value::Array(Vec::new())),
            _ => Ok(text.into()),
        })
    }

    /// The reader for the parts of the value here.
    #[inline]
    pub fn inner(self) -> Result<Self, Stop> {
        Self { depth: self.depth + 1, ..self }.within_limits()
    }

    /// The reader for what a `Some` or a newtype holds.
    #[inline]
    pub fn unwrapped(self) -> Result<Self, Stop> {
        Self { wrappers: self.wrappers + 1, ..self }.within_limits()
    }

    #[inline]
    fn within_limits(self) -> Result<Self, Stop> {
        let is_within =
            self.depth as usize <= MAX_NESTING && self.wrappers as usize <= MAX_WRAPPERS;
        if is_within { Ok(self) } else { Err(Stop::custom(too_deep())) }
    }
}

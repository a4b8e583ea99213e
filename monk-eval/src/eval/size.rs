//! The limit on what one evaluation builds. A short text can name a large value thousands of times, and
//! a failed allocation would end the process.

use super::error::{EvalErrorKind, Fault};
use super::value::Value;
use alloc::string::String;
use alloc::vec::Vec;

pub(super) const LIMIT: usize = 256 << 20;

/// About how many bytes a value has on the heap.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn of(value: &Value) -> usize {
    match value {
        Value::Str(text) => text.len(),
        Value::Array(_) | Value::Record(_) => of_parts(value),
        _ => 0,
    }
}

fn of_parts(whole: &Value) -> usize {
    let (mut bytes, mut waiting, mut next) = (0, Vec::new(), Some(whole));
    while let Some(whole) = next {
        let mut count = |part| {
            bytes += size_of::<Value>();
            match part {
                &Value::Array(_) | &Value::Record(_) => waiting.push(part),
                _ => bytes += of(part),
            }
        };
        match whole {
            Value::Array(items) => items.iter().for_each(count),
            Value::Record(fields) => {
                fields.values().for_each(&mut count);
                bytes += fields.keys().map(|key| size_of::<String>() + key.len()).sum::<usize>();
            }
            _ => {}
        }
        next = waiting.pop();
    }
    bytes
}

#[inline]
pub(super) fn check(bytes: usize) -> Result<(), Fault> {
    if bytes <= LIMIT {
        return Ok(());
    }
    let message = "the strings and arrays that this builds pass the limit of 256 MiB; \
                   name a large value fewer times in a list, a call or a `+`";
    Err(Fault::new(EvalErrorKind::TooLarge, message))
}

/// Values that are held at once. The largest is free, as it may be one that the user's data has.
#[derive(Default)]
pub(super) struct Held {
    total: usize,
    largest: usize,
}

impl Held {
    pub fn add(&mut self, bytes: usize) -> Result<(), Fault> {
        (self.total, self.largest) = (self.total + bytes, self.largest.max(bytes));
        check(self.total - self.largest)
    }

    /// How much more is surely within the limit.
    pub fn allowance(&self) -> usize {
        LIMIT - (self.total - self.largest)
    }
}

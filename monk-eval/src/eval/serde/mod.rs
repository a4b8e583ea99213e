//! Values from and to the user's data.

mod json;
mod key;
mod parts;
mod reader;
mod stop;
mod value;

pub(super) use parts::Serialized;

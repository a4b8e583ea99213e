//! Values from and to the user's data.

mod key;
mod parts;
mod reader;
mod stop;
mod value;

pub(super) use parts::Serialized;

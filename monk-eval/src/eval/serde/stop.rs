//! Why a `Serialize` is not run to its end.

use crate::eval::data::Key;
use crate::eval::error::{EvalErrorKind, Fault};
use crate::eval::unknown::{SELF, indexed};
use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::{self, Display};
use monk_syntax::diagnostic::excerpt;
use monk_syntax::limits::MAX_NESTING;
use monk_syntax::text::is_name;
use serde_core::ser::Error;

/// A failure, or `None` once the answer is known.
#[derive(Debug)]
pub(super) struct Stop(Option<Box<Failure>>);

#[derive(Debug)]
struct Failure {
    /// Where in the data, as in `.user.tags[0]`.
    trail: String,
    why: String,
}

const ODD_KEY: &str = "a map's key must be a string, a finite number or a bool";

impl Stop {
    pub const ANSWERED: Self = Self(None);

    pub fn odd_key() -> Self {
        Self::custom(ODD_KEY)
    }

    pub fn is_odd_key(&self) -> bool {
        self.0.as_ref().is_some_and(|failure| failure.why == ODD_KEY)
    }

    /// The same failure, seen from the value that has this part.
    #[cold]
    pub fn within(mut self, key: Key<'_>) -> Self {
        if let Some(failure) = &mut self.0 {
            let step = match key {
                Key::Field(name) if is_name(name) => format!(".{name}"),
                Key::Field(name) => indexed("", name),
                Key::Index(index) => format!("[{index}]"),
                Key::Whole | Key::Impossible => String::new(),
            };
            failure.trail.insert_str(0, &step);
        }
        self
    }

    #[cold]
    pub fn into_fault(self) -> Fault {
        let message = match self.0.as_ref().map(|failure| failure.trail.trim_start_matches('.')) {
            None | Some("") => format!("cannot read the data: {self}"),
            Some(trail) if trail.starts_with('[') => {
                format!("cannot read `{SELF}{}`: {self}", excerpt(trail))
            }
            Some(trail) => format!("cannot read `{}`: {self}", excerpt(trail)),
        };
        Fault::new(EvalErrorKind::Data, message)
    }
}

pub(super) fn too_deep() -> String {
    format!("it nests deeper than the limit of {MAX_NESTING} levels")
}

pub(super) fn too_large(integer: impl Display) -> String {
    format!("{integer} does not fit a 64-bit signed integer; pass it as a string or a float")
}

impl Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            self.0.as_ref().map_or("the rest of the data is not needed", |failure| &failure.why),
        )
    }
}

impl core::error::Error for Stop {}

impl Error for Stop {
    fn custom<T: Display>(why: T) -> Self {
        Self(Some(Box::new(Failure { trail: String::new(), why: why.to_string() })))
    }
}

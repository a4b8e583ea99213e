//! An [`Expr`] is stored as its text under Monk's ladder, or else after the mark of a built-in one.

use super::build::refuse;
use super::expression::Expr;
use alloc::string::{String, ToString};
use core::fmt;
use monk_syntax::diagnostic::ParseError;
use monk_syntax::ladder::Ladder;
use monk_syntax::print::Parentheses;
use serde_core::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

/// No text of Monk's starts like these. All but the first are for a name that Monk reserves, as `not`.
const MARKS: [(&str, &Ladder); 4] = [
    ("calculator:", Ladder::calculator()),
    ("poster:", Ladder::poster()),
    ("arithmetic:", Ladder::arithmetic()),
    ("flat:", Ladder::flat()),
];

impl Serialize for Expr {
    /// Fails rather than write text that would not read back as the same tree.
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.stored() {
            Ok(text) => serializer.serialize_str(&text),
            Err(error) => Err(ser::Error::custom(format_args!(
                "this expression cannot be stored as text: {error}"
            ))),
        }
    }
}

impl Expr {
    fn stored(&self) -> Result<String, ParseError> {
        let ladder = if self.is_on_floats() { Ladder::calculator() } else { Ladder::monk() };
        match self.clone().moved_to(ladder)?.marked_text() {
            Err(_) if self.ladder() != ladder && mark_of(self.ladder()).is_some() => {
                self.marked_text()
            }
            text => text,
        }
    }

    /// Under its own ladder.
    fn marked_text(&self) -> Result<String, ParseError> {
        let marked = |text: &str| match (
            Self::parse_with(text, self.ladder())? == *self,
            mark_of(self.ladder()),
        ) {
            (true, Some(mark)) => Ok([mark, " ", text].concat()),
            (true, None) => Ok(text.into()),
            (false, _) => refuse("one of its names would be read back as an operator".into()),
        };
        let printed = marked(&self.root().printed(Parentheses::Faithful).to_string());
        // The printer's spaces can push a text that was within the limit past it.
        printed.or_else(|error| self.source().and_then(|source| marked(source).ok()).ok_or(error))
    }
}

fn mark_of(ladder: &Ladder) -> Option<&'static str> {
    MARKS.into_iter().find(|(_, marked)| *marked == ladder).map(|(mark, _)| mark)
}

impl<'de> Deserialize<'de> for Expr {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // Some formats lend a `str` only as long as their buffer.
        deserializer.deserialize_string(Text)
    }
}

struct Text;

impl de::Visitor<'_> for Text {
    type Value = Expr;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an expression in a string, such as \"a + b\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Expr, E> {
        let unmarked =
            |(mark, ladder)| Some((text.trim_start().strip_prefix::<&str>(mark)?, ladder));
        match MARKS.into_iter().find_map(unmarked) {
            Some((rest, ladder)) => {
                Expr::parse_with(rest.strip_prefix(' ').unwrap_or(rest), ladder)
            }
            None => text.parse(),
        }
        .map_err(E::custom)
    }
}

//! An [`Expr`] is stored as its text under Monk's ladder.

use super::expression::Expr;
use alloc::string::ToString;
use core::fmt;
use monk_syntax::print::Parentheses;
use serde_core::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

impl Serialize for Expr {
    /// Fails rather than write text that would not read back as the same tree.
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let refuse = |error| {
            ser::Error::custom(format_args!("this expression cannot be stored as text: {error}"))
        };
        let monk = self.clone().into_monk().map_err(refuse)?;
        let text = monk.root().printed(Parentheses::Faithful).to_string();
        match (text.parse::<Self>(), monk.source()) {
            (Ok(_), _) => serializer.serialize_str(&text),
            // The printer's spaces can push a text that was within the limit past it.
            (Err(_), Some(source)) => serializer.serialize_str(source),
            (Err(error), None) => Err(refuse(error)),
        }
    }
}

impl<'de> Deserialize<'de> for Expr {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(Text)
    }
}

struct Text;

impl de::Visitor<'_> for Text {
    type Value = Expr;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an expression in a string, such as \"a + b\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Expr, E> {
        text.parse().map_err(E::custom)
    }
}

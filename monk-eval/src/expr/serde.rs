//! An [`Expr`] is stored as its text under Monk's ladder, or with a mark under the calculator's.

use super::build;
use super::expression::Expr;
use alloc::string::{String, ToString};
use core::fmt;
use monk_syntax::ladder::Ladder;
use monk_syntax::print::Parentheses;
use serde_core::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

/// No text of Monk's starts like this.
const CALCULATOR_MARK: &str = "calculator:";

impl Serialize for Expr {
    /// Fails rather than write text that would not read back as the same tree.
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let refuse = |error| {
            ser::Error::custom(format_args!("this expression cannot be stored as text: {error}"))
        };
        let (mark, ladder) = match self.is_on_floats() {
            true => ([CALCULATOR_MARK, " "].concat(), Ladder::calculator()),
            false => (String::new(), Ladder::monk()),
        };
        let expr = self.clone().moved_to(ladder).map_err(refuse)?;
        let reads_back = |text: &str| match Self::parse_with(text, ladder)? == expr {
            true => Ok(()),
            false => build::refuse("one of its names would be read back as an operator".into()),
        };
        let text = expr.root().printed(Parentheses::Faithful).to_string();
        match (reads_back(&text), expr.source()) {
            (Ok(()), _) => serializer.serialize_str(&(mark + &text)),
            // The printer's spaces can push a text that was within the limit past it.
            (_, Some(source)) if reads_back(source).is_ok() => {
                serializer.serialize_str(&(mark + source))
            }
            (Err(error), _) => Err(refuse(error)),
        }
    }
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
        match text.trim_start().strip_prefix(CALCULATOR_MARK) {
            Some(formula) => {
                Expr::parse_with(formula.strip_prefix(' ').unwrap_or(formula), Ladder::calculator())
            }
            None => text.parse(),
        }
        .map_err(E::custom)
    }
}

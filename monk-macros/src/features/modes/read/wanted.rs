//! The tokens at which a mode has work to do: those that it governs, and those that it warns of.

use crate::features::modes::governed::Governed;
use crate::features::modes::method::{Method, integer_function};
use monk_pipeline::read::{Form, Lexeme, Name, Origin, Peek};
use monk_pipeline::warning::Warning;
use monk_syntax::token::TokenKind;
use proc_macro2::Delimiter;

/// Also warns of a name that overflows out of a mode's reach. `rest` is what follows the token.
pub fn is_wanted(kind: TokenKind, origin: &mut Origin, rest: &[Lexeme]) -> bool {
    if let Some(last) = origin.names.last() {
        origin.warning = unreached(origin, rest).map(|name| Warning { name, span: last.span });
    }
    let meaning = if let TokenKind::Operator(op) = kind { Some(op.meaning) } else { None };
    origin.warning.is_some() || Governed::of_token(meaning, origin).is_some()
}

fn unreached(origin: &Origin, rest: &[Lexeme]) -> Option<&'static str> {
    match (&origin.form, &origin.names[..]) {
        (Form::Plain, [method]) => {
            matches!(&*method.word, "next_power_of_two" | "next_multiple_of")
                .then_some("__unreached_method")
        }
        (_, path) if integer_function(path).is_some() => {
            (!rest.is_group(0, Delimiter::Parenthesis)).then_some("__unreached_function")
        }
        (_, path) => is_trait_function(path).then_some("__unreached_trait"),
    }
}

/// Whether it is `Add::add`, `Iterator::sum` or the like.
fn is_trait_function(path: &[Name]) -> bool {
    const TRAITS: [&str; 9] = ["Add", "Sub", "Mul", "Div", "Rem", "Shl", "Neg", "Sum", "Product"];
    let [.., Name { word: owner, .. }, Name { word: function, .. }] = path else { return false };
    TRAITS.contains(&&**owner) && *function == owner.to_lowercase()
        || owner == "Iterator" && Method::named(function).is_some_and(Method::is_on_iterators)
}

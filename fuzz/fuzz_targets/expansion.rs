//! The macros on token streams. No input may panic, and what is built from well-formed pieces must
//! give valid Rust or an error.

#![no_main]

extern crate proc_macro;

#[path = "../../monk-macros/src/angle.rs"]
mod angle;
#[path = "../../monk-macros/src/tests/any_input.rs"]
mod any_input;
#[path = "../../monk-macros/src/attribute.rs"]
mod attribute;
#[path = "../../monk-macros/src/check/mod.rs"]
mod check;
#[path = "../../monk-macros/src/errors.rs"]
mod errors;
#[path = "../../monk-macros/src/expand.rs"]
mod expand;
#[path = "../../monk-macros/src/fold/mod.rs"]
mod fold;
#[path = "../../monk-macros/src/ladder/mod.rs"]
#[allow(dead_code, unused_imports, reason = "only a declared macro calls `invoke`")]
mod ladder;
#[path = "../../monk-macros/src/location.rs"]
mod location;
#[path = "../../monk-macros/src/lower/mod.rs"]
mod lower;
#[path = "../../monk-macros/src/operators.rs"]
mod operators;
#[path = "../../monk-macros/src/output.rs"]
mod output;
#[path = "../../monk-macros/src/primitive.rs"]
mod primitive;
#[path = "../../monk-macros/src/read/mod.rs"]
mod read;
#[path = "../../monk-macros/src/target.rs"]
mod target;
#[path = "../../monk-macros/src/tokens.rs"]
mod tokens;
#[path = "../../monk-macros/src/warning.rs"]
mod warning;
#[path = "../../monk-macros/src/whole/mod.rs"]
mod whole;
#[path = "../../monk-macros/src/write/mod.rs"]
mod write;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match bytes {
        [b' ', text @ ..] => drop(
            str::from_utf8(text)
                .ok()
                .and_then(|text| text.parse().ok())
                .map(|tokens| any_input::expand_all(&tokens)),
        ),
        _ => any_input::check(&any_input::tokens_from(bytes)),
    }
});

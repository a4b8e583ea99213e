//! The macros on token streams. No input may panic, and what is built from well-formed pieces must
//! give valid Rust or an error.

#![no_main]

#[path = "../../monk-macros/src/tests/any_input.rs"]
mod any_input;
#[path = "../../monk-macros/src/lib.rs"]
mod macros;

use macros::{MACROS, features};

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

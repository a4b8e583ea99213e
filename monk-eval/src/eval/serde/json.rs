//! serde_json passes a `RawValue`, and a number of arbitrary precision, as JSON text. This hands
//! that on as the data that it spells. serde_json has checked it, so this only finds its parts.

use super::stop::too_large;
use alloc::string::String;
use alloc::vec::Vec;
use serde_core::ser::{Error, Serialize, SerializeMap, Serializer};

pub(super) struct Json<'a>(pub &'a str);

impl Serialize for Json<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let text = self.0.trim();
        let inside = text.get(1..text.len().saturating_sub(1)).unwrap_or_default();
        let refusal = || S::Error::custom("it is not JSON");
        match text.as_bytes() {
            b"null" => serializer.serialize_unit(),
            b"true" | b"false" => serializer.serialize_bool(text == "true"),
            [b'"', .., b'"'] => serializer.serialize_str(&unescaped(inside).ok_or_else(refusal)?),
            [b'[', .., b']'] => serializer.collect_seq(parts(inside)),
            [b'{', .., b'}'] => {
                let (mut map, mut parts) = (serializer.serialize_map(None)?, parts(inside));
                while let Some(key) = parts.next() {
                    map.serialize_entry(&key, &parts.next().ok_or_else(refusal)?)?;
                }
                map.end()
            }
            _ if text.contains(['.', 'e', 'E']) => match text.parse::<f64>() {
                Ok(float) if float.is_finite() => serializer.serialize_f64(float),
                Ok(_) => Err(S::Error::custom("it is too large for a float")),
                Err(_) => Err(refusal()),
            },
            [b'-' | b'0'..=b'9', ..] => match text.parse() {
                Ok(integer) => serializer.serialize_i128(integer),
                Err(_) => Err(S::Error::custom(too_large(text))),
            },
            _ => Err(refusal()),
        }
    }
}

/// What the commas and the colons of a list part.
fn parts(list: &str) -> impl Iterator<Item = Json<'_>> {
    let (mut depth, mut is_in_string, mut is_escaped) = (0usize, false, false);
    let is_separator = move |character| {
        match character {
            _ if is_escaped => is_escaped = false,
            '\\' => is_escaped = true,
            '"' => is_in_string = !is_in_string,
            _ if is_in_string => {}
            '[' | '{' => depth += 1,
            ']' | '}' => depth = depth.saturating_sub(1),
            _ => return depth == 0 && matches!(character, ',' | ':'),
        }
        false
    };
    list.trim().split_terminator(is_separator).map(Json)
}

fn unescaped(text: &str) -> Option<String> {
    // An escape gives half of a character, where that is outside the first plane.
    let (mut units, mut characters) = (Vec::with_capacity(text.len()), text.chars());
    while let Some(character) = characters.next() {
        if character != '\\' {
            units.extend_from_slice(character.encode_utf16(&mut [0; 2]));
            continue;
        }
        units.push(match characters.next()? {
            'u' => {
                let (digits, rest) = characters.as_str().split_at_checked(4)?;
                characters = rest.chars();
                u16::from_str_radix(digits, 16).ok()?
            }
            'b' => 0x8,
            't' => 0x9,
            'n' => 0xa,
            'f' => 0xc,
            'r' => 0xd,
            same => same as u16,
        });
    }
    String::from_utf16(&units).ok()
}

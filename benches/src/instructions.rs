//! Counts the optimised machine instructions of each macro against hand-written Rust.

use crate::measure::{Target, report};
use crate::project::{Project, monk};
use std::fs;

const TYPES: [&str; 6] = ["u8", "i16", "i32", "u64", "i64", "u128"];

/// The macro, its input, and the same by hand. `checked!` is made to give an `Option` as well.
const PAIRS: [(&str, &str, &str); 14] = [
    ("monk", "a + b * c - d", "a + b * c - d"),
    ("monk", "max(a, b) / c + pow(d, 3)", "a.max(b) / c + d.pow(3)"),
    ("checked", "a + b * c - d", "a.checked_add(b.checked_mul(c)?)?.checked_sub(d)"),
    ("checked", "a / b + c % d", "a.checked_div(b)?.checked_add(c.checked_rem(d)?)"),
    ("checked", "-a + pow(b, 3)", "a.checked_neg()?.checked_add(b.checked_pow(3)?)"),
    ("checked", "(a >> b as u32) + c", "a.checked_shr(u32::try_from(b).ok()?)?.checked_add(c)"),
    ("checked", "a << 3", "Some(a << 3).filter(|shifted| shifted >> 3 == a)"),
    ("wrapping", "a + b * c - d", "a.wrapping_add(b.wrapping_mul(c)).wrapping_sub(d)"),
    ("wrapping", "a / b + c % d", "a.wrapping_div(b).wrapping_add(c.wrapping_rem(d))"),
    ("wrapping", "-a + pow(b, 3)", "a.wrapping_neg().wrapping_add(b.wrapping_pow(3))"),
    ("wrapping", "(a << b) ^ (c >> 2)", "a.wrapping_shl(b as u32) ^ c.wrapping_shr(2)"),
    ("saturating", "a + b * c - d", "a.saturating_add(b.saturating_mul(c)).saturating_sub(d)"),
    ("saturating", "a / b + c", "a.saturating_div(b).saturating_add(c)"),
    ("saturating", "pow(a, 3) - b", "a.saturating_pow(3).saturating_sub(b)"),
];

/// The instructions in a crate with one function for each type.
fn count(name: &str, body: &str) -> usize {
    let function = |type_| {
        let result = if name == "checked" { format!("Option<{type_}>") } else { format!("{type_}") };
        format!("#[inline(never)] pub fn on_{type_}(a: {type_}, b: {type_}, c: {type_}, d: {type_}) -> {result} {{ {body} }}\n")
    };
    let project = Project::new("assembly", &monk(true), &TYPES.map(function).concat());
    project.cargo(&["rustc", "--offline", "--release", "--", "--emit=asm=target/out.s", "-Ccodegen-units=1"]);
    let assembly = fs::read_to_string(project.folder.join("target/out.s")).unwrap();
    let is_instruction = |line: &&str| line.strip_prefix('\t').is_some_and(|rest| rest.starts_with(char::is_alphabetic));
    assembly.lines().filter(is_instruction).count()
}

pub fn compare() {
    for (name, input, by_hand) in PAIRS {
        let call = format!("monk::{name}!({input}){}", if name == "checked" { ".ok()" } else { "" });
        let (ours, theirs) = (count(name, &call), count(name, by_hand));
        let what = format!("{name}!({input}) / by hand");
        report(&what, ours as f64 / theirs as f64, Target::AtMost(1.0), &format!("{ours} / {theirs}"));
    }
}

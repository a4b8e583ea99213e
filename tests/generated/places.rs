//! rustc as the oracle: a macro compiles a use of a place exactly when plain Rust does, and then
//! gives the same value. The places, the uses and what surrounds them are drawn from a seed.

use crate::common;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use std::collections::BTreeMap;
use std::process::Command;

const TYPES: &str = "#![allow(unused)] #![deny(deprecated)] use std::{cell::RefCell, rc::Rc}; \
    #[derive(Clone, Copy)] struct Plain<T> { n: T } \
    #[derive(Clone, Copy)] #[repr(C, packed)] struct Packed<T>(u8, T); \
    #[derive(Clone, Copy)] union Union<T: Copy> { none: (), some: T } \
    struct Pinning<'a, T>(&'a mut T); impl<T> Drop for Pinning<'_, T> { fn drop(&mut self) {} } \
    const fn one() -> usize { 1 }";

/// A way to hold a `T`: its type, a value that holds `V`, and the step from it, `P`, to that `T`.
/// The first five are `Copy` and `const`.
const LAYERS: [[&str; 3]; 8] = [
    ["Plain<T>", "Plain { n: V }", "P.n"],
    ["Packed<T>", "Packed(0, V)", "P.1"],
    ["[T; 2]", "[V, V]", "P[1]"],
    ["[T; 2]", "[V, V]", "P[one()]"],
    ["Union<T>", "Union { some: V }", "P.some"],
    ["Vec<T>", "vec![V, V]", "P[one()]"],
    ["Box<T>", "Box::new(V)", "(*P)"],
    ["RefCell<T>", "RefCell::new(V)", "(*P.borrow_mut())"],
];

/// Statements that make a `T` of the value `V`, and the place that has it.
const ROOTS: &[[&str; 2]] = &[
    ["let mut x: T = V;", "x"],
    ["let mut x: T = V;", "x"],
    ["let mut x: T = V; let r = &mut x;", "(*r)"],
    ["let mut x: T = V; const fn get(x: &mut T) -> &mut T { x }", "(*get(&mut x))"],
    ["let mut x: T = V; let p = &raw mut x;", "(*p)"],
    ["static mut X: T = V;", "X"],
    ["let x: T = V;", "x"],
    ["let mut x: T;", "x"],
    ["let mut x: T = V; let r = &x;", "(*r)"],
    ["let mut x: T = V; let _pinning = Pinning(&mut x);", "x"],
    ["let mut x: Box<T> = Box::new(V); drop(x);", "(*x)"],
    ["let x: Rc<T> = Rc::new(V);", "(*x)"],
];

/// The type and the value that are held, and a use of their place.
const USES: &[[&str; 3]] = &[
    ["i32", "5", "P += 1"],
    ["i32", "5", "P <<= one()"],
    ["f64", "0.5", "P *= 3.0"],
    ["i32", "5", "P + 1"],
    ["i32", "5", "P as u8"],
    ["i32", "5", "P.pow(2)"],
    ["i32", "-5", "P.abs() + 1"],
    ["i32", "5", "P.rem_euclid(one() as i32 + 2)"],
    ["f64", "-0.5", "P.abs()"],
    ["String", "String::new()", "P += \"x\""],
];

/// `USE` is the use in its macro. Each ends by looking at the place again.
const SURROUNDINGS: &[&str] = &[
    "fn f() -> impl std::fmt::Debug { SETUP let value = USE; (value, LOOK) }",
    "fn f() -> impl std::fmt::Debug { SETUP let value = unsafe { USE }; (value, LOOK) }",
    "fn f() -> impl std::fmt::Debug { SETUP let mut run = || unsafe { USE }; (run(), run(), LOOK) }",
    "const fn f() -> impl std::fmt::Debug { SETUP let value = unsafe { USE }; (value, LOOK) }",
];

/// An attribute, and what goes around the use. The first is the oracle.
const FORMS: [[&str; 2]; 5] = [
    ["", "USE"],
    ["", "monk::monk!(USE)"],
    ["", "monk::wrapping!(USE)"],
    ["", "match monk::checked!(USE) { Ok(value) => value, Err(_) => panic!() }"],
    ["#[monk::mode(saturating)]", "USE"],
];

/// Replaces a capital that stands alone.
fn fill(text: &str, capital: char, with: &str) -> String {
    let is_in_word = |next: char| next.is_alphanumeric();
    let piece = |(at, character): (usize, char)| {
        let is_alone = !text[..at].ends_with(is_in_word) && !text[at + 1..].starts_with(is_in_word);
        if character == capital && is_alone { with.into() } else { character.to_string() }
    };
    text.char_indices().map(piece).collect()
}

/// One function for each of `FORMS`.
fn programs() -> impl Strategy<Value = [String; 5]> {
    let layers = proptest::collection::vec(prop_oneof![0..5usize, 0..LAYERS.len()], 0..4);
    (select(ROOTS), layers, select(USES), select(SURROUNDINGS)).prop_map(
        |([setup, root], layers, [type_, value, use_], surrounding)| {
            let look = if type_ == "String" { "unsafe { P.len() }" } else { "unsafe { P }" };
            let (mut type_, mut value, mut place) = (type_.into(), value.into(), root.into());
            for &layer in &layers {
                type_ = fill(LAYERS[layer][0], 'T', &String::clone(&type_));
                value = fill(LAYERS[layer][1], 'V', &String::clone(&value));
            }
            for &layer in layers.iter().rev() {
                place = fill(LAYERS[layer][2], 'P', &String::clone(&place));
            }
            let function = surrounding
                .replace("SETUP", &fill(&fill(setup, 'T', &type_), 'V', &value))
                .replace("LOOK", &fill(look, 'P', &place));
            FORMS.map(|[attribute, call]| {
                let call = call.replace("USE", &fill(use_, 'P', &place));
                format!("{attribute} {}", function.replace("USE", &call))
            })
        },
    )
}

/// What each function gives, or its first error. Some errors only show once the others are gone.
fn outcomes(functions: &[String]) -> Vec<Result<String, String>> {
    let folder = format!("{}/places", env!("CARGO_TARGET_TMPDIR"));
    let manifest = format!(
        "[package]\nname = 'places'\nedition = '2024'\n[workspace]\n[profile.dev]\ndebug = 0\n\
         [dependencies]\nmonk-expr = {{ path = {:?}, default-features = false, features = ['std'] }}\n",
        env!("CARGO_MANIFEST_DIR")
    );
    std::fs::create_dir_all(format!("{folder}/src")).unwrap();
    std::fs::write(format!("{folder}/Cargo.toml"), manifest).unwrap();
    std::fs::copy("Cargo.lock", format!("{folder}/Cargo.lock")).unwrap();
    let mut errors = BTreeMap::new();
    loop {
        let line = |(index, function)| match errors.contains_key(&index) {
            true => "\n".into(),
            false => format!("{{ {function} println!(\"{{:?}}\", f()); }}\n"),
        };
        let lines: String = functions.iter().enumerate().map(line).collect();
        std::fs::write(format!("{folder}/src/main.rs"), format!("{TYPES} fn main() {{\n{lines}}}"))
            .unwrap();
        let output = Command::new(env!("CARGO"))
            .args(["run", "--offline", "--message-format=short", "--target-dir=target"])
            .env("CARGO_INCREMENTAL", "0")
            .current_dir(&folder)
            .output()
            .unwrap();
        let [printed, said] =
            [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
        if output.status.success() {
            let mut values = printed.lines().map(String::from);
            let outcome =
                |index| errors.remove(&index).map_or_else(|| Ok(values.next().unwrap()), Err);
            return (0..functions.len()).map(outcome).collect();
        }
        let before = errors.len();
        for message in
            said.lines().filter(|line| line.starts_with("src") && line.contains(" error"))
        {
            let line: usize = message.split(':').nth(1).unwrap().parse().unwrap();
            errors.entry(line - 2).or_insert_with(|| message.to_string());
        }
        assert!(errors.len() > before, "{said}");
    }
}

#[test]
fn a_macro_compiles_a_use_of_a_place_exactly_when_rust_does() {
    let mut runner = TestRunner::new(common::seeded(0));
    let functions: Vec<_> =
        (0..600).flat_map(|_| programs().new_tree(&mut runner).unwrap().current()).collect();
    let outcomes = outcomes(&functions);
    let mut differences = Vec::new();
    for (functions, outcomes) in functions.chunks(FORMS.len()).zip(outcomes.chunks(FORMS.len())) {
        for (function, outcome) in functions.iter().zip(outcomes) {
            if outcome.as_ref().ok() != outcomes[0].as_ref().ok() {
                differences
                    .push(format!("{function}\n  gave {outcome:?}\n  Rust {:?}", outcomes[0]));
            }
        }
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
    // The draw must have both sides of the line in it, and each reason that makes a use unsound.
    assert!(outcomes.iter().filter(|outcome| outcome.is_ok()).count() > functions.len() / 4);
    for reason in ["union field", "raw pointer", "mutable static", "E0381", "E0382", "E0793"] {
        let is_for_it = |outcome: &Result<_, String>| {
            outcome.as_ref().is_err_and(|error| error.contains(reason))
        };
        assert!(outcomes.iter().any(is_for_it), "{reason}");
    }
}

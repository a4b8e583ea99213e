//! Whatever nests without end is refused before syn or rustc recurses on it.

use super::{expand, is_refusal};

/// rustc gives a macro this much.
const STACK: usize = 8 << 20;

fn is_refused(name: &'static str, input: String) -> bool {
    let thread = std::thread::Builder::new().stack_size(STACK);
    thread.spawn(move || is_refusal(&expand(name, &input))).unwrap().join().unwrap()
}

#[test]
fn endless_nesting_is_refused() {
    // The start, what repeats before the middle, the middle, and what repeats after it.
    let shapes = [
        ("", "(", "x", ")"),
        ("", "{", "x", "}"),
        ("", "m![", "x", "]"),
        ("", "|x| ", "x", ""),
        ("", "|x||y|", "x", ""),
        ("", "move || -", "x", ""),
        ("", "if a { 1 } else ", "{ 2 }", ""),
        ("", "if a { ", "1", " } else { 2 }"),
        ("", "if ", "a", " { a } else { a }"),
        ("", "match a { _ => ", "1", " }"),
        ("", "return ", "x", ""),
        ("x as ", "V<", "u8", ">"),
        ("x as ", "&'a ", "u8", ""),
        ("x as ", "fn() -> ", "u8", ""),
        ("x as ", "&dyn Fn() -> ", "u8", ""),
        ("f::<", "<", "T", ">::U"),
        ("|| ", "x = ", "x", ""),
        ("|| ", "x >>= ", "x", ""),
        ("|| ", ".. ", "x", ""),
        ("|| ", "& & & & if a { 1 } else if ", "a", " { 1 }"),
        ("if let ", "y @ ", "y = x { 1 }", ""),
    ];
    for (start, before, middle, after) in shapes {
        for name in ["monk", "checked", "formula"] {
            let input = [start, &before.repeat(5000), middle, &after.repeat(5000)].concat();
            assert!(is_refused(name, input), "{name}!({start}{before}…)");
        }
    }
}

#[test]
fn the_deepest_rust_fits_inside_the_deepest_brackets() {
    for deepest in
        ["|| ".repeat(120) + "x", format!("x as {}u8{}", "V<".repeat(60), ">".repeat(60))]
    {
        let input = ["if a { ".repeat(250), deepest, " } else { 0 }".repeat(250)].concat();
        assert!(!is_refused("checked", input));
    }
}

#[test]
fn long_flat_rust_is_no_nesting() {
    for link in ["a < -b && ", "a == 1 || ", "a << 1 | ", "*a * -b + "] {
        assert!(!is_refused("monk", format!("|| {}a", link.repeat(500))), "{link}");
    }
    assert!(!is_refused(
        "monk",
        format!("|| {}{{ 0 }}", "if let Some(a) = !b { 1 } else ".repeat(500))
    ));
}

#[test]
fn the_longest_and_the_deepest_formulas_fit_the_stack() {
    let nested =
        |before: &str, after: &str| [before.repeat(250), "x".into(), after.repeat(250)].concat();
    let bodies = [
        format!("x{}", " * x".repeat(2000)),
        format!("x * k{}", ".f()".repeat(2000)),
        nested("sin(", ")"),
        nested("if x > 0 { let x = x * x; x * ", " } else { x }"),
        nested("match k { _ => x * ", " }"),
    ];
    for prefix in ["", "any:", "gradient: |x|"] {
        for body in &bodies {
            assert!(
                !is_refused("formula", format!("{prefix} let k = 1; {body}")),
                "{prefix} {body}"
            );
        }
    }
}

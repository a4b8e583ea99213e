//! Counts the optimised machine instructions of each macro against hand-written Rust.

use crate::measure::{Target, report};
use crate::project::{Project, monk, monk_with};
use std::fs;

const TYPES: [&str; 6] = ["u8", "i16", "i32", "u64", "i64", "u128"];

/// The macro, its input, and the same by hand. Like `checked!`, a hand-written chain gives a
/// one-word error that says which operation failed, and how.
const PAIRS: [(&str, &str, &str); 14] = [
    ("monk", "a + b * c - d", "a + b * c - d"),
    ("monk", "max(a, b) + pow(d, 3)", "a.max(b) + d.pow(3)"),
    (
        "checked",
        "a + b * c - d",
        r#"a.checked_add(b.checked_mul(c).ok_or(&"*")?).ok_or(&"+")?.checked_sub(d).ok_or(&"-")"#,
    ),
    (
        "checked",
        "a / b + c",
        r#"a.checked_div(b).ok_or(if b == 0 { &"0" } else { &"/" })?.checked_add(c).ok_or(&"+")"#,
    ),
    (
        "checked",
        "-a + pow(b, 3)",
        r#"a.checked_neg().ok_or(&"-")?.checked_add(b.checked_pow(3).ok_or(&"pow")?).ok_or(&"+")"#,
    ),
    (
        "checked",
        "(a >> b as u32) + c",
        r#"a.checked_shr(u32::try_from(b).or(Err(&"as"))?).ok_or(&">>")?.checked_add(c).ok_or(&"+")"#,
    ),
    ("checked", "a << 3", r#"Some(a << 3).filter(|shifted| shifted >> 3 == a).ok_or(&"<<")"#),
    ("wrapping", "a + b * c - d", "a.wrapping_add(b.wrapping_mul(c)).wrapping_sub(d)"),
    ("wrapping", "a / b + c % d", "a.wrapping_div(b).wrapping_add(c.wrapping_rem(d))"),
    ("wrapping", "-a + pow(b, 3)", "a.wrapping_neg().wrapping_add(b.wrapping_pow(3))"),
    ("wrapping", "(a << b) ^ (c >> 2)", "a.wrapping_shl(b as u32) ^ c.wrapping_shr(2)"),
    ("saturating", "a + b * c - d", "a.saturating_add(b.saturating_mul(c)).saturating_sub(d)"),
    ("saturating", "a / b + c", "a.saturating_div(b).saturating_add(c)"),
    ("saturating", "pow(a, 3) - b", "a.saturating_pow(3).saturating_sub(b)"),
];

/// A formula, and the same by hand, where `«x»` stands for the conversion of `x`.
const FORMULAS: [(&str, &str); 6] = [
    ("(-b + sqrt(b^2 - 4*a*c)) / (2*a)", "(-b + (b * b - «4.0» * a * c).sqrt()) / («2.0» * a)"),
    ("1 / (1 + exp(-a)) + b^5 * c^d", "«1.0» / («1.0» + (-a).exp()) + b.powi(5) * c.powf(d)"),
    ("(a + b) / count + index", "(a + b) / «count» + «index»"),
    (
        "if 0 <= a < b { max(c, d) } else { abs(d) }",
        "if «0.0» <= a && a < b { c.max(d) } else { d.abs() }",
    ),
    (
        "let h = sin((b - a) / 2)^2 + cos(a) * cos(b) * sin(c / 2)^2; 2 * d * asin(sqrt(h))",
        "let (s, t) = (((b - a) / «2.0»).sin(), a.cos() * b.cos()); let u = (c / «2.0»).sin();
        «2.0» * d * (s * s + t * (u * u)).sqrt().asin()",
    ),
    (
        "let mut sum = 0; for k in 1..count { sum += a / k^2; } sum",
        "let mut sum = «0.0»; for k in 1..count { let k = «k»; sum = sum + a / (k * k); } sum",
    ),
];

/// A function's signature, a formula under `any`, and the same by hand.
const UNDER_ANY: [(&str, &str, &str); 3] = [
    (
        "(p: Vec3, v: Vec3, a: Vec3, dt: f32) -> Vec3",
        "any f32: p + v*dt + a*dt^2 / 2",
        "p + v * dt + a * (dt * dt) / 2.0",
    ),
    (
        "(z: Complex64, n: u32) -> Complex64",
        "any: let delay = z^-1; exp((1 + delay) / (1 - n * delay))",
        "let delay = 1.0 / z; ((1.0 + delay) / (1.0 - n as f64 * delay)).exp()",
    ),
    (
        "(z: Complex64, n: u32) -> Complex64",
        "any Complex64: 3 * z^2 + n",
        "Complex64::from(3.0) * (z * z) + Complex64::from(n as f64)",
    ),
];

/// The instructions in a crate with one function for each type.
fn count(result: &str, body: &str, types: &[&str]) -> usize {
    let function = |type_| {
        let result = result.replace('T', type_);
        format!(
            "#[inline(never)] pub fn on_{type_}(a: {type_}, b: {type_}, c: {type_}, d: {type_}) -> {result} {{ {body} }}\n"
        )
    };
    instructions(&monk(true), &types.iter().copied().map(function).collect::<String>())
}

fn instructions(dependencies: &str, source: &str) -> usize {
    let project = Project::new("assembly", dependencies, source);
    project.cargo(&[
        "rustc",
        "--offline",
        "--release",
        "--",
        "--emit=asm=target/out.s",
        "-Ccodegen-units=1",
    ]);
    let assembly = fs::read_to_string(project.folder.join("target/out.s")).unwrap();
    let is_instruction = |line: &&str| {
        line.strip_prefix('\t').is_some_and(|rest| rest.starts_with(char::is_alphabetic))
    };
    assembly.lines().filter(is_instruction).count()
}

pub fn compare() {
    for (name, input, by_hand) in PAIRS {
        let results = if name == "checked" {
            ["Result<T, monk::ArithError>", "Result<T, &'static &'static str>"]
        } else {
            ["T"; 2]
        };
        compare_one(&format!("{name}!({input})"), by_hand, results, &TYPES);
    }
    let by_hand = "a.checked_add(b.checked_mul(c)?)?.checked_sub(d)";
    compare_one("checked!(a + b * c - d).ok()", by_hand, ["Option<T>"; 2], &TYPES);
    let by_hand = "a.checked_add(b.checked_mul(c)?)";
    compare_one("checked!(a + b * c).ok()", by_hand, ["Option<T>"; 2], &["u64"]);
}

fn compare_one(call: &str, by_hand: &str, results: [&str; 2], types: &[&str]) {
    let (ours, theirs) =
        (count(results[0], &format!("monk::{call}"), types), count(results[1], by_hand, types));
    report_counts(call, ours, theirs);
}

pub fn compare_formulas() {
    let dependencies = format!("{}\nnum-traits = \"0.2\"", monk_with("num-traits"));
    let count = |type_: &str, body: &str| {
        let parameters = "(a: T, b: T, c: T, d: T, count: usize, index: i32) -> T";
        let source = if type_ == "T" {
            format!(
                "fn any<T: num_traits::Float>{parameters} {{ {body} }}
                pub static USED: (fn{}, fn{}) = (any, any);",
                parameters.replace('T', "f64"),
                parameters.replace('T', "f32"),
            )
        } else {
            format!("type T = {type_}; #[inline(never)] pub fn one{parameters} {{ {body} }}")
        };
        instructions(&dependencies, &source)
    };
    for (formula, by_hand) in FORMULAS {
        for type_ in ["f64", "f32", "T"] {
            let (open, close) =
                if type_ == "T" { ("T::from(", ").unwrap()") } else { ("(", " as T)") };
            let call = format!("formula!({type_}: {formula})");
            let by_hand = by_hand.replace('«', open).replace('»', close);
            report_counts(&call, count(type_, &format!("monk::{call}")), count(type_, &by_hand));
        }
    }
    let dependencies = format!("{dependencies}\nglam = \"0.30\"\nnum-complex = \"0.4\"");
    for (signature, formula, by_hand) in UNDER_ANY {
        let call = format!("formula!({formula})");
        let [ours, theirs] = [&format!("monk::{call}"), by_hand].map(|body| {
            let imports = "use {glam::Vec3, num_complex::Complex64, num_traits::FromPrimitive};";
            instructions(
                &dependencies,
                &format!("{imports} #[inline(never)] pub fn one{signature} {{ {body} }}"),
            )
        });
        report_counts(&call, ours, theirs);
    }
}

fn report_counts(call: &str, ours: usize, theirs: usize) {
    report(
        &format!("{call} / by hand"),
        ours as f64 / theirs as f64,
        Target::AtMost(1.0),
        &format!("{ours} / {theirs}"),
    );
}

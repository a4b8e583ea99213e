//! What the macros add to a user's build.

use crate::measure::{Target, interleaved, report};
use crate::project::{OVERFLOW, Project, SMOOTH_OPERATOR, monk, monk_formula};

pub fn functions(count: usize, result: &str, body: &str) -> String {
    (0..count)
        .map(|index| {
            format!("pub fn f{index}(a: i64, b: i64, c: i64, d: i64) -> {result} {{ {body} }}\n")
        })
        .collect()
}

pub fn check() {
    let trial = |name, dependency: &str, result, body| {
        Project::new(name, dependency, &functions(2000, result, body))
            .edit_trial(&["check", "--offline"])
    };
    let [plain, ours, peer] = interleaved(
        15,
        [
            trial("plain", "", "i64", "a + b * c - d"),
            trial("value", &monk(true), "i64", "monk::monk!(a + b * c - d)"),
            trial("peer-value", OVERFLOW, "i64", "overflow::wrapping!(a + b * c - d)"),
        ],
    );
    report(
        "2,000 monk! / plain Rust",
        ours / plain,
        Target::AtMost(1.5),
        &format!("{ours:.2} s / {plain:.2} s"),
    );
    report("overflow's wrapping! / plain Rust", peer / plain, Target::None, "");
    let [by_hand, ours, overflow, smooth] = interleaved(
        15,
        [
            trial("by-hand", "", "Option<i64>", "a.checked_add(b.checked_mul(c)?)?.checked_sub(d)"),
            trial(
                "checked",
                &monk(true),
                "Result<i64, monk::ArithError>",
                "monk::checked!(a + b * c - d)",
            ),
            trial("peer-checked", OVERFLOW, "Option<i64>", "overflow::checked!(a + b * c - d)"),
            trial(
                "smooth",
                SMOOTH_OPERATOR,
                "Result<i64, smooth_operator::Error>",
                "smooth_operator::checked!(a + b * c - d)",
            ),
        ],
    );
    report(
        "2,000 checked! / hand-written chain",
        ours / by_hand,
        Target::AtMost(1.5),
        &format!("{ours:.2} s / {by_hand:.2} s"),
    );
    report("overflow / hand-written chain", overflow / by_hand, Target::None, "");
    report("smooth-operator / hand-written chain", smooth / by_hand, Target::None, "");
}

/// A formula, the same in calls that need no statements and no `any`, and the same by hand.
const FORMULAS: [[&str; 3]; 4] = [
    [
        "(-b + sqrt(b^2 - 4*a*c)) / (2*a)",
        "formula!((-b + sqrt(b^2 - 4*a*c)) / (2*a))",
        "(-b + (b.powi(2) - 4.0 * a * c).sqrt()) / (2.0 * a)",
    ],
    [
        "a * (1 + b / 12) ^ n - c",
        "formula!(a * (1 + b / 12) ^ n - c)",
        "a * (1.0 + b / 12.0).powf(n as f64) - c",
    ],
    [
        "let r = b / 12; let g = (1 + r)^n; a * r * g / (g - 1) - c",
        "let r = formula!(b / 12); let g = formula!((1 + r)^n); formula!(a * r * g / (g - 1) - c)",
        "let r = b / 12.0; let g = (1.0 + r).powf(n as f64); a * r * g / (g - 1.0) - c",
    ],
    [
        "any: a + b * n + c * n^2 / 2",
        "formula!(a + b * n + c * n^2 / 2)",
        "let n = n as f64; a + b * n + c * (n * n) / 2.0",
    ],
];

/// `MONK_EARLIER` may name a checkout of an earlier version, to compare with that too.
pub fn formula() {
    let trial = |name, dependency: &str, body: &str| {
        let function = |index| {
            format!("pub fn f{index}(a: f64, b: f64, c: f64, n: u32) -> f64 {{ {body} }}\n")
        };
        let source =
            (0..2000).map(function).collect::<String>().replace("formula!", "monk::formula!");
        Project::new(name, dependency, &source).edit_trial(&["check", "--offline"])
    };
    let earlier = earlier();
    for [formula, in_calls, by_hand] in FORMULAS {
        let call = format!("formula!({formula})");
        let [theirs, ours, before] = interleaved(
            9,
            [
                trial("formula-by-hand", "", by_hand),
                trial("formula", &monk(true), &call),
                earlier.as_ref().map_or(Box::new(|| f64::NAN), |earlier| {
                    trial("formula-earlier", earlier, in_calls)
                }),
            ],
        );
        let detail = |other: f64| format!("{ours:.2} s / {other:.2} s");
        report(
            &format!("2,000 {call} / by hand"),
            ours / theirs,
            Target::AtMost(1.5),
            &detail(theirs),
        );
        if earlier.is_some() {
            report("  to the earlier version", ours / before, Target::AtMost(1.0), &detail(before));
        }
    }
}

/// A module of 500 lines: 50 functions, each with a loop, a branch and nine operations.
fn module(attribute: &str, body: &str) -> String {
    let function = |index| {
        format!("pub fn f{index}(items: &[(u64, u64)], rate: u64) -> Option<u64> {{\n{body}\n}}\n")
    };
    format!("{attribute} pub mod sums {{\n{}}}", (0..50).map(function).collect::<String>())
}

const WITH_OPERATORS: &str = "let mut sum = 0u64;
    for &(price, count) in items {
        let gross = price * count;
        sum += if gross > 100 { gross - gross / 10 } else { gross + 5 };
    }
    let fee = sum * rate / 10_000;
    let rounded = fee.pow(1);
    Some(sum + rounded)";

const BY_HAND: &str = "let mut sum = 0u64;
    for &(price, count) in items {
        let gross = price.checked_mul(count)?;
        sum = sum.checked_add(if gross > 100 { gross.checked_sub(gross.checked_div(10)?)? } else { gross.checked_add(5)? })?;
    }
    let fee = sum.checked_mul(rate)?.checked_div(10_000)?;
    let rounded = fee.checked_pow(1)?;
    Some(sum.checked_add(rounded)?)";

pub fn attribute() {
    let trial = |name, dependency: &str, attribute, body| {
        Project::new(name, dependency, &module(attribute, body)).edit_trial(&["check", "--offline"])
    };
    let [plain, by_hand, checked, wrapping] = interleaved(
        15,
        [
            trial("module-plain", "", "", WITH_OPERATORS),
            trial("module-by-hand", "", "", BY_HAND),
            trial("module-checked", &monk(true), "#[monk::mode(checked)]", WITH_OPERATORS),
            trial("module-wrapping", &monk(true), "#[monk::mode(wrapping)]", WITH_OPERATORS),
        ],
    );
    for (what, ours, theirs) in [
        ("#[mode(checked)] on 500 lines / checked by hand", checked, by_hand),
        ("#[mode(wrapping)] on 500 lines / plain Rust", wrapping, plain),
    ] {
        report(what, ours / theirs, Target::None, &format!("{ours:.2} s / {theirs:.2} s"));
    }
}

const SEA_QUERY: &str = r#"sea-query = { version = "1", default-features = false }"#;

/// A library so small that rustc has little to check in its chains, which is the hard case.
const SMALL_LIBRARY: &str = "pub struct Expr;
    fn col(_: &str) -> Expr { Expr }
    fn lit<T>(_: T) -> Expr { Expr }
    impl Expr {
        fn add(self, _: Expr) -> Expr { self }
        fn gt(self, _: Expr) -> Expr { self }
        fn eq(self, _: Expr) -> Expr { self }
        fn and(self, _: Expr) -> Expr { self }
    }";

pub fn ladder() {
    let meanings = r#"from monk; "and" => .and, "==" => .eq, ">" => .gt, "+" => .add;"#;
    let libraries = [
        (
            "sea-query",
            SEA_QUERY,
            "use sea_query::{Expr, ExprTrait};",
            "names => Expr::col;",
            r#"Expr::col("age").add(2).gt(a).and(Expr::col("city").eq("Oslo"))"#,
            "{ a }",
        ),
        (
            "small",
            "",
            SMALL_LIBRARY,
            "names => col; literals => lit;",
            r#"col("age").add(lit(2)).gt(col("limit")).and(col("city").eq(lit("Oslo")))"#,
            "limit",
        ),
    ];
    for (name, dependency, library, leaves, chain, limit) in libraries {
        let trial = |kind, head: &str, body: &str| {
            let source =
                format!("#![allow(unused)] {library} {head}\n{}", functions(2000, "Expr", body));
            Project::new(
                &format!("{name}-{kind}"),
                &format!("{}\n{dependency}", monk(true)),
                &source,
            )
            .edit_trial(&["check", "--offline"])
        };
        let declaration = format!("monk::ladder! {{ query {{ {meanings} {leaves} }} }}");
        let call = format!(r#"query!(age + 2 > {limit} and city == "Oslo")"#);
        let [by_hand, ours] =
            interleaved(15, [trial("by-hand", "", chain), trial("ladder", &declaration, &call)]);
        let what = format!("2,000 ladder calls / by hand, {name}");
        report(
            &what,
            ours / by_hand,
            Target::AtMost(1.5),
            &format!("{ours:.2} s / {by_hand:.2} s"),
        );
    }
}

/// `MONK_EARLIER` may name a checkout of an earlier version, to compare with that too.
pub fn cold() {
    let trial = |name, dependency: &str, call: &str| {
        let source = format!(
            "fn main() {{ let a = std::env::args().len(); println!(\"{{:?}}\", {call}); }}"
        );
        Project::new(name, dependency, &source).cold_trial()
    };
    let checked = "monk::checked!(a + a).ok()";
    let [peer, formulas, bare, default, before] = interleaved(
        7,
        [
            trial("cold-peer", SMOOTH_OPERATOR, "smooth_operator::checked!(a + a).ok()"),
            trial("cold-formula", &monk_formula(), "monk_formula::formula!(sqrt(a + a))"),
            trial("cold-bare", &monk(false), checked),
            trial("cold-default", &monk(true), checked),
            earlier()
                .map_or(Box::new(|| f64::NAN), |earlier| trial("cold-earlier", &earlier, checked)),
        ],
    );
    for (what, ours, theirs, target) in [
        ("monk-formula / smooth-operator", formulas, peer, Target::AtMost(1.35)),
        ("no features / smooth-operator", bare, peer, Target::None),
        ("default features / smooth-operator", default, peer, Target::AtMost(1.6)),
        ("default features / the earlier version", default, before, Target::AtMost(1.1)),
    ] {
        if !theirs.is_nan() {
            report(what, ours / theirs, target, &format!("{ours:.2} s / {theirs:.2} s"));
        }
    }
}

/// The dependency on the checkout that `MONK_EARLIER` names.
fn earlier() -> Option<String> {
    std::env::var("MONK_EARLIER").ok().map(|path| format!("monk-expr = {{ path = {path:?} }}"))
}

pub fn expansion() {
    for name in ["monk", "checked"] {
        let trial = |operators: usize| {
            let chain = "a + b * c - d + ".repeat(operators / 4) + "a";
            let source = functions(40, "impl Sized", &format!("monk::{name}!({chain})"));
            // With only `dep-info` to emit, rustc stops once macros are expanded and names resolved.
            let project = Project::new(&format!("{name}-{operators}"), &monk(true), &source);
            project.rustc_trial("--emit=dep-info")
        };
        let [short, long] = interleaved(7, [trial(200), trial(2000)]);
        let what = format!("{name}!: 2,000 operators / 200");
        report(
            &what,
            long / short,
            Target::AtMost(12.0),
            &format!("{long:.2} s / {short:.2} s for 40 calls"),
        );
    }
}
